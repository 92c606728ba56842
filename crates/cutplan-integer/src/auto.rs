//! The exact method: ever dearer stages, until the packing meets the bound.

use cutplan_colgen::{Goal, Node, Relaxation, tune};
use cutplan_model::reduced::Cost;

use crate::dive::{Dive, Diver, complete};
use crate::incumbent::Incumbent;
use crate::repack::Repacker;
use crate::{Context, balanced, coarse, greedy, lanes, trace};

/// Steps that each bar of the first heuristic gets to find a fuller filling.
const FILLING_STEPS: u64 = 1000;
/// Above this many lengths, solve for so many classes of them first, with this work.
const COARSE_STAGES: [(usize, usize, u64); 2] = [(600, 100, 200_000_000), (1200, 300, 1_500_000_000)];
const LEAST_DIVE_WORK: u64 = 20_000_000;

/// Improves `best` and its bound until they meet, or `work` or the time is spent. Tells the work done.
pub(crate) fn search(best: &mut Incumbent, work: u64, context: &Context) -> u64 {
    let mut lp = best.relaxation(context.engine);
    let mut root = Node::root(best.problem);
    let over = |best: &Incumbent, lp: &Relaxation| best.is_closed() || lp.work() >= work || context.stop.is_due();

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
    lp.charge(20 * greedy::cut(best.problem, &mut filled, FILLING_STEPS.min(5_000_000 / tried.max(1))));
    if best.problem.max_pieces < u64::MAX {
        let mut balanced = root.clone();
        balanced::cut(best.problem, &mut balanced);
        greedy::finish(best.problem, balanced, 0).into_iter().for_each(|packing| best.offer(packing));
    }
    let packings = best.packing.iter().chain([&filled.fixed]);
    root.seeds = packings.flat_map(|packing| &packing.runs).map(|(pattern, _)| pattern.clone()).collect();
    if filled.is_done() {
        best.offer(filled.fixed);
    }
}

/// Column generation with no limit on waste, so that its bound is a certificate.
fn solve_root(best: &mut Incumbent, root: &mut Node, lp: &mut Relaxation, work: u64, context: &Context) {
    let goal = Goal { cutoff: best.cutoff, enough: Some(best.bound), limit_waste: false, anchor: Some(&best.certified), work };
    let relaxed = lp.solve(root, goal, &context.stop);
    if work == u64::MAX { trace(format_args!("root {} rounds {} bound {} work {}", relaxed.value, relaxed.rounds.len(), relaxed.bound, lp.work() / 1000000)); }
    best.certify(relaxed.best);
    best.raise_bound(relaxed.bound);
    if !best.is_closed() {
        complete(best, root, &relaxed.support);
    }
    root.seeds = relaxed.support.into_iter().map(|(pattern, _)| pattern).collect();
}

/// Dives for a packing at the bound, and failing that for any better one.
fn dive(best: &mut Incumbent, root: &Node, lp: &mut Relaxation, work: u64, context: &Context) {
    let mut diver = Diver::new(0);
    let allowed = (tune("DIVEX", 2.0) as u64 * lp.work()).max(LEAST_DIVE_WORK).min((work - lp.work()) / 2);
    let undos = tune("UNDO", 2.0) as u32;
    if best.problem.bins.len() == 1 || tune("MULTIDIVE", 1.0) > 0.0 {
    diver.dive(lp, best, root, Dive { cutoff: best.bound + 1, undos, work: allowed }, &context.stop);
    }
    if best.cutoff > best.bound + 1 && (best.problem.bins.len() == 1 || tune("MULTIDIVE2", 1.0) > 0.0) {
        diver.dive(lp, best, root, Dive { cutoff: Cost::MAX, undos, work: allowed }, &context.stop);
    }
    if work == u64::MAX { trace(format_args!("dived work {}", lp.work() / 1000000)); }
}
