//! Jobs and stored plans, from files or standard input.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use cutplan::{FORMAT_VERSION, Job, Plan};
use cutplan_io::{Notes, ReadError, Reader, Source};
use serde::Deserialize;
use serde::de::IgnoredAny;

use crate::exit::Failure;
use crate::terminal;

const MAX_PLAN_BYTES: u64 = 1 << 30;

pub(crate) fn is_stdin(path: &Path) -> bool {
    path == Path::new("-")
}

/// What messages call an input.
pub(crate) fn name(path: &Path) -> String {
    if is_stdin(path) { "standard input".into() } else { path.display().to_string() }
}

pub(crate) fn source(path: &Path) -> Result<Source, ReadError> {
    if is_stdin(path) {
        Source::from_reader(name(path), io::stdin())
    } else {
        Source::from_path(path)
    }
}

/// Reads a job and says how it was understood.
pub(crate) fn job(reader: &Reader, path: Option<&Path>) -> Result<Job, Failure> {
    let reading = reader.read_job(path.map(source).transpose()?.as_ref())?;
    show(&reading.notes);
    Ok(reading.job)
}

pub(crate) fn show(notes: &Notes) {
    terminal::note(notes);
    notes.warnings.iter().for_each(terminal::warning);
}

/// Reads a plan, without verifying it. One that has values no plan can have is a fault;
/// a file that is no plan at all is bad input.
pub(crate) fn plan(path: &Path) -> Result<Plan, Failure> {
    let name = name(path);
    let bytes = plan_bytes(path)
        .map_err(|error| Failure::input(format!("{name}: cannot read the file: {error}")))?;
    // This heeds a byte order mark: Windows PowerShell saves redirected output as UTF-16.
    let (text, ..) = encoding_rs::UTF_8.decode(&bytes);
    Plan::from_json(&text).map_err(|error| match serde_json::from_str::<Outline>(&text) {
        Ok(Outline { version: FORMAT_VERSION, groups: Some(_) }) => {
            Failure::fault(format!("{name}: the plan is faulty: {error}"))
        }
        Ok(Outline { version, .. }) if version > FORMAT_VERSION => {
            Failure::input(format!("{name}: {error}"))
        }
        _ => Failure::input(format!(
            "{name} is not a plan as `cutplan solve -o PLAN.json` writes it: {error}"
        )),
    })
}

/// Just enough of a file to tell whether it is meant as a plan.
#[derive(Deserialize)]
struct Outline {
    version: u32,
    groups: Option<IgnoredAny>,
}

fn plan_bytes(path: &Path) -> io::Result<Vec<u8>> {
    let check = |size: u64| match size {
        ..=MAX_PLAN_BYTES => Ok(()),
        _ => Err(io::Error::other("it is larger than the limit of 1 GiB")),
    };
    let stream: Box<dyn Read> = if is_stdin(path) {
        Box::new(io::stdin())
    } else {
        let file = File::open(path)?;
        check(file.metadata()?.len())?;
        Box::new(file)
    };
    let mut bytes = Vec::new();
    check(stream.take(MAX_PLAN_BYTES + 1).read_to_end(&mut bytes)? as u64)?;
    Ok(bytes)
}
