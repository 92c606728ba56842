//! Job and plan JSON, and the schemas published for them.

use cutplan::{Job, Plan};
use schemars::schema_for;

#[test]
fn the_published_schemas_are_those_of_the_types() {
    for (name, schema) in [("job", schema_for!(Job)), ("plan", schema_for!(Plan))] {
        let path = format!("{}/../docs/schemas/{name}.json", env!("CARGO_MANIFEST_DIR"));
        let text = serde_json::to_string_pretty(&schema).unwrap() + "\n";
        if std::env::var_os("UPDATE_SCHEMAS").is_some() {
            std::fs::write(&path, &text).unwrap();
        }
        assert_eq!(
            std::fs::read_to_string(&path).unwrap(),
            text,
            "run the tests with UPDATE_SCHEMAS=1"
        );
    }
}

fn with_piece(piece: &str) -> Result<Job, String> {
    Job::from_json(&format!(r#"{{"kerf": null, "stock": [{{"length": 9}}], "pieces": [{piece}]}}"#))
        .map_err(|error| error.to_string())
}

#[test]
fn a_quantity_is_any_whole_number() {
    assert_eq!(with_piece(r#"{"length": 2, "quantity": 4.0}"#).unwrap().pieces[0].quantity, 4);
    for quantity in ["2.5", "-1", "\"4\"", "null", "1e20"] {
        let error = with_piece(&format!(r#"{{"length": 2, "quantity": {quantity}}}"#)).unwrap_err();
        assert!(error.contains("number") && error.contains("line 1"), "{error}");
    }
}

#[test]
fn an_unknown_field_is_named_unless_a_later_version_explains_it() {
    assert!(
        with_piece(r#"{"length": 2, "quantity": 1, "colour": "red"}"#)
            .unwrap_err()
            .contains("`colour`")
    );
    let error = Job::from_json(r#"{"colour": "red", "version": 2}"#).unwrap_err();
    assert!(error.to_string().contains("needs a newer cutplan"), "{error}");
}

#[test]
fn lengths_keep_all_their_digits() {
    let job = with_piece(r#"{"length": 999999999.999999999, "quantity": 1}"#).unwrap();
    assert!(job.to_json().contains("999999999.999999999"));
}
