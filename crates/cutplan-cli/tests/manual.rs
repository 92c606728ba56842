//! The man pages and completions. This file also makes `cargo test` build the binary, which the
//! workspace's other end-to-end tests run.

use std::fs;
use std::process::Command;

fn cutplan(arguments: &[&str]) -> String {
    let output = Command::new(env!("CARGO_BIN_EXE_cutplan")).args(arguments).output().unwrap();
    assert!(output.status.success(), "{output:?}");
    String::from_utf8(output.stdout).unwrap()
}

#[test]
fn each_command_has_a_man_page_with_examples() {
    let folder = tempfile::tempdir().unwrap();
    cutplan(&["man", "--out", folder.path().to_str().unwrap()]);
    for command in ["solve", "compare", "batch", "verify", "report"] {
        let page = fs::read_to_string(folder.path().join(format!("cutplan-{command}.1"))).unwrap();
        assert!(page.contains(&format!("Examples:\n  cutplan {command} ")), "{page}");
    }
    assert!(fs::read_to_string(folder.path().join("cutplan.1")).unwrap().contains("Exit codes"));
}

#[test]
fn completions_know_the_flags() {
    for shell in ["bash", "zsh", "fish", "powershell"] {
        assert!(cutplan(&["completions", shell]).contains("rack-out"), "{shell}");
    }
}
