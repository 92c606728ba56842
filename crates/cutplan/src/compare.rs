//! Every method on one job.

use cutplan_model::{Approach, Comparison, Job, Outcome, Round, Status};

use crate::solve::solve_by;
use crate::{Control, Error, Settings};

const APPROACHES: [Approach; 5] =
    [Approach::Greedy, Approach::RoundingUp, Approach::Rounding, Approach::Ilp, Approach::Auto];

/// Solves a job by each method in turn. Each has the whole time limit; `settings.method` is not used.
///
/// ```
/// use cutplan::{Job, Piece, Settings, Stock};
///
/// let job = Job::new(vec![Stock::new(10)], vec![Piece::new(4, 2), Piece::new(3, 4)]);
/// let comparison = cutplan::compare(&job, &Settings::default())?;
/// let bars: Vec<u64> = comparison.methods.iter().map(|outcome| outcome.bars).collect();
/// assert_eq!(bars, [3, 2, 2, 2, 2]);
/// # Ok::<(), cutplan::Error>(())
/// ```
///
/// # Errors
///
/// If the job is [not valid](Job::validate).
pub fn compare(job: &Job, settings: &Settings) -> Result<Comparison, Error> {
    compare_with(job, settings, &Control::default())
}

/// As [`compare`], with a [`Control`] to watch and stop it from another thread.
pub fn compare_with(
    job: &Job,
    settings: &Settings,
    control: &Control,
) -> Result<Comparison, Error> {
    let mut comparison = Comparison::default();
    comparison.job.clone_from(&job.name);
    let mut plans = Vec::new();
    for approach in APPROACHES {
        let (plan, convergence) = solve_by(approach, job, settings, control)?;
        if approach == Approach::Rounding {
            let last_rounds = convergence.iter().filter_map(|material| material.rounds.last());
            comparison.lp_bound = last_rounds.fold(0.0, |sum, round| sum + lp_bound(round));
            comparison.convergence = convergence;
        }
        plans.push((approach, plan));
    }
    // The bound of an incomplete plan holds only for the pieces that it cuts.
    let complete = plans
        .iter()
        .filter(|(_, plan)| plan.status != Status::Incomplete)
        .map(|(_, plan)| plan.cost_bound);
    comparison.cost_bound =
        complete.max().or(plans.last().map(|(_, plan)| plan.cost_bound)).unwrap_or_default();
    comparison.methods = plans
        .iter()
        .map(|(approach, plan)| Outcome::of(*approach, plan, comparison.cost_bound))
        .collect();
    Ok(comparison)
}

/// The LP's value if the last round shows it to be the optimum, else the bound on it.
fn lp_bound(last: &Round) -> f64 {
    if (last.lp_value - last.bound).abs() <= 1e-5 * last.bound { last.lp_value } else { last.bound }
}
