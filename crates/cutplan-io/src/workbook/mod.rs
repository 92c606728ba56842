//! Workbooks: each sheet as a grid.

mod archive;
mod excel;
mod ods;
mod xlsx_layout;

use std::fmt::Display;
use std::panic::{AssertUnwindSafe, catch_unwind};

use archive::Archive;

use crate::Problem;
use crate::document::Sheet;
use crate::grid::Budget;

const ZIP_SIGNATURE: &[u8] = b"PK\x03\x04";
const COMPOUND_SIGNATURE: &[u8] = b"\xd0\xcf\x11\xe0";

type Opened = Result<(&'static str, Vec<Sheet>), Problem>;

/// The name of the format and the sheets, or `None` for bytes that are no workbook.
pub(crate) fn open(bytes: &[u8], budget: &mut Budget) -> Option<Opened> {
    let open = match bytes.get(..4)? {
        ZIP_SIGNATURE => open_zipped,
        COMPOUND_SIGNATURE => open_compound,
        _ => return None,
    };
    // The parsers of these formats have panicked on damaged files before.
    let opened = catch_unwind(AssertUnwindSafe(|| open(bytes, budget)));
    Some(opened.unwrap_or_else(|_| Err(damaged("its contents make no sense"))))
}

fn open_zipped(bytes: &[u8], budget: &mut Budget) -> Opened {
    let mut archive = Archive::open(bytes)?;
    if archive.find("workbook.xml").is_some() {
        Ok(("XLSX", excel::read_xlsx(bytes, &mut archive, budget)?))
    } else if archive.find("workbook.bin").is_some() {
        Ok(("XLSB", excel::read_xlsb(bytes, budget)?))
    } else if archive.find("content.xml").is_some() {
        Ok(("ODS", ods::read(&mut archive, budget)?))
    } else {
        Err(Problem::new("this is a ZIP archive but no workbook: unpack it, or save it as XLSX"))
    }
}

fn open_compound(bytes: &[u8], budget: &mut Budget) -> Opened {
    Ok(("XLS", excel::read_xls(bytes, budget)?))
}

fn damaged(error: impl Display) -> Problem {
    Problem::new(format!("the workbook is damaged: {error}"))
}

fn locked() -> Problem {
    Problem::new("the workbook is protected by a password: save a copy without one")
}
