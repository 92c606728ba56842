//! `cutplan solve`: one job to one plan.

use cutplan::{Plan, Status};
use cutplan_io::{Reader, Reading};

use crate::args::SolveArgs;
use crate::destination::InUse;
use crate::exit::{Exit, Failure};
use crate::outputs::{self, Outputs};
use crate::rack::Rack;
use crate::terminal::{self, Printed, count};
use crate::{input, interrupt, progress};

pub(crate) fn run(args: &SolveArgs) -> Result<Exit, Failure> {
    let (outputs, rack) = claim_files(args)?;
    args.job.require_an_order(args.file.is_some())?;
    let options = args.job.options()?;
    let Reading { job, notes, .. } = input::read(&Reader::new(&options)?, args.file.as_deref())?;
    if let Some(rack) = &rack {
        rack.warn_of_lost_columns(&options, &notes);
    }

    let control = interrupt::control();
    let settings = args.solve.settings();
    let solve = || cutplan::solve_with(&job, &settings, &control);
    let plan = progress::watching("Solving", &control, solve)?;
    if control.is_stopped() {
        terminal::note("Stopped by Ctrl-C; this is the best plan so far.");
    }

    deliver(&plan, &outputs, rack.as_ref())?;
    if rack.is_some() && args.job.tops_up_stock_file() {
        terminal::note("The bars of --stock and --offcut are booked in; do not give them again.");
    }
    Ok(Exit::after(&plan))
}

fn claim_files(args: &SolveArgs) -> Result<(Outputs, Option<Rack>), Failure> {
    let mut in_use = InUse::default();
    in_use.reads(args.file.as_deref(), "the order");
    // The rack alone may replace the stock file, so it is claimed before that is guarded.
    let rack = args.rack_out.as_ref().map(|path| Rack::claim(path, &mut in_use)).transpose()?;
    in_use.reads(args.job.stock_file.as_deref(), "the stock file");
    Ok((Outputs::claim(&args.output, &mut in_use)?, rack))
}

/// The rack comes last: stock is booked out only for a plan that the user has got.
fn deliver(plan: &Plan, outputs: &Outputs, rack: Option<&Rack>) -> Result<(), Failure> {
    let screen = outputs.for_screen(plan)?;
    let files = outputs.for_files(plan)?;
    let stock = rack.map(|rack| rack.after(plan)).transpose()?;

    let printed = terminal::print(&screen.bytes);
    outputs::write_all(&files)?;
    let lost = printed? == Printed::Partly && !outputs.keep_the_plan();
    if plan.status == Status::Incomplete {
        let unmet = plan.groups.iter().flat_map(|group| &group.unmet);
        let pieces = count(unmet.map(|row| row.quantity).sum::<u64>(), "piece");
        terminal::warning(format!("the plan leaves {pieces} uncut"));
    }
    match rack.zip(stock) {
        Some((rack, _)) if lost => Err(rack.left_alone("the plan was neither read nor saved")),
        Some((rack, stock)) => rack.write(&stock),
        None => Ok(()),
    }
}
