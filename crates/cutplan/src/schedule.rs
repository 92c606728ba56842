//! Shares a job's time and threads among its materials.
//!
//! Each material first gets an equal share of the time that is left when its turn comes. Those
//! that need more start again on what the others left over, and keep the better result.

use std::num::NonZeroUsize;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Mutex, PoisonError};
use std::time::{Duration, Instant};

use cutplan_model::reduced::Stop;

/// The result of solving one material in a limited time.
pub(crate) trait Attempt: Send {
    /// Whether more time would change nothing.
    fn is_final(&self) -> bool;
    fn better(self, later: Self) -> Self;
}

/// Calls `solve` with each material, its time, and the threads that it may use.
pub(crate) fn share_time<T: Attempt>(
    materials: usize,
    threads: Option<NonZeroUsize>,
    stop: &Stop,
    solve: impl Fn(usize, Stop, usize) -> T + Sync,
) -> Vec<T> {
    let threads =
        threads.or_else(|| std::thread::available_parallelism().ok()).map_or(1, NonZeroUsize::get);
    let results: Vec<Mutex<Option<(T, Duration)>>> =
        (0..materials).map(|_| Mutex::new(None)).collect();
    let slot = |material: usize| results[material].lock().unwrap_or_else(PoisonError::into_inner);

    let pass = |pending: &[usize], share_of_time: f64| {
        let workers = threads.min(pending.len());
        let stop = stop.share(share_of_time);
        let next = AtomicUsize::new(0);
        let work = || {
            loop {
                let turn = next.fetch_add(1, Ordering::Relaxed);
                let Some(&material) = pending.get(turn) else { return };
                let own = stop.share(1.0 / (pending.len() - turn).div_ceil(workers) as f64);
                let (started, earlier) = (Instant::now(), slot(material).take());
                let result = match earlier {
                    Some((earlier, spent)) if own.time_left() <= spent => (earlier, spent),
                    Some((earlier, _)) => {
                        (earlier.better(solve(material, own, threads / workers)), started.elapsed())
                    }
                    None => (solve(material, own, threads / workers), started.elapsed()),
                };
                *slot(material) = Some(result);
            }
        };
        match rayon::ThreadPoolBuilder::new().num_threads(workers) {
            builder if workers > 1 => {
                builder.build().map_or_else(|_| work(), |pool| drop(pool.broadcast(|_| work())))
            }
            _ => work(),
        }
    };

    // A short first pass clears the easy materials away, so that little is lost by starting again.
    let shares: &[f64] = if materials > threads { &[0.1, 1.0, 1.0] } else { &[1.0] };
    for &share in shares {
        let unfinished = |&material: &usize| {
            slot(material).as_ref().is_none_or(|(result, _)| !result.is_final())
        };
        let pending: Vec<usize> = (0..materials).filter(unfinished).collect();
        pass(&pending, share);
    }
    results.into_iter().filter_map(|result| Some(result.into_inner().ok()??.0)).collect()
}
