//! The one walk over a section's rows that picks its entries and gathers what the user should know.

use super::Section;
use crate::document::Shape;
use crate::error::excerpt;
use crate::grid::Row;
use crate::notes::list_rows;
use crate::table::heading::Meaning;
use crate::table::sift::Sieve;
use crate::table::{furniture, names};
use crate::words::{self, Class};
use crate::{ReadError, Role, Skipped, TableNotes};

/// A quantity this large, and above its length, suggests that the two are swapped.
const LARGE_QUANTITY: u64 = 100;

/// The rows that each doubt concerns.
#[derive(Default)]
struct Doubts(Vec<(&'static str, Vec<usize>)>);

impl Doubts {
    fn add(&mut self, doubt: &'static str, row: Row) {
        match self.0.iter_mut().find(|(known, _)| *known == doubt) {
            Some((_, rows)) => rows.push(row.number),
            None => self.0.push((doubt, vec![row.number])),
        }
    }
}

fn skipped(row: Row, reason: &'static str) -> Skipped {
    Skipped { row: row.number, reason, text: excerpt(&row.joined()) }
}

impl Section {
    /// Picks the entries, notes the other rows in `table`, and gives the warnings.
    pub(super) fn survey(&mut self, table: &mut TableNotes) -> Result<Vec<String>, ReadError> {
        let mut doubts = Doubts::default();
        self.skip_titles(table, &mut doubts)?;
        self.sift(table, &mut doubts);
        if !self.is_rack {
            self.resolve_dittos();
        }
        self.doubt_entries(&mut doubts);
        let doubts =
            doubts.0.into_iter().map(|(doubt, rows)| format!("{}: {doubt}", list_rows(&rows)));
        Ok(doubts.chain(self.mixed_orders()).map(|text| self.block.warning(text)).collect())
    }

    fn entries(&self) -> impl Iterator<Item = Row<'_>> {
        self.taken.iter().map(|&index| self.block.row(index as usize))
    }

    fn skip_titles(&self, table: &mut TableNotes, doubts: &mut Doubts) -> Result<(), ReadError> {
        let mut strays = Vec::new();
        let is_typed = self.block.sheet.shape == Shape::Typed;
        let titles = self.block.titles.clone().map(|index| self.block.row(index));
        for row in titles.filter(|row| row.width() > 0) {
            let needs_only_length =
                self.figures.length(row).is_ok() && !self.figures.has_quantity();
            if furniture::is_stray_entry(row, if needs_only_length { 1 } else { 2 }) {
                let cause =
                    "this row has numbers but stands above the header: move it below, or remove it";
                strays.push(self.block.problem(cause).at_row(row.number).found(&row.joined()));
            }
            let text = row.text(self.figures.length_column());
            if is_typed && text.contains(char::is_numeric) && !text.starts_with('#') {
                doubts.add("skipped as a title; a piece is written LENGTH x QUANTITY", row);
            }
            table.skipped.push(skipped(row, "title"));
        }
        ReadError::unless_empty(strays)
    }

    fn sift(&mut self, table: &mut TableNotes, doubts: &mut Doubts) {
        let Self { block, roles, figures, switch, taken, .. } = self;
        let mut sieve = Sieve::new(block, roles, figures, switch.as_ref());
        for index in block.body.clone() {
            let row = block.row(index);
            if index > 0 {
                table.blank_rows += row.number - block.row(index - 1).number - 1;
            }
            if row.own_cells().next().is_none() {
                continue;
            }
            let verdict = sieve.judge(index);
            if let Some(doubt) = verdict.doubt {
                doubts.add(doubt, row);
            }
            match verdict.skip {
                Some(reason) => table.skipped.push(skipped(row, reason)),
                None => taken.push(index as u32),
            }
        }
        table.rows = taken.len();
    }

    fn resolve_dittos(&mut self) {
        let Self { block, roles, taken, dittos, .. } = self;
        for column in
            [Role::Material, Role::Label, Role::Order].into_iter().flat_map(|role| roles.all(role))
        {
            let mut source = None;
            for index in taken.iter().map(|&index| index as usize) {
                let row = block.row(index);
                match source.filter(|_| words::is(row.text(column), Class::Ditto)) {
                    Some(source) => _ = dittos.insert((row.number, column), source),
                    None => source = Some(index),
                }
            }
        }
    }

    /// Notes the entries that read, but may not mean what they seem to.
    fn doubt_entries(&self, doubts: &mut Doubts) {
        let is_stock = self.block.is_stock();
        let is_used =
            |&column: &usize| !self.is_rack && self.entries().any(|row| row.get(column).is_some());
        let materials: Vec<_> = self.roles.all(Role::Material).filter(is_used).collect();
        let offcut = self.roles.first(Role::Offcut).filter(|_| self.is_rack);
        let is_swapped = !is_stock
            && self.block.header.rows.is_empty()
            && self.entries().all(|row| self.seems_swapped(row));
        for row in self.entries() {
            if self.block.sheet.grid.is_hidden(row.number) {
                doubts.add("hidden in the sheet, but read all the same", row);
            }
            if materials.iter().any(|&column| row.get(column).is_none()) {
                doubts
                    .add("a material cell is blank, and was not filled in from the row above", row);
            }
            let is_offcut =
                offcut.is_some_and(|column| names::is_offcut(row.text(column)) == Some(true));
            if is_offcut && self.figures.quantity(row) == Ok(None) {
                doubts.add("an offcut with no quantity, taken to be in unlimited supply", row);
            }
            if is_swapped {
                doubts.add("read as length, then quantity, though the quantity is the larger", row);
            }
        }
    }

    fn seems_swapped(&self, row: Row) -> bool {
        let (Ok(length), Ok(Some(count))) = (self.figures.length(row), self.figures.quantity(row))
        else {
            return false;
        };
        length.unit.is_none() && length.value < count.into() && count >= LARGE_QUANTITY
    }

    fn mixed_orders(&self) -> Option<String> {
        if self.block.is_stock() || self.roles.first(Role::Order).is_some() {
            return None;
        }
        let mut orders = self.block.header.headings.iter().filter(|h| h.meaning == Meaning::Order);
        let varied = orders.find(|heading| {
            let mut names = self.entries().filter_map(|row| row.get(heading.column));
            names.next().is_some_and(|first| names.any(|other| other.text != first.text))
        })?;
        Some(format!(
            "\"{}\" names several orders, which are cut together here; `cutplan batch` with --column order=HEADER plans each on its own",
            excerpt(&varied.name)
        ))
    }
}
