//! `cutplan verify`: a stored plan checked.

use cutplan::{Plan, Proof, Status};

use crate::args::{JobFlags, VerifyArgs};
use crate::exit::{Exit, Failure};
use crate::terminal::{self, count};
use crate::{same_job, stored};

pub(crate) fn run(args: &VerifyArgs) -> Result<Exit, Failure> {
    if args.job_file.is_none() && args.job != JobFlags::default() {
        return Err(Failure::input("job flags apply to the file of --job, and none is given"));
    }
    let plan = stored::sound_plan(&args.plan)?;
    let mut lines = verdict(&plan);
    if let Some(path) = &args.job_file {
        lines.push(same_job::check(&plan.job, path, &args.job)?);
    }
    terminal::print(lines.join("\n").as_bytes())?;
    Ok(Exit::Done)
}

/// Says what was checked, and no more.
fn verdict(plan: &Plan) -> Vec<String> {
    let Plan { cost, cost_bound, .. } = plan;
    let mut lines = vec![format!("The plan is valid: {}, cost {cost}.", count(plan.bars, "bar"))];
    let searched = plan.groups.iter().any(|group| group.proof != Proof::Certificate);
    lines.push(match plan.status {
        Status::Incomplete => "It is incomplete, and lists the pieces that it leaves uncut.".into(),
        _ if searched => format!(
            "Its bound of {cost_bound} rests partly on the solver's search, which is not repeated here."
        ),
        Status::Optimal => "Its certificate proves that no plan costs less.".into(),
        _ => format!("Its certificate proves that no plan costs less than {cost_bound}."),
    });
    lines
}
