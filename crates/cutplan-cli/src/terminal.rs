//! Results go to standard output, and everything else to standard error.

use std::fmt::Display;
use std::io::{self, ErrorKind, Write};

use console::{Style, Term};
use cutplan_report::{Options, printable};

use crate::exit::Failure;

/// What became of a result.
#[derive(PartialEq, Eq)]
pub(crate) enum Printed {
    Whole,
    /// The reader left early, as `head` does. That is no error.
    Partly,
}

pub(crate) fn print(bytes: &[u8]) -> Result<Printed, Failure> {
    let ending: &[u8] = if bytes.ends_with(b"\n") { b"" } else { b"\n" };
    let mut stdout = io::stdout().lock();
    match stdout.write_all(bytes).and_then(|()| stdout.write_all(ending)) {
        Ok(()) => Ok(Printed::Whole),
        Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(Printed::Partly),
        Err(error) => Err(Failure::fault(format!("cannot write to standard output: {error}"))),
    }
}

/// The same look, with the width and colours of standard output.
pub(crate) fn fitted(look: &Options) -> Options {
    let mut look = look.clone();
    if let Some((_rows, columns)) = Term::stdout().size_checked() {
        look.width = columns.into();
    }
    look.colour = colour_allowed() && console::colors_enabled();
    look
}

pub(crate) fn note(message: impl Display) {
    say("", message);
}

pub(crate) fn warning(message: impl Display) {
    say(&tag("warning:", Style::new().yellow()), message);
}

pub(crate) fn error(message: impl Display) {
    say(&tag("error:", Style::new().red()), message);
}

/// `1 bar`, `2 bars`.
pub(crate) fn count(number: impl Display, thing: &str) -> String {
    let number = number.to_string();
    format!("{number} {thing}{}", if number == "1" { "" } else { "s" })
}

fn colour_allowed() -> bool {
    std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty())
}

fn tag(word: &str, style: Style) -> String {
    let coloured = colour_allowed() && console::colors_enabled_stderr();
    format!("{} ", style.bold().force_styling(coloured).apply_to(word))
}

fn say(tag: &str, message: impl Display) {
    let message = message.to_string();
    // Messages quote users' files, which must not steer the terminal.
    let lines: Vec<_> = message.lines().map(printable).collect();
    if !lines.is_empty() {
        // With standard error closed there is nobody left to tell.
        let _ = io::stderr().write_all(format!("{tag}{}\n", lines.join("\n")).as_bytes());
    }
}
