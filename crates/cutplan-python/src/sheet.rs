//! A data frame as a workbook in memory.
//!
//! As CSV, the number 1.125 and the text `1.125` would look alike, and the reader would have to
//! ask whether the mark sets off thousands. A workbook's cells keep their types. This is the least
//! of OpenDocument that `cutplan-io` needs.

use std::io::{self, BufWriter, Cursor, Write};

use quick_xml::escape::escape;
use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use crate::value::Value;

pub(crate) fn workbook(rows: &[Vec<Value>]) -> io::Result<Vec<u8>> {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    zip.start_file("content.xml", SimpleFileOptions::default().compression_level(Some(1)))?;
    write_table(BufWriter::new(&mut zip), rows)?;
    Ok(zip.finish()?.into_inner())
}

fn write_table(mut xml: impl Write, rows: &[Vec<Value>]) -> io::Result<()> {
    write!(xml, "<table>")?;
    for row in rows {
        write!(xml, "<table-row>")?;
        for cell in row {
            let attribute = match cell {
                Value::Number(_) | Value::Inexact(..) => "value",
                _ => "string-value",
            };
            match cell.text() {
                Some(text) => write!(xml, "<table-cell {attribute}=\"{}\"/>", escape(text))?,
                None => write!(xml, "<table-cell/>")?,
            }
        }
        write!(xml, "</table-row>")?;
    }
    write!(xml, "</table>")?;
    xml.flush()
}
