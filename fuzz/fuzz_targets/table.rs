//! Any bytes as an order, a stock file or a sheet of orders give a valid job or a message.

#![no_main]

use cutplan_io::{Options, ReadError, Reader, Reading, Source, preview, read_job};
use libfuzzer_sys::fuzz_target;

fuzz_target!(|data: &[u8]| {
    let source = Source::from_bytes("fuzz", data).expect("inputs are small");
    let mut options = Options::default();
    options.stock = vec!["6000".into()];
    // The length picks the use, so that the files of `data/` serve as seeds unchanged.
    match data.len() % 6 {
        0 => {
            options.pieces = vec!["500x2".into()];
            options.stock_file = Some(source);
            check(read_job(None, &options));
        }
        1 => {
            options.columns = vec!["order=A".into()];
            let reader = Reader::new(&options).expect("the flags are sound");
            if let Ok(orders) = reader.read_orders(&source) {
                (0..orders.len()).for_each(|index| check(orders.read(index)));
            }
        }
        2 => {
            if let Some(table) = preview(&source, &options) {
                assert!(table.rows.iter().all(|row| row.cells.len() == table.roles.len()));
            }
        }
        _ => check(read_job(Some(&source), &options)),
    }
});

fn check(result: Result<Reading, ReadError>) {
    match result {
        Ok(Reading { job, notes, .. }) => {
            job.validate().expect("a job that was read is valid");
            let tables = notes.tables.iter().filter(|table| !table.is_stock);
            let rows: usize = tables.map(|table| table.rows).sum();
            assert!(rows == 0 || rows == job.pieces.len(), "a row was lost: {notes}");
        }
        Err(error) => assert!(!error.problems.is_empty() && !error.to_string().is_empty()),
    }
}
