//! BPPLIB's two formats: a count of rows, the stock length, then `length quantity` or `length`
//! rows.

use cutplan_model::limits::MAX_ROWS;
use cutplan_model::{Job, Piece, Stock};

use crate::Problem;

/// The job and the name of its format, or `None` for a text that is no BPPLIB file.
pub(crate) fn read(
    text: &str,
    has_stock: bool,
    warnings: &mut Vec<String>,
) -> Result<Option<(Job, &'static str)>, Problem> {
    let mut lines = text.split(['\n', '\r']).filter(|line| !line.trim().is_empty()).map(numbers);
    let (Some(Some((count, None))), Some(Some((capacity, None)))) = (lines.next(), lines.next())
    else {
        return Ok(None);
    };
    let Some(rows) = lines.take(MAX_ROWS + 1).collect::<Option<Vec<_>>>() else { return Ok(None) };
    if rows.len() > MAX_ROWS {
        return Err(Problem::too_many_rows(MAX_ROWS));
    }
    let pairs = rows.iter().filter(|(_, quantity)| quantity.is_some()).count();
    if rows.is_empty() || (pairs > 0 && pairs < rows.len()) {
        return Ok(None);
    }
    let found = rows.len() as u64;
    let all_fit = rows.iter().all(|&(length, _)| length <= capacity);
    let miscounted = || format!("as a BPPLIB file it announces {count} rows but has {found}");
    let format = match (pairs > 0, count == found) {
        (true, true) => "BPPLIB cutting stock",
        (true, false) => {
            let cause = format!("{}; as a list, its first two rows lack a quantity", miscounted());
            return Err(Problem::new(cause).at_row(1));
        }
        (false, true) if all_fit || !has_stock => "BPPLIB bin packing",
        (false, false) if all_fit && !has_stock => {
            let cause = format!("{}; as a list of lengths, it needs --stock", miscounted());
            return Err(Problem::new(cause).at_row(1));
        }
        (false, _) => {
            if count == found || (all_fit && count <= found.saturating_mul(2)) {
                warnings.push(format!(
                    "read as a list of lengths, {count} and {capacity} included, though it starts like a BPPLIB file"
                ));
            }
            return Ok(None);
        }
    };
    if pairs == 0 && has_stock {
        warnings.push(format!(
            "read as a BPPLIB file of {count} pieces for stock of {capacity}; if those two are lengths to cut, put the header `length` above them"
        ));
    }
    let pieces = rows.iter().map(|&(length, quantity)| Piece::new(length, quantity.unwrap_or(1)));
    Ok(Some((Job::new(vec![Stock::new(capacity)], pieces.collect()), format)))
}

/// The one or two whole numbers that are all of a line.
fn numbers(line: &str) -> Option<(u64, Option<u64>)> {
    let mut numbers = line.split_ascii_whitespace().map(|word| word.parse().ok());
    match (numbers.next()??, numbers.next(), numbers.next()) {
        (first, None, _) => Some((first, None)),
        (first, Some(second), None) => Some((first, Some(second?))),
        _ => None,
    }
}
