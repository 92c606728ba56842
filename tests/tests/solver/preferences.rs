//! The choice among plans of equal cost.

use cutplan::{Decimal, Job, Method, Piece, Plan, Prefer, Status, Stock};
use fastrand::Rng;

use crate::{auto, brute_force, job, random_jobs, settings, solve};

fn longest_leftover(plan: &Plan) -> Option<Decimal> {
    plan.groups[0].layouts.iter().map(|layout| layout.leftover).max()
}

#[test]
fn a_preference_keeps_the_cost_and_gains_on_its_own_measure() {
    let mut rng = Rng::with_seed(5);
    for method in [Method::Auto, Method::Rounding, Method::Greedy].repeat(60) {
        let job = random_jobs::small(&mut rng);
        let [none, setups, remnant] = [Prefer::None, Prefer::Setups, Prefer::Remnant]
            .map(|prefer| solve(&job, &settings(method, prefer)));
        assert_eq!([setups.cost, remnant.cost], [none.cost; 2], "{}", job.to_json());
        if job.stock.iter().all(|stock| !stock.offcut) {
            assert!(setups.setups() <= none.setups(), "{}", job.to_json());
            assert!(longest_leftover(&remnant) >= longest_leftover(&none), "{}", job.to_json());
        }
    }
}

#[test]
fn no_offcut_is_used_that_the_plan_could_do_without() {
    let mut rng = Rng::with_seed(6);
    let mut checked = 0;
    for prefer in [Prefer::Setups, Prefer::Remnant].repeat(250) {
        let job = random_jobs::small(&mut rng);
        let plan = solve(&job, &settings(Method::Auto, prefer));
        let used = &plan.groups[0].summary.as_ref().unwrap().offcuts_used;
        for spared in used.iter().filter(|_| plan.status == Status::Optimal) {
            let mut fewer = job.clone();
            for (row, stock) in fewer.stock.iter_mut().enumerate().filter(|(_, stock)| stock.offcut)
            {
                let quantity =
                    used.iter().find(|used| used.stock == row).map_or(0, |used| used.quantity);
                stock.quantity = Some(quantity - u64::from(row == spared.stock));
            }
            assert!(brute_force::optimum(&fewer) > (Decimal::ZERO, plan.cost), "{}", job.to_json());
            checked += 1;
        }
    }
    assert!(checked > 50);
}

#[test]
fn an_offcut_stays_on_the_rack_when_the_new_bar_has_room() {
    let plan = auto(&job([Stock::new(6000), Stock::offcut(1000)], &[(4000, 1), (900, 1)]));
    assert_eq!(plan.bars, 1);
}

#[test]
fn rows_of_one_label_share_their_bars() {
    let rows = [(600, "door"), (600, "window"), (400, "window"), (400, "door")];
    let pieces = rows.map(|(length, label)| Piece::new(length, 3).with_label(label));
    let plan = auto(&Job::new(vec![Stock::new(1000)], pieces.into()));
    let layouts = &plan.groups[0].layouts;
    let pieces: Vec<Vec<usize>> =
        layouts.iter().map(|layout| layout.cuts.iter().map(|cut| cut.piece).collect()).collect();
    assert_eq!(pieces, [[0, 3], [1, 2]]);
}
