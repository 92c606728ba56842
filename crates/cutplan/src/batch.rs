//! Many independent jobs at once.

use std::num::NonZeroUsize;
use std::thread;

use rayon::ThreadPoolBuilder;
use rayon::prelude::*;

use crate::{Control, Error, Job, Plan, Settings, solve_with};

/// As much as a main thread has, so that a job solves wherever it runs.
const STACK_BYTES: usize = 8 << 20;

/// Solves independent jobs in parallel, and gives each one's result in the order of `jobs`.
///
/// `settings.threads` jobs run at a time, each on one thread and with the whole time limit.
/// One job's error leaves the others alone. After [`Control::stop`], every job that is not yet
/// finished gives the best plan it has at once.
///
/// ```
/// use cutplan::{Control, Job, Piece, Settings, Stock, solve_many};
///
/// let order = |quantity| Job::new(vec![Stock::new(6000)], vec![Piece::new(2000, quantity)]);
/// let plans = solve_many(&[order(3), order(0), order(7)], &Settings::default(), &Control::default());
/// let bars: Vec<_> = plans.iter().map(|plan| plan.as_ref().ok().map(|plan| plan.bars)).collect();
/// assert_eq!(bars, [Some(1), None, Some(3)]);
/// ```
pub fn solve_many(
    jobs: &[Job],
    settings: &Settings,
    control: &Control,
) -> Vec<Result<Plan, Error>> {
    let threads = settings.threads.or_else(|| thread::available_parallelism().ok());
    let workers = threads.map_or(1, NonZeroUsize::get).min(jobs.len());
    let on_one_thread = Settings { threads: Some(NonZeroUsize::MIN), ..settings.clone() };
    let solve = |job| solve_with(job, &on_one_thread, control);

    let builder = ThreadPoolBuilder::new().num_threads(workers).stack_size(STACK_BYTES);
    match (workers > 1).then(|| builder.build()) {
        // One job to a task, so that no job waits behind a slow one while a worker is idle.
        Some(Ok(pool)) => pool.install(|| jobs.par_iter().with_max_len(1).map(solve).collect()),
        _ => jobs.iter().map(solve).collect(),
    }
}
