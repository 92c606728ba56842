//! The flags that give or override a job. The reader parses them, as it does for every front.

use std::path::PathBuf;

use clap::Args;
use cutplan_io::{Options, ReadError, Reader, Source};

use crate::exit::Failure;

// Negative numbers are let through, so that the reader can say what is wrong with them.
#[derive(Args, Default, PartialEq)]
#[command(next_help_heading = "Job (these override the file)", allow_negative_numbers = true)]
pub(crate) struct JobFlags {
    /// Pieces to cut, such as 2400x4; repeatable
    #[arg(long = "piece", value_name = "LENGTH[xQUANTITY]")]
    pieces: Vec<String>,
    /// New bars, such as 6000 or 6000x20@31.50; unlimited without a quantity; repeatable
    #[arg(long, value_name = "LENGTH[xQUANTITY][@COST]")]
    stock: Vec<String>,
    /// Offcuts on the rack; one without a quantity; repeatable
    #[arg(long = "offcut", value_name = "LENGTH[xQUANTITY]")]
    offcuts: Vec<String>,
    /// A table or JSON job that lists the stock
    #[arg(long, value_name = "FILE")]
    pub(crate) stock_file: Option<PathBuf>,
    /// The width of a cut
    #[arg(long, value_name = "LENGTH")]
    kerf: Option<String>,
    /// What is lost at each end of a bar, the cut included
    #[arg(long, value_name = "LENGTH")]
    trim: Option<String>,
    /// The trim at the start of a bar
    #[arg(long, value_name = "LENGTH")]
    trim_start: Option<String>,
    /// The trim at the end of a bar
    #[arg(long, value_name = "LENGTH")]
    trim_end: Option<String>,
    /// The shortest leftover worth keeping
    #[arg(long, value_name = "LENGTH")]
    min_remnant: Option<String>,
    /// The most pieces on one bar
    #[arg(long, value_name = "N")]
    max_pieces: Option<String>,
    /// The job's unit
    #[arg(long, value_parser = ["mm", "cm", "m", "in", "ft"], ignore_case = true)]
    unit: Option<String>,
    /// Say what a column holds, such as length=Cut or quantity=B; repeatable
    #[arg(long = "column", value_name = "ROLE=HEADER")]
    columns: Vec<String>,
    /// The sheet of a workbook that holds the order
    #[arg(long, value_name = "NAME")]
    sheet: Option<String>,
    /// The decimal mark in the file
    #[arg(long, value_name = "MARK", value_parser = ["point", "comma"], ignore_case = true)]
    decimal: Option<String>,
    /// The encoding of a text file, such as gbk or windows-1252
    #[arg(long, value_name = "NAME")]
    encoding: Option<String>,
}

impl JobFlags {
    pub(crate) fn reader(&self) -> Result<Reader, ReadError> {
        Reader::new(&self.options()?)
    }

    pub(crate) fn options(&self) -> Result<Options, ReadError> {
        let mut options = Options::default();
        options.pieces = self.pieces.clone();
        options.stock = self.stock.clone();
        options.offcuts = self.offcuts.clone();
        options.stock_file = self.stock_file.as_ref().map(Source::from_path).transpose()?;
        options.kerf = self.kerf.clone();
        options.trim = self.trim.clone();
        options.trim_start = self.trim_start.clone();
        options.trim_end = self.trim_end.clone();
        options.min_remnant = self.min_remnant.clone();
        options.max_pieces = self.max_pieces.clone();
        options.unit = self.unit.as_deref().map(str::to_lowercase);
        options.columns = self.columns.clone();
        options.sheet = self.sheet.clone();
        options.decimal = self.decimal.as_deref().map(str::to_lowercase);
        options.encoding = self.encoding.clone();
        Ok(options)
    }

    pub(crate) fn gives_stock(&self) -> bool {
        !self.stock.is_empty() || !self.offcuts.is_empty() || self.stock_file.is_some()
    }

    /// Whether `--stock` or `--offcut` adds a number of bars to those of a stock file.
    pub(crate) fn tops_up_stock_file(&self) -> bool {
        let mut added = Options::default();
        (added.stock, added.offcuts) = (self.stock.clone(), self.offcuts.clone());
        added.decimal = self.decimal.as_deref().map(str::to_lowercase);
        self.stock_file.is_some() && Reader::new(&added).is_ok_and(|bars| bars.has_limited_stock())
    }

    pub(crate) fn require_an_order(&self, has_file: bool) -> Result<(), Failure> {
        if has_file || !self.pieces.is_empty() {
            return Ok(());
        }
        Err(Failure::input(
            "there are no pieces to cut: name an order file, or - for standard input, \
             or give --piece LENGTHxQUANTITY",
        ))
    }
}
