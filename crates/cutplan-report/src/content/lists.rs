//! What to buy, what to take from the rack, what goes back on it, and what is not cut.

use cutplan_model::{Decimal, Reason, StockUse, Summary};

use super::summary;
use crate::Lang;
use crate::prose::{self, say};
use crate::table::{Cell, Grid, Table};
use crate::view::View;

/// The lists that have anything in them, the most urgent first.
pub(crate) fn all(view: &View) -> Vec<Grid> {
    let lists =
        [unmet, purchases, to_finish, offcuts, remnants, summary::materials, summary::usage];
    let tables = lists.iter().map(|list| list(view)).filter(|table| !table.rows.is_empty());
    tables.map(|table| table.grid(view.ruler)).collect()
}

pub(crate) fn purchases(view: &View) -> Table {
    stock_used(view, view.lang.pick("Purchase list", "采购清单"), |summary| &summary.purchases)
}

pub(crate) fn offcuts(view: &View) -> Table {
    stock_used(view, view.lang.pick("Offcuts used", "领用库存余料"), |summary| {
        &summary.offcuts_used
    })
}

fn stock_table(view: &View, title: &'static str) -> Table {
    let lang = view.lang;
    let headings = [
        lang.pick("Material", "材料"),
        lang.pick("Label", "名称"),
        &view.ruler.heading(lang.pick("Length", "原料长度")),
        lang.pick("Bars", "根数"),
        lang.pick("Price", "单价"),
        lang.pick("Cost", "金额"),
    ];
    Table::new(title, &headings)
}

fn stock_used(view: &View, title: &'static str, of: fn(&Summary) -> &Vec<StockUse>) -> Table {
    let mut table = stock_table(view, title);
    let (mut bars, mut cost) = (0, Decimal::ZERO);
    for material in &view.materials {
        for used in of(&material.summary) {
            let stock = &view.job.stock[used.stock];
            let priced = stock.cost.map(|_| used.cost);
            bars += used.quantity;
            cost += priced.unwrap_or_default();
            table.rows.push(vec![
                Cell::text(&material.name),
                Cell::Text(prose::name(&stock.label)),
                Cell::Length(used.length),
                Cell::Count(used.quantity),
                Cell::price(stock.cost),
                Cell::price(priced),
            ]);
        }
    }
    let (name, none) = (Cell::text(view.lang.pick("Total", "合计")), Cell::EMPTY);
    table.total =
        Some(vec![name, none.clone(), none.clone(), Cell::Count(bars), none, Cell::Money(cost)]);
    table
}

/// Bars beyond the job's stock that hold the pieces not cut.
pub(crate) fn to_finish(view: &View) -> Table {
    let lang = view.lang;
    let mut table =
        stock_table(view, lang.pick("Also buy, to finish the order", "完成订单还需采购"));
    table.headings.push(say!(lang, "Note", "备注"));
    for material in &view.materials {
        for bars in material.group.shortfall.iter().flat_map(|shortfall| &shortfall.to_buy) {
            let stock = bars.stock.map(|row| &view.job.stock[row]);
            let price = stock.and_then(|stock| stock.cost);
            let any_bar = lang.pick("this length or longer", "不短于此长度即可");
            table.rows.push(vec![
                Cell::text(&material.name),
                Cell::Text(stock.map(|stock| prose::name(&stock.label)).unwrap_or_default()),
                Cell::Length(bars.length),
                Cell::Count(bars.quantity),
                Cell::price(price),
                Cell::price(price.map(|price| price * bars.quantity)),
                Cell::text(if stock.is_none() { any_bar } else { "" }),
            ]);
        }
    }
    table
}

pub(crate) fn remnants(view: &View) -> Table {
    let lang = view.lang;
    let length = view.ruler.heading(lang.pick("Length", "长度"));
    let headings = [lang.pick("Material", "材料"), &length, lang.pick("Quantity", "数量")];
    let mut table = Table::new(lang.pick("Remnants to keep", "入库余料"), &headings);
    for material in &view.materials {
        table.rows.extend(material.summary.remnants.iter().map(|remnant| {
            let name = Cell::text(&material.name);
            vec![name, Cell::Length(remnant.length), Cell::Count(remnant.quantity)]
        }));
    }
    table
}

pub(crate) fn unmet(view: &View) -> Table {
    let lang = view.lang;
    let headings = [
        lang.pick("Material", "材料"),
        lang.pick("Label", "名称"),
        &view.ruler.heading(lang.pick("Length", "长度")),
        lang.pick("Quantity", "数量"),
        lang.pick("Why", "原因"),
    ];
    let mut table = Table::new(lang.pick("Not cut", "未排入的零件"), &headings);
    for material in &view.materials {
        table.rows.extend(material.group.unmet.iter().map(|unmet| {
            let piece = &view.job.pieces[unmet.piece];
            vec![
                Cell::text(&material.name),
                Cell::Text(prose::name(&piece.label)),
                Cell::Length(piece.length),
                Cell::Count(unmet.quantity),
                Cell::text(why(unmet.reason, lang)),
            ]
        }));
    }
    table
}

fn why(reason: Reason, lang: Lang) -> &'static str {
    match reason {
        Reason::TooLong => lang.pick("too long for any bar", "超过原料可用长度"),
        Reason::NoStock => lang.pick("no stock of this material", "没有该材料的原料"),
        Reason::StockShort => lang.pick("the stock is short", "库存不足"),
        _ => lang.pick("no complete plan found in time", "未及时找到完整方案"),
    }
}
