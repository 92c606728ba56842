//! Man pages and shell completions, made from the same text as `--help`.

use std::fs;
use std::path::Path;

use clap::CommandFactory;
use clap_complete::Shell;

use crate::args::Command;
use crate::exit::{Exit, Failure};
use crate::terminal;

pub(crate) fn completions(shell: Shell) -> Result<Exit, Failure> {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Command::command(), "cutplan", &mut script);
    terminal::print(&script)?;
    Ok(Exit::Done)
}

pub(crate) fn pages(folder: &Path) -> Result<Exit, Failure> {
    fs::create_dir_all(folder)
        .and_then(|()| clap_mangen::generate_to(Command::command(), folder))
        .map_err(|error| {
            Failure::fault(format!("cannot write in {}: {error}", folder.display()))
        })?;
    Ok(Exit::Done)
}
