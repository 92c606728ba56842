//! The tree alone against brute force. It starts with no packing and has no heuristics, so every
//! optimum and every proof comes from branching.

use std::cmp::Reverse;
use std::collections::HashMap;

use cutplan_colgen::{Goal, Node};
use cutplan_master::Engine;
use cutplan_model::reduced::{Bin, Cost, Item, Problem, Stop};
use fastrand::Rng;

use super::Tree;
use crate::incumbent::Incumbent;

type Known = HashMap<(Vec<u64>, Vec<u64>), Cost>;

/// The least cost to cut `demands`: the first wanted item opens a bar, which is filled in every way.
fn optimum(problem: &Problem, demands: &[u64], limits: &[u64], known: &mut Known) -> Cost {
    let Some(first) = demands.iter().position(|&demand| demand > 0) else { return 0 };
    let key = (demands.to_vec(), limits.to_vec());
    if let Some(&cost) = known.get(&key) {
        return cost;
    }
    let mut best = Cost::MAX;
    for (index, bin) in problem.bins.iter().enumerate().filter(|(index, _)| limits[*index] > 0) {
        let mut limits = limits.to_vec();
        limits[index] -= u64::from(bin.limit.is_some());
        let mut fillings = vec![(demands.to_vec(), bin.capacity, problem.max_pieces, first..first + 1)];
        while let Some((rest, room, pieces, choices)) = fillings.pop() {
            for item in choices.filter(|&item| rest[item] > 0 && problem.items[item].weight <= room && pieces > 0) {
                let mut rest = rest.clone();
                rest[item] -= 1;
                best = best.min(optimum(problem, &rest, &limits, known).saturating_add(bin.cost.into()));
                fillings.push((rest, room - problem.items[item].weight, pieces - 1, item..demands.len()));
            }
        }
    }
    known.insert(key, best);
    best
}

/// Checks the tree on `problem`, and tells whether its optimum is above the rounded-up LP bound.
fn check(problem: &Problem) -> bool {
    let (root, stop) = (Node::root(problem), Stop::never());
    let mut best = Incumbent::unreported(problem);
    best.bound = 0;
    let mut tree = Tree::new(best.relaxation(Engine::Warm), None);
    let goal = Goal { cutoff: Cost::MAX, enough: None, limit_waste: false, anchor: None, work: u64::MAX };
    let lp_bound = tree.lp.solve(&root, goal, &stop).bound;
    tree.plant(root, 0);
    tree.grow(&mut best, u64::MAX, &stop);
    best.raise_bound(tree.open.bound());

    let optimum = optimum(problem, &problem.demands(), &problem.limits(), &mut Known::new());
    assert_eq!((best.cutoff, best.bound), (optimum, optimum), "{problem:?}");
    assert!(lp_bound <= optimum, "{problem:?}");
    lp_bound < optimum
}

fn problem(mut weights: Vec<u64>, bins: Vec<Bin>, max_pieces: u64) -> Problem {
    weights.sort_by_key(|&weight| Reverse(weight));
    let items = weights.chunk_by(|a, b| a == b).map(|same| Item { weight: same[0], demand: same.len() as u64 });
    Problem { items: items.collect(), bins, max_pieces }
}

fn one_bin(capacity: u64) -> Vec<Bin> {
    vec![Bin { capacity, cost: 1, ..Bin::default() }]
}

#[test]
fn several_bins_with_costs_limits_and_knives() {
    let mut rng = Rng::with_seed(1);
    let mut above_the_lp = 0;
    for _ in 0..400 {
        let weights = (0..rng.usize(3..=10)).map(|_| 3 * rng.u64(3..=16)).collect();
        let mut bins: Vec<Bin> = (0..rng.usize(1..=3)).map(|_| one_bin(rng.u64(50..=100))[0]).collect();
        bins.sort_by_key(|bin| Reverse(bin.capacity));
        for bin in &mut bins {
            bin.cost = if rng.u8(..6) == 0 { 0 } else { bin.capacity + rng.u64(..20) };
            bin.limit = (bin.cost == 0 || rng.bool()).then(|| rng.u64(1..=3));
        }
        above_the_lp += u32::from(check(&problem(weights, bins, [u64::MAX, 2, 3][rng.usize(..3)])));
    }
    assert!(above_the_lp > 100, "{above_the_lp}");
}

#[test]
fn one_bin_that_must_be_filled_almost_exactly() {
    let mut rng = Rng::with_seed(2);
    let mut found = 0;
    for _ in 0..std::env::var("N").map_or(300, |n| n.parse().unwrap()) {
        let weights: Vec<u64> = (0..rng.usize(10..=13)).map(|_| rng.u64(8..=40)).collect();
        let capacity = weights.iter().sum::<u64>().div_ceil(rng.u64(3..=4)).max(40);
        if check(&problem(weights.clone(), one_bin(capacity), u64::MAX)) { println!("({capacity}, vec!{weights:?}),"); found += 1; }
    }
    assert!(found < 3);
}
