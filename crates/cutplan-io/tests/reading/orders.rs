//! One sheet of many orders.

use cutplan_io::{Orders, Reader};

use crate::*;

const FLAGS: &str = "--stock 6m --column order=Job";

fn read_orders(sheet: &str) -> Result<Orders, ReadError> {
    Reader::new(&options(FLAGS))?.read_orders(&source(sheet))
}

#[test]
fn each_order_stands_or_falls_alone() {
    let sheet =
        "Job,Length (mm),Qty\nB,2400,4\nA,oops,1\nB,1150,6\nB Total,,11\nC,780,10\n\",500,1\n";
    let orders = read_orders(&sheet.replace('"', "〃")).unwrap();
    let names: Vec<_> = (0..orders.len()).map(|index| orders.name(index)).collect();
    assert_eq!(names, ["B", "A", "C"]);
    let first = orders.read(0).unwrap();
    assert_eq!((pieces(&first).as_str(), first.job.name.as_deref()), ("2400x4; 1150x6", Some("B")));
    assert_eq!(orders.read(1).unwrap_err().problems[0].row, Some(3));
    assert_eq!(pieces(&orders.read(2).unwrap()), "780x10; 500x1");
    assert!(!orders.has_limited_stock());
}

#[test]
fn a_row_of_no_order_fails_the_sheet() {
    let error = read_orders("Job,Length\nA,2400\n,1150\n").unwrap_err();
    assert_eq!(error.to_string(), "order, row 3, column \"Job\": the row names no order");
}

#[test]
fn orders_are_not_cut_together_in_silence() {
    assert_warned(&read("Order,Length,Qty\nA,2400,4\nB,1150,6\n"), "several orders");
}
