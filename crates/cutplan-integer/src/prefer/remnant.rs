//! Gathers the slack on one bar, by asking whether the order still fits with that bar shortened.

use cutplan_model::reduced::{Bin, Cost, Packing, Problem, Weight};

use super::{longest_leftover, waste_for};
use crate::incumbent::Incumbent;
use crate::{Context, auto};

const WORK: u64 = 500_000_000;
const WORK_PER_QUESTION: u64 = WORK / 10;

pub(super) fn lengthen(problem: &Problem, mut packing: Packing, context: &Context) -> Packing {
    let used = packing.used(problem);
    let lightest = problem.items.last().map_or(0, |item| item.weight);
    let mut bins: Vec<usize> =
        (0..used.len()).filter(|&bin| used[bin] > 0 || !problem.bins[bin].offcut).collect();
    bins.sort_by_key(|&bin| used[bin] == 0);
    let mut work = 0;
    for bin in bins {
        let mut most = problem.bins[bin].capacity.saturating_sub(lightest);
        let mut first = true;
        while work < WORK && !context.stop.is_due() {
            let (waste, overhang) = longest_leftover(problem, &packing.runs);
            let least = waste_for(problem, bin, (waste, overhang + 1));
            if least > most {
                break;
            }
            // Most bins offer nothing, which the first question settles.
            let wanted = if std::mem::take(&mut first) { least } else { least.midpoint(most + 1) };
            match with_leftover(problem, &packing, bin, wanted, &mut work, context) {
                Some(found) => packing = found,
                None if wanted == least => break,
                None => most = wanted - 1,
            }
        }
    }
    packing
}

/// A packing of the same cost and no other offcuts, in which a bar of `bin` wastes at least `waste`.
fn with_leftover(
    problem: &Problem,
    packing: &Packing,
    bin: usize,
    waste: Weight,
    work: &mut u64,
    context: &Context,
) -> Option<Packing> {
    let cost = packing.cost(problem);
    let budget = cost.checked_sub(Cost::from(problem.bins[bin].cost))?;
    let mut shortened = problem.clone();
    for (bin, used) in
        shortened.bins.iter_mut().zip(packing.used(problem)).filter(|(bin, _)| bin.offcut)
    {
        bin.limit = Some(used);
    }
    if let Some(limit) = &mut shortened.bins[bin].limit {
        *limit = limit.checked_sub(1)?;
    }
    let capacity = problem.bins[bin].capacity - waste;
    let place = shortened.bins.partition_point(|other| other.capacity >= capacity).max(bin + 1);
    shortened.bins.insert(place, Bin { capacity, limit: Some(1), ..Bin::default() });

    let mut best = Incumbent::unreported(&shortened);
    (best.cutoff, best.bound) = (budget + 1, best.bound.max(budget));
    *work += 1000 * (problem.items.len() + problem.bins.len()) as u64
        + auto::search(&mut best, WORK_PER_QUESTION, context);
    let mut found = best.packing?;
    let has_the_bar = found.runs.iter().any(|(pattern, _)| pattern.bin == place);
    for (pattern, _) in &mut found.runs {
        pattern.bin =
            if pattern.bin == place { bin } else { pattern.bin - usize::from(pattern.bin > place) };
    }
    (has_the_bar && found.cost(problem) == cost).then(|| found.merged())
}
