//! The programme in whole numbers, by HiGHS's branch and bound.

use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;
use std::time::Duration;

use cutplan_model::reduced::Stop;

use crate::Program;
use crate::ffi::Highs;

const POLL: Duration = Duration::from_millis(20);
/// Polls that HiGHS gets to hand in its best solution once it is told to stop.
const GRACE_POLLS: u32 = 8;

/// The best whole solution found from `start`, if any.
///
/// HiGHS checks for interrupts seldom in presolve and at the root, so it runs on a thread that is
/// left to end by itself if it is late.
pub fn solve_integer(program: Program, start: Vec<f64>, stop: &Stop) -> Option<Vec<f64>> {
    let (sender, receiver) = mpsc::channel();
    let own_stop = stop.clone();
    let search = move || sender.send(branch_and_bound(&program, &start, &own_stop));
    thread::Builder::new().stack_size(16 << 20).spawn(search).ok()?;
    let mut late_polls = 0;
    while late_polls < GRACE_POLLS {
        match receiver.recv_timeout(POLL) {
            Err(RecvTimeoutError::Timeout) => late_polls += u32::from(stop.is_due()),
            outcome => return outcome.ok().flatten(),
        }
    }
    None
}

fn branch_and_bound(program: &Program, start: &[f64], stop: &Stop) -> Option<Vec<f64>> {
    let mut highs = Highs::new(program.formulate(true).problem)?;
    // The default gap of 1e-4 hides a whole bar in a job of 10,000.
    highs.set("mip_rel_gap", 0.0)?;
    highs.start_from(start)?;
    highs.run(stop)?;
    highs.solution().map(|solution| solution.values)
}
