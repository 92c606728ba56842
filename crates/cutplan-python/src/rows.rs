//! A job that a program spelled out. Nothing here is guessed, rounded or skipped.

use cutplan::{Job, Piece, Stock};
use cutplan_io::Options;
use pyo3::prelude::*;

use crate::errors::{bad_input, from_read};
use crate::value::Value;

type Checked<T> = Result<T, String>;

/// The fields of a job, as in its JSON.
#[derive(FromPyObject)]
#[pyo3(from_item_all)]
pub(crate) struct JobFields {
    version: Value,
    name: Value,
    unit: Value,
    kerf: Value,
    trim_start: Value,
    trim_end: Value,
    min_remnant: Value,
    max_pieces: Value,
    stock: Vec<StockFields>,
    pieces: Vec<PieceFields>,
}

#[derive(FromPyObject)]
#[pyo3(from_item_all)]
struct StockFields {
    length: Value,
    quantity: Value,
    cost: Value,
    offcut: Value,
    material: Value,
    label: Value,
}

#[derive(FromPyObject)]
#[pyo3(from_item_all)]
struct PieceFields {
    length: Value,
    quantity: Value,
    material: Value,
    label: Value,
}

impl JobFields {
    /// The job. `options` settle the unit and decimal mark of lengths that are given as text.
    pub(crate) fn job(&self, options: &Options) -> PyResult<Job> {
        let mut job = self.without_pieces().map_err(bad_input)?;
        let has_text = self.pieces.iter().any(|piece| matches!(piece.length, Value::Text(_)));
        let mut measured = Vec::new().into_iter();
        if has_text {
            let lengths = self.read_lengths(&job, options)?;
            (job.unit, measured) = (lengths.unit, lengths.pieces.into_iter());
        }
        let pieces = each("piece", &self.pieces, |piece| piece.piece(measured.next()));
        job.pieces = pieces.map_err(bad_input)?;
        Ok(job)
    }

    /// A job of the lengths alone, each read as `--piece` is: with its unit, feet and inches.
    fn read_lengths(&self, job: &Job, given: &Options) -> PyResult<Job> {
        let flag =
            |piece: &PieceFields| required("length", piece.length.flag(given.decimal.as_deref()));
        let mut options = Options::default();
        options.pieces = each("piece", &self.pieces, flag).map_err(bad_input)?;
        options.unit = job.unit.map(|unit| unit.to_string()).or(given.unit.clone());
        options.decimal.clone_from(&given.decimal);
        // The reader gives no job that has no stock.
        options.stock = vec!["1".into()];
        let lengths = cutplan_io::read_job(None, &options).map_err(from_read)?.job;
        let is_one_each = lengths.pieces.iter().all(|piece| piece.quantity == 1);
        if !is_one_each || lengths.pieces.len() != self.pieces.len() {
            return Err(bad_input("pieces: give a quantity beside its length, as in (2400, 4)"));
        }
        Ok(lengths)
    }

    fn without_pieces(&self) -> Checked<Job> {
        let version = named("version", self.version.count())?;
        let header = version.map_or("{}".into(), |version| format!("{{\"version\":{version}}}"));
        let mut job = Job::from_json(&header).map_err(|error| error.to_string())?;
        job.name = self.name.text();
        job.unit = named("unit", self.unit.text().map(|unit| unit.parse()).transpose())?;
        job.kerf = named("kerf", self.kerf.number())?.unwrap_or_default();
        job.trim_start = named("trim_start", self.trim_start.number())?.unwrap_or_default();
        job.trim_end = named("trim_end", self.trim_end.number())?.unwrap_or_default();
        job.min_remnant = named("min_remnant", self.min_remnant.number())?;
        job.max_pieces = named("max_pieces", self.max_pieces.count())?;
        job.stock = each("stock", &self.stock, StockFields::stock)?;
        Ok(job)
    }
}

impl StockFields {
    fn stock(&self) -> Checked<Stock> {
        let mut stock = Stock::new(required("length", self.length.number())?);
        stock.quantity = named("quantity", self.quantity.count())?;
        stock.cost = named("cost", self.cost.number())?;
        stock.offcut = named("offcut", self.offcut.truth())?;
        stock.material = self.material.text();
        stock.label = self.label.text();
        Ok(stock)
    }
}

impl PieceFields {
    fn piece(&self, measured: Option<Piece>) -> Checked<Piece> {
        let length = match measured {
            Some(piece) => piece.length,
            None => required("length", self.length.number())?,
        };
        let mut piece = Piece::new(length, required("quantity", self.quantity.count())?);
        piece.material = self.material.text();
        piece.label = self.label.text();
        Ok(piece)
    }
}

/// Rows count from 1, as in the messages of [`Job::validate`].
fn each<F, R>(
    kind: &str,
    rows: &[F],
    mut convert: impl FnMut(&F) -> Checked<R>,
) -> Checked<Vec<R>> {
    let convert = |(row, number)| convert(row).map_err(|why| format!("{kind} row {number}: {why}"));
    rows.iter().zip(1..).map(convert).collect()
}

pub(crate) fn named<T>(field: &str, value: Result<T, impl std::fmt::Display>) -> Checked<T> {
    value.map_err(|why| format!("{field}: {why}"))
}

fn required<T>(field: &str, value: Checked<Option<T>>) -> Checked<T> {
    named(field, value)?.ok_or_else(|| format!("the {field} is missing"))
}
