//! Diving: fix the patterns that the LP likes best, solve the rest again, and step back on failure.

use cutplan_colgen::{Goal, Node, Relaxation, Relaxed, tune};
use cutplan_model::reduced::{Cost, Pattern, Stop};
use fastrand::Rng;

use crate::incumbent::Incumbent;
use crate::paper::{WHOLE, rounded};
use crate::greedy;

/// Single patterns tried at a level before it counts as a dead end.
const TRIES: usize = 2;

/// Offers the LP solution rounded down, with the rest cut greedily.
pub(crate) fn complete(best: &mut Incumbent, node: &Node, support: &[(Pattern, f64)]) {
    let rest = rounded(best.problem, node, support, |bars| (bars + WHOLE).floor());
    for steps in [0, 200] {
        greedy::finish(best.problem, rest.clone(), steps).into_iter().for_each(|packing| best.offer(packing));
    }
}

/// The aim and the means of one dive.
#[derive(Clone, Copy)]
pub(crate) struct Dive {
    /// The dive ends at the first packing below this. With `Cost::MAX` it goes on for better ones.
    pub(crate) cutoff: Cost,
    /// The dead ends that it steps back from.
    pub(crate) undos: u32,
    pub(crate) work: u64,
}

/// A node on the way down, and what has been tried from it.
struct Level {
    node: Node,
    bound: Cost,
    /// The patterns to fix, the most promising first.
    choices: Vec<(Pattern, u64)>,
    /// How many of them the next step fixes at once.
    stride: usize,
    failures: usize,
}

pub(crate) struct Diver {
    rng: Rng,
    dives: u64,
}

impl Diver {
    pub(crate) fn new(seed: u64) -> Self {
        Self { rng: Rng::with_seed(seed), dives: seed }
    }

    /// Looks for a better packing below `start`.
    pub(crate) fn dive(&mut self, lp: &mut Relaxation, best: &mut Incumbent, start: &Node, dive: Dive, stop: &Stop) {
        let Dive { cutoff, undos, work } = dive;
        let last_work = lp.work().saturating_add(work);
        let (first_cutoff, mut dead_ends) = (best.cutoff, 0);
        let mut levels: Vec<Level> = Vec::new();
        let mut node = start.clone();
        let mut solves = 0;
        loop {
            let enough = levels.last().map_or(best.bound, |level| level.bound);
            let work = last_work.saturating_sub(lp.work());
            let goal = Goal { cutoff: cutoff.min(best.cutoff), enough: Some(enough), limit_waste: true, anchor: None, work };
            let relaxed = lp.solve(&node, goal, stop);
            solves += 1;
            if relaxed.bound < goal.cutoff {
                complete(best, &node, &relaxed.support);
            }
            let reached = best.cutoff < cutoff.min(first_cutoff) && cutoff < Cost::MAX;
            if reached || best.is_closed() || lp.work() >= last_work || stop.is_due() {
                break;
            }

            if relaxed.solved && relaxed.bound < cutoff.min(best.cutoff) && !relaxed.support.is_empty() {
                let stride = levels.last().map_or(usize::MAX, |level| 2 * level.stride);
                levels.push(self.level(node, relaxed, enough, stride));
            } else if let Some(level) = levels.last_mut() {
                level.failures += usize::from(level.stride == 1);
                level.stride = level.stride.div_ceil(3);
            }
            while levels.last().is_some_and(|level| level.failures >= TRIES.min(level.choices.len()) || level.bound >= best.cutoff) {
                dead_ends += 1;
                self.dives += 1;
                let keep = levels.len() - 1 - self.rng.usize(..=levels.len() / 2).min(levels.len() - 1);
                levels.truncate(if dead_ends > undos { 0 } else { keep });
                if let Some(level) = levels.last_mut() {
                    self.rng.shuffle(&mut level.choices);
                    level.stride = level.stride.div_ceil(2);
                    level.failures += usize::from(level.stride == 1);
                }
            }
            let Some(level) = levels.last() else { break };
            node = level.node.clone();
            for (pattern, bars) in level.choices.iter().skip(level.failures).take(level.stride) {
                node.fix(best.problem, pattern, *bars);
            }
        }
        if tune("TRACE", 0.0) > 1.0 {
            crate::trace(format_args!("dive: solves {solves} dead ends {dead_ends} levels {}", levels.len()));
        }
        self.dives += 1;
    }

    fn level(&mut self, mut node: Node, relaxed: Relaxed, bound: Cost, stride: usize) -> Level {
        let noise = if self.dives == 0 { 0.0 } else { tune("NOISE", 0.3) };
        let mut ranked: Vec<(f64, &Pattern, f64)> = relaxed.support.iter().map(|(pattern, bars)| (bars + noise * self.rng.f64(), pattern, *bars)).collect();
        ranked.sort_by(|a, b| b.0.total_cmp(&a.0));
        let whole = ranked.iter().filter(|choice| choice.2 >= 1.0 - WHOLE).count();
        let likely = ranked.iter().filter(|choice| choice.2 > tune("LIKELY", 0.6)).count();
        let many = ranked.iter().any(|choice| choice.2 >= 3.0);
        let choices: Vec<(Pattern, u64)> = if many {
            // Leaving a bar of each pattern open gives the rest room to come out even.
            let plenty = ranked.iter().filter(|choice| choice.2 >= 2.0);
            plenty.map(|&(_, pattern, bars)| (pattern.clone(), (bars - 1.0 - bars * 1e-9) as u64)).filter(|choice| choice.1 > 0).collect()
        } else {
            ranked.iter().map(|&(_, pattern, bars)| (pattern.clone(), ((bars + WHOLE) as u64).max(1))).collect()
        };
        let stride = if many { choices.len() } else { likely.min(stride).max(whole).max(1) };
        node.seeds = relaxed.support.into_iter().map(|(pattern, _)| pattern).collect();
        Level { node, bound: bound.max(relaxed.bound), choices, stride, failures: 0 }
    }
}
