//! The stated limits.

use std::io::{Read, repeat};

use cutplan_io::MAX_FILE_BYTES;

use crate::books::{ods, zip};
use crate::*;

#[test]
fn an_endless_stream_is_refused() {
    assert!(Source::from_reader("-", repeat(b'1').take(MAX_FILE_BYTES as u64)).is_ok());
    assert!(Source::from_reader("-", repeat(b'1')).unwrap_err().to_string().contains("64 MiB"));
}

#[test]
fn rows_are_read_up_to_the_limit() {
    let rows = |count| format!("length,qty\n{}", "5,1\n".repeat(count));
    assert_eq!(read(rows(200_000)).notes.pieces, 200_000);
    assert_refused(rows(200_001), "--stock 6000", "200000");
}

#[test]
fn the_limits_of_a_job_name_their_row() {
    assert_eq!(read("length,qty\n5,1000000000000\n").notes.pieces, 1_000_000_000_000);
    assert_all_refused(&[
        ("length,qty\n5,1000000000000\n6,1\n", "row 3: the quantity 1 takes the order past"),
        ("length,qty\n5,99999999999999999999\n", "row 2"),
        ("length,qty\n1000000001,1\n", "row 2"),
    ]);
}

#[test]
fn an_archive_that_declares_too_much_is_not_unpacked() {
    let mut bytes = zip(&[("content.xml", "<a/>")]);
    let directory = bytes.windows(4).position(|bytes| bytes == b"PK\x01\x02").unwrap();
    bytes[directory + 24..directory + 28].copy_from_slice(&(513u32 << 20).to_le_bytes());
    assert_refused(bytes, "", "512 MiB");
}

#[test]
fn repeats_in_ods_count_towards_the_limits() {
    let row = r#"<table:table-row table:number-rows-repeated="999999999999"><table:table-cell office:value="5"/></table:table-row>"#;
    assert_refused(ods(row), "", "too many rows");
}
