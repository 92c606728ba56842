//! The layouts and their cuts as rows of data, for spreadsheets.

use cutplan_model::Decimal;

use crate::prose;
use crate::table::{Cell, Table};
use crate::view::View;

/// The cut list's columns: the name in CSV, the English and Chinese headings, and whether it is
/// a length.
pub(crate) const CUT_COLUMNS: [(&str, &str, &str, bool); 15] = [
    ("layout", "Layout", "方式", false),
    ("variant", "Variant", "分组", false),
    ("material", "Material", "材料", false),
    ("bars", "Bars", "根数", false),
    ("stock_length", "Bar", "原料长度", true),
    ("offcut", "Offcut", "库存余料", false),
    ("stock_label", "Stock label", "原料名称", false),
    ("label", "Label", "零件名称", false),
    ("length", "Length", "零件长度", true),
    ("per_bar", "Per bar", "每根件数", false),
    ("quantity", "Quantity", "总件数", false),
    ("first_cut", "First cut", "首刀位置", true),
    ("last_cut", "Last cut", "末刀位置", true),
    ("leftover", "Leftover", "剩余长度", true),
    ("unit", "Unit", "单位", false),
];

/// One row for each cut of each of the plan's layouts.
pub(crate) fn cut_list(view: &View) -> Table {
    let lang = view.lang;
    let mut table = Table::new(lang.pick("Cut list", "下料明细"), &[]);
    table.headings.extend(CUT_COLUMNS.map(|(_, en, zh, is_length)| match is_length {
        true => view.ruler.heading(lang.pick(en, zh)),
        false => lang.pick(en, zh).to_owned(),
    }));
    let (yes, no) = (lang.pick("yes", "是"), lang.pick("no", "否"));
    for (material, setup) in view.setups() {
        for (number, variant) in (1..).zip(&setup.variants) {
            table.rows.extend(variant.cuts.iter().map(|cut| {
                vec![
                    Cell::Count(setup.number as u64),
                    Cell::Count(number),
                    Cell::text(&material.name),
                    Cell::Count(variant.count),
                    Cell::Length(setup.bar),
                    Cell::text(if variant.stock.offcut { yes } else { no }),
                    Cell::Text(prose::name(&variant.stock.label)),
                    Cell::Text(prose::name(&cut.piece.label)),
                    Cell::Length(cut.run.length),
                    Cell::Count(cut.run.count),
                    Cell::Count(cut.run.count * variant.count),
                    Cell::Length(cut.run.end_of(0)),
                    Cell::Length(cut.run.end()),
                    Cell::Length(setup.leftover),
                    Cell::text(view.job.unit.map_or("", |unit| unit.name())),
                ]
            }));
        }
    }
    table
}

/// One row for each set-up.
pub(crate) fn layouts(view: &View) -> Table {
    let (lang, ruler) = (view.lang, view.ruler);
    let headings = [
        lang.pick("Layout", "方式"),
        lang.pick("Material", "材料"),
        &ruler.heading(lang.pick("Bar", "原料长度")),
        lang.pick("Bars", "根数"),
        lang.pick("Pieces per bar", "每根件数"),
        lang.pick("Cuts", "切法"),
        &ruler.heading(lang.pick("Remnant", "可用余料")),
        &ruler.heading(lang.pick("Scrap", "废料")),
    ];
    let mut table = Table::new(lang.pick("Layouts", "切割方式"), &headings);
    table.rows.extend(view.setups().map(|(material, setup)| {
        let runs =
            setup.runs.iter().map(|run| format!("{} × {}", run.count, ruler.bare(run.length)));
        let remnant =
            if view.job.is_remnant(setup.leftover) { setup.leftover } else { Decimal::ZERO };
        vec![
            Cell::Count(setup.number as u64),
            Cell::text(&material.name),
            Cell::Length(setup.bar),
            Cell::Count(setup.count),
            Cell::Count(setup.runs.iter().map(|run| run.count).sum()),
            Cell::Text(runs.collect::<Vec<_>>().join(" + ")),
            Cell::Length(remnant),
            Cell::Length(setup.leftover - remnant),
        ]
    }));
    table
}
