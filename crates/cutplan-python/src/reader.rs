//! From documents to jobs, with one set of options.

use cutplan_io::{Notes, Options, Reading};
use pyo3::prelude::*;

use crate::detached::{brief, interruptible};
use crate::document::{Content, Document};
use crate::errors::{Outcome, from_read, internal};
use crate::flags::Flags;
use crate::wording::as_arguments;

/// A job's name, its JSON, how it was read, and the warnings.
type Read = (Option<String>, String, String, Vec<String>);
/// Each order's name and job, and the warnings about the table as a whole.
type Split = (Vec<(String, Outcome<Read>)>, Vec<String>);

const SHARED_STOCK: &str =
    "the jobs share stock in a limited quantity, but each is planned as if it had all of it";

#[pyclass(frozen, module = "cutplan._native")]
pub(crate) struct Reader {
    reader: cutplan_io::Reader,
    options: Options,
    name: Option<String>,
}

#[pymethods]
impl Reader {
    #[new]
    fn new(py: Python<'_>, flags: Flags) -> PyResult<Self> {
        let options = flags.options()?;
        let reader = brief(py, || cutplan_io::Reader::new(&options).map_err(from_read))?;
        Ok(Self { reader, options, name: flags.name.text() })
    }

    /// Whether an order column is named, so that a table goes to `read_orders`.
    #[getter]
    fn splits_orders(&self) -> bool {
        self.reader.splits_orders()
    }

    /// The warning due when many jobs are read with these options.
    #[getter]
    fn sharing_warning(&self) -> Option<&'static str> {
        self.reader.has_limited_stock().then_some(SHARED_STOCK)
    }

    fn read_job(&self, py: Python<'_>, document: &Document) -> PyResult<Read> {
        brief(py, || {
            let reading = match &document.0 {
                Content::File(source) | Content::Nameless(source) => {
                    self.reader.read_job(Some(source))
                }
                Content::Built(fields) => self.reader.apply(fields.job(&self.options)?),
            };
            let mut reading = reading.map_err(from_read)?;
            if let Content::Nameless(source) = &document.0 {
                reading.job.name.take_if(|name| name == source.name());
            }
            reading.job.name = self.name.clone().or(reading.job.name);
            read(reading)
        })
    }

    fn read_orders(&self, py: Python<'_>, document: &Document) -> PyResult<Split> {
        let (reader, source) = (self.reader.clone(), document.source("the job")?);
        interruptible(py, move |control| {
            let orders = reader.read_orders(&source).map_err(from_read)?;
            let mut warnings = warnings(orders.notes());
            if orders.has_limited_stock() && orders.len() > 1 {
                warnings.push(SHARED_STOCK.into());
            }
            let wanted = (0..orders.len()).take_while(|_| !control.is_stopped());
            let jobs = wanted.map(|index| {
                let job = orders.read(index).map_err(from_read).and_then(read);
                (orders.name(index).to_owned(), job.into())
            });
            Ok((jobs.collect(), warnings))
        })
    }
}

fn read(Reading { job, mut notes, .. }: Reading) -> PyResult<Read> {
    // A data frame is a workbook only on its way here.
    for table in notes.tables.iter_mut().filter(|table| table.sheet.as_deref() == Some("")) {
        (table.sheet, table.format) = (None, "in memory".into());
    }
    let json = serde_json::to_string(&job).map_err(internal)?;
    Ok((job.name, json, notes.to_string(), warnings(&notes)))
}

fn warnings(notes: &Notes) -> Vec<String> {
    notes.warnings.iter().map(|warning| as_arguments(warning)).collect()
}
