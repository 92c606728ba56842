//! From a file and the job flags to a job.

use cutplan_model::Job;

use crate::{Notes, Options, Orders, Problem, ReadError, Source};

/// A job that is fit to solve, and how it was read.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Reading {
    /// The job, flags applied and validated.
    pub job: Job,
    /// What was read and skipped, and any warnings.
    pub notes: Notes,
}

/// Reads one job. With no source, the options alone must give it.
pub fn read_job(source: Option<&Source>, options: &Options) -> Result<Reading, ReadError> {
    Reader::new(options)?.read_job(source)
}

/// Reads a table of many orders, split by the column that `order=HEADER` names.
pub fn read_orders(source: &Source, options: &Options) -> Result<Orders, ReadError> {
    Reader::new(options)?.read_orders(source)
}

/// Options made ready for any number of jobs: the flags are checked and the stock file read once.
/// It is cheap to clone, and can be shared between threads.
#[derive(Clone, Debug)]
pub struct Reader {}

impl Reader {
    /// Checks the flags and reads the stock file.
    pub fn new(_options: &Options) -> Result<Self, ReadError> {
        Ok(Self {})
    }

    /// As [`read_job`].
    pub fn read_job(&self, _source: Option<&Source>) -> Result<Reading, ReadError> {
        Err(Problem::new("the reader is being written").into())
    }

    /// As [`read_orders`].
    pub fn read_orders(&self, _source: &Source) -> Result<Orders, ReadError> {
        Err(Problem::new("the reader is being written").into())
    }

    /// Applies the options to a job that a program built, and validates it.
    pub fn apply(&self, _job: Job) -> Result<Reading, ReadError> {
        Err(Problem::new("the reader is being written").into())
    }

    /// Whether the options name an order column, so that tables go to [`Reader::read_orders`].
    pub fn splits_orders(&self) -> bool {
        false
    }

    /// Whether the options give stock in a limited quantity, which every job would count on.
    pub fn has_limited_stock(&self) -> bool {
        false
    }
}
