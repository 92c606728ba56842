//! The exact method: ever dearer stages, until the packing meets the bound.

use cutplan_colgen::{Goal, Node, Relaxation};
use cutplan_model::reduced::Cost;

use crate::dive::{Dive, Diver};
use crate::incumbent::Incumbent;
use crate::repack::Repacker;
use crate::rounding::complete;
use crate::{Context, balanced, coarse, greedy, lanes};

/// Steps that each bar of the first heuristic gets to find a fuller filling.
const FILLING_STEPS: u64 = 1000;
/// Above this many lengths, solve for so many classes of them first, with this work.
const COARSE_STAGES: [(usize, usize, u64); 2] =
    [(600, 100, 200_000_000), (1200, 300, 1_500_000_000)];
const LEAST_DIVE_WORK: u64 = 20_000_000;

/// Improves `best` and its bound until they meet, or `work` or the time is spent. Tells the work done.
pub(crate) fn search(best: &mut Incumbent, work: u64, context: &Context) -> u64 {
    let mut lp = best.relaxation(context.engine);
    let mut root = Node::root(best.problem);
    let over = |best: &Incumbent, lp: &Relaxation| {
        best.is_closed() || lp.work() >= work || context.stop.is_due()
    };

    if !over(best, &lp) {
        fill_bars(best, &mut root, &mut lp);
    }
    for (lengths, classes, stage_work) in COARSE_STAGES {
        if best.problem.items.len() > lengths && stage_work < work && !over(best, &lp) {
            coarse::improve(best, classes, stage_work, context);
            Repacker::new().improve(best, stage_work / 2, context);
        }
    }
    if !over(best, &lp) {
        solve_root(best, &mut root, &mut lp, work, context);
    }
    if !over(best, &lp) {
        dive(best, &root, &mut lp, work, context);
    }
    if over(best, &lp) { lp.work() } else { lanes::run(best, root, lp, work, context) }
}

/// Fills bar after bar as full as a short search can, and seeds the root with the patterns.
fn fill_bars(best: &mut Incumbent, root: &mut Node, lp: &mut Relaxation) {
    let mut filled = root.clone();
    let tried = (best.problem.items.len() * best.problem.bins.len().min(16)) as u64;
    lp.charge(
        20 * greedy::cut(best.problem, &mut filled, FILLING_STEPS.min(5_000_000 / tried.max(1))),
    );
    if best.problem.max_pieces < u64::MAX {
        let mut balanced = root.clone();
        balanced::cut(best.problem, &mut balanced);
        best.offer_any(greedy::finish(best.problem, balanced, 0));
    }
    let packings = best.packing.iter().chain([&filled.fixed]);
    root.seeds =
        packings.flat_map(|packing| &packing.runs).map(|(pattern, _)| pattern.clone()).collect();
    if filled.is_done() {
        best.offer(filled.fixed);
    }
}

/// Column generation with no limit on waste, so that its bound is a certificate.
fn solve_root(
    best: &mut Incumbent,
    root: &mut Node,
    lp: &mut Relaxation,
    work: u64,
    context: &Context,
) {
    let goal = Goal {
        cutoff: best.cutoff,
        enough: Some(best.bound),
        limit_waste: false,
        anchor: Some(&best.certified),
        work,
    };
    let relaxed = lp.solve(root, goal, &context.stop);
    best.certify(relaxed.best);
    best.raise_bound(relaxed.bound);
    if !best.is_closed() {
        complete(best, root, &relaxed.support);
    }
    root.seeds = relaxed.support.into_iter().map(|(pattern, _)| pattern).collect();
}

/// Dives for a packing at the bound where that is likely to exist, and then for any better one.
fn dive(best: &mut Incumbent, root: &Node, lp: &mut Relaxation, work: u64, context: &Context) {
    let mut diver = Diver::new(0);
    let work = (2 * lp.work()).max(LEAST_DIVE_WORK).min((work - lp.work()) / 2);
    let one_bin = best.problem.bins.len() == 1;
    if one_bin {
        diver.dive(lp, best, root, Dive { cutoff: best.bound + 1, undos: 2, work }, &context.stop);
    }
    if !one_bin || best.cutoff > best.bound + 1 {
        diver.dive(lp, best, root, Dive { cutoff: Cost::MAX, undos: 2, work }, &context.stop);
    }
}
