//! Reads the numbers of a block, each column under one decimal mark.

use cutplan_model::{Decimal, Unit};

use super::{Block, Hints, Roles, totals};
use crate::Role;
use crate::document::Shape;
use crate::error::excerpt;
use crate::grid::{Cell, Kind, Row};
use crate::number::{self, Evidence, Fault, Mark, Measure, either_way};
use crate::words::{self, Class};

/// A column and what is wrong with its cell.
pub(super) type Misread = (usize, String);

#[derive(Debug)]
pub(super) struct Figures {
    length: Column,
    quantities: Vec<Column>,
    cost: Option<Column>,
    /// The unit in the length's header, and the column that gives one for each row.
    pub(super) unit: Option<Unit>,
    unit_column: Option<usize>,
    is_stock: bool,
}

#[derive(Clone, Copy, Debug)]
struct Column {
    index: usize,
    mark: Option<Mark>,
}

impl Figures {
    pub(super) fn new(
        block: &Block,
        roles: &Roles,
        length: usize,
        hints: &Hints,
        warnings: &mut Vec<String>,
    ) -> Self {
        let unit = block.heading(length).and_then(|heading| heading.unit);
        let has_commas = matches!(block.sheet.shape, Shape::Commas(_));
        // The flag describes the order. In stock, which may come from elsewhere, it only breaks ties.
        let given = match block.is_stock() {
            true => (block.is_rack() && has_commas).then_some(Mark::Point),
            false => hints.decimal,
        };
        let lengths = gather(block, length, number::length);
        let quantities: Vec<_> =
            roles.all(Role::Quantity).map(|c| (c, gather(block, c, number::count))).collect();
        let cost = roles.first(Role::Cost).map(|c| (c, gather(block, c, number::price)));
        let others = quantities.iter().chain(&cost).map(|(_, evidence)| evidence);
        let shared =
            hints.decimal.or([&lengths].into_iter().chain(others).find_map(Evidence::mark));
        let mut settle = |index, evidence: &Evidence, guess: &dyn Fn(&[&str]) -> Option<Mark>| {
            let known = given.or(evidence.mark()).or(shared);
            let example = evidence.ambiguous.first().filter(|_| known.is_none());
            let guessed = example.and_then(|example| {
                let mark = guess(&evidence.ambiguous)?;
                warnings.push(block.warning(format!(
                    "`{}` and the like were read with a decimal {}; if that is wrong, give --decimal {}",
                    excerpt(example), mark.name(), mark.other().name()
                )));
                Some(mark)
            });
            Column { index, mark: known.or(guessed) }
        };
        let scale = Scale { unit: unit.or(hints.unit), stock: hints.stock, has_commas };
        let by_habit = |_: &[&str]| has_commas.then_some(Mark::Point);
        Self {
            length: settle(length, &lengths, &|texts| scale.only_plausible(texts)),
            quantities: quantities
                .iter()
                .map(|(c, e)| settle(*c, e, &|t| by_habit(t).or(only_whole(t))))
                .collect(),
            cost: cost.as_ref().map(|(column, evidence)| settle(*column, evidence, &by_habit)),
            unit,
            unit_column: roles.first(Role::Unit),
            is_stock: block.is_stock(),
        }
    }

    pub(super) fn length_column(&self) -> usize {
        self.length.index
    }

    pub(super) fn has_quantity(&self) -> bool {
        !self.quantities.is_empty()
    }

    /// The filled cells of the length and the quantity.
    pub(super) fn cells<'a>(&self, row: Row<'a>) -> impl Iterator<Item = Cell<'a>> {
        [&self.length].into_iter().chain(&self.quantities).filter_map(move |c| row.get(c.index))
    }

    pub(super) fn length(&self, row: Row) -> Result<Measure, Misread> {
        let measure = self.length.read(row, "length", number::length)?;
        let measure = measure.ok_or_else(|| (self.length.index, "the length is empty".into()))?;
        let Some(cell) = self.unit_column.and_then(|column| row.get(column)) else {
            return Ok(measure.or_in(self.unit));
        };
        match words::unit(&number::fold(cell.text)) {
            None if !words::is(cell.text, Class::Counter) => {
                Err((cell.column, "this is not a unit: mm, cm, m, in or ft".into()))
            }
            unit => Ok(measure.or_in(unit).or_in(self.unit)),
        }
    }

    /// `None` where there is no such column, or where stock is given no limit.
    pub(super) fn quantity(&self, row: Row) -> Result<Option<u64>, Misread> {
        let mut product = None;
        for column in &self.quantities {
            let text = row.text(column.index);
            if self.is_stock && (text.is_empty() || words::is(text, Class::Unlimited)) {
                return Ok(None);
            }
            let count = column.read(row, "quantity", number::count)?;
            let count = count.ok_or_else(|| (column.index, "the quantity is empty".into()))?;
            product = Some(product.unwrap_or(1u64).saturating_mul(count));
        }
        Ok(product)
    }

    pub(super) fn cost(&self, row: Row) -> Result<Option<Decimal>, Misread> {
        self.cost.map_or(Ok(None), |column| column.read(row, "price", number::price))
    }
}

impl Column {
    fn read<T: PartialEq>(
        self,
        row: Row,
        wanted: &str,
        parse: fn(&str, Mark) -> Result<T, Fault>,
    ) -> Result<Option<T>, Misread> {
        let Some(Cell { text, kind, .. }) = row.get(self.index) else { return Ok(None) };
        let refuse = |cause: &str| Err((self.index, cause.to_owned()));
        let read = match (kind, self.mark) {
            (Kind::Number, _) => parse(text, Mark::Point),
            (Kind::Text, None) => either_way(text, parse),
            (Kind::Text, Some(mark)) => parse(text, mark).map_err(|fault| match fault {
                Fault::Unreadable if parse(text, mark.other()).is_ok() => Fault::OtherMark,
                fault => fault,
            }),
            (Kind::Date, _) => {
                return refuse(
                    "the spreadsheet holds a date here: format the cell as a number and type it again",
                );
            }
            (Kind::FormulaError, _) => return refuse("the cell's formula gives an error"),
            (Kind::Uncalculated, _) => {
                return refuse(
                    "the formula has no saved result: open the file in a spreadsheet program and save it",
                );
            }
            (Kind::Garbled, _) => {
                return refuse(
                    "this is not LENGTH x QUANTITY; for sections and other figures, use columns with headers",
                );
            }
        };
        read.map(Some).map_err(|fault| (self.index, fault.cause(wanted)))
    }
}

fn gather<T: PartialEq>(
    block: &Block,
    column: usize,
    parse: fn(&str, Mark) -> Result<T, Fault>,
) -> Evidence<'_> {
    let marked = block.rows().filter_map(|row| {
        let cell = row
            .get(column)
            .filter(|c| c.kind == Kind::Text && c.text.contains(['.', ',', '．', '，']))?;
        (!totals::is_labelled(row)).then_some(cell.text)
    });
    Evidence::gather(marked, parse)
}

/// `1.200` pieces can only be twelve hundred, but `4.000` may be four.
fn only_whole(texts: &[&str]) -> Option<Mark> {
    only(|mark| texts.iter().all(|text| number::count(text, mark).is_ok()))
}

fn only(holds: impl Fn(Mark) -> bool) -> Option<Mark> {
    Mark::BOTH.into_iter().find(|&mark| holds(mark) && !holds(mark.other()))
}

/// What shows how large a length can be. The two readings of `1.200` differ a thousandfold.
struct Scale {
    unit: Option<Unit>,
    stock: Option<Measure>,
    has_commas: bool,
}

impl Scale {
    fn only_plausible(&self, texts: &[&str]) -> Option<Mark> {
        let is_plausible = |mark| {
            texts
                .iter()
                .all(|text| number::length(text, mark).is_ok_and(|found| self.admits(found)))
        };
        let by_size = only(is_plausible);
        // Where commas part the cells, the point is nearly always the decimal mark.
        match by_size {
            Some(Mark::Comma) if self.has_commas && texts[0].contains('.') => None,
            None if self.has_commas && texts.iter().all(|text| !text.contains('.')) => {
                Some(Mark::Point)
            }
            settled => settled,
        }
    }

    /// From 10 mm to 100 m or, with no unit, from a thousandth of the stock to ten times it.
    fn admits(&self, length: Measure) -> bool {
        let length = length.or_in(self.unit);
        match (length.to(Some(Unit::Mm)).filter(|_| length.unit.is_some()), self.stock) {
            (Some(mm), _) => (10.into()..=100_000.into()).contains(&mm),
            (None, Some(Measure { value: stock, .. })) => {
                length.value * 1_000 >= stock && length.value <= stock * 10
            }
            (None, None) => true,
        }
    }
}
