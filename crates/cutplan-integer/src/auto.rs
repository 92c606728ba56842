//! The exact method: ever dearer stages, until the packing meets the bound.

use cutplan_colgen::{Goal, Node, tune};

use crate::dive::Diver;
use crate::incumbent::Incumbent;
use crate::{Context, greedy, lanes, trace};

/// Improves `best` and its bound until they meet, or `work` or the time is spent.
/// Tells the work done.
pub(crate) fn search(best: &mut Incumbent, work: u64, context: &Context) -> u64 {
    let (problem, stop) = (best.problem, &context.stop);
    let over = |best: &Incumbent| best.is_closed() || stop.is_due();
    trace(format_args!("start m {} bound {}", problem.items.len(), best.bound));
    if over(best) {
        return 0;
    }
    let mut root = Node::root(problem);
    let mut filled = root.clone();
    let steps = greedy::cut(problem, &mut filled, tune("FILL", 1000.0) as u64);
    let packings = best.packing.iter().chain([&filled.fixed]);
    root.seeds = packings.flat_map(|packing| &packing.runs).map(|(pattern, _)| pattern.clone()).collect();
    if filled.is_done() {
        best.offer(filled.fixed);
    }
    if over(best) {
        return 20 * steps;
    }

    let mut lp = best.relaxation(context.engine);
    let goal = Goal { cutoff: best.cutoff, enough: Some(best.bound), limit_waste: false, anchor: Some(&best.certified), work };
    let relaxed = lp.solve(&root, goal, stop);
    trace(format_args!("root {} rounds {} bound {} work {}", relaxed.value, relaxed.rounds.len(), relaxed.bound, lp.work() / 1000000));
    best.certify(relaxed.best.clone());
    best.raise_bound(relaxed.bound);
    root.seeds = relaxed.support.iter().map(|(pattern, _)| pattern.clone()).collect();
    crate::dive::complete(best, &root, &relaxed.support);
    if over(best) {
        return lp.work();
    }

    let mut diver = Diver::new(0);
    for cutoff in [best.bound + 1, u128::MAX] {
        if !over(best) && (cutoff < u128::MAX || best.cutoff > best.bound + 1) {
            let budget = (lp.work() * 2).max(20_000_000).min(work.saturating_sub(lp.work()));
            diver.dive(&mut lp, best, &root, cutoff, tune("UNDO", 2.0) as u32, budget, stop);
            trace(format_args!("dived work {}", lp.work() / 1000000));
        }
    }
    if over(best) || lp.work() >= work { lp.work() } else { lanes::run(best, root, lp, work, context) }
}
