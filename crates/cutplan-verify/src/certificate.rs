//! The bound that a certificate shows.

use std::collections::{BTreeMap, HashMap};

use cutplan_model::reduced::{MaterialRows, Stop};
use cutplan_model::{Certificate, Decimal, Group, Job};
use num_integer::gcd;

use crate::knapsack::{Bar, Lot, best_worths};
use crate::{Checked, Fault, require};

const LIMIT: u64 = 1 << 53;
const BILLION: u128 = 1_000_000_000;

fn billionths(amount: Decimal) -> u128 {
    amount.billionths().max(0) as u128
}

/// The cost below which, by `certificate`, no plan cuts the pieces that `group` cuts, or
/// `None` if that takes too long to work out.
///
/// The job must be valid, and the group's unmet rows part of its order.
pub fn certified_bound(job: &Job, rows: &MaterialRows, group: &Group, certificate: &Certificate, stop: &Stop) -> Result<Option<Decimal>, Fault> {
    require!((1..LIMIT).contains(&certificate.scale), "the certificate's scale is out of range");
    let scale = u128::from(certificate.scale);
    let lots = lots(job, rows, group, certificate)?;
    let stock = || rows.stock.iter().map(|&row| (row, &job.stock[row]));
    let in_worth = |cost: Decimal| {
        let (whole, fraction) = (billionths(cost) / BILLION * scale, billionths(cost) % BILLION * scale);
        (whole + fraction / BILLION, fraction % BILLION)
    };
    let bars: Vec<Bar> = stock()
        .map(|(_, stock)| Bar {
            capacity: billionths(job.usable(stock) + job.kerf) as u64,
            // A bar that is not there may be worth anything.
            floor: if stock.quantity == Some(0) { u128::MAX } else { in_worth(stock.bar_cost()).0 },
        })
        .collect();
    let Some(worths) = best_worths(&lots, &bars, job.max_pieces, stop) else { return Ok(None) };

    // The total is `whole + billionths / 10^9`, in units of 1 / scale.
    let mut whole: u128 = lots.iter().map(|lot| u128::from(lot.value) * u128::from(lot.copies)).sum();
    let (mut excess, mut fractions) = (0u128, 0u128);
    for (((row, stock), bar), worth) in stock().zip(&bars).zip(worths) {
        if worth > bar.floor {
            let length = stock.length;
            require!(stock.quantity.is_some(), "by the certificate, a bar of stock {row} (length {length}) holds more than it costs");
            let quantity = u128::from(stock.quantity.unwrap_or(0));
            excess = excess.saturating_add(quantity.saturating_mul(worth - bar.floor));
            fractions += quantity * in_worth(stock.bar_cost()).1;
        }
    }
    whole += fractions / BILLION;
    let Some(whole) = whole.checked_sub(excess) else { return Ok(Some(Decimal::ZERO)) };
    let rest = (whole % scale * BILLION + fractions % BILLION).div_ceil(scale);
    let bound = (whole / scale).saturating_mul(BILLION).saturating_add(rest).min(1 << 120);
    let step = stock().map(|(_, stock)| billionths(stock.bar_cost())).fold(0, gcd).max(1);
    Ok(Some(Decimal::from_billionths((bound.div_ceil(step) * step) as i128)))
}

/// The pieces that are cut and worth something, with rows of equal length and worth as one.
fn lots(job: &Job, rows: &MaterialRows, group: &Group, certificate: &Certificate) -> Checked<Vec<Lot>> {
    let mut cut: HashMap<usize, u64> = rows.pieces.iter().map(|&row| (row, job.pieces[row].quantity)).collect();
    for unmet in &group.unmet {
        cut.entry(unmet.piece).and_modify(|quantity| *quantity = quantity.saturating_sub(unmet.quantity));
    }
    let mut lots = BTreeMap::<(u64, u64), u64>::new();
    for worth in &certificate.values {
        let piece = worth.piece;
        require!(worth.value < LIMIT, "the certificate's value of piece {piece} is out of range");
        let not_ordered = job.pieces.get(piece).is_some_and(|row| row.quantity == 0 && row.material == group.material);
        let copies = cut.remove(&piece).or(not_ordered.then_some(0));
        require!(copies.is_some(), "the certificate names piece {piece} twice, or it is not of this material");
        let weight = billionths(job.pieces[piece].length + job.kerf) as u64;
        *lots.entry((weight, worth.value)).or_default() += copies.unwrap_or(0);
    }
    let lots = lots.into_iter().rev().map(|((weight, value), copies)| Lot { weight, value, copies });
    Ok(lots.filter(|lot| lot.value > 0 && lot.copies > 0).collect())
}
