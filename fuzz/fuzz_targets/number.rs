//! Any text as a length, a quantity or a price is refused, or reads as a value that reads back.

#![no_main]

use cutplan_io::{Options, read_job};
use libfuzzer_sys::fuzz_target;

fuzz_target!(|data: &[u8]| {
    let Some((&switches, rest)) = data.split_first() else { return };
    let Ok(text) = str::from_utf8(rest) else { return };
    let switches = usize::from(switches);
    let mut options = Options::default();
    options.decimal = [None, Some("point"), Some("comma")][switches % 3].map(String::from);
    options.unit = [None, Some("mm"), Some("in"), Some("ft")][switches / 3 % 4].map(String::from);
    options.pieces = vec!["1".into()];
    options.stock = vec![text.into()];
    let Ok(first) = read_job(None, &options) else { return };

    let stock = &first.job.stock[0];
    let quantity = stock.quantity.map(|count| format!("x{count}")).unwrap_or_default();
    let cost = stock.cost.map(|cost| format!("@{cost}")).unwrap_or_default();
    options.stock = vec![format!("{}{quantity}{cost}", stock.length)];
    options.decimal = None;
    let second = read_job(None, &options).expect("printed values are readable");
    assert_eq!(second.job.stock, first.job.stock);
});
