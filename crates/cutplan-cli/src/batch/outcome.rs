//! What became of one order.

use std::panic::{self, AssertUnwindSafe};

use cutplan::{Decimal, Plan, Reason, Status, Unit, Usage};

use crate::terminal::count;

pub(super) struct Outcome {
    pub(super) name: String,
    pub(super) origin: String,
    pub(super) state: State,
}

pub(super) enum State {
    Planned(Box<Planned>),
    Failed(String),
    /// Ctrl-C came before the order was finished.
    Stopped,
}

/// The figures of a plan that is in the folder.
pub(super) struct Planned {
    pub(super) file: String,
    pub(super) status: Status,
    pub(super) bars: u64,
    pub(super) cost: Decimal,
    pub(super) cost_bound: Decimal,
    pub(super) usage: Usage,
    pub(super) unit: Option<Unit>,
    pub(super) setups: u64,
    pub(super) longest_first_bars: Option<u64>,
    /// Why pieces are left uncut, if any are.
    pub(super) shortage: String,
    pub(super) warnings: Vec<String>,
    /// Whether an earlier run solved it.
    pub(super) reused: bool,
}

impl Planned {
    pub(super) fn of(plan: &Plan, file: String) -> Self {
        Self {
            file,
            status: plan.status,
            bars: plan.bars,
            cost: plan.cost,
            cost_bound: plan.cost_bound,
            usage: plan.usage(),
            unit: plan.job.unit,
            setups: plan.setups(),
            longest_first_bars: None,
            shortage: shortage(plan),
            warnings: Vec::new(),
            reused: false,
        }
    }
}

fn shortage(plan: &Plan) -> String {
    let causes = [
        (Reason::TooLong, "longer than any bar"),
        (Reason::NoStock, "of a material that has no stock"),
        (Reason::StockShort, "for which the stock is too little"),
        (Reason::NotFoundInTime, "for which no place was found in time"),
    ];
    let described = causes.into_iter().filter_map(|(reason, cause)| {
        let unmet = plan.groups.iter().flat_map(|group| &group.unmet);
        let pieces: u64 = unmet.filter(|row| row.reason == reason).map(|row| row.quantity).sum();
        (pieces > 0).then(|| format!("{} {cause}", count(pieces, "piece")))
    });
    described.collect::<Vec<_>>().join("; ")
}

/// Turns a panic into a reason, so that it costs the batch one order.
pub(super) fn contain_panic<T>(work: impl FnOnce() -> T) -> Result<T, String> {
    panic::catch_unwind(AssertUnwindSafe(work)).map_err(|panic| {
        let formatted = panic.downcast_ref::<String>().map(String::as_str);
        let message = formatted.or_else(|| panic.downcast_ref::<&str>().copied());
        format!("internal error: {}", message.unwrap_or("no message"))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_panic_becomes_a_reason() {
        let row = 7;
        assert_eq!(contain_panic(|| row), Ok(7));
        assert_eq!(contain_panic(|| panic!("plain")), Err::<(), _>("internal error: plain".into()));
        assert_eq!(
            contain_panic(|| panic!("row {row}")),
            Err::<(), _>("internal error: row 7".into())
        );
    }
}
