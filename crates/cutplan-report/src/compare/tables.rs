//! What a comparison says to a reader.

use cutplan_model::{Approach, Comparison, Decimal, Outcome, Status};

use super::totals::Total;
use crate::Lang;
use crate::numbers::Ruler;
use crate::prose::{self, say};
use crate::table::{Cell, Grid, Table};

pub(super) fn name(job: &Comparison, at: usize, lang: Lang) -> String {
    let (name, number) = (prose::name(&job.job), at + 1);
    if name.is_empty() { say!(lang, "Job {number}", "任务 {number}") } else { name }
}

pub(super) fn method(method: Approach, lang: Lang) -> &'static str {
    match method {
        Approach::Greedy => lang.pick("greedy", "贪心 greedy"),
        Approach::RoundingUp => lang.pick("rounding up", "向上取整"),
        Approach::Rounding => lang.pick("rounding", "取整 rounding"),
        Approach::Ilp => lang.pick("ilp", "整数规划 ilp"),
        Approach::Auto => lang.pick("auto", "自动 auto"),
        other => other.name(),
    }
}

pub(super) fn bounds(job: &Comparison, lang: Lang) -> String {
    let in_bars = |cost: f64| match bar_cost(job) {
        Some(each) => {
            let bars = short(cost / each.to_f64());
            let s = if bars == "1" { "" } else { "s" };
            say!(lang, " ({bars} bar{s})", "（{bars} 根）")
        }
        None => String::new(),
    };
    let (lp, lp_bars) = (short(job.lp_bound), in_bars(job.lp_bound));
    let (best, best_bars) = (job.cost_bound, in_bars(job.cost_bound.to_f64()));
    // The search ended before the LP gave any bound.
    if job.lp_bound <= 0.0 && best > Decimal::ZERO {
        return say!(
            lang,
            "Best proved bound {best}{best_bars}.",
            "已证明的最好下界 {best}{best_bars}。",
        );
    }
    say!(
        lang,
        "LP bound {lp}{lp_bars}; best proved bound {best}{best_bars}.",
        "线性规划下界 {lp}{lp_bars}；已证明的最好下界 {best}{best_bars}。",
    )
}

/// What a bar costs, where that is the same in every plan and the bound is so many whole bars.
fn bar_cost(job: &Comparison) -> Option<Decimal> {
    let each = |outcome: &Outcome| outcome.cost.scaled(1, outcome.bars.into());
    let first = each(job.methods.first()?).filter(|&cost| cost > Decimal::ZERO)?;
    let whole = job.cost_bound.billionths() % first.billionths() == 0;
    (whole && job.methods.iter().all(|outcome| each(outcome) == Some(first))).then_some(first)
}

/// Up to three decimal places.
pub(super) fn short(number: f64) -> String {
    format!("{number:.3}").trim_end_matches('0').trim_end_matches('.').to_owned()
}

pub(super) fn methods(job: &Comparison, lang: Lang) -> Grid {
    let mut table = figures(lang, lang.pick("Result", "结果"));
    table.rows.extend(job.methods.iter().map(|outcome| {
        let (gap, remark) = match outcome.status {
            Status::Optimal => (Cell::Percent(0.0), lang.pick("optimal", "最优")),
            Status::Feasible => (Cell::Percent(outcome.gap_percent), ""),
            _ => (Cell::EMPTY, lang.pick("incomplete", "未完成")),
        };
        vec![
            Cell::text(method(outcome.method, lang)),
            Cell::Count(outcome.bars),
            Cell::Figure(outcome.cost.to_string()),
            gap,
            Cell::Percent(outcome.yield_percent),
            Cell::Count(outcome.setups),
            Cell::Figure(format!("{:.3}", outcome.seconds)),
            Cell::text(remark),
        ]
    }));
    table.grid(Ruler(None))
}

pub(super) fn totals_title(jobs: &[Comparison], lang: Lang) -> String {
    let count = jobs.len();
    say!(
        lang,
        "Totals of {count} jobs, with mean gap and yield",
        "{count} 个任务合计（差距与利用率为平均值）"
    )
}

pub(super) fn totals(totals: &[Total], lang: Lang) -> Grid {
    let at_bound = lang.pick("At bound", "达到下界");
    let mut table = figures(lang, at_bound);
    table.rows.extend(totals.iter().map(|total| {
        vec![
            Cell::text(method(total.method, lang)),
            Cell::Count(total.bars),
            Cell::Figure(total.cost.to_string()),
            Cell::Percent(total.mean_gap_percent),
            Cell::Percent(total.mean_yield_percent),
            Cell::Count(total.setups),
            Cell::Figure(format!("{:.3}", total.seconds)),
            Cell::Figure(format!("{}/{}", total.at_bound, total.jobs)),
        ]
    }));
    table.grid(Ruler(None))
}

pub(super) fn caveat(jobs: &[Comparison], lang: Lang) -> Option<&'static str> {
    let mut outcomes = jobs.iter().flat_map(|job| &job.methods);
    outcomes.any(|outcome| outcome.status == Status::Incomplete).then(|| {
        lang.pick(
            "Some plans are incomplete, so the totals may not cover the same pieces.",
            "部分方案不完整，各方法的合计所含零件可能不同。",
        )
    })
}

fn figures(lang: Lang, last: &str) -> Table {
    let headings = [
        lang.pick("Method", "方法"),
        lang.pick("Bars", "根数"),
        lang.pick("Cost", "成本"),
        lang.pick("Gap", "差距"),
        lang.pick("Yield", "利用率"),
        lang.pick("Setups", "方式数"),
        lang.pick("Seconds", "秒"),
        last,
    ];
    Table::new("", &headings)
}
