//! The integer problems that the solver crates work on. Not part of the stable interface.
//!
//! One material of a job becomes a [`Problem`]: the kerf is added to every piece and bar, the
//! trims are taken off, equal lengths are merged and all is divided by the common divisor. A
//! [`Packing`] of it expands back into a plan's layouts.

#![allow(missing_docs)]

mod expand;
mod problem;
mod reduce;
mod stop;

pub use crate::job::MaterialRows;
pub use problem::{Bin, Cost, Cuts, Item, Packing, Pattern, Problem, Weight, Witness};
pub use reduce::Reduction;
pub use stop::Stop;
