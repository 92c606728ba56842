//! Checks a plan and its certificate against the job, sharing no arithmetic with the solver.
//!
//! A plan may come from anywhere, so every index is checked before it is used and every sum is
//! bounded before it is taken.

mod certificate;
mod figures;
mod knapsack;
mod layouts;

use cutplan_model::reduced::{MaterialRows, Stop};
use cutplan_model::{Certificate, Decimal, Group, Job, Plan, Proof};

/// The first thing found wrong with a plan.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct Fault(String);

type Checked<T = ()> = Result<T, Fault>;

macro_rules! require {
    ($holds:expr, $($message:tt)+) => {
        if !$holds {
            return Err($crate::Fault(format!($($message)+)));
        }
    };
}
use require;

impl Fault {
    fn within(self, place: impl std::fmt::Display) -> Self {
        Self(format!("{place}: {}", self.0))
    }
}

/// Checks that the plan can be cut, makes exactly its job, adds up, and has the proofs it claims.
///
/// A bound whose proof is a search cannot be checked beyond what its certificate shows.
pub fn verify(plan: &Plan) -> Result<(), Fault> {
    verify_with(plan, |rows, group, certificate| {
        let enough =
            if group.proof == Proof::Certificate { group.cost_bound } else { Decimal::ZERO };
        let shown = certified_bound(&plan.job, rows, group, certificate, enough, &Stop::never())?;
        shown.ok_or_else(|| Fault("the certificate is too hard to check".into()))
    })
}

/// As [`verify`], for a caller that already has the [`certified_bound`] of each group.
pub fn verify_with(
    plan: &Plan,
    mut certified: impl FnMut(&MaterialRows, &Group, &Certificate) -> Result<Decimal, Fault>,
) -> Result<(), Fault> {
    let job = &plan.job;
    job.validate().map_err(|error| Fault(format!("the plan's job is invalid: {error}")))?;
    let materials = layouts::check(plan)?;
    for (group, rows) in plan.groups.iter().zip(&materials) {
        let mut check_group = || {
            figures::check_group(job, rows, group)?;
            let Some(certificate) = &group.certificate else {
                require!(
                    group.proof != Proof::Certificate,
                    "the proof is a certificate, but there is none"
                );
                return Ok(());
            };
            let shown = certified(rows, group, certificate)?;
            let claimed = group.cost_bound;
            require!(
                group.proof != Proof::Certificate || shown >= claimed,
                "cost_bound is {claimed}, but the certificate shows only {shown}"
            );
            Ok(())
        };
        check_group().map_err(|fault| fault.within(name_of(group)))?;
    }
    figures::check_totals(plan)
}

pub use certificate::certified_bound;

fn name_of(group: &Group) -> String {
    group
        .material
        .as_ref()
        .map_or("the plan's group".into(), |material| format!("material {material:?}"))
}

fn serves(job: &Job, stock: usize, group: &Group) -> bool {
    job.stock[stock].material.is_none() || job.stock[stock].material == group.material
}
