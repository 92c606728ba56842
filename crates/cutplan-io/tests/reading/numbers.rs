//! A column has one decimal mark, and a job one unit.

use cutplan_model::Unit;

use crate::*;

#[test]
fn other_cells_settle_the_decimal_mark() {
    assert_all_read(&[
        ("Length;Qty\n1.200;4\n912,5;6\n", "1200x4; 912.5x6"),
        ("Length;Qty\n1.200;4\n912.5;6\n", "1.2x4; 912.5x6"),
        ("Length;Qty\n912,5;1.200\n", "912.5x1200"),
        ("Length,Qty\n\"1,200\",\"1,000\"\n", "1200x1000"),
        ("Length,Qty\n2400,4.000\n", "2400x4"),
    ]);
    assert_all_refused(&[
        ("Length;Qty\n912,5;4\n850,5;4\n1.5;6\n", "row 4"),
        ("Length;Qty\n2400;4.000\n", "--decimal"),
        ("Length;Qty\n912.5;2.500\n", "whole number"),
    ]);
}

#[test]
fn size_settles_it_only_with_a_warning() {
    for (file, flags, expected) in [
        ("Length (mm);Qty\n1.200;4\n850;6\n", "--stock 6000", "1200x4; 850x6"),
        ("Length;Qty\n1.200;4\n850;6\n", "--stock 6000", "1200x4; 850x6"),
        ("Length (m);Qty\n5,625;4\n", "--stock 12", "5.625x4"),
        ("Length,Qty\n57.125 in,4\n", "--stock 20ft", "57.125x4"),
        ("Length,Qty\n57.125,4\n", "--stock 240", "57.125x4"),
    ] {
        let reading = read_with(file, flags);
        assert_eq!(pieces(&reading), expected);
        assert_warned(&reading, "--decimal");
    }
}

#[test]
fn where_two_readings_remain_the_flag_decides() {
    let file = "Length (cm);Qty\n1.200;4\n1.350;4\n";
    assert_eq!(attempt(file, "--stock 1500").unwrap_err().problems.len(), 1);
    assert_refused(file, "--stock 1500", "--decimal");
    assert_refused("Length,Qty\n1.200,4\n850,6\n", "--stock 6000", "--decimal");
    assert_eq!(pieces(&read_with(file, "--stock 1500 --decimal comma")), "1200x4; 1350x4");
    assert_eq!(pieces(&read_with(file, "--stock 1500 --decimal point")), "1.2x4; 1.35x4");
}

#[test]
fn units_convert_exactly() {
    let mixed = read_with("length,qty\n24 in,2\n609.6 mm,2\n", "--stock 8ft --unit mm");
    assert_eq!((pieces(&mixed).as_str(), stock(&mixed).as_str()), ("609.6x2; 609.6x2", "2438.4"));
    let metres = read_with("Length (m),Qty\n5.6,1\n", "--stock 12000 --unit mm");
    assert_eq!((pieces(&metres).as_str(), stock(&metres).as_str()), ("5600x1", "12000"));
    assert_refused("length\n100 mm\n", "--stock 96 --unit in", "give --unit mm");
}

#[test]
fn a_unit_that_cannot_hold_a_length_gives_way_to_a_finer_one() {
    let reading = read_with("Length,Qty\n8 ft,1\n7' 1\",2\n", "--stock 16");
    assert_eq!((pieces(&reading).as_str(), stock(&reading).as_str()), ("96x1; 85x2", "192"));
    assert_eq!(reading.job.unit, Some(Unit::In));
    assert_warned(&reading, "the plan is in inches");
}

#[test]
fn an_order_with_no_unit_borrows_one_only_where_it_fits() {
    assert_warned(&read_with("2400 x 4", "--stock 6000mm"), "taken to be in mm");
    assert_refused("2400 x 4", "--stock 6m", "--unit");
    assert_refused("2400 x 4\n1.2m x 2", "--stock 6000", "--unit");
}

#[test]
fn unlike_sizes_earn_a_warning() {
    assert_warned(&read("2.4 x 4"), "different units");
    assert_warned(&read_with("2400 x 4", "--stock 6"), "different units");
    assert_warned(&read_with("2.4m x 4", "--stock 6 --kerf 3"), "the kerf is 3 m");
}
