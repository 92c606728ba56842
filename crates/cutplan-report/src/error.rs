//! Why a report cannot be made.

use std::path::PathBuf;

use crate::Format;

/// Why a report cannot be made.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ReportError {
    /// A name is none of an option's values.
    #[error("`{found}` is not one of {expected}")]
    UnknownName {
        /// The name given.
        found: String,
        /// The names there are.
        expected: &'static str,
    },
    /// A file's name does not say what to write.
    #[error("{}: end the name in .txt, .json, .csv, .xlsx, .html or .pdf", .0.display())]
    UnknownExtension(PathBuf),
    /// This kind of report does not come in that format.
    #[error("{report} cannot be written as .{}; use {supported}", format.extension())]
    Unsupported {
        /// The kind of report.
        report: &'static str,
        /// The format asked for.
        format: Format,
        /// The formats it comes in.
        supported: &'static str,
    },
    /// The plan is past a limit of the format.
    #[error("the plan has {found} {counted}; the limit for {report} is {limit}")]
    TooLarge {
        /// The kind of report.
        report: &'static str,
        /// What is counted.
        counted: &'static str,
        /// How many the plan has.
        found: u64,
        /// How many it may have.
        limit: u64,
    },
    /// The plan does not fit its own job.
    #[error("the plan is damaged: {0}")]
    Damaged(String),
    /// The machine has no font for a PDF.
    #[error(
        "a PDF needs a font and this machine has none: install one (on Debian, fonts-dejavu-core) or write .html"
    )]
    NoFont,
    /// The library that writes the format failed.
    #[error("the report could not be written: {0}")]
    Writer(String),
}

impl ReportError {
    pub(crate) fn within(
        report: &'static str,
        counted: &'static str,
        found: u64,
        limit: u64,
    ) -> Result<(), Self> {
        if found <= limit { Ok(()) } else { Err(Self::TooLarge { report, counted, found, limit }) }
    }

    pub(crate) fn writer(cause: impl ToString) -> Self {
        Self::Writer(cause.to_string())
    }
}
