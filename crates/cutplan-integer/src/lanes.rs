//! Runs several searches side by side, with the same result on any number of threads.
//!
//! A fixed number of lanes each have an LP of their own: some trees and a scout. They work alone
//! for an epoch that is measured in work, not time, then pool their packings and share out the
//! open nodes.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use cutplan_colgen::{Node, Relaxation};
use cutplan_model::reduced::{Cost, Packing};
use rayon::prelude::*;

use crate::Context;
use crate::dive::Diver;
use crate::incumbent::Incumbent;
use crate::open_nodes::OpenNodes;
use crate::scout::Scout;
use crate::tree::Tree;

const TREES: u64 = 3;
const FIRST_EPOCH: u64 = 10_000_000;
const LONGEST_EPOCH: u64 = 500_000_000;

struct Lanes<'a> {
    trees: Vec<Tree<'a>>,
    scout: Scout<'a>,
}

/// Searches from `root` until `best` is closed or `work` or the time is spent. Tells the work done.
pub(crate) fn run<'a>(
    best: &mut Incumbent<'a>,
    root: Node,
    lp: Relaxation<'a>,
    work: u64,
    context: &Context,
) -> u64 {
    let mut epoch = FIRST_EPOCH.max(lp.work() / 8).min(work / 8 + 1);
    let relaxations =
        std::iter::once(lp).chain(std::iter::repeat_with(|| best.relaxation(context.engine)));
    let trees = relaxations
        .zip(1..=TREES)
        .map(|(lp, seed)| Tree::new(lp, Some(Diver::new(seed))))
        .collect();
    let scout = Scout::new(best.relaxation(context.engine), root.clone(), work == u64::MAX);
    let mut lanes = Lanes { trees, scout };
    lanes.trees[0].plant(root, best.bound);
    let threads = context.threads.min(TREES as usize + 1);
    let pool = (threads > 1)
        .then(|| rayon::ThreadPoolBuilder::new().num_threads(threads).build().ok())
        .flatten();

    // With abandoned nodes the trees may run dry below the cutoff; more time would then prove nothing.
    while !best.is_closed()
        && lanes.lowest(OpenNodes::next_bound) < best.cutoff
        && lanes.work() < work
        && !context.stop.is_due()
    {
        let found = lanes.advance(best, epoch, pool.as_ref(), context);
        best.offer_any(found);
        best.raise_bound(lanes.lowest(OpenNodes::bound));
        lanes.share_nodes();
        lanes.share_history();
        epoch = (epoch + epoch / 4).min(LONGEST_EPOCH.max(epoch));
    }
    lanes.work()
}

impl Lanes<'_> {
    fn work(&self) -> u64 {
        self.scout.work() + self.trees.iter().map(|tree| tree.lp.work()).sum::<u64>()
    }

    fn lowest(&self, bound: fn(&OpenNodes) -> Cost) -> Cost {
        self.trees.iter().map(|tree| bound(&tree.open)).min().unwrap_or(Cost::MAX)
    }

    /// Runs every lane for an epoch, and gives their best packings in the lanes' order.
    fn advance(
        &mut self,
        best: &Incumbent,
        epoch: u64,
        pool: Option<&rayon::ThreadPool>,
        context: &Context,
    ) -> Vec<Packing> {
        type Lane<'l> = Box<dyn FnMut(&mut Incumbent, &Context) + Send + 'l>;
        let mut lanes: Vec<Lane> = Vec::new();
        for tree in &mut self.trees {
            lanes.push(Box::new(|own, context| tree.grow(own, epoch, &context.stop)));
        }
        lanes.insert(1, Box::new(|own, context| self.scout.advance(own, epoch, context)));

        // The first lane to close the gap wins, so the later ones need not finish their epoch.
        let needless: Vec<Arc<AtomicBool>> = lanes.iter().map(|_| Arc::default()).collect();
        let run = |(index, mut lane): (usize, Lane)| {
            let mut own = best.private();
            lane(
                &mut own,
                &Context {
                    stop: context.stop.or_needless(needless[index].clone()),
                    ..context.inner()
                },
            );
            if own.is_closed() {
                needless[index..].iter().for_each(|flag| flag.store(true, Ordering::Relaxed));
            }
            own.packing
        };
        match pool {
            Some(pool) => pool.install(|| {
                lanes.into_par_iter().with_max_len(1).enumerate().filter_map(run).collect()
            }),
            None => lanes.into_iter().enumerate().filter_map(run).collect(),
        }
    }

    fn share_history(&mut self) {
        for teller in 0..self.trees.len() {
            let news = std::mem::take(&mut self.trees[teller].history.news);
            let others = self.trees.iter_mut().enumerate().filter(|(index, _)| *index != teller);
            others.for_each(|(_, tree)| tree.history.learn(&news));
        }
    }

    /// Gives each tree a node that is as promising as any that another can spare.
    fn share_nodes(&mut self) {
        for taker in 0..self.trees.len() {
            let offers = self
                .trees
                .iter()
                .enumerate()
                .filter_map(|(giver, tree)| Some((tree.open.spare_rank()?, giver)));
            if let Some(((bound, _), giver)) = offers.min()
                && bound < self.trees[taker].open.next_bound()
                && let Some(open) = self.trees[giver].open.spare()
            {
                self.trees[taker].open.push(open);
            }
        }
    }
}
