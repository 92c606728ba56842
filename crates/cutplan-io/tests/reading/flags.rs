//! The job flags, alone and over a file.

use cutplan_io::Reader;
use cutplan_model::{Job, Piece, Unit};

use crate::*;

const JOB: &str = r#"{"unit": "mm", "kerf": 3, "trim_start": 10,
    "stock": [{"length": 6000}, {"length": 900, "quantity": 1, "offcut": true}],
    "pieces": [{"length": 2400, "quantity": 4, "material": "a"}, {"length": 50, "quantity": 0, "material": "A"}]}"#;

#[test]
fn flags_alone_make_a_job() {
    let flags = "--piece 7' 6\"x4 --piece 14 1/2 --stock 16ftx5@$12.50 --offcut 40 --kerf 1/8 --trim 1/2\" \
                 --trim-end 0 --min-remnant 2ft --max-pieces 6";
    let reading = read_job(None, &options(flags)).unwrap();
    assert_eq!(pieces(&reading), "90x4; 14.5x1");
    assert_eq!(stock(&reading), "192x5@12.5; 40x1 offcut");
    let job = reading.job;
    let saw = [job.kerf, job.trim_start, job.trim_end, job.min_remnant.unwrap()];
    assert_eq!(saw.map(|length| length.to_string()), ["0.125", "0.5", "0", "24"]);
    assert_eq!((job.unit, job.max_pieces), (Some(Unit::In), Some(6)));
}

#[test]
fn json_with_no_flags_is_unchanged() {
    assert_eq!(read_with(JOB, "").job, Job::from_json(JOB).unwrap());
}

#[test]
fn flags_override_the_file() {
    assert_eq!(stock(&read_with(JOB, "--stock 7.5m")), "7500");
    assert_eq!(stock(&read_with(JOB, "--offcut 2500x2")), "6000; 2500x2 offcut");
    assert_eq!(read_with(JOB, "--kerf 2,5").job.kerf.to_string(), "2.5");
    assert_warned(&read_with(JOB, "--piece 100"), "takes the place");
    let metres = read_with(JOB, "--unit m");
    assert_eq!(
        (stock(&metres).as_str(), metres.job.kerf.to_string().as_str()),
        ("6; 0.9x1 offcut", "0.003")
    );
}

#[test]
fn a_bad_flag_is_named() {
    for (flags, expected) in [
        ("--kerf -1", "--kerf: `-1`: the length is negative"),
        ("--kerf 0.00000000012345678912", "nine decimal places"),
        ("--stock 6000x1.5", "--stock: `6000x1.5`"),
        ("--stock 6000,4000", "once for each length"),
        ("--stock 0", "--stock: `0`: the length is 0"),
        ("--stock 6000@30 --stock 4000", "--stock: `4000`"),
        ("--piece 4@2400", "--piece"),
        ("--unit yd", "--unit"),
        ("--max-pieces 0", "--max-pieces"),
        ("--decimal dot", "--decimal"),
        ("--encoding klingon", "--encoding"),
    ] {
        assert_refused(JOB, flags, expected);
    }
    assert_refused("2400 x 4", "", "--stock");
    assert!(read_job(None, &options("--stock 6000")).unwrap_err().to_string().contains("--piece"));
}

#[test]
fn a_reader_applies_its_flags_to_built_jobs() {
    let reader = Reader::new(&options("--stock 6000x3")).unwrap();
    let reading = reader.apply(Job::new(vec![], vec![Piece::new(2400, 4)])).unwrap();
    assert_eq!(stock(&reading), "6000x3");
    assert!(reader.has_limited_stock());
    let error = reader.apply(Job::new(vec![], vec![Piece::new(-1, 4)])).unwrap_err();
    assert_eq!(error.to_string(), "piece row 1: the length -1 is negative");
}
