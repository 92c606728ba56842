//! Many independent jobs at once.

use std::borrow::Borrow;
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
/// A thread takes the next job only when it is free, so none waits behind a slow one. One job's
/// error leaves the others alone. After [`Control::stop`], every job that is not yet finished gives
/// the best plan it has at once; to leave out those not begun, end the iterator.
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
    jobs: impl IntoIterator<Item: Borrow<Job> + Send, IntoIter: Send>,
    settings: &Settings,
    control: &Control,
) -> Vec<Result<Plan, Error>> {
    let jobs = jobs.into_iter();
    let threads = settings.threads.or_else(|| thread::available_parallelism().ok());
    let most_jobs = jobs.size_hint().1.unwrap_or(usize::MAX);
    let workers = threads.map_or(1, NonZeroUsize::get).min(most_jobs);
    let on_one_thread = Settings { threads: Some(NonZeroUsize::MIN), ..settings.clone() };
    let solve = |job: &Job| solve_with(job, &on_one_thread, control);

    let builder = ThreadPoolBuilder::new().num_threads(workers).stack_size(STACK_BYTES);
    let Some(Ok(pool)) = (workers > 1).then(|| builder.build()) else {
        return jobs.map(|job| solve(job.borrow())).collect();
    };
    let solving = jobs.enumerate().par_bridge().map(|(place, job)| (place, solve(job.borrow())));
    let mut solved: Vec<_> = pool.install(|| solving.collect());
    solved.sort_unstable_by_key(|&(place, _)| place);
    solved.into_iter().map(|(_, result)| result).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Piece, Stock};

    #[test]
    fn results_keep_the_order_of_a_stream_of_jobs() {
        for threads in [1, 4] {
            let settings = Settings { threads: NonZeroUsize::new(threads), ..Settings::default() };
            let job = |bars| Job::new(vec![Stock::new(10)], vec![Piece::new(7, bars)]);
            let jobs = (1..).take_while(|&bars| bars <= 200).map(job);
            let plans = solve_many(jobs, &settings, &Control::default());
            assert!(plans.into_iter().map(|plan| plan.unwrap().bars).eq(1..=200));
        }
    }
}
