//! Runs several searches side by side, with the same result on any number of threads.
//!
//! A fixed number of lanes each have an LP of their own. They work alone for an epoch that is
//! measured in work, not time, then pool their packings and share out the open nodes.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use cutplan_colgen::{Node, Relaxation, tune};
use cutplan_model::reduced::Cost;
use rayon::prelude::*;

use crate::incumbent::Incumbent;
use crate::tree::Tree;
use crate::{Context, trace};

const FIRST_EPOCH: u64 = 10_000_000;
const LONGEST_EPOCH: u64 = 1_000_000_000;

/// Searches from `root` until `best` is closed or `work` or the time is spent. Tells the work done.
pub(crate) fn run<'a>(best: &mut Incumbent<'a>, root: Node, lp: Relaxation<'a>, work: u64, context: &Context) -> u64 {
    let count = tune("LANES", 4.0) as usize;
    let mut epoch = FIRST_EPOCH.max(lp.work() / 8).min(work / count as u64 + 1);
    let relaxations = std::iter::once(lp).chain(std::iter::repeat_with(|| best.relaxation(context.engine)));
    let mut lanes: Vec<Tree> = relaxations.zip(1..=count as u64).map(|(lp, seed)| Tree::new(lp, seed)).collect();
    lanes[0].plant(root.clone(), best.bound);
    let threads = context.threads.min(count);
    let pool = (threads > 1).then(|| rayon::ThreadPoolBuilder::new().num_threads(threads).build().ok()).flatten();

    let done = |lanes: &[Tree]| lanes.iter().map(|lane| lane.lp.work()).sum::<u64>();
    let lowest = |lanes: &[Tree<'a>], bound: fn(&Tree<'a>) -> Cost| lanes.iter().map(bound).min().unwrap_or(Cost::MAX);
    while !best.is_closed() && lowest(&lanes, Tree::next_bound) < best.cutoff && done(&lanes) < work && !context.stop.is_due() {
        // The first lane to close the gap wins, so the later ones need not finish their epoch.
        let needless: Vec<Arc<AtomicBool>> = lanes.iter().map(|_| Arc::default()).collect();
        let advance = |(index, lane): (usize, &mut Tree<'a>)| {
            let (mut own, stop) = (best.private(), context.stop.or_needless(needless[index].clone()));
            if index + 1 == count && count > 1 {
                lane.dive_from(&root, &mut own, epoch, &stop);
            } else {
                lane.grow(&mut own, epoch, &stop);
            }
            if own.is_closed() {
                needless[index..].iter().for_each(|flag| flag.store(true, Ordering::Relaxed));
            }
            own.packing
        };
        let found: Vec<_> = match &pool {
            Some(pool) => pool.install(|| lanes.par_iter_mut().with_max_len(1).enumerate().map(advance).collect()),
            None => lanes.iter_mut().enumerate().map(advance).collect(),
        };
        found.into_iter().flatten().for_each(|packing| best.offer(packing));
        best.raise_bound(lowest(&lanes, Tree::bound));
        trace(format_args!("nodes {:?} bound {} cutoff {} work {}", lanes.iter().map(|lane| lane.nodes).collect::<Vec<_>>(), best.bound, best.cutoff, done(&lanes) / 1000000));
        share_nodes(&mut lanes[..(count - 1).max(1)]);
        epoch = (epoch + epoch / 4).min(LONGEST_EPOCH.max(epoch));
    }
    done(&lanes)
}

/// Gives each lane a node that is as promising as any that another can spare.
fn share_nodes(lanes: &mut [Tree]) {
    for taker in 0..lanes.len() {
        let offers = lanes.iter().enumerate().filter_map(|(giver, lane)| Some((lane.spare_rank()?, giver)));
        if let Some((_, giver)) = offers.min().filter(|&((bound, _), _)| bound < lanes[taker].next_bound())
            && let Some(open) = lanes[giver].spare()
        {
            lanes[taker].push(open);
        }
    }
}
