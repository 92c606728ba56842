//! The methods side by side on one job.

use serde::{Deserialize, Serialize};

use crate::options::named;
use crate::{Decimal, Plan, Status};

/// What each way of planning achieves on one job.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Comparison {
    /// The job's name.
    pub job: Option<String>,
    /// The bound from the LP relaxation, in cost units and not rounded up.
    pub lp_bound: f64,
    /// The best bound that any method proved.
    pub cost_bound: Decimal,
    /// One row for each approach, from greedy to auto.
    pub methods: Vec<Outcome>,
    /// How column generation closed in on the LP bound, for each material.
    pub convergence: Vec<Convergence>,
}

/// A way of planning that a comparison shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Approach {
    /// The method `greedy`.
    Greedy,
    /// Every LP value rounded up, with the surplus pieces left uncut.
    RoundingUp,
    /// The method `rounding`.
    Rounding,
    /// The method `ilp`.
    Ilp,
    /// The method `auto`.
    Auto,
}
named!(Approach {
    Greedy = "greedy", RoundingUp = "rounding_up", Rounding = "rounding", Ilp = "ilp", Auto = "auto"
});

/// The figures of one approach's plan.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Outcome {
    /// The approach.
    pub method: Approach,
    /// `optimal` where the plan reaches the comparison's `cost_bound`.
    pub status: Status,
    /// Bars used.
    pub bars: u64,
    /// Their cost.
    pub cost: Decimal,
    /// How far the cost is above `cost_bound`, in percent of the cost.
    pub gap_percent: f64,
    /// The share of the stock that becomes pieces.
    pub yield_percent: f64,
    /// The layouts that differ at the saw.
    pub setups: u64,
    /// The time of the solve.
    pub seconds: f64,
}

/// The rounds of column generation for one material.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Convergence {
    /// The material, where the job names one.
    pub material: Option<String>,
    /// The rounds in order.
    pub rounds: Vec<Round>,
}

/// One round of column generation, in cost units.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Round {
    /// The LP's value over the patterns known so far.
    pub lp_value: f64,
    /// The best lower bound so far.
    pub bound: f64,
}

impl Outcome {
    /// The figures of `plan` against the best known bound.
    #[doc(hidden)]
    pub fn of(method: Approach, plan: &Plan, cost_bound: Decimal) -> Self {
        let excess = (plan.cost - cost_bound).max(Decimal::ZERO);
        let closed = excess == Decimal::ZERO;
        Self {
            method,
            status: if closed && plan.status == Status::Feasible {
                Status::Optimal
            } else {
                plan.status
            },
            bars: plan.bars,
            cost: plan.cost,
            gap_percent: if closed { 0.0 } else { 100.0 * excess.to_f64() / plan.cost.to_f64() },
            yield_percent: plan.usage().yield_percent(),
            setups: plan.setups(),
            seconds: plan.stats.seconds,
        }
    }
}
