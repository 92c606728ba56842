//! The methods of Xu (1997): column generation from a diagonal start, then rounding or an ILP.

use std::collections::BTreeMap;

use cutplan_colgen::{Goal, Node};
use cutplan_master::{Column, Program, solve_integer};
use cutplan_model::Approach;
use cutplan_model::reduced::{Cost, Packing, Pattern, Problem, Stop};

use crate::incumbent::Incumbent;
use crate::rounding::{down, rounded, up};
use crate::{Context, greedy};

/// Gives `best` the plan of `approach`, or `fallback` if that finds none, and returns the rounds.
pub(crate) fn solve(
    best: &mut Incumbent,
    fallback: Packing,
    approach: Approach,
    context: &Context,
) -> Vec<(f64, f64)> {
    let problem = best.problem;
    let mut root = Node::root(problem);
    root.seeds = diagonal(problem);
    let mut with_fallback = best.clone();
    with_fallback.offer(fallback.clone());
    let mut lp = with_fallback.relaxation(context.engine);
    let goal =
        Goal { cutoff: Cost::MAX, enough: None, limit_waste: false, anchor: None, work: u64::MAX };
    let relaxed = lp.solve(&root, goal, &context.stop);
    best.certify(relaxed.best);

    let round = if approach == Approach::RoundingUp { up } else { down };
    let rounded = rounded(problem, &root, &relaxed.support, round);
    let packing = greedy::finish(problem, rounded, 0);
    if packing.is_none() || !relaxed.solved {
        best.offer(fallback);
    }
    best.offer_any(packing);
    if approach == Approach::Ilp && !best.is_closed() {
        improve_by_ilp(best, lp.columns(), &context.stop);
    }
    relaxed.rounds
}

/// For each length, as many copies as fit on the longest bar.
fn diagonal(problem: &Problem) -> Vec<Pattern> {
    let copies = |item: usize| {
        (problem.bins[0].capacity / problem.items[item].weight).min(problem.max_pieces)
    };
    (0..problem.items.len())
        .map(|item| Pattern { bin: 0, cuts: vec![(item, copies(item))] })
        .collect()
}

/// Solves the ILP over `columns` and the incumbent's patterns. That proves nothing about other
/// patterns, so the bound stays as it is.
fn improve_by_ilp(best: &mut Incumbent, columns: Vec<Pattern>, stop: &Stop) {
    let problem = best.problem;
    let mut start: BTreeMap<Pattern, f64> =
        columns.into_iter().map(|pattern| (pattern, 0.0)).collect();
    start.extend(
        best.packing
            .iter()
            .flat_map(|packing| &packing.runs)
            .map(|(pattern, bars)| (pattern.clone(), *bars as f64)),
    );

    let mut floors: Vec<f64> = problem.items.iter().map(|item| item.demand as f64).collect();
    let mut limit_rows = Vec::new();
    for bin in &problem.bins {
        limit_rows.push(bin.limit.map(|_| floors.len()));
        floors.extend(bin.limit.map(|limit| -(limit as f64)));
    }
    let column = |pattern: &Pattern| {
        let copies = pattern.cuts.iter().map(|&(item, copies)| (item, copies as f64));
        let entries = copies.chain(limit_rows[pattern.bin].map(|row| (row, -1.0))).collect();
        Column { cost: problem.bins[pattern.bin].cost as f64, entries, open: true }
    };
    let program = Program { floors, columns: start.keys().map(column).collect() };

    let Some(values) = solve_integer(program, start.values().copied().collect(), stop) else {
        return;
    };
    let support: Vec<(Pattern, f64)> = start.into_keys().zip(values).collect();
    let rest = rounded(problem, &Node::root(problem), &support, f64::round);
    best.offer_any(greedy::finish(problem, rest, 0));
}
