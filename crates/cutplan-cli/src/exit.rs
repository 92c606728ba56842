//! How a command ends.

use std::fmt::Display;

use cutplan::{Plan, Status};

/// The exit codes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Exit {
    Done = 0,
    /// A plan is faulty, an order of a batch failed, or cutplan could not finish.
    Fault = 1,
    /// Nothing was written.
    BadInput = 2,
    /// A plan was written, but some pieces are not cut.
    Incomplete = 3,
    /// Ctrl-C left jobs undone. Shells give the same code to a command that it kills.
    Interrupted = 130,
}

impl Exit {
    pub(crate) fn after(plan: &Plan) -> Self {
        if plan.status == Status::Incomplete { Self::Incomplete } else { Self::Done }
    }
}

/// Why a command gave up.
#[derive(Debug)]
pub(crate) struct Failure {
    pub(crate) exit: Exit,
    pub(crate) message: String,
}

impl Failure {
    pub(crate) fn input(message: impl Display) -> Self {
        Self { exit: Exit::BadInput, message: message.to_string() }
    }

    pub(crate) fn fault(message: impl Display) -> Self {
        Self { exit: Exit::Fault, message: message.to_string() }
    }
}

impl From<cutplan_io::ReadError> for Failure {
    fn from(error: cutplan_io::ReadError) -> Self {
        Self::input(error)
    }
}

impl From<cutplan_report::ReportError> for Failure {
    fn from(error: cutplan_report::ReportError) -> Self {
        match error {
            cutplan_report::ReportError::Writer(_) => Self::fault(error),
            _ => Self::input(error),
        }
    }
}

impl From<cutplan::Error> for Failure {
    fn from(error: cutplan::Error) -> Self {
        match error {
            cutplan::Error::Job(_) => Self::input(error),
            _ => Self::fault(error),
        }
    }
}
