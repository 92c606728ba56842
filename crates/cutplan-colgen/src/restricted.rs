//! The restricted master: which rows and patterns the LP holds, and what they mean at a node.

use std::sync::Arc;

use cutplan_master::{Column, Engine, Master, Solution};
use cutplan_model::reduced::{Cuts, Pattern, Problem, Stop, Weight};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::Node;

/// Floors are scaled down to this, where HiGHS's absolute tolerances still mean something.
const GREATEST_FLOOR: f64 = 65536.0;
/// Solves that a cut may go without a dual before it is dropped.
const IDLE_CUT_SOLVES: u32 = 30;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Row {
    Part(usize),
    /// A subset-row cut on some of the problem's items.
    Cut(Vec<usize>),
    AtLeast { first: usize, last: usize },
    AtMost { first: usize, last: usize },
}

/// An item or group of items. Its number here outlasts the nodes, which each count their own.
#[derive(Clone, Debug, Default)]
pub(crate) struct Part {
    content: Arc<Cuts>,
    pub(crate) weight: Weight,
    pub(crate) pieces: u64,
    pub(crate) demand: u64,
    pub(crate) conflicts: Vec<usize>,
    pub(crate) row: Option<usize>,
    /// The rows of the cuts that it counts towards, and by how much.
    pub(crate) shares: Vec<(usize, u64)>,
    in_node: usize,
}

pub(crate) struct Restricted<'a> {
    problem: &'a Problem,
    master: Master,
    pub(crate) parts: Vec<Part>,
    groups: FxHashMap<Arc<Cuts>, usize>,
    pub(crate) rows: Vec<Row>,
    /// Each row's floor at the node, if it constrains anything there.
    pub(crate) floors: Vec<Option<i128>>,
    /// For each bin, the rows that count its bars, with their sign.
    pub(crate) bar_rows: Vec<Vec<(usize, f64)>>,
    /// The pattern of each column, or `None` for one that buys its way out of a row.
    columns: Vec<Option<Pattern>>,
    known: FxHashSet<Pattern>,
    idle_rows: Vec<u32>,
    last: Solution,
    item_demands: Vec<u64>,
    pub(crate) open_bins: Vec<bool>,
    pub(crate) slack: Weight,
    /// The cost that is 1 in the LP.
    pub(crate) cost_unit: f64,
    /// The number of bars that is 1 in the LP.
    bar_unit: f64,
    pub(crate) penalty: f64,
    pub(crate) work: u64,
}

impl<'a> Restricted<'a> {
    pub(crate) fn new(problem: &'a Problem, engine: Engine, cost_unit: f64) -> Self {
        let part = |item: usize| Part::new(problem, Arc::new(vec![(item, 1)]));
        Self {
            problem,
            master: Master::new(engine),
            parts: (0..problem.items.len()).map(part).collect(),
            groups: FxHashMap::default(),
            rows: Vec::new(),
            floors: Vec::new(),
            bar_rows: Vec::new(),
            columns: Vec::new(),
            known: FxHashSet::default(),
            idle_rows: Vec::new(),
            last: Solution::default(),
            item_demands: Vec::new(),
            open_bins: Vec::new(),
            slack: Weight::MAX,
            cost_unit,
            bar_unit: 1.0,
            penalty: 0.0,
            work: 0,
        }
    }

    /// Makes the LP that of `node`, with no pattern that wastes more than `slack`.
    pub(crate) fn load(&mut self, node: &Node, slack: Weight) {
        let names = self.adopt_parts(node);
        self.slack = slack;
        self.item_demands = node.item_demands();
        self.open_bins = node.counts[..self.problem.bins.len()].iter().map(|count| count.most > 0).collect();

        let pieces: u64 = node.demands.iter().sum();
        let mut wanted: Vec<(Row, i128)> = Vec::new();
        wanted.extend(names.iter().zip(&node.demands).filter(|(_, demand)| **demand > 0).map(|(&part, &demand)| (Row::Part(part), demand.into())));
        for &crate::BarCount { first, last, least, most } in &node.counts {
            wanted.extend((least > 0).then_some((Row::AtLeast { first, last }, least.into())));
            let closes_a_bin = most == 0 && first == last;
            wanted.extend((most < pieces && !closes_a_bin).then_some((Row::AtMost { first, last }, -i128::from(most))));
        }
        let greatest = node.demands.iter().max().map_or(1.0, |&demand| demand as f64);
        self.bar_unit = (greatest / GREATEST_FLOOR).log2().ceil().exp2().max(1.0);

        let mut missing: FxHashMap<Row, i128> = wanted.iter().cloned().collect();
        self.floors = self.rows.iter().map(|row| missing.remove(row).or_else(|| self.cut_floor(row))).collect();
        let floors = self.rows.iter().zip(&self.floors).map(|(row, &floor)| self.lp_floor(row, floor));
        self.master.set_floors(floors.collect());
        let open = self.columns.iter().map(|column| column.as_ref().is_none_or(|pattern| self.allows(pattern)));
        self.master.set_open(&open.collect::<Vec<_>>());
        wanted.retain(|(row, _)| missing.contains_key(row));
        self.add_rows(wanted);
        self.add(node.seeds.iter().map(|seed| node.trimmed(seed).renamed(&names)));
        self.work += 150 * (self.columns.len() + node.seeds.len() + self.parts.len()) as u64;
    }

    /// Takes on the node's demands and conflicts, and gives the number here of each of its parts.
    fn adopt_parts(&mut self, node: &Node) -> Vec<usize> {
        let mut names: Vec<usize> = (0..self.problem.items.len()).collect();
        for group in &node.groups {
            names.push(*self.groups.entry(group.clone()).or_insert_with(|| {
                self.parts.push(Part::new(self.problem, group.clone()));
                self.parts.len() - 1
            }));
        }
        for part in &mut self.parts {
            part.demand = 0;
            part.conflicts.clear();
        }
        for (in_node, (&name, &demand)) in names.iter().zip(&node.demands).enumerate() {
            (self.parts[name].demand, self.parts[name].in_node) = (demand, in_node);
        }
        for &(a, b) in node.conflicts.iter().filter(|&&(a, b)| node.demands[a] > 0 && node.demands[b] > 0) {
            self.parts[names[a]].conflicts.push(names[b]);
            self.parts[names[b]].conflicts.push(names[a]);
        }
        names
    }

    fn cut_floor(&self, row: &Row) -> Option<i128> {
        let Row::Cut(items) = row else { return None };
        let demand: u64 = items.iter().map(|&item| self.item_demands[item]).sum();
        (demand > 1 && demand % 2 == 1).then(|| -i128::from(demand / 2))
    }

    fn lp_floor(&self, row: &Row, floor: Option<i128>) -> f64 {
        match (floor, row) {
            (Some(floor), _) => floor as f64 / self.bar_unit,
            (None, Row::Part(_) | Row::AtLeast { .. }) => 0.0,
            (None, Row::Cut(_) | Row::AtMost { .. }) => -1e3 * GREATEST_FLOOR,
        }
    }

    fn allows(&self, pattern: &Pattern) -> bool {
        let mut load = 0;
        for &(name, copies) in &pattern.cuts {
            let part = &self.parts[name];
            if copies > part.demand || part.conflicts.iter().any(|&rival| pattern.copies(rival) > u64::from(rival == name)) {
                return false;
            }
            load += part.weight * copies;
        }
        load > 0 && self.open_bins[pattern.bin] && self.problem.bins[pattern.bin].capacity - load <= self.slack
    }

    fn entry(&self, row: &Row, pattern: &Pattern) -> f64 {
        match *row {
            Row::Part(part) => pattern.copies(part) as f64,
            Row::Cut(ref items) => {
                let shares = pattern.cuts.iter().map(|&(part, copies)| self.parts[part].share(items) * copies);
                -((shares.sum::<u64>() / 2) as f64)
            }
            Row::AtLeast { first, last } => f64::from((first..=last).contains(&pattern.bin)),
            Row::AtMost { first, last } => -f64::from((first..=last).contains(&pattern.bin)),
        }
    }

    fn add_rows(&mut self, rows: Vec<(Row, i128)>) {
        let entries = |row: &Row| {
            let patterns = self.columns.iter().enumerate().filter_map(|(index, column)| Some((index, column.as_ref()?)));
            patterns.map(|(index, pattern)| (index, self.entry(row, pattern))).filter(|entry| entry.1 != 0.0).collect()
        };
        let lp_rows: Vec<_> = rows.iter().map(|(row, floor)| (self.lp_floor(row, Some(*floor)), entries(row))).collect();
        self.master.add_rows(&lp_rows);
        self.work += 10 * (rows.len() * self.columns.len()) as u64;
        let mut escapes = Vec::new();
        for (row, floor) in rows {
            if matches!(row, Row::Part(_) | Row::AtLeast { .. }) {
                escapes.push(Column { cost: self.penalty, entries: vec![(self.rows.len(), 1.0)], open: true });
                self.columns.push(None);
            }
            self.rows.push(row);
            self.floors.push(Some(floor));
            self.idle_rows.push(0);
        }
        self.master.add_columns(escapes);
        self.index_rows();
    }

    fn index_rows(&mut self) {
        self.bar_rows = vec![Vec::new(); self.problem.bins.len()];
        let mut cuts_of_item = vec![Vec::new(); self.problem.items.len()];
        self.parts.iter_mut().for_each(|part| part.row = None);
        for (index, row) in self.rows.iter().enumerate() {
            match *row {
                Row::Part(part) => self.parts[part].row = Some(index),
                Row::Cut(ref items) => items.iter().for_each(|&item| cuts_of_item[item].push(index)),
                Row::AtLeast { first, last } => (first..=last).for_each(|bin| self.bar_rows[bin].push((index, 1.0))),
                Row::AtMost { first, last } => (first..=last).for_each(|bin| self.bar_rows[bin].push((index, -1.0))),
            }
        }
        for part in self.parts.iter_mut().filter(|part| part.demand > 0) {
            let shares = part.content.iter().flat_map(|&(item, each)| cuts_of_item[item].iter().map(move |&row| (row, each)));
            part.shares = Pattern::new(0, shares.collect()).cuts;
        }
    }

    /// Adds cuts, each on a set of the problem's items, and tells how many were new.
    pub(crate) fn add_cuts(&mut self, cuts: Vec<Vec<usize>>) -> usize {
        let new = cuts.into_iter().map(Row::Cut).filter(|row| !self.rows.contains(row));
        let rows: Vec<_> = new.filter_map(|row| self.cut_floor(&row).map(|floor| (row, floor))).collect();
        let added = rows.len();
        self.add_rows(rows);
        added
    }

    pub(crate) fn cuts(&self) -> usize {
        self.rows.iter().zip(&self.floors).filter(|(row, floor)| matches!(row, Row::Cut(_)) && floor.is_some()).count()
    }

    pub(crate) fn column(&self, pattern: &Pattern) -> Column {
        let mut entries = self.bar_rows[pattern.bin].clone();
        let mut shares = Vec::new();
        for &(part, copies) in &pattern.cuts {
            entries.extend(self.parts[part].row.map(|row| (row, copies as f64)));
            shares.extend(self.parts[part].shares.iter().map(|&(row, share)| (row, share * copies)));
        }
        let shares = Pattern::new(0, shares).cuts.into_iter();
        entries.extend(shares.filter(|&(_, share)| share > 1).map(|(row, share)| (row, -((share / 2) as f64))));
        Column { cost: self.problem.bins[pattern.bin].cost as f64 / self.cost_unit, entries, open: true }
    }

    /// Adds the patterns that the node allows and the LP lacks, and tells how many.
    pub(crate) fn add(&mut self, patterns: impl IntoIterator<Item = Pattern>) -> usize {
        let mut columns = Vec::new();
        for pattern in patterns {
            if self.allows(&pattern) && !self.known.contains(&pattern) {
                columns.push(self.column(&pattern));
                self.known.insert(pattern.clone());
                self.columns.push(Some(pattern));
            }
        }
        let added = columns.len();
        self.master.add_columns(columns);
        added
    }

    /// Sets what it costs to leave a row unmet by one.
    pub(crate) fn set_penalty(&mut self, penalty: f64) {
        if penalty != self.penalty {
            self.penalty = penalty;
            let escapes = self.columns.iter().enumerate().filter(|(_, column)| column.is_none());
            self.master.set_costs(&escapes.map(|(index, _)| (index, penalty)).collect::<Vec<_>>());
        }
    }

    /// Solves the LP and gives its duals.
    pub(crate) fn solve(&mut self, stop: &Stop) -> Option<Vec<f64>> {
        self.last = self.master.solve(stop)?;
        let (rows, columns) = (self.rows.len() as u64, self.columns.len() as u64);
        self.work += 60_000 + 400 * (rows + columns) + self.last.iterations * (2000 + 60 * rows + 10 * columns);
        for (idle, &dual) in self.idle_rows.iter_mut().zip(&self.last.duals) {
            *idle = if dual > 0.0 { 0 } else { *idle + 1 };
        }
        let duals = self.last.duals.iter().zip(&self.floors);
        Some(duals.map(|(&dual, floor)| if floor.is_some() { dual.max(0.0) } else { 0.0 }).collect())
    }

    /// The cost of the last solution, penalties included, and by how much it leaves rows unmet.
    pub(crate) fn value(&self) -> (f64, f64) {
        let (mut cost, mut unmet) = (0.0, 0.0);
        for ((pattern, column), value) in self.columns.iter().zip(&self.master.program().columns).zip(&self.last.values) {
            cost += column.cost * value;
            unmet += if pattern.is_none() { *value } else { 0.0 };
        }
        (cost * self.cost_unit * self.bar_unit, unmet * self.bar_unit)
    }

    /// The open patterns in the node's own parts, each with its bars in the last solution.
    pub(crate) fn patterns(&self, keep: impl Fn(f64) -> bool) -> Vec<(Pattern, f64)> {
        let values = self.last.values.iter().chain(std::iter::repeat(&0.0));
        let columns = self.columns.iter().zip(&self.master.program().columns).zip(values);
        let kept = columns.filter(|&((_, column), &value)| column.open && keep(value * self.bar_unit));
        let in_node = |pattern: &Pattern| {
            Pattern::new(pattern.bin, pattern.cuts.iter().map(|&(part, copies)| (self.parts[part].in_node, copies)).collect())
        };
        kept.filter_map(|((pattern, _), value)| Some((in_node(pattern.as_ref()?), value * self.bar_unit))).collect()
    }

    /// Drops rows and columns that only slow HiGHS down. It must follow a solve.
    pub(crate) fn tidy(&mut self) {
        let is_spent = |((row, floor), &idle): ((&Row, &Option<i128>), &u32)| match row {
            Row::Cut(_) => idle > IDLE_CUT_SOLVES,
            _ => floor.is_none(),
        };
        let mut rows: Vec<bool> = self.rows.iter().zip(&self.floors).zip(&self.idle_rows).map(is_spent).collect();
        let live_rows = rows.iter().filter(|spent| !**spent).count();
        let lp_columns = &self.master.program().columns;
        let mut columns: Vec<bool> = lp_columns.iter().map(|column| !column.open || column.entries.is_empty()).collect();
        let closed = columns.iter().filter(|spent| **spent).count();
        let most = crate::tune("COLS", 5.0) as usize * live_rows + 100;
        if closed <= lp_columns.len() / 4 && lp_columns.len() <= most && live_rows >= rows.len() * 4 / 5 {
            return;
        }

        let candidates = (0..lp_columns.len()).filter(|&index| !columns[index] && self.columns[index].is_some());
        let mut ranked: Vec<(f64, usize)> = candidates.map(|index| (reduced_cost(&lp_columns[index], &self.last.duals), index)).collect();
        ranked.sort_by(|a, b| a.0.total_cmp(&b.0).then(b.1.cmp(&a.1)));
        ranked.iter().skip(most * 2 / 3 - live_rows).for_each(|&(_, index)| columns[index] = self.last.values[index] <= 0.0);

        self.master.remove(&mut columns, &mut rows);
        for (pattern, _) in self.columns.iter().zip(&columns).filter(|(_, gone)| **gone) {
            pattern.as_ref().map(|pattern| self.known.remove(pattern));
        }
        drop_marked(&mut self.columns, &columns);
        drop_marked(&mut self.last.values, &columns);
        drop_marked(&mut self.rows, &rows);
        drop_marked(&mut self.floors, &rows);
        drop_marked(&mut self.idle_rows, &rows);
        drop_marked(&mut self.last.duals, &rows);
        self.index_rows();
    }
}

pub(crate) fn reduced_cost(column: &Column, duals: &[f64]) -> f64 {
    column.cost - column.entries.iter().map(|&(row, entry)| entry * duals[row]).sum::<f64>()
}

fn drop_marked<T>(list: &mut Vec<T>, marks: &[bool]) {
    let mut marks = marks.iter();
    list.retain(|_| marks.next() != Some(&true));
}

impl Part {
    fn new(problem: &Problem, content: Arc<Cuts>) -> Self {
        let pieces = content.iter().map(|&(_, copies)| copies).sum();
        Self { weight: problem.load(&content), pieces, content, ..Self::default() }
    }

    fn share(&self, items: &[usize]) -> u64 {
        self.content.iter().filter(|(item, _)| items.contains(item)).map(|&(_, copies)| copies).sum()
    }
}
