//! One table that holds many orders.

use crate::{Notes, Problem, ReadError, Reading};

/// The orders of one table, in order of first mention. A job is built only when it is asked for,
/// from any thread.
#[derive(Debug)]
pub struct Orders {
    notes: Notes,
}

impl Orders {
    /// How many orders there are.
    pub fn len(&self) -> usize {
        0
    }

    /// Whether there are none.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The name of an order: the user's text, so not fit for a file name as it is.
    ///
    /// # Panics
    /// If `index` is not below [`Orders::len`].
    pub fn name(&self, _index: usize) -> &str {
        ""
    }

    /// The job of an order, or the problems in its own rows.
    ///
    /// # Panics
    /// If `index` is not below [`Orders::len`].
    pub fn read(&self, _index: usize) -> Result<Reading, ReadError> {
        Err(Problem::new("the reader is being written").into())
    }

    /// How the table as a whole was read.
    pub fn notes(&self) -> &Notes {
        &self.notes
    }

    /// Whether the orders share stock in a limited quantity, from the options or a stock sheet.
    pub fn has_limited_stock(&self) -> bool {
        false
    }
}
