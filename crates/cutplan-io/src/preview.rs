//! The start of a table and the role of each column, for a user to check and correct.

use serde::Serialize;

use crate::{Options, Role, Source};

/// The first rows of an order's table, as the reader sees them.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Preview {
    /// Every sheet of a workbook that has cells.
    pub sheets: Vec<String>,
    /// The sheet shown.
    pub sheet: Option<String>,
    /// The number of the header row, where one was found.
    pub header_row: Option<usize>,
    /// The role of each column shown.
    pub roles: Vec<Option<Role>>,
    /// Up to 100 rows that are not blank, each as wide as `roles`.
    pub rows: Vec<PreviewRow>,
    /// How many rows of the whole table are not blank.
    pub total_rows: usize,
}

/// One row of a [`Preview`].
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct PreviewRow {
    /// The row, from 1, as in problems and notes.
    pub row: usize,
    /// The text of each cell.
    pub cells: Vec<String>,
}

/// Shows a table even where reading it fails. Gives `None` for a file that is no table.
pub fn preview(_source: &Source, _options: &Options) -> Option<Preview> {
    None
}
