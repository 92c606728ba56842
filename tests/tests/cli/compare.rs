use cutplan_tests::Scratch;
use serde_json::Value;

#[test]
fn each_job_gets_every_method() {
    let scratch = Scratch::default();
    let line = "cutplan compare data/example-1.json data/example-2.json --json -o m.csv -o m.html";
    let json: Value = serde_json::from_str(&scratch.run(line).exits(0).stdout).unwrap();
    for (job, bars) in [(0, 45), (1, 32)] {
        let methods = json["jobs"][job]["methods"].as_array().unwrap();
        let names: Vec<_> = methods.iter().map(|row| &row["method"]).collect();
        assert_eq!(names, ["greedy", "rounding_up", "rounding", "ilp", "auto"]);
        assert_eq!(methods[4]["bars"], bars);
    }
    assert!(scratch.table("m.csv").len() >= 10);
    assert!(scratch.read("m.html").contains("<svg"));
}

#[test]
fn flags_alone_give_a_job() {
    Scratch::default().run("cutplan compare --stock 6000 --piece 2400x4").exits(0).prints("auto");
}

#[test]
fn a_bad_file_or_format_is_refused() {
    let scratch = Scratch::default();
    scratch.run("cutplan compare data/example-1.json missing.json").exits(2).says("missing.json");
    scratch.run("cutplan compare data/example-1.json -o m.pdf").exits(2).says(".html");
}
