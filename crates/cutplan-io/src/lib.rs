//! Reads orders and stock lists as planners keep them, and says how it read them.

#![deny(missing_docs)]

mod error;
mod notes;
mod options;
mod orders;
mod preview;
mod reader;
mod source;

pub use error::{Problem, ReadError};
pub use notes::{ColumnUse, Notes, Role, Skipped, TableNotes};
pub use options::Options;
pub use orders::Orders;
pub use preview::{Preview, PreviewRow, preview};
pub use reader::{Reader, Reading, read_job, read_orders};
pub use source::{MAX_FILE_BYTES, Source};
