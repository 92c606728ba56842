//! What was read, and how.

use std::fmt;

use cutplan_model::Unit;
use serde::Serialize;

use crate::error::excerpt;

/// Row numbers listed for each reason to skip a row.
const MAX_LISTED: usize = 12;

/// How a job was read. `Display` gives all of it but the warnings, in a few lines with no final
/// line break, and nothing for a job that came from no table.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Notes {
    /// The tables read: the order's, then the stock's.
    pub tables: Vec<TableNotes>,
    /// The job's unit.
    pub unit: Option<Unit>,
    /// The total of pieces ordered.
    pub pieces: u64,
    /// What was read but deserves a second look, one sentence each.
    pub warnings: Vec<String>,
}

/// How one table was read.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[non_exhaustive]
pub struct TableNotes {
    /// The file's name.
    pub file: String,
    /// The sheet of a workbook.
    pub sheet: Option<String>,
    /// The kind of file, in words: `GBK text with commas`.
    pub format: String,
    /// Whether the table lists stock rather than pieces.
    pub is_stock: bool,
    /// The columns used.
    pub columns: Vec<ColumnUse>,
    /// How many rows were taken.
    pub rows: usize,
    /// The rows left out, but for blank ones and the header.
    pub skipped: Vec<Skipped>,
    /// How many blank rows lay between the others.
    pub blank_rows: usize,
}

/// A column and what it was taken for.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct ColumnUse {
    /// The column's place, from 0.
    pub index: usize,
    /// Its header, or its letter where it has none.
    pub header: String,
    /// What it holds.
    pub role: Role,
}

/// What a column holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Role {
    /// The length of a piece or a bar.
    Length,
    /// How many. Several such columns multiply: members, and bars in each.
    Quantity,
    /// The material, or a part of its name.
    Material,
    /// A name for reports, or a part of it.
    Label,
    /// The price of a bar.
    Cost,
    /// Whether a bar is an offcut.
    Offcut,
    /// The unit of the row's length.
    Unit,
    /// Whether the row is switched on.
    Enabled,
    /// The order that the row belongs to.
    Order,
}

/// A row that was left out.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Skipped {
    /// The row, from 1.
    pub row: usize,
    /// Why, in a word or two: `title`, `total`, `quantity 0`.
    pub reason: &'static str,
    /// The start of its text.
    pub text: String,
}

impl Role {
    pub(crate) const ALL: [Self; 9] = {
        use Role::*;
        [Length, Quantity, Material, Label, Cost, Offcut, Unit, Enabled, Order]
    };

    /// The name used in `ROLE=HEADER`.
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Length => "length",
            Self::Quantity => "quantity",
            Self::Material => "material",
            Self::Label => "label",
            Self::Cost => "cost",
            Self::Offcut => "offcut",
            Self::Unit => "unit",
            Self::Enabled => "enabled",
            Self::Order => "order",
        }
    }
}

impl fmt::Display for Notes {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for table in &self.tables {
            writeln!(f, "{table}")?;
        }
        match self.unit {
            _ if self.tables.is_empty() => Ok(()),
            Some(unit) => write!(f, "{} in all, lengths in {unit}", count(self.pieces, "piece")),
            None => write!(f, "{} in all, no unit given", count(self.pieces, "piece")),
        }
    }
}

impl fmt::Display for TableNotes {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let what = if self.is_stock { "stock" } else { "pieces" };
        write!(f, "Read {} of {what} from {}", count(self.rows as u64, "row"), self.file)?;
        if let Some(sheet) = &self.sheet {
            write!(f, ", sheet \"{}\"", excerpt(sheet))?;
        }
        write!(f, " ({})", self.format)?;
        let roles: Vec<_> = Role::ALL.into_iter().filter_map(|r| self.describe(r)).collect();
        if !roles.is_empty() {
            write!(f, "\n  columns: {}", roles.join(", "))?;
        }
        let skipped = self.describe_skipped();
        if !skipped.is_empty() {
            write!(f, "\n  skipped: {}", skipped.join("; "))?;
        }
        Ok(())
    }
}

impl TableNotes {
    fn describe(&self, role: Role) -> Option<String> {
        let columns = self.columns.iter().filter(|column| column.role == role);
        let headers: Vec<_> = columns.map(|c| format!("\"{}\"", excerpt(&c.header))).collect();
        if headers.is_empty() {
            let implied = role == Role::Quantity && !self.is_stock && !self.columns.is_empty();
            return implied.then(|| "one piece a row".into());
        }
        let joint = if role == Role::Quantity { " × " } else { " + " };
        Some(format!("{} = {}", role.name(), headers.join(joint)))
    }

    fn describe_skipped(&self) -> Vec<String> {
        let mut reasons: Vec<(&str, Vec<usize>)> = Vec::new();
        for skipped in &self.skipped {
            match reasons.iter_mut().find(|(reason, _)| *reason == skipped.reason) {
                Some((_, rows)) => rows.push(skipped.row),
                None => reasons.push((skipped.reason, vec![skipped.row])),
            }
        }
        let rows = reasons.iter().map(|(reason, rows)| format!("{} ({reason})", list_rows(rows)));
        let blank = (self.blank_rows > 0).then(|| count(self.blank_rows as u64, "blank row"));
        rows.chain(blank).collect()
    }
}

pub(crate) fn list_rows(rows: &[usize]) -> String {
    let listed: Vec<_> = rows.iter().take(MAX_LISTED).map(usize::to_string).collect();
    match rows.len() {
        1 => format!("row {}", listed[0]),
        ..=MAX_LISTED => format!("rows {}", listed.join(", ")),
        all => format!("rows {} and {} more", listed.join(", "), all - MAX_LISTED),
    }
}

fn count(number: u64, thing: &str) -> String {
    format!("{number} {thing}{}", if number == 1 { "" } else { "s" })
}
