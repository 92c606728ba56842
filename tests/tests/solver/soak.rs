//! Random jobs across all features and magnitudes. `SOAK_JOBS` and `SOAK_SEED` set a longer run.

use std::time::Duration;

use cutplan::{Method, Prefer};
use fastrand::Rng;

use crate::{methods, random_jobs, settings, solve};

fn seeds() -> std::ops::Range<u64> {
    let setting = |name: &str, default: u64| {
        std::env::var(name).map_or(default, |text| text.parse().unwrap())
    };
    let first = setting("SOAK_SEED", 1000);
    first..first + setting("SOAK_JOBS", 300) / 2
}

fn any_preference(rng: &mut Rng) -> Prefer {
    [Prefer::Setups, Prefer::Remnant, Prefer::None, Prefer::None][rng.usize(..4)]
}

#[test]
fn small_jobs_match_brute_force() {
    for seed in seeds() {
        let mut rng = Rng::with_seed(seed);
        methods::check_against_brute_force(&random_jobs::small(&mut rng), any_preference(&mut rng));
    }
}

#[test]
fn extreme_jobs_pass_the_verifier_and_no_bound_is_above_another_plan() {
    for seed in seeds() {
        let mut rng = Rng::with_seed(seed);
        let job = random_jobs::extreme(&mut rng);
        let other = [Method::Ilp, Method::Rounding, Method::Greedy][rng.usize(..3)];
        let [first, second] = [Method::Auto, other].map(|method| {
            let mut settings = settings(method, any_preference(&mut rng));
            settings.time_limit = Duration::from_millis(10);
            solve(&job, &settings)
        });
        for (a, b) in first
            .groups
            .iter()
            .zip(&second.groups)
            .filter(|(a, b)| a.unmet.is_empty() && b.unmet.is_empty())
        {
            assert!(a.cost_bound <= b.cost && b.cost_bound <= a.cost, "seed {seed}");
        }
    }
}
