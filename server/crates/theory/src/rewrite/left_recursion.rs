//! Removes left recursion, one strongly connected component at a time, so that the other rules stay
//! as they are. Ordered substitution gives the answer that courses expect; where that grows too
//! large, the left-corner transform takes over.

use super::output::{check_size, size_of};
use super::rules::Rules;
use super::useless::{defined, drop_dangling};
use super::{left_corner, substitution, unhide};
use crate::analysis::{Derivable, Recursion, RecursionKind};
use crate::{Budget, Grammar, Result, Variable};

pub(super) fn is_present(grammar: &Grammar) -> bool {
    let recursion = Recursion::new(grammar, &Derivable::nullable(grammar), RecursionKind::Left);
    grammar.all_variables().any(|variable| recursion.holds(variable))
}

/// Whether substitution alone removes it: none is hidden or a cycle, and each variable on it has a word.
pub(super) fn is_plain(grammar: &Grammar) -> bool {
    let (nullable, generating) = (Derivable::nullable(grammar), Derivable::generating(grammar));
    let [left, cycles] = [RecursionKind::Left, RecursionKind::Cycle]
        .map(|kind| Recursion::new(grammar, &nullable, kind));
    let mut recursive = grammar.all_variables().filter(|&variable| left.holds(variable));
    recursive.all(|v| {
        generating.holds(v)
            && !cycles.holds(v)
            && left.links(v).iter().all(|link| link.position == 0)
    })
}

pub(super) fn remove(
    grammar: &mut Grammar,
    only: Option<Variable>,
    compact: bool,
    budget: &Budget,
) -> Result<()> {
    let was_defined = defined(grammar);
    let recursion = Recursion::new(grammar, &Derivable::nullable(grammar), RecursionKind::Left);
    let in_scope = |v: Variable| {
        recursion.holds(v) && only.is_none_or(|only| recursion.components.together(v, only))
    };
    let scope: Vec<bool> = grammar.all_variables().map(in_scope).collect();
    if !scope.contains(&true) {
        return Ok(());
    }
    // The copies that unhiding makes are in scope too.
    let in_scope = |variable: Variable| *scope.get(variable.index()).unwrap_or(&true);
    grammar.productions.retain(|p| !(in_scope(p.head) && p.unit() == Some(p.head)));
    unhide::unhide(grammar, &in_scope, budget)?;

    let recursion = Recursion::new(grammar, &Derivable::nullable(grammar), RecursionKind::Left);
    let mut rules = Rules::new(grammar);
    // Whether a variable is needed for more than the left recursion that it is part of.
    let mut needed = grammar.per_variable(false);
    needed[grammar.start] = true;
    for production in &grammar.productions {
        let inner =
            production.leading().is_some_and(|v| recursion.components.together(v, production.head));
        production.variables().skip(inner.into()).for_each(|variable| needed[variable] = true);
    }
    let mut size = grammar.size();
    for members in &recursion.components.members {
        if !recursion.holds(members[0]) || !members.iter().any(|&member| in_scope(member)) {
            continue;
        }
        let before: usize = members.iter().map(|&member| size_of(&rules.bodies[member])).sum();
        let allowance = if compact { 2 * before } else { (4 * before).max(400) };
        let variables = rules.names.len();
        if !substitution::remove_left_recursion(&mut rules, members, allowance) {
            left_corner::remove_left_recursion(
                &mut rules,
                members,
                |member| needed[member],
                budget,
            )?;
        }
        size += rules.bodies[variables..].iter().map(size_of).sum::<usize>();
        check_size(size)?;
    }
    rules.store(grammar)?;
    drop_dangling(grammar, &was_defined)
}
