//! Lists the trees of a forest, finite or not.
//!
//! Each part has a first way, chosen so that following first ways always ends. A tree is the list
//! of places where it takes another way. Extending such lists only past their last place gives
//! every tree exactly once (Lawler 1972).

use super::Chart;
use super::forest::{Part, Way};
use crate::budget::at_most;
use crate::{Budget, Result, Side, Tree, limits};
use rustc_hash::FxHashMap;
use std::collections::VecDeque;

struct Lister<'c> {
    chart: &'c Chart<'c>,
    most: usize,
    first_ways: FxHashMap<Part, usize>,
}

impl Chart<'_> {
    /// Up to `most` different trees, always in the same order.
    pub fn trees(&self, most: usize, budget: &Budget) -> Result<Vec<Tree>> {
        let mut lister = Lister { chart: self, most, first_ways: FxHashMap::default() };
        let mut trees = Vec::new();
        // Each plan lists `(place, way)`; places count the parts in preorder.
        let mut plans = VecDeque::from_iter(self.accepted().then(Vec::<(usize, usize)>::new));
        while trees.len() < most
            && let Some(plan) = plans.pop_front()
        {
            let (mut derivation, mut pending, mut place) = (Vec::new(), vec![self.root()], 0);
            while let Some(part) = pending.pop() {
                let ways: Vec<_> = self.ways(part, most).collect();
                budget.spend(20 + ways.len())?;
                at_most(place / 2, limits::TREE_NODES, "the tree", "nodes")?;
                let first = lister.first_way(part, &ways);
                if plan.last().is_none_or(|&(last, _)| place > last) {
                    let others = (0..ways.len()).filter(|&way| way != first);
                    let room = most.saturating_sub(trees.len() + plans.len() + 1);
                    plans
                        .extend(others.take(room).map(|way| [&plan[..], &[(place, way)]].concat()));
                }
                let way =
                    ways[plan.iter().find(|step| step.0 == place).map_or(first, |step| step.1)];
                if self.binary.variable(part.item).is_some() {
                    derivation.push(way.production);
                }
                pending.extend(way.parts.into_iter().rev().flatten());
                place += 1;
            }
            let mut steps = derivation.into_iter();
            trees.push(Tree::derive(self.grammar, self.grammar.start, Side::Left, |_| {
                steps.next().flatten()
            })?);
        }
        Ok(trees)
    }
}

impl Lister<'_> {
    fn first_way(&mut self, part: Part, ways: &[Way]) -> usize {
        if ways.len() == 1 {
            return 0;
        }
        if part.from == part.to {
            let binary = self.chart.binary;
            let reason = binary.variable(part.item).and_then(|v| binary.nullable.reason(v));
            return ways.iter().position(|way| way.production == reason).unwrap_or(0);
        }
        if !self.first_ways.contains_key(&part) {
            self.find_exit(part);
        }
        self.first_ways[&part]
    }

    /// Searches breadth first, among the parts over the same span, for a way that leaves the span.
    fn find_exit(&mut self, origin: Part) {
        let mut via = FxHashMap::<Part, Option<(Part, usize)>>::from_iter([(origin, None)]);
        let mut queue = VecDeque::from([origin]);
        while let Some(part) = queue.pop_front() {
            for (index, way) in self.chart.ways(part, self.most).enumerate() {
                let same = way
                    .parts
                    .into_iter()
                    .flatten()
                    .find(|p| (p.from, p.to) == (part.from, part.to));
                let Some(below) = same else {
                    for (part, way) in
                        std::iter::successors(Some((part, index)), |step| via[&step.0])
                    {
                        self.first_ways.entry(part).or_insert(way);
                    }
                    return;
                };
                via.entry(below).or_insert_with(|| {
                    queue.push_back(below);
                    Some((part, index))
                });
            }
        }
    }
}
