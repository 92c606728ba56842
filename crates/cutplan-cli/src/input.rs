//! Orders, from files or standard input.

use std::fs;
use std::io::{self, IsTerminal};
use std::path::Path;

use cutplan::Plan;
use cutplan_io::{Notes, ReadError, Reader, Reading, Source};

use crate::exit::Failure;
use crate::terminal;

pub(crate) fn is_stdin(path: &Path) -> bool {
    path == Path::new("-")
}

/// What messages call an input.
pub(crate) fn name(path: &Path) -> String {
    if is_stdin(path) { "standard input".into() } else { path.display().to_string() }
}

/// Standard input. At a keyboard, a command that just waited would seem to hang.
pub(crate) fn stdin() -> io::Stdin {
    if io::stdin().is_terminal() {
        let end = if cfg!(windows) { "Ctrl-Z and Enter" } else { "Ctrl-D" };
        terminal::note(format!("Type or paste the text, and end with {end} on a new line."));
    }
    io::stdin()
}

pub(crate) fn source(path: &Path) -> Result<Source, ReadError> {
    if is_stdin(path) { Source::from_reader(name(path), stdin()) } else { Source::from_path(path) }
}

/// Reads a job and says how it was understood.
pub(crate) fn read(reader: &Reader, path: Option<&Path>) -> Result<Reading, Failure> {
    let source = path.map(source).transpose()?;
    let reading = reader.read_job(source.as_ref()).map_err(|error| match path {
        Some(file) if is_plan(file) => Failure::input(format!(
            "{} is a plan, not an order: `cutplan report` shows it, and `cutplan verify` checks it",
            file.display()
        )),
        _ => error.into(),
    })?;
    show(&reading.notes);
    Ok(reading)
}

/// A pipe cannot be read again, so it never counts.
fn is_plan(path: &Path) -> bool {
    let is_file = !is_stdin(path) && path.is_file();
    is_file && fs::read_to_string(path).is_ok_and(|text| Plan::from_json(&text).is_ok())
}

pub(crate) fn show(notes: &Notes) {
    terminal::note(notes);
    notes.warnings.iter().for_each(terminal::warning);
}
