//! Runs the tree search and the heuristics side by side.

use cutplan_colgen::{Node, Relaxation, tune};

use crate::dive::Diver;
use crate::incumbent::Incumbent;
use crate::tree::Tree;
use crate::{Context, trace};

pub(crate) fn run<'a>(best: &mut Incumbent<'a>, root: Node, lp: Relaxation<'a>, work: u64, context: &Context) {
    let stop = &context.stop;
    let mut tree = Tree::new(lp, 1);
    tree.plant(root.clone(), best.bound);
    let mut diver = Diver::new(2);
    let mut dive_lp = best.relaxation(context.engine);
    let mut epoch = 20_000_000u64;
    while !best.is_closed() && !stop.is_due() && tree.next_bound() < best.cutoff && tree.lp.work() + dive_lp.work() < work {
        tree.grow(best, epoch, stop);
        best.raise_bound(tree.bound());
        if !best.is_closed() && (dive_lp.work() as f64) < tree.lp.work() as f64 * tune("LANE", 0.3) {
            diver.dive(&mut dive_lp, best, &root, u128::MAX, 1000, epoch, stop);
        }
        trace(format_args!("nodes {} bound {} cutoff {} work {} + {}", tree.nodes, best.bound, best.cutoff, tree.lp.work() / 1000000, dive_lp.work() / 1000000));
        epoch += epoch / 4;
    }
    best.raise_bound(tree.bound());
}
