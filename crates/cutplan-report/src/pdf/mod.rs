//! PDF: the cutting sheet and the labels.

mod flow;
mod fonts;
mod labels;
mod layout;
mod paint;
mod sheet;
mod typeset;

pub(crate) use self::labels::labels;
pub(crate) use self::sheet::sheet;
