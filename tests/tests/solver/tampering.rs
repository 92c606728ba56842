//! The verifier names the fault of a plan that was changed.

use cutplan::{Piece, Plan, Stock};
use serde_json::{Value, json};

fn plan() -> Value {
    let pieces =
        [(2400, 5), (1700, 4), (900, 3)].map(|(length, quantity)| Piece::new(length, quantity));
    let mut job =
        cutplan::Job::new(vec![Stock::new(6000).with_cost(30), Stock::offcut(1000)], pieces.into());
    job.kerf = 3.into();
    serde_json::from_str(&crate::auto(&job).to_json()).unwrap()
}

#[test]
fn each_change_is_named() {
    let changes = [
        ("/job/stock/0/length", json!(3000), "does not fit"),
        ("/job/kerf", json!(4), "leftover"),
        ("/job/pieces/0/quantity", json!(6), "but 6 are ordered"),
        ("/job/pieces/0/quantity", json!(4), "but 4 are ordered"),
        ("/job/pieces/0/length", json!(-1), "negative"),
        ("/groups/0/layouts/0/stock", json!(9), "no stock 9"),
        ("/groups/0/layouts/0/count", json!(u64::MAX), "times"),
        ("/groups/0/layouts/0/cuts/0/piece", json!(9), "no piece 9"),
        ("/groups/0/layouts/0/cuts/0/count", json!(u64::MAX), "of piece"),
        ("/groups/0/layouts/0/cuts", json!([]), "no cuts"),
        ("/groups/0/material", json!("oak"), "another material"),
        ("/groups/0/cost", json!(1), "but the layouts cost"),
        ("/groups/0/cost_bound", json!(1000), "above the cost"),
        ("/groups/0/status", json!("feasible"), "should be optimal"),
        ("/groups/0/summary/setups", json!(99), "summary"),
        ("/groups/0/certificate", json!(null), "there is none"),
        ("/groups/0/certificate/values", json!([]), "shows only 0"),
        ("/groups/0/certificate/scale", json!(0), "out of range"),
        ("/groups/0/certificate/values/0/value", json!(1u64 << 52), "holds more than it costs"),
        ("/groups/0/certificate/values/1/piece", json!(0), "twice"),
        ("/groups", json!([]), "accounts for 0"),
        ("/bars", json!(1), "bars are 1"),
        ("/status", json!("incomplete"), "should be optimal"),
    ];
    for (place, value, words) in changes {
        let mut plan = plan();
        *plan.pointer_mut(place).unwrap() = value;
        let fault =
            cutplan::verify(&Plan::from_json(&plan.to_string()).unwrap()).unwrap_err().to_string();
        assert!(fault.contains(words), "{place}: {fault}");
    }
}

#[test]
fn limits_on_bars_and_pieces_are_checked() {
    for (place, words) in [("/job/stock/0", "but there are 1"), ("/job", "max_pieces is 1")] {
        let mut plan = plan();
        plan.pointer_mut(place).unwrap()[if place == "/job" { "max_pieces" } else { "quantity" }] =
            json!(1);
        let fault =
            cutplan::verify(&Plan::from_json(&plan.to_string()).unwrap()).unwrap_err().to_string();
        assert!(fault.contains(words), "{place}: {fault}");
    }
}
