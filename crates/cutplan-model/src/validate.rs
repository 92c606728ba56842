//! What makes a job fit to solve.

use std::collections::HashSet;
use std::fmt;

use crate::job::MaterialRows;
use crate::limits::{MAX_LENGTHS, MAX_MAGNITUDE, MAX_PIECES, MAX_ROWS};
use crate::{Decimal, Job};

/// Stock rows times the materials they serve, which bounds the memory of a job's reduction.
const MAX_SHARED_STOCK: usize = 2_000_000;

/// A row of a job, by its index.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Row {
    /// A row of [`Job::pieces`].
    Piece(usize),
    /// A row of [`Job::stock`].
    Stock(usize),
}

/// Why a job cannot be solved as it stands.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub struct JobError {
    /// The row at fault, where one is.
    pub row: Option<Row>,
    /// What is wrong with it.
    pub cause: String,
}

impl fmt::Display for JobError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.row {
            Some(Row::Piece(index)) => write!(f, "piece row {}: {}", index + 1, self.cause),
            Some(Row::Stock(index)) => write!(f, "stock row {}: {}", index + 1, self.cause),
            None => f.write_str(&self.cause),
        }
    }
}

type Checked = Result<(), JobError>;

fn require(holds: bool, row: Option<Row>, cause: impl FnOnce() -> String) -> Checked {
    if holds { Ok(()) } else { Err(JobError { row, cause: cause() }) }
}

fn check_amount(name: &str, amount: Decimal, row: Option<Row>) -> Checked {
    require(amount >= Decimal::ZERO, row, || format!("the {name} {amount} is negative"))?;
    require(amount <= MAX_MAGNITUDE.into(), row, || {
        format!("the {name} {amount} is above the limit of {MAX_MAGNITUDE}")
    })
}

fn check_length(length: Decimal, row: Option<Row>) -> Checked {
    require(length != Decimal::ZERO, row, || "the length is 0".into())?;
    check_amount("length", length, row)
}

impl Job {
    /// Checks the job's values and the [limits](crate::limits).
    pub fn validate(&self) -> Result<(), JobError> {
        self.check_saw()?;
        self.check_pieces()?;
        self.check_stock()?;
        let materials = self.materials();
        materials.iter().try_for_each(|rows| self.check_material(rows))
    }

    fn check_saw(&self) -> Checked {
        check_amount("kerf", self.kerf, None)?;
        check_amount("trim_start", self.trim_start, None)?;
        check_amount("trim_end", self.trim_end, None)?;
        check_amount("min_remnant", self.min_remnant.unwrap_or_default(), None)?;
        require(self.max_pieces != Some(0), None, || "max_pieces must be at least 1".into())
    }

    fn check_pieces(&self) -> Checked {
        require(self.pieces.len() <= MAX_ROWS, None, || {
            format!("the order has {} rows; the limit is {MAX_ROWS}", self.pieces.len())
        })?;
        let mut total = 0u64;
        for (index, piece) in self.pieces.iter().enumerate() {
            let row = Some(Row::Piece(index));
            check_length(piece.length, row)?;
            total = total.saturating_add(piece.quantity);
            require(total <= MAX_PIECES, row, || {
                format!(
                    "the quantity {} takes the order past the limit of 10^12 pieces",
                    piece.quantity
                )
            })?;
        }
        require(total > 0, None, || "the order has no pieces".into())
    }

    fn check_stock(&self) -> Checked {
        require(!self.stock.is_empty(), None, || "the job has no stock".into())?;
        require(self.stock.len() <= MAX_ROWS, None, || {
            format!("the stock has {} rows; the limit is {MAX_ROWS}", self.stock.len())
        })?;
        let ordered = self.pieces.iter().filter(|piece| piece.quantity > 0);
        let materials = ordered.map(|piece| &piece.material).collect::<HashSet<_>>().len();
        let mut shared = 0;
        for (index, stock) in self.stock.iter().enumerate() {
            let row = Some(Row::Stock(index));
            check_length(stock.length, row)?;
            check_amount("cost", stock.bar_cost(), row)?;
            if stock.material.is_none() && materials > 1 {
                require(stock.quantity.is_none(), row, || {
                    format!(
                        "the stock of length {} is limited and the order has several materials: which material is it?",
                        stock.length
                    )
                })?;
                shared += materials;
                require(shared <= MAX_SHARED_STOCK, row, || {
                    format!(
                        "stock rows with no material, times materials, are above the limit of {MAX_SHARED_STOCK}"
                    )
                })?;
            }
        }
        Ok(())
    }

    fn check_material(&self, rows: &MaterialRows) -> Checked {
        let of_material = rows.material.map(|name| format!(" of {name}")).unwrap_or_default();
        let lengths: HashSet<_> = rows.pieces.iter().map(|&row| self.pieces[row].length).collect();
        require(lengths.len() <= MAX_LENGTHS, None, || {
            let count = lengths.len();
            format!(
                "the order has {count} different lengths{of_material}; the limit is {MAX_LENGTHS}"
            )
        })?;
        let new_stock = || rows.stock.iter().copied().filter(|&row| !self.stock[row].offcut);
        let priced = new_stock().find(|&row| self.stock[row].cost.is_some());
        let unpriced = new_stock().find(|&row| self.stock[row].cost.is_none());
        let Some((priced, unpriced)) = priced.zip(unpriced) else { return Ok(()) };
        require(false, Some(Row::Stock(unpriced)), || {
            format!(
                "the stock of length {} has no price, but that of length {} has one: price all new stock{of_material}, or none",
                self.stock[unpriced].length, self.stock[priced].length
            )
        })
    }
}
