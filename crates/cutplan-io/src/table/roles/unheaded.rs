//! Columns that have no header.

use std::collections::BTreeSet;

use super::Casting;
use crate::Role;
use crate::grid::Row;
use crate::number::{has_unit, is_count, is_length};
use crate::table::Block;
use crate::table::block::mostly;
use crate::table::header::is_figure;
use crate::table::heading::Heading;

const MAX_UNNAMED: usize = 100;

/// The block's headings, and a nameless one for each other column that is filled.
pub(super) fn all_columns(block: &Block, sample: &[Row]) -> Vec<Heading> {
    let filled: BTreeSet<_> = sample.iter().flat_map(|row| row.cells()).map(|c| c.column).collect();
    let unnamed = filled.into_iter().filter(|&column| block.heading(column).is_none());
    let unnamed = unnamed.take(MAX_UNNAMED).map(|column| Heading::new(column, ""));
    block.header.headings.iter().cloned().chain(unnamed).collect()
}

impl Casting<'_> {
    /// The columns of numbers are the length, the quantity and, in stock, the cost.
    pub(super) fn by_position(&mut self) {
        let mut numeric =
            self.free_where(|heading| mostly(&self.sample, heading.column, is_figure));
        let mut wanted = vec![Role::Length, Role::Quantity];
        wanted.extend(self.block.is_stock().then_some(Role::Cost));
        wanted.retain(|&role| self.is_open(role));
        if let [first, second] = &numeric[..] {
            let is_counted =
                mostly(&self.sample, first.column, |c| is_count(c.text) && !is_length(c.text));
            let is_measured =
                |h: &Heading| mostly(&self.sample, h.column, |cell| has_unit(cell.text));
            if wanted.len() > 1 && (is_counted || (is_measured(second) && !is_measured(first))) {
                numeric.reverse();
            }
        }
        if numeric.is_empty() && self.is_open(Role::Length) {
            self.refuse("no lengths were found: write a row for each, such as `2400 x 4`, or name their column with --column length=HEADER");
        } else if numeric.len() > wanted.len() && !wanted.is_empty() {
            let names = self.names(&numeric);
            self.refuse(format!(
                "there is no header, and columns {names} hold numbers: give --column length=LETTER --column quantity=LETTER"
            ));
        } else {
            numeric.iter().zip(wanted).for_each(|(heading, role)| self.give(heading.column, role));
        }
    }
}
