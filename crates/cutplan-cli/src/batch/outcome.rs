//! What became of one order.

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
