//! What is valid in a job but probably a mistake.

use std::collections::HashSet;

use cutplan_model::{Job, Unit};

use super::Line;
use crate::error::quoted_list;

/// Stock this many times the longest piece is likelier to be in another unit.
pub(crate) const UNLIKELY_RATIO: u64 = 100;
/// No saw or torch cuts wider.
const WIDEST_KERF_MM: i32 = 25;

pub(super) fn about(job: &Job) -> impl Iterator<Item = String> {
    [mixed_units(job), wide_kerf(job), unstocked(job)].into_iter().flatten()
}

pub(super) fn rounded<'a>(lines: impl Iterator<Item = &'a Line>) -> Option<String> {
    let mut rounded = lines.filter(|line| line.length.is_rounded);
    let first = rounded.next()?;
    let others = match rounded.count() {
        0 => String::new(),
        count => format!(", like {count} more"),
    };
    Some(
        first
            .length_problem(format!("the length was rounded to four decimal places{others}"))
            .to_string(),
    )
}

fn mixed_units(job: &Job) -> Option<String> {
    let pieces = job.pieces.iter().filter(|piece| piece.quantity > 0).map(|piece| piece.length);
    let (shortest, longest) = pieces.clone().min().zip(pieces.max())?;
    let bar = job.stock.iter().map(|stock| stock.length).max()?;
    let unit = job.unit.map(|unit| format!(" {unit}")).unwrap_or_default();
    (shortest > bar || longest > bar * 5 || bar > longest * UNLIKELY_RATIO).then(|| {
        format!(
            "the longest piece is {longest}{unit} and the longest stock {bar}{unit}: are they in different units? A length may name its own, as in 6m"
        )
    })
}

fn wide_kerf(job: &Job) -> Option<String> {
    let bar = job.stock.iter().map(|stock| stock.length).max()?;
    let is_wide = match job.unit {
        Some(unit) => unit.convert(job.kerf, Unit::Mm)? > WIDEST_KERF_MM.into(),
        None => job.kerf * 20 > bar,
    };
    let unit = job.unit.map(|unit| format!(" {unit}")).unwrap_or_default();
    is_wide.then(|| {
        format!(
            "the kerf is {}{unit}: is it in another unit? It may name its own, as in 3mm",
            job.kerf
        )
    })
}

fn unstocked(job: &Job) -> Option<String> {
    let stocked: Vec<&str> =
        job.stock.iter().map(|stock| stock.material.as_deref()).collect::<Option<_>>()?;
    let mut seen: HashSet<_> = stocked.iter().copied().map(Some).collect();
    let ordered =
        job.pieces.iter().filter(|piece| piece.quantity > 0).map(|piece| piece.material.as_deref());
    let missing: Vec<_> = ordered.filter(|&material| seen.insert(material)).collect();
    let mut seen = HashSet::new();
    let stocked = quoted_list(stocked.into_iter().filter(|&material| seen.insert(material)));
    if missing.contains(&None) {
        return Some(format!("some pieces name no material; the stock's materials are {stocked}"));
    }
    (!missing.is_empty()).then(|| {
        let missing = quoted_list(missing.into_iter().flatten());
        format!("no stock is of {missing}; the stock's materials are {stocked}")
    })
}
