//! The results that Xu (1997) published.

use cutplan::{Job, Method, Prefer, Proof, Status};

use crate::{settings, solve};

fn examples() -> [Job; 2] {
    [include_str!("../../../data/example-1.json"), include_str!("../../../data/example-2.json")]
        .map(|text| Job::from_json(text).unwrap())
}

#[test]
fn every_lp_method_reaches_the_published_bars_and_yields() {
    for (job, published) in examples().iter().zip([(45, "99.33"), (32, "99.22")]) {
        for method in [Method::Rounding, Method::Ilp, Method::Auto] {
            let plan = solve(job, &settings(method, Prefer::None));
            assert_eq!(
                (plan.bars, format!("{:.2}", plan.usage().yield_percent()).as_str()),
                published,
                "{method}"
            );
            assert_eq!(
                (plan.status, plan.groups[0].proof),
                (Status::Optimal, Proof::Certificate),
                "{method}"
            );
        }
    }
}

#[test]
fn two_setups_suffice_where_the_paper_has_eight() {
    for job in examples() {
        assert_eq!(solve(&job, &settings(Method::Auto, Prefer::Setups)).setups(), 2);
    }
}

#[test]
fn all_the_slack_goes_into_one_leftover() {
    for (job, slack) in examples().iter().zip([1200, 1000]) {
        let plan = solve(job, &settings(Method::Auto, Prefer::Remnant));
        assert_eq!(
            plan.groups[0].layouts.iter().map(|layout| layout.leftover).max(),
            Some(slack.into())
        );
    }
}
