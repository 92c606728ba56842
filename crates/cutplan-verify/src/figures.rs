//! That the totals and statuses follow from the layouts.

use cutplan_model::reduced::MaterialRows;
use cutplan_model::{Decimal, Group, Job, Plan, Reason, Status, Summary};

use crate::{Checked, require};

pub(crate) fn check_group(job: &Job, rows: &MaterialRows, group: &Group) -> Checked {
    let bars: u64 = group.layouts.iter().map(|layout| layout.count).sum();
    let cost: Decimal =
        group.layouts.iter().map(|layout| job.stock[layout.stock].bar_cost() * layout.count).sum();
    let bound = group.cost_bound;
    require!(group.bars == bars, "bars is {}, but the layouts use {bars}", group.bars);
    require!(group.cost == cost, "cost is {}, but the layouts cost {cost}", group.cost);
    require!(bound >= Decimal::ZERO, "cost_bound {bound} is negative");
    require!(bound <= cost, "cost_bound {bound} is above the cost {cost}");
    let complete = if bound == cost { Status::Optimal } else { Status::Feasible };
    let status = if group.unmet.is_empty() { complete } else { Status::Incomplete };
    require!(group.status == status, "the status is {}, but should be {status}", group.status);
    if let Some(summary) = &group.summary {
        require!(
            *summary == Summary::of(job, &group.layouts),
            "the summary does not follow from the layouts"
        );
    }
    check_unmet(job, rows, group)
}

fn check_unmet(job: &Job, rows: &MaterialRows, group: &Group) -> Checked {
    let longest = rows.stock.iter().map(|&row| job.usable(&job.stock[row])).max();
    let unlimited =
        rows.stock.iter().map(|&row| &job.stock[row]).filter(|stock| stock.quantity.is_none());
    let longest_unlimited = unlimited.map(|stock| job.usable(stock)).max();
    for unmet in &group.unmet {
        let (piece, length) = (unmet.piece, Some(job.pieces[unmet.piece].length));
        require!(
            length > longest_unlimited,
            "piece {piece} is unmet, but fits stock in unlimited supply"
        );
        require!(
            unmet.reason != Reason::TooLong || length > longest,
            "piece {piece} is called too long, but fits a bar"
        );
        require!(
            unmet.reason != Reason::NoStock || longest.is_none(),
            "piece {piece} is said to have no stock, but has"
        );
    }
    if let Some(shortfall) = &group.shortfall {
        let length: Decimal =
            group.unmet.iter().map(|row| job.pieces[row.piece].length * row.quantity).sum();
        require!(
            shortfall.length == length,
            "the shortfall is {}, but the unmet pieces come to {length}",
            shortfall.length
        );
        require!(
            (Decimal::ZERO..=length).contains(&shortfall.length_bound),
            "the shortfall's bound is out of range"
        );
        for bars in &shortfall.to_buy {
            let known =
                |row: usize| rows.stock.contains(&row) && job.stock[row].length == bars.length;
            require!(
                bars.stock.is_none_or(known),
                "the bars of {} to buy are not those of their stock row",
                bars.length
            );
            let sane = bars.length > Decimal::ZERO && bars.length <= Decimal::from(u32::MAX);
            require!(
                sane && bars.quantity <= cutplan_model::limits::MAX_PIECES,
                "the bars to buy are out of range"
            );
        }
    }
    Ok(())
}

pub(crate) fn check_totals(plan: &Plan) -> Checked {
    let groups = || plan.groups.iter();
    let bars: u64 = groups().map(|group| group.bars).sum();
    let cost: Decimal = groups().map(|group| group.cost).sum();
    let bound: Decimal = groups().map(|group| group.cost_bound).sum();
    let status = groups().map(|group| group.status).max().unwrap_or(Status::Optimal);
    require!(plan.bars == bars, "the plan's bars are {}, but its groups use {bars}", plan.bars);
    require!(plan.cost == cost, "the plan's cost is {}, but its groups cost {cost}", plan.cost);
    require!(
        plan.cost_bound == bound,
        "the plan's cost_bound is {}, but its groups' come to {bound}",
        plan.cost_bound
    );
    require!(plan.status == status, "the plan's status is {}, but should be {status}", plan.status);
    Ok(())
}
