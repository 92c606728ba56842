//! An order or a stock list before it is read.

use std::path::PathBuf;

use cutplan_io::{Options, Source};
use pyo3::prelude::*;

use crate::detached::brief;
use crate::errors::{from_read, internal};
use crate::rows::JobFields;
use crate::sheet;
use crate::value::Value;

#[pyclass(frozen, module = "cutplan._native")]
pub(crate) struct Document(pub(crate) Content);

pub(crate) enum Content {
    File(Source),
    /// A table or a stream, whose name is fit for messages but is not the job's.
    Nameless(Source),
    Built(Box<JobFields>),
}

#[pymethods]
impl Document {
    #[staticmethod]
    fn from_path(py: Python<'_>, path: PathBuf) -> PyResult<Self> {
        brief(py, || Ok(Self(Content::File(Source::from_path(path).map_err(from_read)?))))
    }

    #[staticmethod]
    fn from_bytes(name: &str, data: &[u8]) -> PyResult<Self> {
        Ok(Self(Content::Nameless(Source::from_bytes(name, data).map_err(from_read)?)))
    }

    #[staticmethod]
    fn from_cells(py: Python<'_>, name: &str, rows: Vec<Vec<Value>>) -> PyResult<Self> {
        brief(py, || Self::from_bytes(name, &sheet::workbook(&rows).map_err(internal)?))
    }

    #[staticmethod]
    fn from_fields(fields: JobFields) -> Self {
        Self(Content::Built(Box::new(fields)))
    }
}

impl Document {
    /// The document as a file; `name` is that of a built job in messages.
    pub(crate) fn source(&self, name: &str) -> PyResult<Source> {
        match &self.0 {
            Content::File(source) | Content::Nameless(source) => Ok(source.clone()),
            Content::Built(fields) => {
                let json = fields.job(&Options::default())?.to_json();
                Source::from_bytes(name, json).map_err(from_read)
            }
        }
    }
}
