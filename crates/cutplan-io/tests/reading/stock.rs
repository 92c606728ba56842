//! Stock files.

use crate::*;

const RACK: &str = "length (m),quantity,cost,offcut,material,label\n";

fn with_stock(order: &str, stock: &str, flags: &str) -> Result<Reading, ReadError> {
    let mut options = options(flags);
    options.stock_file = Some(Source::from_bytes("rack", stock).unwrap());
    read_job(Some(&source(order)), &options)
}

#[test]
fn stock_reads_from_any_kind_of_file() {
    for (file, expected) in [
        ("Length,Qty,Price\n6000,,$30\n4000,2,18.5\n", "6000@30; 4000x2@18.5"),
        ("Length,In stock,Type\n6000,unlimited,new\n900,,remnant\n", "6000; 900x1 offcut"),
        ("余料长度,数量\n900,2\n", "900x2 offcut"),
        ("原料长度(m),库存数量,单价(元)\n6,10,30\n", "6000x10@30"),
        ("6000 @ 30\n4000 x 2 @ 18.5\n", "6000@30; 4000x2@18.5"),
        ("1\n6000\n4000\n", "1; 6000; 4000"),
        ("6000,5,30\n", "6000x5@30"),
        (r#"{"unit": "m", "stock": [{"length": 6, "quantity": 0}]}"#, "6000x0"),
    ] {
        let reading = with_stock("2400mm x 4", file, "").unwrap_or_else(|error| panic!("{error}"));
        assert_eq!(stock(&reading), expected);
    }
}

#[test]
fn a_rack_file_reads_back_to_the_letter() {
    let rack = format!(
        "{RACK}6.125,0,1.275,no,Total,'=A1\n2.475,3,,yes,\"a,  b\",Subtotal\n1.125,,,yes,'-,''x\n"
    );
    let order = "Laenge [mm];Menge;Material\n912,5;4;Total x\n";
    let reading =
        with_stock(order, &rack, "--decimal comma --encoding gbk --column length=A").unwrap();
    assert_eq!(stock(&reading), "6125x0@1.275 [Total]; 2475x3 offcut [a,  b]; 1125 offcut [-]");
    let labels: Vec<_> = reading.job.stock.iter().filter_map(|row| row.label.as_deref()).collect();
    assert_eq!(labels, ["=A1", "Subtotal", "'x"]);
}

#[test]
fn an_empty_rack_is_no_error_while_there_is_other_stock() {
    for rack in [RACK, r#"{"version": 1, "unit": "mm", "stock": []}"#] {
        assert_eq!(stock(&with_stock("2400mm x 4", rack, "--stock 6m").unwrap()), "6000");
        assert!(with_stock("2400mm x 4", rack, "").unwrap_err().to_string().contains("--stock"));
    }
}

#[test]
fn stock_takes_the_spelling_of_the_order() {
    let rack = "Material,Length\nshs 40X40,6000\n";
    let table = with_stock("Profile,Length\nSHS40x40,2400\nIPE 80,900\n", rack, "").unwrap();
    assert_eq!(stock(&table), "6000 [SHS40x40]");
    assert_warned(&table, "no stock is of \"IPE 80\"");
    assert_warned(
        &with_stock("2400 x 4", "Material,Length\nA,6000\nB,6000\n", "").unwrap(),
        "name no material",
    );
    let json = r#"{"pieces": [{"length": 9, "quantity": 1, "material": "SHS 40×40"}]}"#;
    assert_eq!(stock(&with_stock(json, rack, "").unwrap()), "6000 [SHS 40×40]");
}

#[test]
fn a_fault_in_stock_names_its_own_file_and_row() {
    let error = with_stock("2400 x 4", "Length,Price\n6000,30\n4000,\n", "").unwrap_err();
    assert!(
        error.to_string().starts_with("rack, row 3: the stock of length 4000 has no price"),
        "{error}"
    );
}

#[test]
fn prices_in_two_currencies_earn_a_warning() {
    let rack = "Length,Price\n6000,£30\n5000,25\n4500,£ 9.50\n4000,22 €\n";
    assert_warned(&with_stock("2400 x 4", rack, "").unwrap(), "row 5: the currency differs");
}
