//! The pieces and bars of some layouts, taken out to be cut another way.

use cutplan_model::reduced::{Item, Pattern, Problem, Weight};

pub(super) type Runs = Vec<(Pattern, u64)>;

/// A layout yet to be filled.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Slot {
    pub(super) bin: usize,
    pub(super) bars: u64,
    pub(super) room: Weight,
}

pub(super) struct Pool {
    pub(super) items: Vec<Item>,
    /// The problem's index of each item.
    pub(super) names: Vec<usize>,
    /// The layouts as they were, by bin.
    pub(super) slots: Vec<Slot>,
    /// The waste on all of the bars.
    pub(super) slack: u128,
    pub(super) max_pieces: u64,
}

impl Pool {
    pub(super) fn new<'a>(
        problem: &Problem,
        runs: impl Iterator<Item = &'a (Pattern, u64)>,
    ) -> Self {
        let (mut cuts, mut slots, mut slack) = (Vec::new(), Vec::new(), 0);
        for &(ref pattern, bars) in runs {
            cuts.extend(pattern.cuts.iter().map(|&(item, copies)| (item, copies * bars)));
            slots.push(Slot { bin: pattern.bin, bars, room: problem.bins[pattern.bin].capacity });
            slack += u128::from(problem.waste(pattern)) * u128::from(bars);
        }
        slots.sort_unstable();
        let item = |(name, demand): (usize, u64)| {
            (Item { weight: problem.items[name].weight, demand }, name)
        };
        let (items, names) = Pattern::new(0, cuts).cuts.into_iter().map(item).unzip();
        Self { items, names, slots, slack, max_pieces: problem.max_pieces }
    }
}
