//! Seeded jobs that use every feature.

use cutplan::{Decimal, Job, Piece, Stock};
use fastrand::Rng;

/// The sizes of a random job.
pub(crate) struct Shape {
    pub(crate) rows: usize,
    pub(crate) quantity: u64,
    /// The longest bar, in steps.
    pub(crate) steps: u64,
    /// A step of length, in billionths.
    pub(crate) step: u64,
}

/// A job that brute force can solve.
pub(crate) fn small(rng: &mut Rng) -> Job {
    let (rows, quantity) = [(3, 5), (5, 2), (9, 1)][rng.usize(..3)];
    let (steps, step) =
        [(30, 1_000_000_000), (100, 125_000_000), (6000, 100_000_000), (10u64.pow(17), 1)]
            [rng.usize(..4)];
    of_shape(rng, &Shape { rows, quantity, steps, step })
}

/// A job of several materials, with magnitudes anywhere up to the limits.
pub(crate) fn extreme(rng: &mut Rng) -> Job {
    let digits = rng.u32(1..=18);
    let shape = Shape {
        rows: rng.usize(1..=16),
        quantity: 10u64.pow(rng.u32(0..=10)),
        steps: 10u64.pow(digits),
        step: 10u64.pow(rng.u32(0..=18 - digits)),
    };
    let mut job = of_shape(rng, &shape);
    if rng.u8(..4) == 0 {
        let other = of_shape(rng, &shape);
        job.stock = job.stock.into_iter().map(|stock| stock.with_material("oak")).collect();
        job.pieces = job.pieces.into_iter().map(|piece| piece.with_material("oak")).collect();
        job.stock.extend(other.stock.into_iter().map(|stock| stock.with_material("ash")));
        job.pieces.extend(other.pieces.into_iter().map(|piece| piece.with_material("ash")));
    }
    job
}

pub(crate) fn of_shape(rng: &mut Rng, shape: &Shape) -> Job {
    let length =
        |steps: u64| Decimal::from_billionths(i128::from(steps.max(1)) * i128::from(shape.step));
    let longest = shape.steps;
    let (shortest_piece, longest_piece) =
        [(20, 2), (6, 2), (8, 1), (1_000_000, 3), (5, 3)][rng.usize(..5)];
    let piece = |rng: &mut Rng| {
        let piece = Piece::new(
            length(rng.u64(longest / shortest_piece..=longest / longest_piece)),
            rng.u64(1..=shape.quantity),
        );
        if rng.bool() { piece.with_label(rng.alphabetic()) } else { piece }
    };
    let pieces: Vec<Piece> =
        (0..rng.usize(shape.rows.div_ceil(2)..=shape.rows)).map(|_| piece(rng)).collect();

    let plenty = pieces.iter().map(|piece| piece.quantity).sum::<u64>() / 3 + 1;
    let (priced, all_limited) = (rng.bool(), rng.u8(..4) == 0);
    let cent = [10_000_000, 1_000_000_000, 1][rng.usize(..3)];
    let mut stock = Vec::new();
    for row in 0..rng.usize(1..=4) {
        let steps = if row == 0 { longest } else { rng.u64(longest / 4..=longest) };
        let mut bar = if row > 0 && rng.u8(..3) == 0 {
            Stock::offcut(length(steps))
        } else {
            Stock::new(length(steps))
        };
        if all_limited || rng.u8(..3) == 0 {
            bar.quantity = Some(rng.u64(0..=plenty));
        }
        if priced && (!bar.offcut || rng.bool()) {
            let price = (steps as f64 / longest as f64 * (50.0 + 20.0 * rng.f64())) as i128;
            bar.cost = Some(Decimal::from_billionths(price * cent));
        }
        stock.push(bar);
    }

    let mut job = Job::new(stock, pieces);
    let small =
        |rng: &mut Rng| if rng.bool() { length(rng.u64(0..=longest / 30)) } else { Decimal::ZERO };
    (job.kerf, job.trim_start, job.trim_end) = (small(rng), small(rng), small(rng));
    job.min_remnant = rng.bool().then(|| length(longest / 10));
    job.max_pieces = (rng.u8(..4) == 0).then(|| rng.u64(1..=5));
    job
}
