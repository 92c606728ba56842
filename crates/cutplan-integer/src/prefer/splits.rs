//! Ways to share some bars among a number of layouts.

use fastrand::Rng;

/// Up to this many, all ways are listed.
const SPLITS: usize = 64;
const NEAR_SPLITS: usize = 12;

/// Ways to write the sum of `bars` as `parts` positive numbers: all if they are few, else ones near `bars`.
pub(super) fn splits(bars: &[u64], parts: usize, rng: &mut Rng) -> Vec<Vec<u64>> {
    let mut found = Vec::new();
    if !partitions(bars.iter().sum(), parts, &mut Vec::new(), &mut found) {
        found.clear();
        for _ in 0..NEAR_SPLITS {
            let mut split = bars.to_vec();
            rng.shuffle(&mut split);
            if parts < bars.len() {
                let gone = split.pop().unwrap_or(0);
                split[0] += gone;
            }
            if parts > bars.len() && split[0] > 1 {
                split[0] -= 1;
                split.push(1);
            }
            if split.len() > 1 && rng.bool() {
                let (from, to) = (rng.usize(..split.len()), rng.usize(..split.len()));
                let moved = [1, bars[rng.usize(..bars.len())], split[to]][rng.usize(..3)]
                    .min(split[from] - 1);
                split[from] -= moved;
                split[to] += moved;
            }
            split.sort_unstable();
            if split.len() == parts && !found.contains(&split) {
                found.push(split);
            }
        }
    }
    rng.shuffle(&mut found);
    found
}

/// Lists the rising ways to finish `start` with `parts` numbers of sum `total`, unless there are too many.
fn partitions(total: u64, parts: usize, start: &mut Vec<u64>, found: &mut Vec<Vec<u64>>) -> bool {
    if parts == 1 {
        found.push([&start[..], &[total]].concat());
        return found.len() <= SPLITS;
    }
    let most = total / parts as u64;
    most <= SPLITS as u64
        && (start.last().copied().unwrap_or(1)..=most).all(|next| {
            start.push(next);
            let few = partitions(total - next, parts - 1, start, found);
            start.pop();
            few
        })
}
