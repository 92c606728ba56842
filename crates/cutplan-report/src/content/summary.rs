//! The title, the saw's settings and the headline figures.

use cutplan_model::Decimal;

use super::verdict;
use crate::numbers::share;
use crate::prose::{self, say};
use crate::table::{Cell, Table};
use crate::view::{Material, Measure, View};

pub(crate) fn title(view: &View) -> String {
    let name = prose::name(&view.job.name);
    if name.is_empty() {
        say!(view.lang, "Cutting plan", "下料方案")
    } else {
        say!(view.lang, "Cutting plan: {name}", "下料方案：{name}")
    }
}

/// The settings that the plan depends on. The kerf is always named, since 0 is often an oversight.
pub(crate) fn settings(view: &View) -> String {
    let (job, lang) = (view.job, view.lang);
    let [kerf, start, end] = [job.kerf, job.trim_start, job.trim_end].map(|l| view.ruler.full(l));
    let mut parts = vec![say!(lang, "Kerf {kerf}", "锯缝 {kerf}")];
    if job.trim_start + job.trim_end > Decimal::ZERO {
        parts.push(if start == end {
            say!(lang, "trim {start} at each end", "两端各修边 {start}")
        } else if job.trim_end == Decimal::ZERO {
            say!(lang, "trim {start} at the start", "切头 {start}")
        } else {
            say!(lang, "trim {start} at the start and {end} at the end", "切头 {start}，切尾 {end}")
        });
    }
    if let Some(least) = job.min_remnant.map(|least| view.ruler.full(least)) {
        parts.push(say!(lang, "remnants kept from {least}", "余料不短于 {least} 时保留"));
    }
    if let Some(most) = job.max_pieces.map(|most| lang.count(most, "piece", "件")) {
        parts.push(say!(lang, "at most {most} a bar", "每根最多 {most}"));
    }
    let method = view.plan.method;
    parts.push(say!(lang, "method {method}", "方法 {method}"));
    lang.list(&parts)
}

pub(crate) struct Figure {
    pub(crate) name: &'static str,
    pub(crate) value: Cell,
    /// The name and the value as part of a sentence.
    pub(crate) phrase: String,
}

pub(crate) fn figures(view: &View) -> Vec<Figure> {
    let lang = view.lang;
    let count = |name, count, en, zh| Figure {
        name,
        value: Cell::Count(count),
        phrase: lang.count(count, en, zh),
    };
    let amount = |name: &'static str, value: Cell| {
        let phrase = format!("{} {}", name.to_lowercase(), value.shown(view.ruler));
        Figure { name, value, phrase }
    };
    let mut figures = vec![count(lang.pick("Bars", "原料根数"), view.plan.bars, "bar", "根原料")];
    let offcuts = view.materials.iter().flat_map(|material| &material.summary.offcuts_used);
    let offcuts: u64 = offcuts.map(|used| used.quantity).sum();
    if offcuts > 0 {
        figures.push(Figure {
            name: lang.pick("Of which offcuts", "其中库存余料"),
            value: Cell::Count(offcuts),
            phrase: say!(lang, "{offcuts} of them from the rack", "其中库存余料 {offcuts} 根"),
        });
    }
    let layouts = view.setups().count() as u64;
    figures.extend([
        count(lang.pick("Pieces", "零件数"), view.pieces, "piece", "个零件"),
        count(lang.pick("Layouts", "切割方式"), layouts, "layout", "种切割方式"),
        amount(lang.pick("Yield", "利用率"), Cell::Percent(view.usage.yield_percent())),
    ]);
    // The plan's own cost would add the length of unpriced stock to money.
    let costs: Vec<Decimal> = view.materials.iter().filter_map(cost).collect();
    let unpriced = |material: &Material| cost(material).is_none() && material.group.cost > 0.into();
    if !costs.is_empty() {
        let name = match view.materials.iter().any(unpriced) {
            true => lang.pick("Cost where priced", "已报价部分成本"),
            false => lang.pick("Cost", "成本"),
        };
        figures.push(amount(name, Cell::Money(costs.into_iter().sum())));
    }
    figures
}

fn cost(material: &Material) -> Option<Decimal> {
    (material.measure == Measure::Money).then_some(material.group.cost)
}

/// Where the stock goes. The rows add up to the total.
pub(crate) fn usage(view: &View) -> Table {
    let (lang, usage) = (view.lang, view.usage);
    let length = view.ruler.heading(lang.pick("Length", "长度"));
    let headings = [lang.pick("Part", "去向"), &length, lang.pick("Share", "占比")];
    let mut table = Table::new(lang.pick("Where the stock goes", "原料去向"), &headings);
    let row = |(name, length): (&str, Decimal)| {
        vec![Cell::text(name), Cell::Length(length), Cell::Percent(share(length, usage.stock))]
    };
    let parts = [
        (lang.pick("Pieces", "零件"), usage.pieces),
        (lang.pick("Kerf", "锯缝"), usage.kerf),
        (lang.pick("Trims", "修边"), usage.trim),
        (lang.pick("Remnants", "可用余料"), usage.remnants),
        (lang.pick("Scrap", "废料"), usage.scrap),
    ];
    table.rows = parts.into_iter().filter(|part| part.1 > Decimal::ZERO).map(row).collect();
    table.total = Some(row((lang.pick("Stock used", "原料合计"), usage.stock)));
    table
}

/// A row for each material, or none where there is only one.
pub(crate) fn materials(view: &View) -> Table {
    let lang = view.lang;
    let headings = [
        lang.pick("Material", "材料"),
        lang.pick("Bars", "根数"),
        lang.pick("Yield", "利用率"),
        lang.pick("Layouts", "切割方式"),
        lang.pick("Cost", "成本"),
        lang.pick("Result", "结果"),
    ];
    let mut table = Table::new(lang.pick("Materials", "各材料汇总"), &headings);
    if view.materials.len() > 1 {
        table.rows.extend(view.materials.iter().map(|material| {
            vec![
                Cell::text(&material.name),
                Cell::Count(material.group.bars),
                Cell::Percent(material.summary.usage.yield_percent()),
                Cell::Count(material.summary.setups),
                Cell::price(cost(material)),
                Cell::text(verdict::result(material.group, lang)),
            ]
        }));
    }
    table
}
