//! From rows in any units and spellings, and the job flags, to one valid job.

mod draft;
mod flags;
mod line;
mod materials;
mod units;
mod warnings;

pub(crate) use draft::Draft;
pub(crate) use flags::Flags;
pub(crate) use line::{Line, Origin};
pub(crate) use warnings::UNLIKELY_RATIO;
