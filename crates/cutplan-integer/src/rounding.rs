//! From an LP solution to whole bars.

use cutplan_colgen::Node;
use cutplan_model::reduced::{Pattern, Problem};

use crate::greedy;
use crate::incumbent::Incumbent;

/// LP values this close to a whole number count as that number.
pub(crate) const WHOLE: f64 = 1e-6;

pub(crate) fn down(bars: f64) -> f64 {
    (bars + WHOLE).floor()
}

pub(crate) fn up(bars: f64) -> f64 {
    (bars - WHOLE).ceil()
}

/// The root with the node's own bars and its LP solution, rounded, cut from it.
pub(crate) fn rounded(
    problem: &Problem,
    node: &Node,
    support: &[(Pattern, f64)],
    round: fn(f64) -> f64,
) -> Node {
    let mut rest = Node::root(problem);
    for (pattern, bars) in &node.fixed.runs {
        rest.fix(problem, pattern, *bars);
    }
    for (pattern, bars) in support.iter().filter(|(_, bars)| round(*bars) >= 1.0) {
        rest.fix(
            problem,
            &node.flatten(pattern.bin, pattern.cuts.iter().copied()),
            round(*bars) as u64,
        );
    }
    rest
}

/// Offers the LP solution rounded down, with the rest cut greedily.
pub(crate) fn complete(best: &mut Incumbent, node: &Node, support: &[(Pattern, f64)]) {
    let rest = rounded(best.problem, node, support, down);
    for steps in [0, 200] {
        best.offer_any(greedy::finish(best.problem, rest.clone(), steps));
    }
}
