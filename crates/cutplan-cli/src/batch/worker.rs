//! One order, from its text to its files.

use std::io;
use std::num::NonZeroUsize;

use cutplan::{Control, Job, Method, Plan, Prefer, Settings, Status};
use cutplan_io::Reader;
use cutplan_report::{Format, Options, render, render_labels};

use super::folder::{self, Folder};
use super::orders::Order;
use super::outcome::{Outcome, Planned, State};
use super::panics::contain_panic;
use super::record::{Record, Request};
use crate::args::BatchArgs;

pub(super) struct Worker<'a> {
    args: &'a BatchArgs,
    reader: &'a Reader,
    folder: &'a Folder,
    control: &'a Control,
    settings: Settings,
    look: Options,
    request: Request,
}

/// Why an order is not finished.
enum Halt {
    /// It has no plan.
    Refused(String),
    /// It has a plan, but not every file.
    Unwritten(String),
    Stopped,
    DiskFull(io::Error),
}

impl<'a> Worker<'a> {
    pub(super) fn new(
        args: &'a BatchArgs,
        reader: &'a Reader,
        folder: &'a Folder,
        control: &'a Control,
    ) -> Self {
        let mut settings = args.solve.settings();
        settings.threads = Some(NonZeroUsize::MIN);
        let look = args.look.options();
        let request = Request::of(&settings, &look);
        Self { args, reader, folder, control, settings, look, request }
    }

    pub(super) fn stop_all(&self) {
        self.control.stop();
    }

    pub(super) fn is_stopped(&self) -> bool {
        self.control.is_stopped()
    }

    /// Fails only where the whole batch must stop.
    pub(super) fn attempt(&self, order: &Order, stem: &str) -> io::Result<Outcome> {
        let finished = contain_panic(|| self.finish(order, stem));
        let state = match finished.unwrap_or_else(|reason| Err(Halt::Refused(reason))) {
            Ok(planned) => State::Planned(Box::new(planned)),
            Err(Halt::Refused(reason)) => State::Failed(match self.folder.withdraw(stem) {
                Ok(()) => reason,
                Err(error) => format!("{reason}; its outdated files cannot be removed: {error}"),
            }),
            Err(Halt::Unwritten(reason)) => State::Failed(reason),
            Err(Halt::Stopped) => State::Stopped,
            Err(Halt::DiskFull(error)) => return Err(error),
        };
        Ok(Outcome { name: order.name.clone(), origin: order.origin.clone(), state })
    }

    fn finish(&self, order: &Order, stem: &str) -> Result<Planned, Halt> {
        self.go_on()?;
        let (job, mut warnings) = order.read(self.reader).map_err(Halt::Refused)?;
        let stored =
            self.folder.load(stem).filter(|(plan, record)| self.answers(&job, plan, record));
        let (plan, longest_first_bars, earlier) = match stored {
            Some((plan, record)) => (plan, record.longest_first_bars, Some(record)),
            None => (self.solve(&job, &self.settings)?, self.longest_first_bars(&job)?, None),
        };

        let source = self.folder.path_to(&order.file);
        let record = Record { source, request: self.request.clone(), longest_first_bars };
        let file = folder::file_name(stem, Format::Json);
        if earlier.as_ref() != Some(&record) || !self.folder.has(&file) {
            let stored = self.folder.store(stem, &plan, &record);
            stored.map_err(|error| unwritten(&file, error, Halt::Refused))?;
        }
        warnings.extend(self.write_missing_reports(stem, &plan)?);
        let reused = earlier.is_some();
        Ok(Planned { longest_first_bars, warnings, reused, ..Planned::of(&plan, file) })
    }

    /// Whether a stored plan is sound, and is for this job and these settings.
    fn answers(&self, job: &Job, plan: &Plan, record: &Record) -> bool {
        plan.job == *job
            && (plan.method, plan.prefer) == (self.settings.method, self.settings.prefer)
            && record.request.searches_like(&self.request)
            && cutplan::verify(plan).is_ok()
    }

    /// A plan that Ctrl-C may have cut short is dropped: kept, it would pass for finished.
    fn solve(&self, job: &Job, settings: &Settings) -> Result<Plan, Halt> {
        let solved = cutplan::solve_with(job, settings, self.control);
        self.go_on()?;
        solved.map_err(|error| Halt::Refused(error.to_string()))
    }

    fn longest_first_bars(&self, job: &Job) -> Result<Option<u64>, Halt> {
        let mut by_hand = self.settings.clone();
        (by_hand.method, by_hand.prefer) = (Method::Greedy, Prefer::None);
        let plan = self.solve(job, &by_hand).ok();
        self.go_on()?;
        Ok(plan.filter(|plan| plan.status != Status::Incomplete).map(|plan| plan.bars))
    }

    fn go_on(&self) -> Result<(), Halt> {
        if self.is_stopped() { Err(Halt::Stopped) } else { Ok(()) }
    }

    /// Gives the reports' warnings.
    fn write_missing_reports(&self, stem: &str, plan: &Plan) -> Result<Vec<String>, Halt> {
        let formats = self.args.formats.iter();
        let reports = formats.map(|&format| (folder::file_name(stem, format), Some(format)));
        let labels = self.args.labels.then(|| (folder::labels_name(stem), None));
        let mut warnings = Vec::new();
        for (file, format) in reports.chain(labels).filter(|(file, _)| !self.folder.has(file)) {
            let rendered = match format {
                Some(format) => render(plan, format, &self.look),
                None => render_labels(plan, &self.look),
            };
            let rendered = rendered.map_err(|error| Halt::Unwritten(format!("{file}: {error}")))?;
            let written = self.folder.write(&file, &rendered.bytes);
            written.map_err(|error| unwritten(&file, error, Halt::Unwritten))?;
            warnings.extend(rendered.warnings);
        }
        Ok(warnings)
    }
}

fn unwritten(file: &str, error: io::Error, halt: fn(String) -> Halt) -> Halt {
    if folder::is_full(&error) {
        Halt::DiskFull(error)
    } else {
        halt(format!("cannot write {file}: {error}"))
    }
}
