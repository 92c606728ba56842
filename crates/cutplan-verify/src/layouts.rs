//! That every layout fits its bar, and that together they make the order from the stock at hand.

use std::collections::HashMap;

use cutplan_model::limits::MAX_PIECES;
use cutplan_model::reduced::MaterialRows;
use cutplan_model::{Decimal, Group, Job, Layout, Plan};

use crate::{Checked, Fault, name_of, require, serves};

/// Checks all layouts and quantities, and gives the job's rows for each group.
pub(crate) fn check(plan: &Plan) -> Checked<Vec<MaterialRows<'_>>> {
    let job = &plan.job;
    let mut made = vec![0u128; job.pieces.len()];
    let mut used = vec![0u128; job.stock.len()];
    for group in &plan.groups {
        for (index, layout) in group.layouts.iter().enumerate() {
            let place =
                |fault: Fault| fault.within(format_args!("{}, layout {index}", name_of(group)));
            check_layout(job, group, layout).map_err(place)?;
            used[layout.stock] += u128::from(layout.count);
            layout.cuts.iter().for_each(|cut| {
                made[cut.piece] += u128::from(cut.count) * u128::from(layout.count)
            });
        }
        for unmet in &group.unmet {
            check_piece(job, group, unmet.piece)?;
            require!(
                unmet.quantity > 0,
                "piece {} is listed as unmet with quantity 0",
                unmet.piece
            );
            made[unmet.piece] += u128::from(unmet.quantity);
        }
    }
    for (index, (piece, made)) in job.pieces.iter().zip(made).enumerate() {
        let (length, ordered) = (piece.length, piece.quantity);
        require!(
            made == ordered.into(),
            "piece {index} (length {length}): the plan accounts for {made}, but {ordered} are ordered"
        );
    }
    for (index, (stock, used)) in job.stock.iter().zip(used).enumerate() {
        let (length, limit) = (stock.length, stock.quantity.unwrap_or(u64::MAX));
        require!(
            used <= limit.into(),
            "stock {index} (length {length}): the plan uses {used} bars, but there are {limit}"
        );
    }

    let mut materials: HashMap<_, _> =
        job.materials().into_iter().map(|rows| (rows.material, rows)).collect();
    let rows = plan.groups.iter().map(|group| {
        let rows = materials.remove(&group.material.as_deref());
        rows.ok_or_else(|| Fault(format!("{} has no pieces, or stands twice", name_of(group))))
    });
    rows.collect()
}

fn check_piece(job: &Job, group: &Group, piece: usize) -> Checked {
    require!(piece < job.pieces.len(), "the job has no piece {piece}");
    require!(job.pieces[piece].material == group.material, "piece {piece} is of another material");
    Ok(())
}

fn check_layout(job: &Job, group: &Group, layout: &Layout) -> Checked {
    require!(layout.stock < job.stock.len(), "the job has no stock {}", layout.stock);
    require!(serves(job, layout.stock, group), "stock {} is of another material", layout.stock);
    require!((1..=MAX_PIECES).contains(&layout.count), "it is cut {} times", layout.count);
    require!(!layout.cuts.is_empty(), "it has no cuts");
    let (mut pieces, mut length) = (0, Decimal::ZERO);
    for cut in &layout.cuts {
        check_piece(job, group, cut.piece)?;
        require!(
            (1..=MAX_PIECES - pieces).contains(&cut.count),
            "it has {} of piece {}",
            cut.count,
            cut.piece
        );
        pieces += cut.count;
        length += job.pieces[cut.piece].length * cut.count;
    }
    let most = job.max_pieces.unwrap_or(u64::MAX);
    require!(pieces <= most, "it has {pieces} pieces, but max_pieces is {most}");
    let usable = job.stock[layout.stock].length - job.trim_start - job.trim_end;
    let needed = length + job.kerf * (pieces - 1);
    require!(needed <= usable, "it does not fit: it needs {needed} of a bar with {usable} usable");
    let leftover = (usable - needed - job.kerf).max(Decimal::ZERO);
    require!(layout.leftover == leftover, "its leftover is {leftover}, not {}", layout.leftover);
    Ok(())
}
