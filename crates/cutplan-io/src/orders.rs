//! One table that holds many orders.

use std::collections::HashMap;
use std::sync::Arc;

use crate::contents::OrderTables;
use crate::grid::MAX_ROWS_OF_ORDERS;
use crate::job::Flags;
use crate::{Notes, Problem, ReadError, Reading};

/// The orders of one table, in order of first mention. A job is built only when it is asked for,
/// from any thread.
#[derive(Debug)]
pub struct Orders {
    tables: OrderTables,
    flags: Arc<Flags>,
    names: Vec<String>,
    /// Sorted, so that each order's entries lie together.
    entries: Vec<Entry>,
}

#[derive(Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Entry {
    order: u32,
    section: u32,
    index: u32,
}

impl Orders {
    /// A row that names no order fails the whole table, since any order might be the one it is
    /// missing from.
    pub(crate) fn split(mut tables: OrderTables, flags: Arc<Flags>) -> Result<Self, ReadError> {
        tables.check_rows(MAX_ROWS_OF_ORDERS)?;
        let mut problems = tables.stock.clone().err().map_or_else(Vec::new, |error| error.problems);
        let mut places = HashMap::new();
        let mut entries = Vec::new();
        for (section, number) in tables.sections.iter().zip(0..) {
            for index in 0..section.len() {
                let next = places.len() as u32;
                match section.order(index).map(|name| *places.entry(name).or_insert(next)) {
                    Ok(order) => {
                        entries.push(Entry { order, section: number, index: index as u32 })
                    }
                    Err(problem) => problems.push(problem),
                }
                tables.notes.pieces = tables.notes.pieces.saturating_add(section.quantity(index));
            }
        }
        if entries.is_empty() && problems.is_empty() {
            problems.push(Problem::new("the table has no pieces").in_file(&tables.file));
        }
        ReadError::unless_empty(problems)?;
        entries.sort_unstable();
        let mut names = vec![String::new(); places.len()];
        places.into_iter().for_each(|(name, place)| names[place as usize] = name);
        tables.notes.unit = flags.hints.unit.or(tables.unit());
        Ok(Self { tables, flags, names, entries })
    }

    /// How many orders there are.
    pub fn len(&self) -> usize {
        self.names.len()
    }

    /// Whether there are none.
    pub fn is_empty(&self) -> bool {
        self.names.is_empty()
    }

    /// The name of an order: the user's text, so not fit for a file name as it is.
    ///
    /// # Panics
    /// If `index` is not below [`Orders::len`].
    pub fn name(&self, index: usize) -> &str {
        &self.names[index]
    }

    /// The job of an order, or the problems in its own rows.
    ///
    /// # Panics
    /// If `index` is not below [`Orders::len`].
    pub fn read(&self, index: usize) -> Result<Reading, ReadError> {
        let name = self.name(index);
        let start = |order| self.entries.partition_point(|entry| (entry.order as usize) < order);
        let entries = self.entries[start(index)..start(index + 1)].iter();
        let sections = &self.tables.sections;
        let mut draft = self
            .tables
            .draft(entries.map(|e| (&sections[e.section as usize], e.index as usize)))?;
        draft.job.name = Some(name.to_owned());
        draft.finish(&self.flags)
    }

    /// How the table as a whole was read.
    pub fn notes(&self) -> &Notes {
        &self.tables.notes
    }

    /// Whether the orders share stock in a limited quantity, from the options or a stock sheet.
    pub fn has_limited_stock(&self) -> bool {
        let mut stock = self.tables.stock.iter().flatten().chain(&self.flags.stock);
        stock.any(|line| line.quantity.is_some())
    }
}
