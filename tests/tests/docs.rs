//! Runs the commands that README.md and docs/*.md show.
//!
//! Each page's commands run in order, in a scratch folder that holds `data/`. One that is meant
//! to fail ends in `# exit N`.
#![cfg(unix)]

use std::fs;

use cutplan_tests::{Scratch, repository};

/// Cutplan, and what feeds it. Commands that build or install are tried by `scripts/check-install.sh`.
const PROGRAMS: [&str; 6] = ["cutplan ", "cat ", "cp ", "echo ", "mkdir ", "printf "];

fn commands(page: &str) -> Vec<String> {
    let page = page
        .replace("\\\n", " ")
        .replace("./target/", "target/")
        .replace("target/release/cutplan", "cutplan");
    let mut in_shell = false;
    let mut commands = Vec::new();
    for line in page.lines().map(str::trim) {
        let line = line.strip_prefix("$ ").unwrap_or(line);
        if let Some(language) = line.strip_prefix("```") {
            in_shell = ["sh", "bash", "shell", "console"].contains(&language);
        } else if in_shell && PROGRAMS.iter().any(|program| line.starts_with(program)) {
            commands.push(line.to_owned());
        }
    }
    commands
}

fn failure(scratch: &Scratch, command: &str) -> Option<String> {
    if command.starts_with("cutplan serve") {
        let url = scratch.start(&on_a_free_port(command)).first_line();
        return (!url.starts_with("http://")).then_some(url);
    }
    let expected = command.rsplit_once("# exit ").map_or(0, |(_, code)| code.parse().unwrap());
    let run = scratch.run(command);
    (run.code != Some(expected)).then(|| format!("exit {:?}: {}", run.code, run.stderr))
}

fn on_a_free_port(serve: &str) -> String {
    let words = serve.split_whitespace().take_while(|word| !word.starts_with(['#', '&']));
    let others = words
        .filter(|word| !["--port", "--no-open"].contains(word) && word.parse::<u16>().is_err());
    others.chain(["--port 0 --no-open"]).collect::<Vec<_>>().join(" ")
}

#[test]
fn every_command_in_the_docs_runs() {
    let folders = [".", "docs"].map(|folder| fs::read_dir(repository().join(folder)).unwrap());
    let docs = folders.into_iter().flatten().map(|entry| entry.unwrap().path());
    let pages = docs.filter(|path| path.extension().is_some_and(|extension| extension == "md"));
    let (mut tried, mut failures) = (0, Vec::new());
    for page in pages {
        let scratch = Scratch::default();
        for command in commands(&fs::read_to_string(&page).unwrap()) {
            tried += 1;
            let failed = failure(&scratch, &command);
            failures.extend(failed.map(|why| format!("{}: {command}\n{why}", page.display())));
        }
    }
    assert!(failures.is_empty(), "{}", failures.join("\n"));
    assert!(tried >= 20, "only {tried} commands were found");
}

#[test]
fn commands_are_found_in_shell_blocks_alone() {
    let page =
        "cutplan plans.\n```sh\nmake demo\n$ cutplan a \\\n-b\n```\n```text\ncutplan USAGE\n```\n";
    assert_eq!(commands(page), ["cutplan a  -b"]);
}
