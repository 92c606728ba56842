//! What a column's own cells say about its decimal mark.

use super::{Fault, Mark};

/// A tally of the cells that read differently under the two marks.
#[derive(Debug, Default)]
pub(crate) struct Evidence<'a> {
    for_point: usize,
    for_comma: usize,
    /// Cells such as `1.200`, which read under both marks.
    pub(crate) ambiguous: Vec<&'a str>,
}

impl<'a> Evidence<'a> {
    pub(crate) fn gather<T: PartialEq>(
        cells: impl Iterator<Item = &'a str>,
        parse: impl Fn(&str, Mark) -> Result<T, Fault>,
    ) -> Self {
        let mut evidence = Self::default();
        for text in cells.filter(|text| !text.bytes().all(|byte| byte.is_ascii_digit())) {
            // `2.500` as a count is a number under both marks, though whole under only one.
            let is_number =
                |read: &Result<T, Fault>| matches!(read, Ok(_) | Err(Fault::Fractional));
            let [point, comma] = Mark::BOTH.map(|mark| parse(text, mark));
            match (is_number(&point), is_number(&comma)) {
                (true, false) => evidence.for_point += 1,
                (false, true) => evidence.for_comma += 1,
                (true, true) if point != comma => evidence.ambiguous.push(text),
                _ => {}
            }
        }
        evidence
    }

    /// The mark that most cells need. Cells that need the other one then fail to read.
    pub(crate) fn mark(&self) -> Option<Mark> {
        let mark = if self.for_comma > self.for_point { Mark::Comma } else { Mark::Point };
        (self.for_point + self.for_comma > 0).then_some(mark)
    }
}

/// Reads a text whose decimal mark is not known, unless the mark matters.
pub(crate) fn either_way<T: PartialEq>(
    text: &str,
    parse: impl Fn(&str, Mark) -> Result<T, Fault>,
) -> Result<T, Fault> {
    let point = parse(text, Mark::Point);
    if text.bytes().all(|byte| byte.is_ascii_digit()) {
        return point;
    }
    match (point, parse(text, Mark::Comma)) {
        (Err(Fault::Unreadable), only) | (only, Err(Fault::Unreadable)) => only,
        (point, comma) if point == comma => point,
        _ => Err(Fault::Ambiguous),
    }
}
