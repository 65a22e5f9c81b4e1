//! The parts of the proofs for grammars that are equal up to names, or whose languages are regular.

use crate::analysis::Growth;
use crate::automata::Dfa;
use crate::{Budget, Grammar, Result, Symbol, Terminal, Word};
use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashMap};

/// Over one terminal, moves it to the front of each body, and says whether that ends self-embedding.
pub(super) fn commute(pair: &mut [Grammar; 2]) -> bool {
    let bodies = pair.iter().flat_map(|grammar| &grammar.productions).flat_map(|p| &p.body);
    let mut terminals = bodies.filter_map(|symbol| symbol.terminal());
    let first = terminals.next();
    terminals.all(|terminal| Some(terminal) == first)
        && pair.iter_mut().all(|grammar| {
            for production in &mut grammar.productions {
                production.body.sort_by_key(|&symbol| (symbol == production.head.into(), symbol));
            }
            Growth::new(grammar).proves_regular()
        })
}

/// Refines a partition of the variables of both grammars until those in one class have the same
/// bodies up to classes. Such variables have the same language.
pub(super) fn same_up_to_renaming(pair: &[Grammar; 2], budget: &Budget) -> Result<bool> {
    let mut classes = pair.each_ref().map(|grammar| grammar.per_variable(0u32));
    let mut count = 1;
    loop {
        let mut known = FxHashMap::default();
        for (grammar, classes) in pair.iter().zip(&mut classes) {
            budget.spend(20 * grammar.size() + 10 * classes.len())?;
            let mut bodies: Vec<Vec<Vec<Symbol>>> = grammar.per_variable(vec![]);
            for production in &grammar.productions {
                let class =
                    |&s: &Symbol| s.variable().map_or(s, |v| crate::Variable(classes[v]).into());
                bodies[production.head].push(production.body.iter().map(class).collect());
            }
            for (class, mut bodies) in classes.iter_mut().zip(bodies) {
                bodies.sort_unstable();
                bodies.dedup();
                let fresh = known.len() as u32;
                *class = *known.entry((*class, bodies)).or_insert(fresh);
            }
        }
        let together = classes[0][pair[0].start] == classes[1][pair[1].start];
        if !together || std::mem::replace(&mut count, known.len()) == known.len() {
            return Ok(together);
        }
    }
}

/// A shortest word that just one automaton accepts, by breadth-first search of their product.
pub(super) fn difference(automata: [Dfa; 2], budget: &Budget) -> Result<Option<Word>> {
    let mut seen =
        IndexMap::<[Option<usize>; 2], Option<(usize, Terminal)>, FxBuildHasher>::default();
    seen.insert([Some(0); 2], None);
    let mut next = 0;
    while let Some((&states, &via)) = seen.get_index(next) {
        let accepts =
            |side: usize| states[side].is_some_and(|state| automata[side].accepting[state]);
        if accepts(0) != accepts(1) {
            let mut word: Word =
                std::iter::successors(via, |step| seen[step.0]).map(|step| step.1).collect();
            word.reverse();
            return Ok(Some(word));
        }
        for &(terminal, _) in
            (0..2).filter_map(|side| Some(&automata[side].edges[states[side]?])).flatten()
        {
            budget.spend(20)?;
            let target = [0, 1].map(|side| automata[side].step(states[side]?, terminal));
            seen.entry(target).or_insert(Some((next, terminal)));
        }
        next += 1;
    }
    Ok(None)
}
