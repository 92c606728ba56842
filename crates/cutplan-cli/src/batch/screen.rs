//! What a batch shows while it runs: messages, and on a terminal a progress bar.

use std::path::Path;
use std::sync::Once;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::thread;

use cutplan_io::Orders;
use indicatif::{ProgressBar, ProgressStyle};

use super::files::{Found, Inputs};
use super::lines;
use super::outcome::{Outcome, State};
use crate::progress::TICK;
use crate::{input, terminal};

/// Messages of one kind. More would scroll everything else away.
const MAX_MESSAGES: usize = 20;
const BAR: &str = "{wide_bar} {human_pos}/{human_len} orders, {elapsed} gone, about {eta} left";

pub(super) struct Screen {
    bar: ProgressBar,
    errors: AtomicUsize,
    warnings: AtomicUsize,
    other_files: AtomicUsize,
    shared_stock: Once,
}

impl Screen {
    pub(super) fn start(inputs: &Inputs) -> Self {
        let style = ProgressStyle::with_template(BAR).expect("the template is valid");
        let bar = ProgressBar::new(0).with_style(style);
        if !bar.is_hidden() {
            bar.enable_steady_tick(TICK);
            let (inputs, bar) = (inputs.clone(), bar.clone());
            // Counting runs beside the work, so that the first order need not wait for it.
            thread::spawn(move || {
                inputs.walk().for_each(|found| bar.inc_length(orders_in(&found)))
            });
        }
        let [errors, warnings, other_files] = [0; 3].map(AtomicUsize::new);
        Self { bar, errors, warnings, other_files, shared_stock: Once::new() }
    }

    pub(super) fn finished(&self, outcome: &Outcome) {
        self.bar.inc(1);
        let name = &outcome.name;
        match &outcome.state {
            State::Failed(reason) => {
                self.rationed(&self.errors, || terminal::error(format!("order {name}: {reason}")));
            }
            State::Planned(plan) => {
                let uncut =
                    (!plan.shortage.is_empty()).then(|| format!("not cut: {}", plan.shortage));
                for text in plan.warnings.iter().chain(&uncut) {
                    self.rationed(&self.warnings, || {
                        terminal::warning(format!("order {name}: {text}"))
                    });
                }
            }
            State::Stopped => {}
        }
    }

    pub(super) fn opened_sheet(&self, sheet: &Orders) {
        // The file was counted as one order.
        self.bar.inc_length(sheet.len().saturating_sub(1) as u64);
        self.bar.suspend(|| input::show(sheet.notes()));
        if sheet.has_limited_stock() {
            self.warn_of_shared_stock();
        }
    }

    pub(super) fn passed_over(&self, path: &Path) {
        let note =
            || terminal::note(format!("Passed over {}: name it to have it read", path.display()));
        self.rationed(&self.other_files, note);
    }

    pub(super) fn warn_of_shared_stock(&self) {
        let text = "orders are independent, but they share limited stock: each is planned as if it \
                    had all of it, so together they may use more than there is";
        self.shared_stock.call_once(|| self.bar.suspend(|| terminal::warning(text)));
    }

    fn rationed(&self, said: &AtomicUsize, say: impl FnOnce()) {
        if said.fetch_add(1, Ordering::Relaxed) < MAX_MESSAGES {
            self.bar.suspend(say);
        }
    }
}

impl Drop for Screen {
    fn drop(&mut self) {
        self.bar.finish_and_clear();
        for (said, what) in [
            (&self.errors, "errors are in summary.csv"),
            (&self.warnings, "warnings are in summary.csv"),
            (&self.other_files, "files were passed over"),
        ] {
            if let more @ 1.. = said.load(Ordering::Relaxed).saturating_sub(MAX_MESSAGES) {
                terminal::note(format!("{more} more {what}"));
            }
        }
    }
}

fn orders_in(found: &Found) -> u64 {
    match found {
        Found::Other(_) => 0,
        // A pipe can be read only once.
        Found::File(path) if lines::is_json_lines(path) && path.is_file() => {
            lines::read(path).map_or(1, |lines| lines.count().max(1) as u64)
        }
        _ => 1,
    }
}
