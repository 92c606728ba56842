//! Why a solve gives no plan.

use cutplan_model::JobError;

/// Why a solve gives no plan.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The job is not fit to solve.
    #[error(transparent)]
    Job(#[from] JobError),
    /// A fault in cutplan itself, such as a plan that failed verification.
    #[error("internal error: {0}")]
    Internal(String),
}
