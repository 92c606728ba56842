//! The file of `--rack-out`, which may be the only record of what is on the rack.

use std::fs;
use std::path::Path;
use std::time::SystemTime;

use cutplan::{Job, Plan};
use cutplan_io::{Notes, Options, Source, preview};
use cutplan_report::{Format, Rendered, render_rack};

use crate::destination::{Destination, InUse, identity};
use crate::exit::Failure;
use crate::terminal;

pub(crate) struct Rack {
    file: Destination,
    /// The file before the stock was read.
    found: Option<(u64, SystemTime)>,
}

impl Rack {
    pub(crate) fn claim(path: &Path, in_use: &mut InUse) -> Result<Self, Failure> {
        let file = in_use.claim("--rack-out", path, &[Format::Csv, Format::Json])?;
        let found = size_and_time(path);
        if found.is_some() && file.format == Format::Json && holds_pieces(path) {
            return Err(Failure::input(format!(
                "--rack-out {}: that would erase the pieces of the job in it; choose another name",
                path.display()
            )));
        }
        Ok(Self { file, found })
    }

    /// A table kept by hand may have columns, such as a supplier, that a rack file has no place for.
    pub(crate) fn warn_of_lost_columns(&self, options: &Options, notes: &Notes) {
        let own = identity(&self.file.path);
        let replaced =
            options.stock_file.as_ref().filter(|file| identity(file.name().as_ref()) == own);
        for header in
            replaced.and_then(|file| unread_columns(file, options, notes)).unwrap_or_default()
        {
            let name = self.file.path.display();
            terminal::warning(format!("{name} is written anew, without its column \"{header}\""));
        }
    }

    pub(crate) fn after(&self, plan: &Plan) -> Result<Rendered, Failure> {
        Ok(render_rack(plan, self.file.format)?)
    }

    /// Replaces the file, unless somebody else has changed it meanwhile.
    pub(crate) fn write(&self, stock: &Rendered) -> Result<(), Failure> {
        if size_and_time(&self.file.path) != self.found {
            return Err(self.left_alone("it changed during the solve; solve the job again"));
        }
        self.file.write(stock)
    }

    pub(crate) fn left_alone(&self, cause: &str) -> Failure {
        Failure::fault(format!("{} is not updated: {cause}", self.file.path.display()))
    }
}

/// The headers of the columns that hold something, but nothing that was read as stock.
fn unread_columns(file: &Source, options: &Options, notes: &Notes) -> Option<Vec<String>> {
    let read = notes.tables.iter().find(|table| table.is_stock && table.file == file.name())?;
    let mut plain = Options::default();
    plain.encoding.clone_from(&options.encoding);
    let table = preview(file, &plain)?;
    let header = table.rows.iter().position(|row| Some(row.row) == table.header_row)?;
    let (header, rows) = table.rows[header..].split_first()?;
    let is_lost = |at: usize| {
        read.columns.iter().all(|column| column.index != at)
            && rows.iter().any(|row| !row.cells[at].is_empty())
    };
    Some(
        (0..header.cells.len())
            .filter(|&at| is_lost(at))
            .map(|at| header.cells[at].clone())
            .collect(),
    )
}

/// A whole job may serve as a stock file, but a rack file lists only stock.
fn holds_pieces(path: &Path) -> bool {
    let Ok(bytes) = fs::read(path) else { return false };
    Job::from_json(&encoding_rs::UTF_8.decode(&bytes).0).is_ok_and(|job| !job.pieces.is_empty())
}

fn size_and_time(path: &Path) -> Option<(u64, SystemTime)> {
    let file = fs::metadata(path).ok().filter(fs::Metadata::is_file)?;
    Some((file.len(), file.modified().ok()?))
}

#[cfg(test)]
mod tests {
    use cutplan::{Piece, Settings, Stock};

    use super::*;

    #[test]
    fn a_rack_that_somebody_else_changed_is_left_alone() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("rack.csv");
        fs::write(&path, "length\n6000\n").unwrap();
        let rack = Rack::claim(&path, &mut InUse::default()).unwrap();
        let job = Job::new(vec![Stock::new(6000)], vec![Piece::new(1000, 1)]);
        let stock = rack.after(&cutplan::solve(&job, &Settings::default()).unwrap()).unwrap();

        fs::write(&path, "length\n6000\n2500\n").unwrap();
        assert!(rack.write(&stock).unwrap_err().message.contains("changed during the solve"));
        assert_eq!(fs::read_to_string(&path).unwrap(), "length\n6000\n2500\n");
    }
}
