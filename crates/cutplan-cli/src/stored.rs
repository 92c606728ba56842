//! Stored plans, for `verify` and `report`.

use std::fmt::Display;
use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use cutplan::{FORMAT_VERSION, Plan};
use serde::Deserialize;
use serde::de::IgnoredAny;

use crate::exit::Failure;
use crate::input;

const MAX_PLAN_BYTES: u64 = 1 << 30;

/// Reads a plan and verifies it. A wrong plan is a fault; a file that is no plan is bad input.
pub(crate) fn sound_plan(path: &Path) -> Result<Plan, Failure> {
    let name = input::name(path);
    let faulty =
        |cause: &dyn Display| Failure::fault(format!("{name}: the plan is faulty: {cause}"));
    let bytes = plan_bytes(path)
        .map_err(|error| Failure::input(format!("{name}: cannot read the file: {error}")))?;
    // This heeds a byte order mark: Windows PowerShell saves redirected output as UTF-16.
    let (text, ..) = encoding_rs::UTF_8.decode(&bytes);
    let plan =
        Plan::from_json(&text).map_err(|error| match serde_json::from_str::<Outline>(&text) {
            Ok(Outline { version: FORMAT_VERSION, groups: Some(_) }) => faulty(&error),
            Ok(Outline { version, .. }) if version > FORMAT_VERSION => {
                Failure::input(format!("{name}: {error}"))
            }
            _ => Failure::input(format!(
                "{name} is not a plan as `cutplan solve -o PLAN.json` writes it: {error}"
            )),
        })?;
    cutplan::verify(&plan).map_err(|fault| faulty(&fault))?;
    Ok(plan)
}

/// Just enough of a file to tell whether it is meant as a plan.
#[derive(Deserialize)]
struct Outline {
    version: u32,
    groups: Option<IgnoredAny>,
}

fn plan_bytes(path: &Path) -> io::Result<Vec<u8>> {
    let check = |size: u64| match size {
        ..=MAX_PLAN_BYTES => Ok(()),
        _ => Err(io::Error::other("it is larger than the limit of 1 GiB")),
    };
    let stream: Box<dyn Read> = if input::is_stdin(path) {
        Box::new(input::stdin())
    } else {
        let file = File::open(path)?;
        check(file.metadata()?.len())?;
        Box::new(file)
    };
    let mut bytes = Vec::new();
    check(stream.take(MAX_PLAN_BYTES + 1).read_to_end(&mut bytes)? as u64)?;
    Ok(bytes)
}
