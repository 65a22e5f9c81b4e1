//! The left-corner transform (Rosenkrantz and Lewis 1970; Moore 2000). `A-B` derives what is left
//! of an `A` once a `B` has been seen at its start:
//!
//! - `A → β A-B` for `B → β` where β does not start with a variable in scope,
//! - `A-C → β A-B` for `B → C β`,
//! - `A-A → ε`.
//!
//! The result has size O(variables × size). It needs no cycles and no hidden left recursion.

use super::output::{Bodies, check_size, size_of};
use super::rules::{Rules, leading};
use crate::{Budget, Name, Result, Symbol, Variable};
use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

/// Returns the new bodies of `goal`. Those of the variables in scope must still be the old ones.
pub(super) fn transform(
    rules: &mut Rules,
    goal: Variable,
    in_scope: impl Fn(Variable) -> bool,
    budget: &Budget,
) -> Result<Bodies> {
    let mut rests = IndexMap::<Variable, Variable, FxBuildHasher>::default();
    rests.insert(goal, rules.add(Name::Prime(goal), vec![]));
    let (mut bodies, mut next) = (Bodies::new(), 0);
    while let Some((&corner, &rest)) = rests.get_index(next) {
        next += 1;
        budget.spend(20 * size_of(&rules.bodies[corner]))?;
        for mut body in rules.bodies[corner].clone() {
            let first = leading(&body).filter(|&first| in_scope(first));
            body.push(rest.into());
            match first {
                None => bodies.push(body),
                Some(first) => {
                    let seen =
                        *rests.entry(first).or_insert_with(|| rules.add(Name::Part(goal), vec![]));
                    rules.bodies[seen].push(body.split_off(1));
                }
            }
        }
    }
    rules.bodies[rests[&goal]].push(vec![]);
    Ok(bodies)
}

/// Transforms one component. Members that are not `needed` elsewhere lose their rules.
pub(super) fn remove_left_recursion(
    rules: &mut Rules,
    members: &[Variable],
    needed: impl Fn(Variable) -> bool,
    budget: &Budget,
) -> Result<()> {
    let inside = |variable| members.binary_search(&variable).is_ok();
    let mut goals: Vec<_> = members.iter().copied().filter(|&member| needed(member)).collect();
    if goals.is_empty() {
        goals.push(members[0]);
    }
    if goals.len() > 1 {
        members.iter().for_each(|&member| group_by_corner(rules, member, inside));
    }
    check_size(goals.len() * members.iter().map(|&m| size_of(&rules.bodies[m])).sum::<usize>())?;
    let results = goals.iter().map(|&goal| transform(rules, goal, inside, budget));
    let results: Vec<Bodies> = results.collect::<Result<_>>()?;
    members.iter().for_each(|&member| rules.bodies[member].clear());
    for (goal, bodies) in goals.into_iter().zip(results) {
        rules.bodies[goal] = bodies;
    }
    Ok(())
}

/// Leaves `head` one body for each left corner in scope and one for all the others, since the
/// transform copies these once for every goal (Moore's factoring and grouping).
fn group_by_corner(rules: &mut Rules, head: Variable, in_scope: impl Fn(Variable) -> bool) {
    let mut groups = IndexMap::<Option<Variable>, Bodies, FxBuildHasher>::default();
    let mut units = Bodies::new();
    for body in std::mem::take(&mut rules.bodies[head]) {
        match leading(&body).filter(|&first| in_scope(first)) {
            Some(_) if body.len() == 1 => units.push(body),
            corner => groups.entry(corner).or_default().push(body),
        }
    }
    for (corner, mut bodies) in groups {
        if bodies.len() > 1 {
            let tails = bodies.iter().map(|body| body[corner.iter().len()..].to_vec()).collect();
            let group = rules.add(Name::Part(head), tails);
            bodies = vec![corner.into_iter().chain([group]).map(Symbol::Variable).collect()];
        }
        rules.bodies[head].append(&mut bodies);
    }
    rules.bodies[head].append(&mut units);
}
