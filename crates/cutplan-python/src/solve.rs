//! Solving jobs that the reader gave.

use std::num::NonZeroUsize;
use std::thread;

use cutplan::{Control, Job, Settings};
use pyo3::prelude::*;
use rayon::ThreadPoolBuilder;
use rayon::prelude::*;

use crate::detached::{STACK_BYTES, guarded, interruptible};
use crate::errors::{Outcome, bad_input, from_solve, internal};
use crate::plan::{Packed, pack};
use crate::settings::Search;

#[pyfunction]
pub(crate) fn solve(py: Python<'_>, job: String, search: Search) -> PyResult<Packed> {
    let settings = search.settings()?;
    interruptible(py, move |control| solve_one(&job, &settings, control))
}

#[pyfunction]
pub(crate) fn compare(py: Python<'_>, job: String, search: Search) -> PyResult<String> {
    let settings = search.settings()?;
    interruptible(py, move |control| {
        let job = Job::from_json(&job).map_err(bad_input)?;
        let comparison = cutplan::compare_with(&job, &settings, control).map_err(from_solve)?;
        serde_json::to_string(&comparison).map_err(internal)
    })
}

/// Unlike `cutplan::solve_many`, this holds only text for jobs that wait or are done, and starts
/// none after Ctrl-C, when nobody wants their plans.
#[pyfunction]
pub(crate) fn solve_many(
    py: Python<'_>,
    jobs: Vec<String>,
    search: Search,
) -> PyResult<Vec<Outcome<Packed>>> {
    let mut settings = search.settings()?;
    let threads = settings.threads.replace(NonZeroUsize::MIN);
    let threads = threads.or_else(|| thread::available_parallelism().ok());
    let workers = threads.map_or(1, NonZeroUsize::get).min(jobs.len()).max(1);
    interruptible(py, move |control| {
        let pool = ThreadPoolBuilder::new().num_threads(workers).stack_size(STACK_BYTES).build();
        // One job to a task, so that no job waits behind a slow one while a worker is idle.
        let wanted = jobs.into_par_iter().with_max_len(1).filter(|_| !control.is_stopped());
        let plans = wanted.map(|job| guarded(|| solve_one(&job, &settings, control)).into());
        Ok(pool.map_err(internal)?.install(|| plans.collect()))
    })
}

fn solve_one(job: &str, settings: &Settings, control: &Control) -> PyResult<Packed> {
    let job = Job::from_json(job).map_err(bad_input)?;
    pack(&cutplan::solve_with(&job, settings, control).map_err(from_solve)?)
}
