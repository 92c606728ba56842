//! Column generation with bounds that no rounding error can falsify.
//!
//! ```text
//! minimise    Σ cost[bin(p)]·x[p]                        over patterns p
//! subject to  Σ a[i][p]·x[p] ≥ demand[i]                 for each part i
//!             least ≤ Σ x[p] ≤ most                      over the patterns of some bins
//!             Σ ⌊a[S][p] / k⌋·x[p] ≤ ⌊demand[S] / k⌋     for some sets S of items and k (cuts)
//! ```
//!
//! The LP only proposes duals. They are scaled to integers, priced exactly, and turned into a
//! bound in integer arithmetic.

mod bound;
mod cheap_bound;
mod cuts;
mod node;
mod prices;
mod relaxation;
mod restricted;

pub use bound::{Bound, INFEASIBLE};
pub use cheap_bound::{cheap_bound, volume_bound};
pub use node::{BarCount, Node};
pub use relaxation::{Goal, Relaxation, Relaxed};
