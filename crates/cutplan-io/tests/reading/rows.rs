//! No row is dropped in silence, and no total is cut.

use crate::*;

const START: &str = "Label,Length,Qty\nrail,2400,4\npost,1150,6\n";
const READ: &str = "2400x4 rail; 1150x6 post";

#[test]
fn furniture_is_skipped_and_reported() {
    let reading = read(
        "Cut list\nDate:,03.02.2026\nLabel,Length,Qty\n---,---,---\nrail,2400,4\nSubtotal,9600,4\n\nPage 1 of 2\n\
         Cut list\nLabel,Length,Qty\npost,1150,6\nspare,900,0\n,0,\nGrand total: 2,,10\nChecked by:,AB,\n",
    );
    assert_eq!(pieces(&reading), READ);
    assert_eq!(reading.notes.warnings, [""; 0]);
    assert_eq!(
        reading.notes.to_string(),
        "Read 2 rows of pieces from order (UTF-8 text with commas)\n  \
         columns: length = \"Length\", quantity = \"Qty\", label = \"Label\"\n  \
         skipped: rows 1, 2, 9 (title); row 4 (rule); rows 6, 14 (total); row 8 (page footer); \
         row 10 (repeated header); row 12 (quantity 0); row 13 (no length or quantity); row 15 (note); 1 blank row\n\
         10 pieces in all, no unit given"
    );
}

#[test]
fn totals_are_known_by_their_words_or_their_sums() {
    let ends = [
        "TOTAL,3550,10",
        "Total length,16500,",
        "Total for gate,16.5,10",
        "Gate Total,,10",
        "Gate total,16500,10",
        "合 计,,10",
        "一层小计,16500,10",
        "Summe:,,",
        ",,10",
        ",16500,10",
        "Gate: 2,16500,10",
        ",Total,10",
        "制表：张三,审核：李四,日期：2026-01-02",
        "\nDeliver on Friday",
        "All cuts are square and deburred",
    ];
    for end in ends {
        assert_eq!(pieces(&read(format!("{START}{end}\n"))), READ, "{end}");
    }
}

#[test]
fn a_piece_may_be_named_like_furniture() {
    for label in [
        "Total rail",
        "Sum post",
        "Summer beam",
        "End",
        "Page",
        "Note holder",
        "# 4",
        "Length",
        "Type A: 2",
    ] {
        let reading = read(format!("{START}{label},1150,6\n"));
        assert_eq!(pieces(&reading), format!("{READ}; 1150x6 {label}"));
    }
    assert_all_read(&[
        ("Label,Length,Qty\nrail,2400,4\nTotal rail,2400,4\n", "2400x4 rail; 2400x4 Total rail"),
        ("Length,Qty\n100,1\n200,1\n300,2\n", "100x1; 200x1; 300x2"),
        ("Teil;Länge\nSeite 1;720\nBlatt;300\n", "720x1 Seite 1; 300x1 Blatt"),
        ("Part,Length\nEnd,450\nP1,300\n", "450x1 End; 300x1 P1"),
    ]);
    assert_warned(&read(format!("{START}Total,700,3\n")), "row 4: skipped as a total, though");
}

#[test]
fn any_other_row_is_an_error() {
    for row in [
        "brace,,3",
        "brace,780,",
        "brace,TBD,TBD",
        "brace,,",
        "brace,0,3",
        "Total rail,780,",
        ",,3",
        "brace,#N/A,3",
    ] {
        assert_refused(format!("{START}{row}\nleg,720,4\n"), "--stock 6000", "row 4");
        assert_refused(format!("{START}{row}\n"), "--stock 6000", "row 4");
    }
    assert_all_refused(&[
        ("Length,Qty\n2400,4\n2,400,4\n", "row 3: `2 | 400 | 4`: the row has more cells"),
        (
            "Length,Qty,Label\n2400,4,\"rail\n1150,6,post\n",
            "row 2: `rail 1150,6,post `: a quote opens",
        ),
        (
            "rail,2400,4\nLabel,Length,Qty\npost,1150,6\n",
            "row 1: `rail | 2400 | 4`: this row has numbers",
        ),
        ("Length\n2400\nabout 900\n1150\n", "row 3"),
        ("Length,Qty\n2400,4\nabc,\n1150,6\n", "row 3"),
        ("Length,Qty\nTBD,TBD\nLength,Qty\n2400,4\n", "row 2"),
        ("Name,Length\nA,2400\n\nB,<varies>\n", "row 4"),
        ("Name,Length\nA,long\n", "row 2"),
        ("Length,Qty\n", "no pieces"),
        (" \n", "empty"),
    ]);
}

#[test]
fn all_problems_are_reported_at_once() {
    let error =
        attempt("Mark,Length,Qty\n\nA,<varies>,4\nB,-300,2.5\n", "--stock 6000").unwrap_err();
    assert_eq!(
        error.to_string(),
        "3 problems in the input:\n  \
         order, row 3, column \"Length\": `<varies>`: this is not a length\n  \
         order, row 4, column \"Length\": `-300`: the length is negative\n  \
         order, row 4, column \"Qty\": `2.5`: the quantity is not a whole number"
    );
}

#[test]
fn rows_can_be_switched_off() {
    assert_all_read(&[
        ("Length,Qty,Enabled\n2400,4,true\n900,2,FALSE\n1150,6,\n", "2400x4; 1150x6"),
        ("Length,Qty,Include\n2400,4,x\n900,2,\n", "2400x4"),
        ("Length,Qty,Exclude\n2400,4,\n900,2,x\n", "2400x4"),
        ("Length,Qty,Use\n2400,4,rafters\n", "2400x4"),
    ]);
}

#[test]
fn a_heading_is_not_taken_for_a_material_in_silence() {
    let reading = read("Label,Length,Qty\nOak,,\nrail,2400,4\nPine,,\npost,1150,6\n");
    assert_eq!(pieces(&reading), READ);
    assert_warned(&reading, "rows 2, 4: skipped as a heading, so the pieces under it share bars");
}

#[test]
fn every_table_on_a_sheet_is_read() {
    assert_all_read(&[
        ("Label,Length,Qty\nrail,2400,4\n\nSecond floor\nQty,Length,Label\n6,1150,post\n", READ),
        (
            "Label,Length,Qty,,Label,Length,Qty\nrail,2400,4,,post,1150,6\nleg,720,1,,,,\n",
            "2400x4 rail; 720x1 leg; 1150x6 post",
        ),
        ("Length (mm),Qty\n2400,4\nLength (m),Qty\n1.15,6\n", "2400x4; 1150x6"),
    ]);
    for file in [
        "Parts\nLength,Qty\n2400,4\n\nStock\nLength,Qty\n6000,9\n",
        "Length,Qty,,Stock length,Qty\n2400,4,,6000,9\n",
        "Stock length,Qty\n6000,9\nLength,Qty\n2400,4\n",
        "Parts,,,Stock,\nLength,Qty,,Length,Qty\n2400,4,,6000,9\n",
    ] {
        let reading = read_with(file, "");
        assert_eq!((pieces(&reading).as_str(), stock(&reading).as_str()), ("2400x4", "6000x9"));
    }
}

#[test]
fn the_first_row_is_not_taken_into_the_header() {
    assert_all_read(&[
        ("Part,Length,Qty\n=\"01\",=\"2400\",=\"4\"\n02,1150,6\n", "2400x4 01; 1150x6 02"),
        ("Length,Qty\n'2400,'4\n1150,6\n", "2400x4; 1150x6"),
    ]);
    assert_all_refused(&[("Length,Qty\nabout 24\",four\n1150,6\n", "row 2")]);
}

#[test]
fn totals_are_told_from_remarks_and_marks() {
    assert_all_read(&[
        ("Length,Qty,Notes\n2400,4,\n1150,4,total length\n", "2400x4; 1150x4"),
        ("Length,Qty,Notes\n2400,4,\n1150,6,\n3550,10,Total\n", "2400x4; 1150x6"),
        ("Mark,Length\n# 1,2400\n# 2,1150\n", "2400x1 # 1; 1150x1 # 2"),
        ("Stück;Länge;Gewicht\n4;2400;8\n;Gesamtgewicht;8\n", "2400x4"),
        ("Size,Qty,Length\nIPE80,2,3000\n,,------\n,,6000\n", "3000x2 [IPE80]"),
        ("Size,Qty,Length\nIPE80,1,3000\n,,------\n,,3000\n", "3000x1 [IPE80]"),
    ]);
    assert_warned(&read("Mark,Length\nA,2400\nNote: left,1150\n"), "row 3: skipped as a note");
    assert_warned(&read("Part,Length\nA,2400\nStock length,6000\nKerf,3\n"), "rows 3, 4: taken");
}
