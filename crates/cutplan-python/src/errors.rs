//! Rust's errors as the exceptions of `cutplan._errors`.

use std::any::Any;
use std::fmt::Display;

use cutplan::Error;
use cutplan_io::ReadError;
use pyo3::prelude::*;

use crate::wording::as_arguments;

pyo3::import_exception!(cutplan._errors, InputError);
pyo3::import_exception!(cutplan._errors, InternalError);
pyo3::import_exception!(cutplan._errors, ReportError);
pyo3::import_exception!(cutplan._errors, VerificationError);

pub(crate) fn bad_input(message: impl Display) -> PyErr {
    InputError::new_err(message.to_string())
}

pub(crate) fn internal(message: impl Display) -> PyErr {
    InternalError::new_err(format!("internal error: {message}"))
}

pub(crate) fn from_read(mut error: ReadError) -> PyErr {
    for problem in &mut error.problems {
        problem.cause = as_arguments(&problem.cause);
        problem.file = problem.file.take().map(|file| match file.starts_with("--") {
            true => as_arguments(&file).trim_end_matches('=').to_owned(),
            false => file,
        });
        // The one sheet of a data frame has no name.
        problem.sheet.take_if(|sheet| sheet.is_empty());
    }
    let message = error.to_string();
    let problems = error.problems.into_iter();
    let fields = problems.map(|p| (p.file, p.sheet, p.row, p.column, p.text, p.cause));
    InputError::new_err((message, fields.collect::<Vec<_>>()))
}

pub(crate) fn from_solve(error: Error) -> PyErr {
    match error {
        Error::Job(error) => bad_input(error),
        other => InternalError::new_err(other.to_string()),
    }
}

pub(crate) fn from_panic(panic: Box<dyn Any + Send>) -> PyErr {
    let owned = panic.downcast_ref::<String>().map(String::as_str);
    internal(owned.or(panic.downcast_ref::<&str>().copied()).unwrap_or("a panic"))
}

/// The result of one job among many: its value, or its exception as an object.
#[derive(IntoPyObject)]
pub(crate) enum Outcome<T> {
    Done(T),
    Failed(PyErr),
}

impl<T> From<PyResult<T>> for Outcome<T> {
    fn from(result: PyResult<T>) -> Self {
        result.map_or_else(Self::Failed, Self::Done)
    }
}
