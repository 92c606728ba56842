//! `summary.csv` and the totals, in the order of the input however the workers finish.

use std::collections::BTreeMap;
use std::fs::File;
use std::io::{self, BufWriter, Write};

use cutplan_report::{csv_text, printable};
use serde::Serialize;

use super::outcome::{Outcome, State};
use super::totals::Totals;

/// A spreadsheet cell holds 32,767 characters, and nobody reads as many.
const MAX_CELL: usize = 2000;

pub(super) struct Ledger {
    summary: BufWriter<File>,
    /// Rows that wait for a slower order before them. Its time limit bounds their number.
    waiting: BTreeMap<usize, Box<[u8]>>,
    next: usize,
    totals: Totals,
}

impl Ledger {
    pub(super) fn new(mut file: File) -> io::Result<Self> {
        // Without a byte order mark, Excel garbles names that are not ASCII.
        file.write_all("\u{feff}".as_bytes())?;
        let summary = BufWriter::new(file);
        Ok(Self { summary, waiting: BTreeMap::new(), next: 0, totals: Totals::default() })
    }

    pub(super) fn enter(&mut self, place: usize, outcome: &Outcome) -> io::Result<()> {
        self.totals.add(&outcome.state);
        let mut row = csv::WriterBuilder::new().has_headers(place == 0).from_writer(Vec::new());
        row.serialize(Row::of(place + 1, outcome))?;
        row.flush()?;
        self.waiting.insert(place, row.get_ref().as_slice().into());
        while let Some(row) = self.waiting.remove(&self.next) {
            self.summary.write_all(&row)?;
            self.next += 1;
        }
        Ok(())
    }

    pub(super) fn close(mut self) -> io::Result<Totals> {
        self.summary.flush()?;
        Ok(self.totals)
    }
}

/// One line of the summary. The fields are its columns.
#[derive(Default, Serialize)]
struct Row {
    /// Comes first because scripts that miss the byte order mark garble the first header.
    number: usize,
    job: String,
    status: &'static str,
    bars: Option<u64>,
    cost: String,
    cost_bound: String,
    yield_percent: String,
    setups: Option<u64>,
    longest_first_bars: Option<u64>,
    plan: String,
    source: String,
    reason: String,
    warnings: String,
}

impl Row {
    fn of(number: usize, outcome: &Outcome) -> Self {
        let (job, source) = (text(&outcome.name), text(&outcome.origin));
        let order = Self { number, job, source, ..Self::default() };
        match &outcome.state {
            State::Failed(reason) => Self { status: "failed", reason: text(reason), ..order },
            State::Stopped => {
                Self { status: "stopped", reason: "Ctrl-C came first".into(), ..order }
            }
            State::Planned(plan) => Self {
                status: plan.status.name(),
                bars: Some(plan.bars),
                cost: plan.cost.to_string(),
                cost_bound: plan.cost_bound.to_string(),
                yield_percent: format!("{:.2}", plan.usage.yield_percent()),
                setups: Some(plan.setups),
                longest_first_bars: plan.longest_first_bars,
                plan: text(&plan.file),
                reason: text(&plan.shortage),
                warnings: text(&plan.warnings.join("\n")),
                ..order
            },
        }
    }
}

/// A user's text on one line, with no control character, and never a formula.
fn text(cell: &str) -> String {
    let line = cell.lines().map(str::trim).collect::<Vec<_>>().join(" | ");
    let mut characters = line.chars();
    let mut start: String = characters.by_ref().take(MAX_CELL).collect();
    start.extend(characters.next().map(|_| '…'));
    csv_text(&printable(&start)).into_owned()
}
