//! Each method's results over all jobs.

use cutplan_model::{Approach, Comparison, Decimal, Outcome, Status};
use serde::Serialize;

#[derive(Serialize)]
pub(super) struct Total {
    pub(super) method: Approach,
    pub(super) jobs: u64,
    /// The jobs in which the method cut everything and reached the bound.
    pub(super) at_bound: u64,
    pub(super) incomplete: u64,
    pub(super) bars: u64,
    pub(super) cost: Decimal,
    /// Over the complete plans: one that leaves pieces out is cheap for the wrong reason.
    pub(super) mean_gap_percent: f64,
    pub(super) mean_yield_percent: f64,
    pub(super) setups: u64,
    pub(super) seconds: f64,
}

pub(super) fn totals(jobs: &[Comparison]) -> Vec<Total> {
    let mut by_method: Vec<Vec<&Outcome>> = Vec::new();
    for outcome in jobs.iter().flat_map(|job| &job.methods) {
        match by_method.iter_mut().find(|known| known[0].method == outcome.method) {
            Some(known) => known.push(outcome),
            None => by_method.push(vec![outcome]),
        }
    }
    by_method.iter().map(|outcomes| total(outcomes)).collect()
}

fn total(outcomes: &[&Outcome]) -> Total {
    let all = || outcomes.iter();
    let with = |status| all().filter(|outcome| outcome.status == status).count() as u64;
    let complete = all().filter(|outcome| outcome.status != Status::Incomplete);
    Total {
        method: outcomes[0].method,
        jobs: outcomes.len() as u64,
        at_bound: with(Status::Optimal),
        incomplete: with(Status::Incomplete),
        bars: all().map(|outcome| outcome.bars).sum(),
        cost: all().map(|outcome| outcome.cost).sum(),
        mean_gap_percent: mean(complete.map(|outcome| outcome.gap_percent)),
        mean_yield_percent: mean(all().map(|outcome| outcome.yield_percent)),
        setups: all().map(|outcome| outcome.setups).sum(),
        seconds: all().map(|outcome| outcome.seconds).sum(),
    }
}

fn mean(values: impl Iterator<Item = f64>) -> f64 {
    let (sum, count) = values.fold((0.0, 0.0), |(sum, count), value| (sum + value, count + 1.0));
    sum / f64::max(count, 1.0)
}
