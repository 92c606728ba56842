//! Keyword arguments as the job flags of `cutplan-io`.

use cutplan_io::Options;
use pyo3::prelude::*;

use crate::document::Document;
use crate::errors::bad_input;
use crate::rows::named;
use crate::value::Value;

/// A length, a quantity and a price.
type Bar = (Value, Value, Value);

#[derive(FromPyObject)]
#[pyo3(from_item_all)]
pub(crate) struct Flags {
    pub(crate) name: Value,
    stock: Vec<Bar>,
    offcuts: Vec<Bar>,
    stock_file: Option<Py<Document>>,
    kerf: Value,
    trim: Value,
    trim_start: Value,
    trim_end: Value,
    min_remnant: Value,
    max_pieces: Value,
    unit: Value,
    columns: Vec<String>,
    sheet: Value,
    decimal: Value,
    encoding: Value,
}

impl Flags {
    pub(crate) fn options(&self) -> PyResult<Options> {
        let mut options = self.plain_options().map_err(bad_input)?;
        let stock_file = self.stock_file.as_ref().map(|document| document.get().source("stock"));
        options.stock_file = stock_file.transpose()?;
        Ok(options)
    }

    fn plain_options(&self) -> Result<Options, String> {
        let amount = |name, value| named(name, self.amount(value));
        let bars = |name, bars: &[Bar]| -> Result<_, String> {
            bars.iter().map(|bar| named(name, self.bar(bar))).collect()
        };
        let mut options = Options::default();
        options.stock = bars("stock", &self.stock)?;
        options.offcuts = bars("offcuts", &self.offcuts)?;
        options.kerf = amount("kerf", &self.kerf)?;
        options.trim = amount("trim", &self.trim)?;
        options.trim_start = amount("trim_start", &self.trim_start)?;
        options.trim_end = amount("trim_end", &self.trim_end)?;
        options.min_remnant = amount("min_remnant", &self.min_remnant)?;
        options.max_pieces = named("max_pieces", self.max_pieces.count())?.map(|n| n.to_string());
        options.unit = self.unit.text();
        options.columns.clone_from(&self.columns);
        options.sheet = self.sheet.text();
        options.decimal = self.decimal.text();
        options.encoding = self.encoding.text();
        Ok(options)
    }

    /// `LENGTH[xQUANTITY][@COST]`.
    fn bar(&self, (length, quantity, cost): &Bar) -> Result<String, String> {
        let mut flag = self.amount(length)?.ok_or("a length is missing")?;
        flag.extend(quantity.count()?.map(|quantity| format!(" x {quantity}")));
        flag.extend(self.amount(cost)?.map(|cost| format!(" @ {cost}")));
        Ok(flag)
    }

    fn amount(&self, value: &Value) -> Result<Option<String>, String> {
        value.flag(self.decimal.text().as_deref())
    }
}
