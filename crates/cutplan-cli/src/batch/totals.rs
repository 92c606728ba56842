//! The figures that end a run.

use std::fmt;

use cutplan::{Decimal, Status, Unit};

use super::outcome::{Planned, State};
use crate::exit::Exit;
use crate::terminal::count;

#[derive(Default)]
pub(super) struct Totals {
    proved: u64,
    unproved: u64,
    incomplete: u64,
    failed: u64,
    stopped: u64,
    reused: u64,
    bars: u128,
    /// In millimetres where a job has a unit, so that orders weigh by their real length.
    piece_length: f64,
    stock_length: f64,
    /// Both count only the orders that the plan and longest-first each cut in full.
    compared_bars: u128,
    longest_first_bars: u128,
}

impl Totals {
    pub(super) fn add(&mut self, state: &State) {
        match state {
            State::Planned(plan) => self.add_plan(plan),
            State::Failed(_) => self.failed += 1,
            State::Stopped => self.stopped += 1,
        }
    }

    fn add_plan(&mut self, plan: &Planned) {
        match plan.status {
            Status::Optimal => self.proved += 1,
            Status::Incomplete => self.incomplete += 1,
            _ => self.unproved += 1,
        }
        self.reused += u64::from(plan.reused);
        self.bars += u128::from(plan.bars);
        let millimetres = plan.unit.and_then(|unit| unit.convert(1.into(), Unit::Mm));
        let scale = millimetres.map_or(1.0, Decimal::to_f64);
        self.piece_length += scale * plan.usage.pieces.to_f64();
        self.stock_length += scale * plan.usage.stock.to_f64();
        if let Some(bars) = plan.longest_first_bars.filter(|_| plan.status != Status::Incomplete) {
            self.compared_bars += u128::from(plan.bars);
            self.longest_first_bars += u128::from(bars);
        }
    }

    pub(super) fn exit(&self) -> Exit {
        match self {
            Self { stopped: 1.., .. } => Exit::Interrupted,
            Self { failed: 1.., .. } => Exit::Fault,
            Self { incomplete: 1.., .. } => Exit::Incomplete,
            _ => Exit::Done,
        }
    }

    fn write_orders(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { proved, unproved, incomplete, failed, stopped, reused, .. } = *self;
        let planned = proved + unproved + incomplete;
        let orders = count(planned + failed + stopped, "order");
        write!(f, "{orders}: {proved} proved optimal, {unproved} unproved, ")?;
        if incomplete > 0 {
            write!(f, "{incomplete} incomplete, ")?;
        }
        write!(f, "{failed} failed")?;
        if stopped > 0 {
            write!(f, ", {stopped} stopped (run the same command to go on)")?;
        }
        writeln!(f, "\n{} solved now, {reused} kept from an earlier run", planned - reused)
    }

    fn write_bars(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let percent = 100.0 * self.piece_length / self.stock_length;
        writeln!(f, "{}, yield {percent:.2}%", count(self.bars, "bar"))?;
        let (ours, by_hand) = (self.compared_bars, self.longest_first_bars);
        let difference = count(ours.abs_diff(by_hand), "bar");
        if by_hand == 0 {
            Ok(())
        } else if ours <= by_hand {
            let percent = 100.0 * (by_hand - ours) as f64 / by_hand as f64;
            writeln!(f, "{difference} saved against longest-first ({percent:.2}%)")
        } else {
            writeln!(f, "{difference} more than longest-first: plans minimise cost, not bars")
        }
    }
}

impl fmt::Display for Totals {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.write_orders(f)?;
        if self.bars > 0 { self.write_bars(f) } else { Ok(()) }
    }
}
