//! Chooses the job's unit, so that every length converts exactly.

use cutplan_model::{Decimal, Unit};

use super::Line;
use super::warnings::UNLIKELY_RATIO;
use crate::ReadError;

pub(super) struct Units {
    /// The unit of numbers that name none.
    bare: Option<Unit>,
    pub(super) job: Option<Unit>,
}

impl Units {
    /// Takes the unit of bare numbers for the job's or, unless the user fixed it, the nearest in
    /// which all is exact: an eighth of an inch has no end in feet, nor 3 mm in inches.
    pub(super) fn choose<'a>(
        bare: Option<Unit>,
        is_fixed: bool,
        lines: impl Iterator<Item = &'a Line> + Clone,
        warnings: &mut Vec<String>,
    ) -> Result<Self, ReadError> {
        let inexact = |job| lines.clone().find(|line| line.length.or_in(bare).to(job).is_none());
        let Some(line) = inexact(bare) else { return Ok(Self { bare, job: bare }) };
        let length = line.length;
        let Some(unit) = bare else {
            let cause = format!(
                "{length} has a unit but the order has none: say what its numbers are with --unit"
            );
            return Err(line.problem(cause).into());
        };
        let finer = [Unit::In, Unit::Mm]
            .into_iter()
            .filter(|finer| unit.is_imperial() || !finer.is_imperial());
        match (finer.into_iter().find(|&finer| inexact(Some(finer)).is_none()), is_fixed) {
            (Some(finer), false) => {
                let (own, other) = (spelled(unit), spelled(finer));
                warnings.push(format!("the plan is in {other}, as {length} is not exact in {own}; numbers with no unit are still in {own}"));
                Ok(Self { bare, job: Some(finer) })
            }
            (finer, _) => {
                let advice =
                    finer.map_or("round it".into(), |finer| format!("give --unit {finer}"));
                Err(line
                    .problem(format!(
                        "{length} is not an exact number of {}: {advice}",
                        spelled(unit)
                    ))
                    .into())
            }
        }
    }

    /// The stock's unit, for an order that names none, where its pieces make sense in that unit.
    pub(super) fn borrowed(
        pieces: &[Line],
        stock: &[Line],
        warnings: &mut Vec<String>,
    ) -> Option<Unit> {
        let unit = stock.iter().find_map(|line| line.length.unit)?;
        let longest = |lines: &[Line]| lines.iter().map(|line| line.length.value).max();
        let (piece, bar) = longest(pieces).zip(longest(stock))?;
        let is_plausible = pieces.iter().all(|line| line.length.unit.is_none())
            && stock.iter().all(|line| line.length.unit.is_none_or(|own| own == unit))
            && piece <= bar * 2
            && piece * UNLIKELY_RATIO >= bar;
        is_plausible.then(|| {
            warnings.push(format!("the order names no unit, so it is taken to be in {}, like the stock; --unit settles it", spelled(unit)));
            unit
        })
    }

    /// A length that [`Units::choose`] has seen, in the job's unit.
    pub(super) fn of(&self, line: &Line) -> Decimal {
        line.length
            .or_in(self.bare)
            .to(self.job)
            .expect("the job's unit was chosen to hold every length")
    }
}

fn spelled(unit: Unit) -> &'static str {
    match unit {
        Unit::In => "inches",
        Unit::Ft => "feet",
        Unit::M => "metres",
        other => other.name(),
    }
}
