//! Reports of plans and comparisons.

use std::io;
use std::path::PathBuf;

use cutplan::Comparison;
use cutplan_report::{self as reports, Format, Options, Rendered};
use pyo3::prelude::*;

use crate::detached::{brief, interruptible};
use crate::errors::{ReportError, internal};
use crate::plan;

/// The kind of report (`plan`, `labels`, `rack` or `comparison`), its subject's JSON, the language
/// and the paper.
#[derive(FromPyObject)]
pub(crate) struct Request(String, String, String, String);

impl Request {
    fn options(&self) -> PyResult<Options> {
        let Self(_, _, lang, paper) = self;
        let mut options = Options::default();
        options.lang = lang.parse().map_err(|error| refusal(format!("lang: {error}")))?;
        options.paper = paper.parse().map_err(|error| refusal(format!("paper: {error}")))?;
        Ok(options)
    }

    fn render(&self, format: Format) -> PyResult<Rendered> {
        let (Self(kind, json, ..), options) = (self, self.options()?);
        let rendered = match kind.as_str() {
            "comparison" => reports::render_comparison(&comparison(json)?, format, &options),
            "labels" if format != Format::Pdf => return Err(refusal("labels come only as .pdf")),
            "labels" => reports::render_labels(&plan::parse(json)?, &options),
            "rack" => reports::render_rack(&plan::parse(json)?, format),
            _ => reports::render(&plan::parse(json)?, format, &options),
        };
        rendered.map_err(refusal)
    }
}

/// The report's bytes, and the warnings.
#[pyfunction]
pub(crate) fn render(
    py: Python<'_>,
    request: Request,
    format: &str,
) -> PyResult<(Vec<u8>, Vec<String>)> {
    let format = format.parse().map_err(|error| refusal(format!("format: {error}")))?;
    let rendered = interruptible(py, move |_| request.render(format))?;
    Ok((rendered.bytes, rendered.warnings))
}

/// Writes the report in the format that the path names, and gives the warnings.
#[pyfunction]
pub(crate) fn write(py: Python<'_>, request: Request, path: PathBuf) -> PyResult<Vec<String>> {
    let format = Format::from_path(&path).map_err(refusal)?;
    let rendered = interruptible(py, move |_| request.render(format))?;
    let named = |error: io::Error| {
        io::Error::new(error.kind(), format!("cannot write {}: {error}", path.display()))
    };
    brief(py, || Ok(reports::write_atomically(&path, &rendered.bytes).map_err(named)?))?;
    Ok(rendered.warnings)
}

/// The plan or comparison as HTML for a notebook.
#[pyfunction]
pub(crate) fn render_fragment(py: Python<'_>, request: Request) -> PyResult<String> {
    interruptible(py, move |_| {
        let (Request(kind, json, ..), options) = (&request, request.options()?);
        match kind.as_str() {
            "comparison" => Ok(reports::render_comparison_fragment(&comparison(json)?, &options)),
            _ => reports::render_fragment(&plan::parse(json)?, &options).map_err(refusal),
        }
    })
}

fn comparison(json: &str) -> PyResult<[Comparison; 1]> {
    Ok([serde_json::from_str(json).map_err(internal)?])
}

fn refusal(cause: impl ToString) -> PyErr {
    ReportError::new_err(cause.to_string())
}
