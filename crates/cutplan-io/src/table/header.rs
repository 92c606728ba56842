//! Finds the row, or the two rows, that name a table's columns.

use std::ops::Range;

use super::Hints;
use super::heading::{Heading, Meaning, Rank};
use crate::Role;
use crate::grid::{Cell, Grid, Kind, Row};
use crate::number::{is_count, is_length, starts_as_number};

/// A row with more cells than this is no header.
const MAX_HEADINGS: usize = 500;
/// Only this near the top may a header hold numbers, such as floors or years.
const TOP_ROWS: usize = 30;

#[derive(Clone, Debug, Default)]
pub(crate) struct Header {
    /// The indices of its rows in the grid.
    pub(crate) rows: Range<usize>,
    pub(crate) headings: Vec<Heading>,
}

/// Whether a cell holds a number, or was meant to.
pub(super) fn is_figure(cell: Cell) -> bool {
    cell.kind != Kind::Text
        || (starts_as_number(cell.text) && (is_length(cell.text) || is_count(cell.text)))
}

/// How many columns of a grid's first header are understood.
pub(crate) fn header_strength(grid: &Grid, hints: &Hints) -> usize {
    Header::find(grid, 0, hints).map_or(0, |header| header.known(hints))
}

impl Header {
    /// The last row that names a length before the first number under it, from a row on.
    pub(super) fn find(grid: &Grid, from: usize, hints: &Hints) -> Option<Self> {
        let mut found: Option<Self> = None;
        for index in from..grid.len() {
            let row = grid.row(index);
            if found.as_ref().is_some_and(|header| header.heads(row, hints)) {
                break;
            }
            let least = found.as_ref().map_or(1, |header| header.known(hints).min(2));
            found = Self::at(grid, index, hints).filter(|h| h.known(hints) >= least).or(found);
        }
        let single = found?;
        let index = single.rows.start;
        let pairs = [index.checked_sub(1).filter(|&above| above >= from), Some(index)];
        let pairs = pairs.into_iter().flatten().filter_map(|upper| Self::of_pair(grid, upper));
        let pairs = pairs.filter(|pair| pair.lengths(hints).next().is_some());
        pairs.chain([single]).max_by_key(Self::detail)
    }

    /// The header that one row makes, if it names a length.
    pub(super) fn at(grid: &Grid, index: usize, hints: &Hints) -> Option<Self> {
        let row = grid.row(index);
        let has_figures = row.cells().any(is_figure);
        if (has_figures && index >= TOP_ROWS) || row.cells().count() > MAX_HEADINGS {
            return None;
        }
        let header = Self::of_row(grid, index);
        let has =
            |meaning| header.headings.iter().any(|h| h.meaning == meaning && h.rank > Rank::Loose);
        let is_sure = !has_figures || (has(Meaning::Length) && has(Meaning::Quantity));
        // A lone cell such as `Cut lengths, ground floor` is a title.
        let is_title = matches!(&header.headings[..], [only] if only.rank == Rank::Loose)
            && grid
                .rows_in(index + 1..grid.len().min(index + 4))
                .any(|row| row.cells().count() > 1);
        (is_sure && !is_title && header.lengths(hints).next().is_some()).then_some(header)
    }

    pub(super) fn of_row(grid: &Grid, index: usize) -> Self {
        let cells = grid.row(index).cells().take(MAX_HEADINGS);
        let headings = cells.map(|cell| Heading::new(cell.column, cell.text)).collect();
        Self { rows: index..index + 1, headings }
    }

    /// A row of group names over a row of column names, or of names over their units.
    fn of_pair(grid: &Grid, index: usize) -> Option<Self> {
        if index + 1 >= grid.len() || grid.follows_gap(index + 1) {
            return None;
        }
        let (upper, lower) = (grid.row(index), grid.row(index + 1));
        let mut columns: Vec<_> =
            upper.cells().chain(lower.cells()).map(|cell| cell.column).collect();
        let is_title = upper.cells().count() == 1 && upper.width() <= 1;
        if is_title
            || columns.len() > MAX_HEADINGS
            || upper.cells().chain(lower.cells()).any(is_figure)
        {
            return None;
        }
        columns.sort_unstable();
        columns.dedup();
        let heading = |column| {
            let own = upper.get(column);
            let Some(below) = lower.get(column).filter(|cell| !cell.is_repeat) else {
                return Heading::new(column, upper.text(column));
            };
            let group = own.or_else(|| upper.within(&(0..column)).cells().last());
            let alone = Heading::new(column, below.text);
            let both =
                group.map(|group| Heading::new(column, &format!("{} {}", group.text, below.text)));
            let above = own.map(|cell| Heading::new(column, cell.text));
            // A group's name may qualify a column, but not make it another kind of thing.
            let qualifies = |both: &Heading| {
                let is_bare = !alone.is_known() || alone.rank == Rank::Loose;
                let is_total =
                    group.is_some_and(|g| Heading::new(0, g.text).meaning == Meaning::Other);
                let is_spread = own.is_none() && alone.unit.is_some() && is_bare;
                let keeps = both.meaning == alone.meaning || is_bare || (own.is_some() && is_total);
                let is_counter = crate::words::is(below.text, crate::words::Class::Counter);
                both.is_known() && both.rank > Rank::Loose && !is_spread && (keeps || is_counter)
            };
            match (both.filter(qualifies), above) {
                (Some(both), _) => both,
                (None, Some(above)) if !alone.is_known() || alone.rank == Rank::Loose => {
                    Heading { unit: above.unit.or(alone.unit), ..above }
                }
                (None, _) => {
                    let group_unit = group.and_then(|group| Heading::new(0, group.text).unit);
                    Heading { unit: alone.unit.or(group_unit), ..alone }
                }
            }
        };
        Some(Self { rows: index..index + 2, headings: columns.into_iter().map(heading).collect() })
    }

    /// The columns that may hold the length.
    fn lengths<'a>(&'a self, hints: &'a Hints) -> impl Iterator<Item = usize> + 'a {
        let is_named = |heading: &Heading| {
            hints
                .columns
                .iter()
                .any(|named| named.role == Some(Role::Length) && named.matches(heading))
        };
        let has_length = self.headings.iter().any(Heading::is_length);
        let is_length =
            move |h: &&Heading| h.is_length() || (h.may_be_length() && !has_length) || is_named(h);
        self.headings.iter().filter(is_length).map(|heading| heading.column)
    }

    /// Whether a row has a number where this header names a length.
    pub(super) fn heads(&self, row: Row, hints: &Hints) -> bool {
        self.lengths(hints).filter_map(|column| row.get(column)).any(is_figure)
    }

    pub(super) fn known(&self, hints: &Hints) -> usize {
        let is_named = |heading| hints.columns.iter().any(|named| named.matches(heading));
        self.headings.iter().filter(|heading| heading.is_known() || is_named(heading)).count()
    }

    /// How much the header tells: its known columns, their units, and words such as `raw`.
    fn detail(&self) -> usize {
        let told = |heading: &Heading| {
            let is_qualified = matches!(heading.rank, Rank::Cut | Rank::Finished);
            let is_total = heading.meaning == Meaning::Other;
            3 + usize::from(heading.unit.is_some()) + usize::from(is_qualified || is_total)
        };
        let is_told = |h: &&Heading| h.is_known() && (h.rank > Rank::Loose || h.is_length());
        self.headings.iter().filter(is_told).map(told).sum()
    }
}
