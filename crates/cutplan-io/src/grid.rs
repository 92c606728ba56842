//! The cells of one sheet or text file. Only filled cells take memory, however far apart they lie.

use std::ops::{Range, RangeInclusive};

use cutplan_model::limits::MAX_ROWS;

use crate::Problem;

/// The width of a spreadsheet.
pub(crate) const MAX_COLUMNS: usize = 16_384;
/// The rows of a table that holds many orders.
pub(crate) const MAX_ROWS_OF_ORDERS: usize = 2_000_000;
const MAX_CELLS: usize = 20_000_000;
const MAX_TEXT_BYTES: usize = 256 << 20;

/// What a cell was in its file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    Text,
    /// Stored as a number, so its text has a decimal point and no separators.
    Number,
    Date,
    FormulaError,
    /// A formula whose result was not saved.
    Uncalculated,
    /// A line of a typed list that could not be taken apart.
    Garbled,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Cell<'a> {
    pub(crate) column: usize,
    pub(crate) text: &'a str,
    pub(crate) kind: Kind,
    /// Whether the cell is merged with one above it, whose value it repeats.
    pub(crate) is_repeat: bool,
}

/// A row with at least one filled cell, or a stretch of it.
#[derive(Clone, Copy)]
pub(crate) struct Row<'a> {
    /// From 1, as a spreadsheet shows it.
    pub(crate) number: usize,
    slots: &'a [Slot],
    text: &'a str,
}

#[derive(Clone, Copy, Debug)]
struct Slot {
    row: u32,
    start: u32,
    end: u32,
    column: u16,
    kind: Kind,
    is_repeat: bool,
}

#[derive(Debug, Default)]
pub(crate) struct Grid {
    text: String,
    slots: Vec<Slot>,
    /// Where in `slots` each row starts.
    starts: Vec<u32>,
    /// The numbers of the rows that are hidden or filtered out, in order.
    pub(crate) hidden: Vec<RangeInclusive<usize>>,
}

/// What one file may still take, over all its sheets.
pub(crate) struct Budget {
    /// The stated limit of rows in a table.
    rows: usize,
    cells: usize,
    text_bytes: usize,
}

impl Budget {
    pub(crate) const ONE_ORDER: Self = Self::of_rows(MAX_ROWS);
    pub(crate) const MANY_ORDERS: Self = Self::of_rows(MAX_ROWS_OF_ORDERS);

    const fn of_rows(rows: usize) -> Self {
        Self { rows, cells: MAX_CELLS, text_bytes: MAX_TEXT_BYTES }
    }

    /// Headers and totals do not count as rows of the order, so there is room for as many again.
    fn check_rows(&self, rows: usize) -> Result<(), Problem> {
        if rows > 2 * self.rows {
            return Err(Problem::too_many_rows(self.rows));
        }
        Ok(())
    }

    pub(crate) fn check_cells(&self, cells: usize) -> Result<(), Problem> {
        if cells > self.cells {
            return Err(Problem::new("too many cells: the limit is 20 million"));
        }
        Ok(())
    }

    fn spend(&mut self, text: &str) -> Result<(), Problem> {
        self.check_cells(1)?;
        self.cells -= 1;
        let left = self.text_bytes.checked_sub(text.len());
        self.text_bytes =
            left.ok_or_else(|| Problem::new("too much text: the limit is 256 MiB"))?;
        Ok(())
    }
}

/// A block of merged cells that spans rows: their numbers, and its first column.
pub(crate) struct Merge {
    pub(crate) rows: RangeInclusive<usize>,
    pub(crate) column: usize,
}

/// Collects cells in any order.
pub(crate) struct GridBuilder<'a> {
    grid: Grid,
    rows: usize,
    budget: &'a mut Budget,
}

impl<'a> GridBuilder<'a> {
    pub(crate) fn new(budget: &'a mut Budget) -> Self {
        Self { grid: Grid::default(), rows: 0, budget }
    }

    /// Adds a cell, unless it is blank. Rows count from 1 and columns from 0.
    pub(crate) fn push(
        &mut self,
        row: usize,
        column: usize,
        kind: Kind,
        text: &str,
    ) -> Result<(), Problem> {
        let text = trim(text);
        if text.is_empty() {
            return Ok(());
        }
        let (Ok(number), 0..MAX_COLUMNS) = (u32::try_from(row), column) else {
            let cause =
                format!("a cell lies beyond the last row, or the limit of {MAX_COLUMNS} columns");
            return Err(Problem::new(cause).at_row(row));
        };
        self.rows += usize::from(self.grid.slots.last().is_none_or(|last| last.row != number));
        self.budget.check_rows(self.rows)?;
        self.budget.spend(text)?;
        let start = self.grid.text.len() as u32;
        self.grid.text.push_str(text);
        let end = self.grid.text.len() as u32;
        let column = column as u16;
        self.grid.slots.push(Slot { row: number, start, end, column, kind, is_repeat: false });
        Ok(())
    }

    pub(crate) fn finish(mut self) -> Grid {
        self.grid.index();
        self.grid
    }

    /// Repeats each merged value in the rows below it that hold anything else.
    pub(crate) fn finish_merged(mut self, merges: &[Merge]) -> Result<Grid, Problem> {
        let grid = &mut self.grid;
        grid.index();
        let mut repeats = Vec::new();
        for merge in merges {
            let first = grid.position(*merge.rows.start());
            let mut rows = grid.rows_in(first..grid.len());
            let top = rows.next().filter(|row| row.number == *merge.rows.start());
            let Some(top) = top.and_then(|row| row.slot(merge.column)) else { continue };
            for row in rows.take_while(|row| merge.rows.contains(&row.number)) {
                self.budget.spend(row.cell(top).text)?;
                repeats.push(Slot { row: row.number as u32, is_repeat: true, ..*top });
            }
        }
        // A merge covers whatever lies under it, and the first of two cells in a place is kept.
        grid.slots.splice(..0, repeats);
        Ok(self.finish())
    }
}

/// A text without the spaces and invisible characters at its ends.
pub(crate) fn trim(text: &str) -> &str {
    text.trim_matches(|c: char| c.is_whitespace() || matches!(c, '\0' | '\u{200b}' | '\u{feff}'))
}

impl Grid {
    fn index(&mut self) {
        let place = |slot: &Slot| (slot.row, slot.column);
        if !self.slots.is_sorted_by_key(place) {
            self.slots.sort_by_key(place);
        }
        self.slots.dedup_by_key(|slot| place(slot));
        let starts_row = |&at: &usize| at == 0 || self.slots[at - 1].row != self.slots[at].row;
        self.starts = (0..self.slots.len()).filter(starts_row).map(|at| at as u32).collect();
    }

    /// The index of the first row whose number is at least `number`.
    fn position(&self, number: usize) -> usize {
        self.starts.partition_point(|&start| (self.slots[start as usize].row as usize) < number)
    }

    /// How many rows are not blank.
    pub(crate) fn len(&self) -> usize {
        self.starts.len()
    }

    pub(crate) fn row(&self, index: usize) -> Row<'_> {
        let end = self.starts.get(index + 1).map_or(self.slots.len(), |&next| next as usize);
        let slots = &self.slots[self.starts[index] as usize..end];
        Row { number: slots[0].row as usize, slots, text: &self.text }
    }

    pub(crate) fn rows(&self) -> impl Iterator<Item = Row<'_>> + Clone {
        self.rows_in(0..self.len())
    }

    pub(crate) fn rows_in(&self, indices: Range<usize>) -> impl Iterator<Item = Row<'_>> + Clone {
        indices.map(|index| self.row(index))
    }

    /// Whether a blank row, or the top of the sheet, lies just above a row.
    pub(crate) fn follows_gap(&self, index: usize) -> bool {
        index == 0 || self.row(index - 1).number + 1 < self.row(index).number
    }

    pub(crate) fn is_hidden(&self, number: usize) -> bool {
        let next = self.hidden.partition_point(|rows| *rows.end() < number);
        self.hidden.get(next).is_some_and(|rows| rows.contains(&number))
    }
}

impl<'a> Row<'a> {
    fn slot(self, column: usize) -> Option<&'a Slot> {
        let found = self.slots.binary_search_by_key(&column, |slot| slot.column.into());
        found.ok().map(|at| &self.slots[at])
    }

    fn cell(self, slot: &Slot) -> Cell<'a> {
        let text = &self.text[slot.start as usize..slot.end as usize];
        Cell { column: slot.column.into(), text, kind: slot.kind, is_repeat: slot.is_repeat }
    }

    pub(crate) fn get(self, column: usize) -> Option<Cell<'a>> {
        self.slot(column).map(|slot| self.cell(slot))
    }

    /// A cell's text, which is empty for a blank one.
    pub(crate) fn text(self, column: usize) -> &'a str {
        self.get(column).map_or("", |cell| cell.text)
    }

    /// The filled cells, from left to right.
    pub(crate) fn cells(self) -> impl Iterator<Item = Cell<'a>> + Clone {
        self.slots.iter().map(move |slot| self.cell(slot))
    }

    /// The filled cells that do not repeat a merged cell above.
    pub(crate) fn own_cells(self) -> impl Iterator<Item = Cell<'a>> + Clone {
        self.cells().filter(|cell| !cell.is_repeat)
    }

    /// One more than the last filled column.
    pub(crate) fn width(self) -> usize {
        self.slots.last().map_or(0, |slot| usize::from(slot.column) + 1)
    }

    pub(crate) fn within(self, columns: &Range<usize>) -> Self {
        let at = |column| self.slots.partition_point(|slot| usize::from(slot.column) < column);
        Self { slots: &self.slots[at(columns.start)..at(columns.end)], ..self }
    }

    pub(crate) fn joined(self) -> String {
        self.own_cells().map(|cell| cell.text).collect::<Vec<_>>().join(" | ")
    }
}

/// `A` for column 0.
pub(crate) fn column_letters(column: usize) -> String {
    let letter = char::from(b'A' + (column % 26) as u8);
    if column < 26 { letter.into() } else { format!("{}{letter}", column_letters(column / 26 - 1)) }
}

/// 0 for `A`.
pub(crate) fn column_index(letters: &str) -> Option<usize> {
    let digit = |c: u8| usize::from(c.to_ascii_uppercase() - b'A') + 1;
    ((1..=3).contains(&letters.len()) && letters.bytes().all(|c| c.is_ascii_alphabetic()))
        .then(|| letters.bytes().fold(0, |index, c| index * 26 + digit(c)) - 1)
}
