//! `cutplan report`: a stored plan rendered again.

use crate::args::ReportArgs;
use crate::destination::InUse;
use crate::exit::{Exit, Failure};
use crate::outputs::{self, Outputs};
use crate::{input, stored, terminal};

pub(crate) fn run(args: &ReportArgs) -> Result<Exit, Failure> {
    let mut in_use = InUse::default();
    in_use.reads(Some(&args.plan), "the plan");
    let outputs = Outputs::claim(&args.output, &mut in_use)?;
    // A faulty plan must never reach the saw. To this command it is bad input.
    let plan = stored::sound_plan(&args.plan).map_err(|fault| Failure::input(fault.message))?;

    let files = outputs.for_files(&plan)?;
    if args.output.json || !outputs.has_files() {
        terminal::print(&outputs.for_screen(&plan)?.bytes)?;
    }
    outputs::write_all(&files)?;
    let exit = Exit::after(&plan);
    if exit == Exit::Incomplete {
        terminal::warning(format!("{} leaves some pieces uncut", input::name(&args.plan)));
    }
    Ok(exit)
}
