//! Merges each new variable into an earlier one that has the same bodies, as with `X → aX | b` and
//! `Y → aY | b`. A partition is refined until it is stable: at worst quadratic.

use super::Output;
use crate::{Budget, Grammar, Name, Result, Symbol, Variable};
use rustc_hash::FxHashMap;

/// A larger grammar is left as it is.
const MOST_PRODUCTIONS: usize = 5000;

/// `None` if there is nothing to merge.
pub(super) fn merged(grammar: &Grammar, budget: &Budget) -> Result<Option<Grammar>> {
    if grammar.productions.len() > MOST_PRODUCTIONS {
        return Ok(None);
    }
    // Each class is known by its first variable. The start stays alone, so that no body gains it.
    let mut classes = grammar.per_variable(Variable(0));
    loop {
        budget.spend(2 * grammar.size())?;
        let mut bodies: Vec<Vec<Vec<Symbol>>> = grammar.per_variable(vec![]);
        for production in &grammar.productions {
            let class = |&s: &Symbol| s.variable().map_or(s, |v| classes[v].into());
            bodies[production.head].push(production.body.iter().map(class).collect());
        }
        let mut known = FxHashMap::default();
        let refined = grammar.all_variables().zip(bodies).map(|(variable, mut bodies)| {
            bodies.sort_unstable();
            bodies.dedup();
            *known.entry((variable == grammar.start, classes[variable], bodies)).or_insert(variable)
        });
        let refined = Vec::from_iter(refined);
        if std::mem::replace(&mut classes, refined) == classes {
            break;
        }
    }
    let kept =
        |v: Variable| if matches!(grammar.variables[v], Name::Written(_)) { v } else { classes[v] };
    let mut output = Output::default();
    for production in grammar.productions.iter().filter(|p| kept(p.head) == p.head) {
        let body = production.body.iter().map(|&s| s.variable().map_or(s, |v| kept(v).into()));
        output.add(production.head, Vec::from_iter(body))?;
    }
    let productions = output.finish();
    Ok((productions.len() < grammar.productions.len()).then(|| grammar.with(productions)))
}
