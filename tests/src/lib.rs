//! What the tests of the real binary share.

mod run;
mod scratch;

use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};
use std::{env, thread};

pub use run::{Run, Running};
pub use scratch::Scratch;

/// The root of the checkout.
pub fn repository() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap()
}

/// The binary that `cargo test --workspace` builds beside the tests, unless `CUTPLAN` names another.
pub fn binary() -> PathBuf {
    let name = format!("cutplan{}", env::consts::EXE_SUFFIX);
    let beside_tests = env::current_exe().unwrap().ancestors().nth(2).unwrap().join(name);
    let binary = env::var_os("CUTPLAN").map_or(beside_tests, PathBuf::from);
    assert!(binary.exists(), "{} is missing: cargo build -p cutplan-cli", binary.display());
    binary
}

/// Waits for another process. The deadline only keeps a broken test from hanging.
pub fn wait_until(what: &str, mut holds: impl FnMut() -> bool) {
    let start = Instant::now();
    while !holds() {
        assert!(start.elapsed() < Duration::from_secs(300), "gave up waiting until {what}");
        thread::sleep(Duration::from_millis(2));
    }
}

/// A job on one line that no solver proves quickly: thousands of lengths, about three to a bar.
pub fn slow_job() -> String {
    let rows = (1..=4000u64).map(|row| {
        let length = 230_000 + row * row * 7919 % 220_003;
        format!(r#"{{"length": {length}, "quantity": {}}}"#, 1 + row % 3)
    });
    let pieces = rows.collect::<Vec<_>>().join(", ");
    format!(r#"{{"name": "slow", "stock": [{{"length": 1000003}}], "pieces": [{pieces}]}}"#)
}
