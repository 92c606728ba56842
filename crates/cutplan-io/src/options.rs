//! The job flags, as the user typed them.

use crate::Source;

/// What is given beside the file. Each field holds the text of the flag of the same name, and
/// overrides what the file says.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Options {
    /// `LENGTH[xQUANTITY]` each. They replace the file's pieces.
    pub pieces: Vec<String>,
    /// `LENGTH[xQUANTITY][@COST]` each. They replace all the file's stock.
    pub stock: Vec<String>,
    /// `LENGTH[xQUANTITY]` each. They replace the file's offcuts.
    pub offcuts: Vec<String>,
    /// A table or a JSON job whose stock replaces the file's. `stock` and `offcuts` add to it.
    pub stock_file: Option<Source>,
    /// The width of a cut.
    pub kerf: Option<String>,
    /// What is lost at each end of a bar.
    pub trim: Option<String>,
    /// What is lost at the start of a bar. It wins over `trim`.
    pub trim_start: Option<String>,
    /// What is lost at the end of a bar. It wins over `trim`.
    pub trim_end: Option<String>,
    /// The shortest leftover worth keeping.
    pub min_remnant: Option<String>,
    /// The most pieces on one bar.
    pub max_pieces: Option<String>,
    /// The job's unit: `mm`, `cm`, `m`, `in` or `ft`.
    pub unit: Option<String>,
    /// `ROLE=HEADER` each, where the role is a [`Role`](crate::Role) or `ignore`. A column's
    /// letter or number, from 1, may stand for its header; `#3` always means the third column.
    /// `ROLE=` says that no column has the role.
    pub columns: Vec<String>,
    /// The name of the sheet that holds the order.
    pub sheet: Option<String>,
    /// The decimal mark: `point` or `comma`.
    pub decimal: Option<String>,
    /// The encoding of a text file, such as `gbk` or `windows-1252`.
    pub encoding: Option<String>,
}
