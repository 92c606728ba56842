use base64::prelude::{BASE64_STANDARD, Engine};
use serde_json::json;

use crate::client::Client;

#[test]
fn pasted_cells_and_flags_become_a_job() {
    let request = json!({
        "file": {"name": "order", "text": "Qty\tLength (mm)\tLabel\n4\t1450.5\trail\n"},
        "stock": ["6000@31.5"],
        "offcuts": ["2750x2"],
        "kerf": "3",
        "trim": "10",
        "trim_end": "5",
        "min_remnant": "0.5 m",
        "max_pieces": "7",
    });
    let answer = Client::of_new_server().post("read", request).json();
    let job = json!({
        "version": 1, "unit": "mm", "kerf": 3,
        "trim_start": 10, "trim_end": 5, "min_remnant": 500, "max_pieces": 7,
        "stock": [{"length": 6000, "cost": 31.5}, {"length": 2750, "quantity": 2, "offcut": true}],
        "pieces": [{"length": 1450.5, "quantity": 4, "label": "rail"}],
    });
    assert_eq!(answer["job"], job);
    assert_eq!(answer["preview"]["roles"], json!(["quantity", "length", "label"]));
}

#[test]
fn a_file_arrives_byte_for_byte() {
    let gbk = b"\xb3\xa4\xb6\xc8,\xca\xfd\xc1\xbf\n1200,4\n";
    let file = json!({"name": "order.csv", "base64": BASE64_STANDARD.encode(gbk)});
    let request = json!({"file": file, "stock": ["6000"], "encoding": "gbk"});
    let answer = Client::of_new_server().post("read", request).json();
    assert_eq!(answer["preview"]["rows"][0]["cells"], json!(["长度", "数量"]));
    assert_eq!(answer["job"]["pieces"], json!([{"length": 1200, "quantity": 4}]));
}

#[test]
fn text_is_not_decoded_a_second_time() {
    let request = json!({
        "file": {"name": "order", "text": "length,label\n1200,Außentür\n"},
        "stock": ["6000"],
        "encoding": "gbk",
    });
    let answer = Client::of_new_server().post("read", request).json();
    assert_eq!(answer["job"]["pieces"][0]["label"], "Außentür", "{answer}");
}

#[test]
fn a_bad_cell_is_named_and_the_table_still_shown() {
    let file = json!({"name": "order.csv", "text": "Length,Qty\n1200,4\n9OO,2\n"});
    let mut reply = Client::of_new_server().post("read", json!({"file": file, "stock": ["6000"]}));
    let answer = reply.json();
    let problem = &answer["problems"][0];
    assert_eq!(reply.status, 422);
    assert_eq!(
        json!([problem["file"], problem["row"], problem["column"], problem["text"]]),
        json!(["order.csv", 3, "Length", "9OO"])
    );
    assert_eq!(answer["preview"]["rows"][2]["cells"], json!(["9OO", "2"]));
}

#[test]
fn an_upload_has_one_content() {
    let client = Client::of_new_server();
    let read = |file| client.post("read", json!({ "file": file }));
    read(json!({"name": "Cargo.toml"})).assert_refused(400, "either");
    read(json!({"name": "a", "text": "1", "base64": "MQ=="})).assert_refused(400, "either");
    read(json!({"name": "a", "base64": "?"})).assert_refused(400, "not base64");
}
