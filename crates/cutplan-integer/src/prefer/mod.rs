//! The choice among packings of equal cost. Each step has a fixed budget of work.

mod offcuts;
mod peel;
mod pool;
mod recut;
mod regroup;
mod remnant;
mod splits;

use cutplan_model::Prefer;
use cutplan_model::reduced::{Packing, Pattern, Problem, Weight};

use crate::Context;

/// A packing of the same cost that suits `prefer` better. `optimal` says that none costs less.
pub(crate) fn apply(
    problem: &Problem,
    packing: Packing,
    optimal: bool,
    prefer: Prefer,
    context: &Context,
) -> Packing {
    if prefer == Prefer::None || packing.runs.is_empty() {
        return packing;
    }
    let context = context.inner();
    let mut packing = offcuts::spare(problem, packing, optimal, &context);
    if prefer == Prefer::Remnant {
        packing = remnant::lengthen(problem, packing, &context);
    }
    regroup::improve(problem, packing, prefer, &context.stop)
}

/// What a bar leaves, in an order that agrees with its true length.
type Leftover = (Weight, u64);

fn leftover(problem: &Problem, pattern: &Pattern) -> Leftover {
    (problem.waste(pattern), problem.bins[pattern.bin].overhang)
}

fn longest_leftover<'a>(
    problem: &Problem,
    runs: impl IntoIterator<Item = &'a (Pattern, u64)>,
) -> Leftover {
    runs.into_iter().map(|(pattern, _)| leftover(problem, pattern)).max().unwrap_or_default()
}

/// The least waste with which a bar of `bin` leaves as much as `wanted`.
fn waste_for(problem: &Problem, bin: usize, wanted: Leftover) -> Weight {
    wanted.0 + Weight::from(problem.bins[bin].overhang < wanted.1)
}
