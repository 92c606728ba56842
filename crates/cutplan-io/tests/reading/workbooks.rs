//! What only a workbook can hold.

use crate::books::{ods, sheet, xlsx};
use crate::*;

const PARTS: &str = "Label|Length|Qty\nrail|2400|4";

fn single(rows: &str) -> Vec<u8> {
    xlsx(&[("Sheet1", sheet(rows))])
}

#[test]
fn parts_and_stock_come_from_their_own_sheets() {
    let book = xlsx(&[
        ("Notes", sheet("Deliver to the north gate")),
        ("库存表", sheet("Length|Qty|Price\n6000||30")),
        ("Gate", sheet(PARTS)),
        ("Offcuts", sheet("Length\n900")),
    ]);
    let reading = read_with(&book, "");
    assert_eq!(
        (pieces(&reading).as_str(), stock(&reading).as_str()),
        ("2400x4 rail", "6000@30; 900x1 offcut")
    );
    assert_eq!(stock(&read(&book)), "6000");
    let mut options = options("--piece 500");
    options.stock_file = Some(source(&book));
    assert_eq!(stock(&read_job(None, &options).unwrap()), "6000@30; 900x1 offcut");
}

#[test]
fn of_several_orders_the_user_chooses() {
    let other = || sheet("Length|Qty\n1150|6");
    let book = xlsx(&[("Parts", sheet(PARTS)), ("Extra", other())]);
    assert_refused(
        &book,
        "--stock 6000",
        "\"Parts\", \"Extra\" could each be the order: choose one with --sheet",
    );
    assert_eq!(pieces(&read_with(&book, "--stock 6000 --sheet extra")), "1150x6");
    assert_refused(&book, "--stock 6000 --sheet Other", "no sheet \"Other\"");
    let priced = xlsx(&[("Parts", sheet(PARTS)), ("Materials", sheet("Length|Price\n6000|30"))]);
    assert_eq!(stock(&read_with(priced, "")), "6000@30");
    assert_warned(&read(xlsx(&[("~Old", other()), ("New", sheet(PARTS))])), "hidden");
    assert_warned(&read(xlsx(&[("A", sheet("1150|6")), ("B", sheet(PARTS))])), "no known header");
}

#[test]
fn stored_numbers_have_no_decimal_mark_to_doubt() {
    let book = single("Length|Qty\n1.275|4\n780.0000000000001|1\n912,5|2\n333.3333333333333|3");
    let reading = read_with(book, "--stock 6000 --decimal comma");
    assert_eq!(pieces(&reading), "1.275x4; 780x1; 912.5x2; 333.3333x3");
    assert_warned(&reading, "row 5");
}

#[test]
fn dates_and_failed_formulas_are_errors() {
    for (cell, expected) in [
        (r#"<c s="1"><v>46024</v></c>"#, "`2026-01-02`: the spreadsheet holds a date"),
        (r#"<c t="e"><v>#DIV/0!</v></c>"#, "`#DIV/0!`: the cell's formula gives an error"),
        ("<c><f>B2*2</f><v/></c>", "no saved result"),
    ] {
        let book = single(&format!("{PARTS}\n\n|{cell}|{cell}"));
        assert_refused(&book, "--stock 6000", "sheet \"Sheet1\", row 4, column \"Length\"");
        assert_refused(&book, "--stock 6000", expected);
    }
}

#[test]
fn hidden_rows_are_read_with_a_warning() {
    let reading = read(single(&format!("{PARTS}\n~post|1150|6")));
    assert_eq!(pieces(&reading), "2400x4 rail; 1150x6 post");
    assert_warned(&reading, "row 3: hidden");
}

#[test]
fn a_merged_cell_serves_all_its_rows_but_counts_once() {
    let rows =
        sheet("Profile|Length|Qty|Note\n|mm\nA|2400|4\n|1150|6|mitre\n|||both ends\nB|780|1");
    let merges =
        ["A1:A2", "C1:C2", "A3:A5", "B4:B5", "C4:C5"].map(|r| format!(r#"<mergeCell ref="{r}"/>"#));
    let reading =
        read(xlsx(&[("Sheet1", format!("{rows}<mergeCells>{}</mergeCells>", merges.concat()))]));
    assert_eq!(pieces(&reading), "2400x4 [A]; 1150x6 [A] mitre; 780x1 [B]");
}

#[test]
fn a_far_off_cell_costs_nothing() {
    let far = r#"<row r="1048576"><c r="XFD1048576"><v>1</v></c></row></sheetData>"#;
    assert_eq!(
        pieces(&read(xlsx(&[("S", sheet(PARTS).replace("</sheetData>", far))]))),
        "2400x4 rail"
    );
}

#[test]
fn one_column_may_be_a_typed_list() {
    assert_eq!(pieces(&read(single("2400 x 4\n1150 x 6"))), "2400x4; 1150x6");
}

#[test]
fn ods_repeats_spans_and_comments_are_honoured() {
    let text = |text| format!("<table:table-cell><text:p>{text}</text:p></table:table-cell>");
    let rows = format!(
        r#"<table:table-row>{}{}{}</table:table-row>
        <table:table-row><table:table-cell table:number-rows-spanned="3">
            <office:annotation><text:p>ask</text:p></office:annotation><text:p>R&amp;D<text:s/>1</text:p></table:table-cell>
          <table:table-cell office:value="2400"><text:p>2.400</text:p></table:table-cell>{}</table:table-row>
        <table:table-row table:number-rows-repeated="2" table:visibility="filter"><table:covered-table-cell/>
          <table:table-cell table:number-columns-repeated="2" office:value="50"/></table:table-row>
        <table:table-row table:number-rows-repeated="1048000"><table:table-cell table:number-columns-repeated="16384"/></table:table-row>
        <table:table-row><table:table-cell table:number-columns-repeated="16383"/>{}</table:table-row>"#,
        text("Profile"),
        text("Length"),
        text("Qty"),
        text("4"),
        text("far")
    );
    let reading = read(ods(&rows));
    assert_eq!(pieces(&reading), "2400x4 [R&D 1]; 50x50 [R&D 1]; 50x50 [R&D 1]");
    assert_warned(&reading, "rows 3, 4: hidden");
}

#[test]
fn xls_is_read() {
    let reading = read_with(include_bytes!("order.xls"), "");
    assert_eq!(pieces(&reading), "2400x4 [方管40] rail; 1150.5x6 [方管40] post");
    assert_eq!(stock(&reading), "6000@30");
}

#[test]
fn a_row_of_uncalculated_formulas_in_xls_is_not_blank() {
    let message = "row 3, column \"Length\": `=…`: the formula has no saved result";
    assert_refused(include_bytes!("uncalculated.xls"), "--stock 6000", message);
}
