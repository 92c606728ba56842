//! The columns of numbers: length, quantity and cost.

use cutplan_model::Unit;

use super::Casting;
use super::descriptive::is_section;
use crate::Role;
use crate::grid::Cell;
use crate::number::{self, Mark};
use crate::table::block::{Listing, cells, mostly};
use crate::table::header::is_figure;
use crate::table::heading::{Heading, Meaning, Part, Rank};

impl Casting<'_> {
    pub(super) fn length(&mut self) {
        if !self.is_open(Role::Length) {
            return;
        }
        let order = match self.block.listing {
            Listing::Pieces => [Meaning::Length, Meaning::StockLength, Meaning::OffcutLength],
            Listing::Stock => [Meaning::StockLength, Meaning::Length, Meaning::OffcutLength],
            Listing::Offcuts => [Meaning::OffcutLength, Meaning::Length, Meaning::StockLength],
        };
        self.demote_sections();
        let named = order.map(|meaning| self.meaning(meaning)).into_iter().find(|c| !c.is_empty());
        let mut candidates = named.unwrap_or_else(|| self.stand_ins());
        let is_filled = |heading: &Heading| {
            cells(&self.sample, heading.column).next().is_some()
                || self.block.rows().any(|row| row.get(heading.column).is_some_and(is_figure))
        };
        if candidates.iter().any(is_filled) {
            candidates.retain(is_filled);
        }
        if let Some(columns) = self.feet_and_inches(&candidates) {
            return columns.into_iter().for_each(|column| self.give(column, Role::Length));
        }
        let Some(rank) = candidates.iter().map(|heading| heading.rank).max() else {
            let names = self.names(&self.free);
            return self.refuse(format!(
                "none of the columns {names} is known as the length: name it with --column length=HEADER, and the quantity with --column quantity=HEADER"
            ));
        };
        let loose: Vec<_> = candidates.iter().filter(|h| h.rank == Rank::Loose).cloned().collect();
        if !loose.is_empty() && (rank > Rank::Loose || loose.len() == 1) {
            let verdict = if rank == Rank::Loose { "taken" } else { "not taken" };
            let names = self.names(&loose);
            self.warn(format!(
                "{names} was {verdict} for the length; --column length=HEADER settles it"
            ));
        }
        candidates.retain(|heading| heading.rank == rank);
        self.give_one(&candidates, Role::Length);
    }

    /// A column of feet and one of the inches left over, rather than one length in two units.
    fn feet_and_inches(&self, candidates: &[Heading]) -> Option<[usize; 2]> {
        let column = |unit| candidates.iter().find(|h| h.unit == Some(unit)).map(|h| h.column);
        let (feet, inches) = column(Unit::Ft).zip(column(Unit::In))?;
        let is_remainder = |cell: Cell| {
            number::either_way(cell.text, number::length).is_ok_and(|found| found.value < 12.into())
        };
        let is_whole = |cell: Cell| number::is_count(cell.text);
        (candidates.len() == 2
            && cells(&self.sample, inches).all(is_remainder)
            && cells(&self.sample, feet).all(is_whole))
        .then_some([feet, inches])
    }

    /// `Raw size` is a length by its name, but a section where it holds `50x50`.
    fn demote_sections(&mut self) {
        for heading in self.free.iter_mut().filter(|heading| heading.meaning == Meaning::Length) {
            if heading.rank == Rank::Cut
                && mostly(&self.sample, heading.column, |cell| is_section(cell.text))
            {
                heading.meaning = Meaning::Material(Part::Size);
            }
        }
    }

    /// A size or a width of plain numbers, unless a height shows the list to be of panels, or
    /// other numbers might be the length.
    fn stand_ins(&self) -> Vec<Heading> {
        let numeric = self.free_where(|heading| mostly(&self.sample, heading.column, is_figure));
        let is_rival = |heading: &Heading| {
            matches!(heading.meaning, Meaning::Unknown | Meaning::Material(Part::Height))
        };
        let has_rival = numeric.iter().any(is_rival);
        numeric.into_iter().filter(|heading| heading.may_be_length() && !has_rival).collect()
    }

    pub(super) fn quantity(&mut self) {
        if !self.is_open(Role::Quantity) {
            return;
        }
        // A parts list may give its quantity of tube as a length.
        let counts = |meaning| {
            let is_measured =
                |h: &Heading| mostly(&self.sample, h.column, |c| number::has_unit(c.text));
            self.free_where(|heading| heading.meaning == meaning && !is_measured(heading))
        };
        let [plain, each, members, total, in_stock] = [
            Meaning::Quantity,
            Meaning::EachQuantity,
            Meaning::Members,
            Meaning::TotalQuantity,
            Meaning::StockQuantity,
        ]
        .map(counts);
        let mut things = counts(Meaning::Things);
        things.retain(|heading| mostly(&self.sample, heading.column, is_figure));
        match (&plain[..], &each[..], &members[..], &total[..]) {
            _ if self.block.is_stock() && !in_stock.is_empty() => {
                self.give_one(&in_stock, Role::Quantity)
            }
            ([], [], [], []) if !things.is_empty() => self.give_one(&things, Role::Quantity),
            ([], [], [], []) => self.refuse_unnamed_counts(),
            (_, [_, ..], _, [total]) | (_, _, [_, ..], [total]) => {
                self.give(total.column, Role::Quantity)
            }
            ([], [each], [members], []) => {
                self.give(members.column, Role::Quantity);
                self.give(each.column, Role::Quantity);
            }
            _ => self.give_one(&[plain, each, members, total].concat(), Role::Quantity),
        }
    }

    /// With no quantity each row is one piece, unless some column looks like a quantity after all.
    fn refuse_unnamed_counts(&mut self) {
        let is_suspect = |heading: &Heading| match heading.meaning {
            // It was passed over for holding lengths.
            Meaning::Quantity | Meaning::TotalQuantity => true,
            Meaning::Unknown
            | Meaning::Number
            | Meaning::StockQuantity
            | Meaning::MaybeQuantity => {
                self.holds_counts(heading) && !self.block.is_past_header(heading.column)
            }
            _ => false,
        };
        let suspects = self.free_where(is_suspect);
        if !suspects.is_empty() && self.roles.problems.is_empty() {
            let names = self.names(&suspects);
            self.refuse(format!(
                "no column is known as the quantity, but {names} could be: name it with --column quantity=HEADER, or give --column ignore=HEADER"
            ));
        }
    }

    /// Whether a column holds whole numbers that are neither all 1 nor a count of the rows.
    fn holds_counts(&self, heading: &Heading) -> bool {
        let texts = cells(&self.sample, heading.column).map(|cell| cell.text);
        let counts: Vec<_> = texts.flat_map(|text| number::count(text, Mark::Point)).collect();
        let is_serial = counts.windows(2).all(|pair| pair[0].checked_add(1) == Some(pair[1]))
            && (counts.len() > 2 || counts.first() == Some(&1))
            && Some(heading.column) < self.roles.first(Role::Length)
            && (heading.meaning == Meaning::Number || heading.name.is_empty());
        mostly(&self.sample, heading.column, |cell| number::is_count(cell.text))
            && counts.iter().any(|&count| count != 1)
            && !is_serial
    }

    pub(super) fn cost(&mut self) {
        if !self.block.is_stock() || !self.is_open(Role::Cost) {
            return;
        }
        let (costs, rates) = (self.meaning(Meaning::Cost), self.meaning(Meaning::Rate));
        if costs.is_empty() && !rates.is_empty() {
            let names = self.names(&rates);
            self.warn(format!(
                "{names} is not the price of a bar, so the plan uses the least material"
            ));
        }
        self.give_one(&costs, Role::Cost);
    }
}
