//! Why an order cannot be read.

use std::fmt;

use serde::Serialize;

/// Problems that a message spells out. The rest are counted.
const MAX_SHOWN: usize = 200;
/// Characters of a cell that a message quotes.
const MAX_QUOTED: usize = 80;
/// Names that a message lists.
const MAX_LISTED: usize = 20;

/// Every problem found in the input, in order.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct ReadError {
    /// At least one.
    pub problems: Vec<Problem>,
}

/// One thing that is wrong, and where.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Problem {
    /// The file, or the flag.
    pub file: Option<String>,
    /// The sheet of a workbook.
    pub sheet: Option<String>,
    /// The row or line, from 1.
    pub row: Option<usize>,
    /// The column's header, or its letter where it has none.
    pub column: Option<String>,
    /// The text found there.
    pub text: Option<String>,
    /// What is wrong, and what to do about it.
    pub cause: String,
}

impl Problem {
    pub(crate) fn new(cause: impl Into<String>) -> Self {
        Self { cause: cause.into(), ..Self::default() }
    }

    pub(crate) fn too_many_rows(limit: usize) -> Self {
        Self::new(format!("too many rows: the limit is {limit}"))
    }

    pub(crate) fn in_file(self, file: &str) -> Self {
        Self { file: Some(file.to_owned()), ..self }
    }

    pub(crate) fn at_row(self, row: usize) -> Self {
        Self { row: Some(row), ..self }
    }

    pub(crate) fn in_column(self, column: &str) -> Self {
        Self { column: Some(excerpt(column)), ..self }
    }

    pub(crate) fn found(self, text: &str) -> Self {
        Self { text: Some(excerpt(text)).filter(|text| !text.is_empty()), ..self }
    }
}

/// The start of a user's text, on one line and harmless on a terminal.
pub(crate) fn excerpt(text: &str) -> String {
    let mut characters = text.chars().map(|c| if c.is_control() { ' ' } else { c });
    let mut start: String = characters.by_ref().take(MAX_QUOTED).collect();
    start.extend(characters.next().map(|_| '…'));
    start
}

impl From<Problem> for ReadError {
    fn from(problem: Problem) -> Self {
        Self { problems: vec![problem] }
    }
}

impl ReadError {
    /// Fails if there are problems.
    pub(crate) fn unless_empty(problems: Vec<Problem>) -> Result<(), Self> {
        if problems.is_empty() { Ok(()) } else { Err(Self { problems }) }
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let place = [
            self.file.clone(),
            self.sheet.as_ref().map(|sheet| format!("sheet \"{}\"", excerpt(sheet))),
            self.row.map(|row| format!("row {row}")),
            self.column.as_ref().map(|column| format!("column \"{column}\"")),
        ];
        let place: Vec<_> = place.into_iter().flatten().collect();
        if !place.is_empty() {
            write!(f, "{}: ", place.join(", "))?;
        }
        if let Some(text) = &self.text {
            write!(f, "`{text}`: ")?;
        }
        f.write_str(&self.cause)
    }
}

impl fmt::Display for ReadError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let [only] = self.problems.as_slice() {
            return only.fmt(f);
        }
        write!(f, "{} problems in the input:", self.problems.len())?;
        for problem in self.problems.iter().take(MAX_SHOWN) {
            write!(f, "\n  {problem}")?;
        }
        match self.problems.len().saturating_sub(MAX_SHOWN) {
            0 => Ok(()),
            more => write!(f, "\n  and {more} more"),
        }
    }
}

impl std::error::Error for ReadError {}

/// `"a", "b"`, cut short where there are many.
pub(crate) fn quoted_list<'a>(mut names: impl Iterator<Item = &'a str>) -> String {
    let quoted = names.by_ref().take(MAX_LISTED).map(|name| format!("\"{}\"", excerpt(name)));
    let list = quoted.collect::<Vec<_>>().join(", ");
    match names.count() {
        0 if list.is_empty() => "none".into(),
        0 => list,
        more => format!("{list} and {more} more"),
    }
}
