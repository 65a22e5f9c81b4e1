//! The LR(0), SLR(1), LALR(1) and LR(1) automata (Aho, Lam, Sethi and Ullman, sections 4.6, 4.7).
//!
//! One construction serves all four. LR(1) tells states apart by their lookaheads; LALR(1) merges
//! them and revisits a state whose lookaheads grew. The number of states can be exponential.

use crate::analysis::{FirstFollow, TerminalSet};
use crate::budget::fits_in_memory;
use crate::{Budget, Grammar, Groups, ProductionId, Result, Symbol, Variable};
use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashMap};
use std::collections::VecDeque;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LrKind {
    Lr0,
    Slr1,
    Lalr1,
    Lr1,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Item {
    /// `None` is the added production `S' → S`.
    pub production: Option<ProductionId>,
    pub dot: u32,
}

#[derive(Clone, Debug, Default)]
pub struct State {
    /// Lookaheads are empty in LR(0) and SLR(1).
    pub kernel: Vec<(Item, TerminalSet)>,
    /// The variables whose productions are in the state with the dot in front.
    pub closure: Vec<(Variable, TerminalSet)>,
    /// Sorted by symbol.
    pub transitions: Vec<(Symbol, usize)>,
    /// The complete items, and the lookaheads on which the table reduces them.
    pub reductions: Vec<(Option<ProductionId>, TerminalSet)>,
}

/// State 0 is the initial one.
#[derive(Clone, Debug)]
pub struct Lr {
    pub states: Vec<State>,
    start: [Symbol; 1],
    pub(super) end: usize,
}

struct Builder<'g> {
    grammar: &'g Grammar,
    by_head: Groups<ProductionId>,
    sets: FirstFollow,
    kind: LrKind,
    empty: TerminalSet,
}

impl Lr {
    pub fn new(grammar: &Grammar, kind: LrKind, budget: &Budget) -> Result<Self> {
        let end = grammar.terminals.len();
        budget.spend(grammar.size() * (4 + end / 128))?;
        let looks_ahead = matches!(kind, LrKind::Lalr1 | LrKind::Lr1);
        let empty = TerminalSet::with_capacity(if looks_ahead { end + 1 } else { 0 });
        let mut at_end = empty.clone();
        at_end.extend(looks_ahead.then_some(end));
        let kernel = vec![(Item { production: None, dot: 0 }, at_end)];
        let mut lr = Lr {
            states: vec![State { kernel, ..State::default() }],
            start: [grammar.start.into()],
            end,
        };
        let builder = Builder {
            grammar,
            by_head: grammar.by_head(),
            sets: FirstFollow::new(grammar)?,
            kind,
            empty,
        };

        let mut known = FxHashMap::<(Vec<Item>, Vec<TerminalSet>), usize>::default();
        let (mut queue, mut queued, mut stored) = (VecDeque::from([0]), vec![true], 0);
        while let Some(current) = queue.pop_front() {
            queued[current] = false;
            let closure = builder.closure(&lr, &lr.states[current].kernel, budget)?;
            stored += closure.len() - lr.states[current].closure.len();
            lr.states[current].closure = closure;
            let (mut moves, mut reductions) = (Vec::new(), Vec::new());
            for (item, lookaheads) in lr.items(&builder.by_head, current) {
                match lr.rest(grammar, item).first() {
                    Some(&symbol) => {
                        moves.push((symbol, Item { dot: item.dot + 1, ..item }, lookaheads.clone()))
                    }
                    None => reductions.push((item.production, builder.reduce_on(item, lookaheads))),
                }
            }
            budget.spend(20 + moves.len() * (30 + end / 128))?;
            // As in the book, new states are numbered in the order of the items that lead to them.
            let mut order = FxHashMap::default();
            moves.iter().enumerate().for_each(|(at, step)| _ = order.entry(step.0).or_insert(at));
            moves.sort_by_cached_key(|(symbol, item, _)| (order[symbol], *item));
            let mut transitions = Vec::new();
            for group in moves.chunk_by(|a, b| a.0 == b.0) {
                let items = group.iter().map(|step| step.1).collect();
                let lookaheads =
                    group.iter().filter(|_| kind == LrKind::Lr1).map(|step| step.2.clone());
                let fresh = lr.states.len();
                let target = *known.entry((items, lookaheads.collect())).or_insert(fresh);
                let mut changed = target == fresh;
                if changed {
                    let kernel = group.iter().map(|(_, item, set)| (*item, set.clone())).collect();
                    lr.states.push(State { kernel, ..State::default() });
                    queued.push(false);
                    stored += 2 * group.len();
                }
                for ((_, old), (_, _, new)) in lr.states[target].kernel.iter_mut().zip(group) {
                    changed |= !new.is_subset(old);
                    old.union_with(new);
                }
                if changed && !std::mem::replace(&mut queued[target], true) {
                    queue.push_back(target);
                }
                transitions.push((group[0].0, target));
            }
            fits_in_memory(stored * (64 + end / 8), "the LR automaton")?;
            transitions.sort_unstable();
            lr.states[current].transitions = transitions;
            lr.states[current].reductions = reductions;
        }
        Ok(lr)
    }

    /// All the items of a state, kernel first. `by_head` is that of the grammar.
    pub fn items<'a>(
        &'a self,
        by_head: &'a Groups<ProductionId>,
        state: usize,
    ) -> impl Iterator<Item = (Item, &'a TerminalSet)> {
        let State { kernel, closure, .. } = &self.states[state];
        let predicted = closure.iter().flat_map(|(variable, lookaheads)| {
            by_head[*variable]
                .iter()
                .map(move |&id| (Item { production: Some(id), dot: 0 }, lookaheads))
        });
        kernel.iter().map(|(item, lookaheads)| (*item, lookaheads)).chain(predicted)
    }

    /// The symbols after the dot.
    pub fn rest<'a>(&'a self, grammar: &'a Grammar, item: Item) -> &'a [Symbol] {
        &item.production.map_or(&self.start[..], |id| &grammar.productions[id].body)
            [item.dot as usize..]
    }

    pub fn goto(&self, state: usize, symbol: Symbol) -> Option<usize> {
        let transitions = &self.states[state].transitions;
        Some(transitions[transitions.binary_search_by_key(&symbol, |t| t.0).ok()?].1)
    }
}

impl Builder<'_> {
    fn closure(
        &self,
        lr: &Lr,
        kernel: &[(Item, TerminalSet)],
        budget: &Budget,
    ) -> Result<Vec<(Variable, TerminalSet)>> {
        let mut closure = IndexMap::<Variable, TerminalSet, FxBuildHasher>::default();
        let mut pending: VecDeque<_> =
            kernel.iter().map(|(item, set)| (lr.rest(self.grammar, *item), set.clone())).collect();
        while let Some((rest, inherited)) = pending.pop_front() {
            budget.spend(15 + lr.end / 128)?;
            let [Symbol::Variable(variable), after @ ..] = rest else { continue };
            let mut lookaheads = self.empty.clone();
            if !lookaheads.is_empty() && self.sets.add_first(after, &mut lookaheads) {
                lookaheads.union_with(&inherited);
            }
            if closure.get(variable).is_some_and(|known| lookaheads.is_subset(known)) {
                continue;
            }
            let known = closure.entry(*variable).or_insert_with(|| self.empty.clone());
            known.union_with(&lookaheads);
            let productions =
                self.by_head[*variable].iter().map(|&id| &self.grammar.productions[id]);
            pending.extend(
                productions.filter(|p| p.leading().is_some()).map(|p| (&p.body[..], known.clone())),
            );
        }
        Ok(closure.into_iter().collect())
    }

    fn reduce_on(&self, item: Item, lookaheads: &TerminalSet) -> TerminalSet {
        let end = self.grammar.terminals.len();
        let only = |range: std::ops::Range<usize>| {
            let mut set = TerminalSet::with_capacity(end + 1);
            set.insert_range(range);
            set
        };
        match (self.kind, item.production) {
            (LrKind::Lr0, _) => only(0..end + 1),
            (LrKind::Slr1, None) => only(end..end + 1),
            (LrKind::Slr1, Some(id)) => self.sets.follow[self.grammar.productions[id].head].clone(),
            _ => lookaheads.clone(),
        }
    }
}
