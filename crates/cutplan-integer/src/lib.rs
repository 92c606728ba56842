//! From a problem to a packing in whole bars: the methods, and the choice among equal plans.
//!
//! Searches are budgeted in units of work that do not depend on the clock or on the number of
//! threads, so a solve repeats exactly unless its [`Stop`] cuts it short.

mod auto;
mod balanced;
mod branching;
mod coarse;
mod dive;
mod greedy;
mod incumbent;
mod lanes;
mod open_nodes;
mod paper;
mod prefer;
mod repack;
mod rounding;
mod scout;
mod shortage;
mod tree;

use cutplan_colgen::Node;
use cutplan_master::Engine;
use cutplan_model::reduced::{Cost, Packing, Problem, Stop, Witness};
use cutplan_model::{Approach, Prefer};

use crate::incumbent::Incumbent;

/// The share of the time for the search, where some must be left to choose among equal plans.
const SEARCH_SHARE: f64 = 0.96;

/// What a solve is given beside its problem.
#[derive(Clone)]
pub struct Context<'a> {
    pub engine: Engine,
    pub stop: Stop,
    pub threads: usize,
    /// Told each new cost and bound.
    pub progress: &'a (dyn Fn(Cost, Cost) + Sync),
}

/// A packing, and what is known about better ones.
#[derive(Clone, Debug)]
pub struct Solved {
    pub packing: Packing,
    /// No packing of the same pieces costs less.
    pub bound: Cost,
    pub witness: Witness,
    /// Every packing leaves at least this much length uncut.
    pub least_uncut: Cost,
    /// The LP value and the bound after each round of the paper's column generation.
    pub rounds: Vec<(f64, f64)>,
}

impl Context<'_> {
    /// One thread, and no progress reports.
    pub fn quiet(stop: Stop) -> Self {
        Self { engine: Engine::Warm, stop, threads: 1, progress: &|_, _| {} }
    }

    /// The context for a problem of the solver's own making, whose costs mean nothing to the user.
    fn inner(&self) -> Self {
        Self { engine: self.engine, ..Self::quiet(self.stop.clone()) }
    }
}

/// Cuts as much of `problem` as the stock allows, by the items' `lengths`, at the least cost that
/// `approach` finds.
pub fn solve(
    problem: &Problem,
    lengths: &[u64],
    approach: Approach,
    prefer: Prefer,
    context: &Context,
) -> Solved {
    let whole_time = context;
    let share = if prefer == Prefer::None { 1.0 } else { SEARCH_SHARE };
    let context = &Context { stop: context.stop.share(share), ..*context };
    let (start, least_uncut) = shortage::first_packing(problem, lengths, context);
    let (cuttable, names) = problem.with_demands(&start.made(problem));
    let mut places = vec![0; problem.items.len()];
    names.iter().enumerate().for_each(|(place, &item)| places[item] = place);
    let start = start.renamed(&places);

    let mut best = Incumbent::new(&cuttable, context.progress);
    let mut rounds = Vec::new();
    match approach {
        Approach::Greedy => best.offer(start),
        Approach::Auto => {
            best.offer(start);
            auto::search(&mut best, u64::MAX, context);
        }
        _ => rounds = paper::solve(&mut best, start, approach, context),
    }
    let packing = best.packing.take().unwrap_or_default();
    let packing = prefer::apply(&cuttable, packing, best.is_closed(), prefer, whole_time);

    let mut witness = best.certified.witness;
    let values = std::mem::replace(&mut witness.values, vec![0; problem.items.len()]);
    names.iter().zip(values).for_each(|(&item, value)| witness.values[item] = value);
    Solved { packing: packing.renamed(&names), bound: best.bound, witness, least_uncut, rounds }
}

/// A good packing after a moment's search, for a problem whose stock is unlimited.
pub fn quick_packing(problem: &Problem, context: &Context) -> Packing {
    const WORK: u64 = 50_000_000;
    let mut best = Incumbent::unreported(problem);
    best.offer_any(greedy::finish(problem, Node::root(problem), 0));
    auto::search(&mut best, WORK, context);
    best.packing.unwrap_or_default()
}
