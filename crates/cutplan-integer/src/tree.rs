//! Branch-and-price over a list of open nodes.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use cutplan_colgen::{BarCount, Goal, Node, Relaxation, Relaxed, tune};
use cutplan_model::reduced::{Cost, Stop};

use crate::branching::{self, History, PairKey};
use crate::dive::{Diver, complete};
use crate::incumbent::Incumbent;

pub(crate) struct Open {
    node: Node,
    bound: Cost,
    depth: u32,
    /// The pair that made this node.
    pair: Option<PairKey>,
    /// Whether a dive has been tried with the bars that the node's LP uses.
    dived: bool,
}

pub(crate) struct Tree<'a> {
    pub(crate) lp: Relaxation<'a>,
    /// The lowest bound first, and the newest among equals.
    open: BTreeMap<(Cost, Reverse<u64>), Open>,
    created: u64,
    /// The lowest bound of a node that could be neither closed nor split.
    abandoned: Cost,
    history: History,
    diver: Diver,
    dive_work: u64,
    /// The work that the diving lane has been granted.
    allowance: u64,
    pub(crate) nodes: u64,
}

impl<'a> Tree<'a> {
    pub(crate) fn new(lp: Relaxation<'a>, seed: u64) -> Self {
        Self { lp, open: BTreeMap::new(), created: 0, abandoned: Cost::MAX, history: History::default(), diver: Diver::new(seed), dive_work: 0, allowance: 0, nodes: 0 }
    }

    pub(crate) fn plant(&mut self, node: Node, bound: Cost) {
        self.push(Open { node, bound, depth: 0, pair: None, dived: false });
    }

    pub(crate) fn push(&mut self, open: Open) {
        self.created += 1;
        self.open.insert((open.bound, Reverse(self.created)), open);
    }

    /// No packing in this tree costs less.
    pub(crate) fn bound(&self) -> Cost {
        self.open.keys().next().map_or(Cost::MAX, |key| key.0).min(self.abandoned)
    }

    /// The lowest bound of a node that is still to be searched.
    pub(crate) fn next_bound(&self) -> Cost {
        self.open.keys().next().map_or(Cost::MAX, |key| key.0)
    }

    /// The oldest of the best nodes but the next, which has the most below it.
    fn spare_key(&self) -> Option<&(Cost, Reverse<u64>)> {
        let second = self.open.keys().nth(1)?.0;
        self.open.range(..=(second, Reverse(0))).next_back().map(|(key, _)| key)
    }

    /// The bound and the depth of the node that [`Self::spare`] gives.
    pub(crate) fn spare_rank(&self) -> Option<(Cost, u32)> {
        self.spare_key().map(|key| (key.0, self.open[key].depth))
    }

    pub(crate) fn spare(&mut self) -> Option<Open> {
        let key = *self.spare_key()?;
        self.open.remove(&key)
    }

    /// Dives from `root` for `work`, leaving the tree alone.
    pub(crate) fn dive_from(&mut self, root: &Node, best: &mut Incumbent, work: u64, stop: &Stop) {
        self.allowance += work;
        while self.lp.work() < self.allowance && !best.is_closed() && !stop.is_due() {
            self.allowance -= 1000;
            let (cutoff, work) = (if self.nodes % 2 == 0 { best.bound + 1 } else { Cost::MAX }, self.allowance.saturating_sub(self.lp.work()).max(work) * 2);
            self.nodes += 1;
            self.diver.dive(&mut self.lp, best, root, cutoff, tune("LANEUNDO", 20.0) as u32, work, stop);
        }
    }

    /// Searches nodes until the LP has done `work` more.
    pub(crate) fn grow(&mut self, best: &mut Incumbent, work: u64, stop: &Stop) {
        let last_work = self.lp.work().saturating_add(work);
        while self.lp.work() < last_work && !best.is_closed() && !stop.is_due() {
            match self.open.pop_first() {
                Some((_, open)) if open.bound < best.cutoff => self.search(open, best, stop),
                _ => return self.open.clear(),
            }
        }
    }

    fn search(&mut self, mut open: Open, best: &mut Incumbent, stop: &Stop) {
        let problem = best.problem;
        self.nodes += 1;
        open.depth += 1;
        open.bound = open.bound.max(best.bound);
        let goal = Goal { cutoff: best.cutoff, enough: Some(open.bound), limit_waste: true, anchor: None, work: u64::MAX };
        let mut relaxed = self.lp.solve(&open.node, goal, stop);
        let mut cut_rounds = tune("CUTROUNDS", 3.0) as u32;
        let bars = loop {
            open.bound = open.bound.max(relaxed.bound);
            if open.bound >= best.cutoff {
                open.pair.into_iter().for_each(|pair| *self.history.entry(pair).or_default() += 1.0);
                return;
            }
            if stop.is_due() {
                return self.push(open);
            }
            let bars = branching::bars_by_bin(problem, &relaxed.support);
            if let Some(children) = branching::on_bars(problem, &open.node, &bars) {
                if self.nodes % 8 == 0 {
                    complete(best, &open.node, &relaxed.support);
                }
                return children.into_iter().for_each(|node| self.push(Open { node, pair: None, dived: false, ..open }));
            }
            if !open.dived && problem.bins.len() > 1 || cut_rounds == 0 {
                break bars;
            }
            cut_rounds -= 1;
            let goal = Goal { enough: Some(open.bound), ..goal };
            match self.lp.tighten(&open.node, &relaxed, goal, stop) {
                Some(tighter) => relaxed = tighter,
                None => break bars,
            }
        };

        complete(best, &open.node, &relaxed.support);
        open.node.seeds = relaxed.support.iter().map(|(pattern, _)| pattern.clone()).collect();
        if open.bound < best.cutoff && (!open.dived || (self.dive_work as f64) < tune("DIVESHARE", 0.0) * self.lp.work() as f64) {
            self.dive(&open, &relaxed, &bars, best, stop);
            open.dived = true;
        }
        if open.bound >= best.cutoff {
            return;
        }
        match branching::on_pair(problem, &open.node, &relaxed.support, &self.history) {
            Some((children, pair)) => children.into_iter().for_each(|node| self.push(Open { node, pair: Some(pair), ..open })),
            None => self.abandoned = self.abandoned.min(open.bound),
        }
    }

    /// Looks for a packing at the node's bound, with the very bars that its LP uses.
    fn dive(&mut self, open: &Open, _relaxed: &Relaxed, bars: &[f64], best: &mut Incumbent, stop: &Stop) {
        let mut node = open.node.clone();
        let mut cost = 0;
        for (bin, &used) in bars.iter().enumerate().filter(|_| bars.len() > 1) {
            node.restrict(BarCount { first: bin, last: bin, least: 0, most: used.round() as u64 });
            cost += Cost::from(best.problem.bins[bin].cost) * used.round() as Cost;
        }
        let before = self.lp.work();
        let budget = (before / 4).max(50_000_000);
        self.diver.dive(&mut self.lp, best, &node, cost.max(open.bound) + 1, tune("TREEUNDO", 2.0) as u32, budget, stop);
        self.dive_work += self.lp.work() - before;
    }
}
