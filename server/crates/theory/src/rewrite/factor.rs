//! Left factoring (Aho, Lam, Sethi and Ullman, algorithm 4.21): bodies that start alike become
//! their longest common prefix and a new variable. Linear in the size of the grammar.

use super::output::Bodies;
use super::rules::{Rules, leading};
use crate::{Grammar, Name, Production, Result, Symbol, Variable};
use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;
use std::collections::VecDeque;

pub(super) fn left_factor(grammar: &mut Grammar, chosen: impl Fn(Variable) -> bool) -> Result<()> {
    let (by_head, old) = (grammar.by_head(), std::mem::take(&mut grammar.productions));
    for owner in grammar.all_variables() {
        let bodies: Vec<&[Symbol]> = by_head[owner].iter().map(|&id| &old[id].body[..]).collect();
        if !chosen(owner) {
            grammar.productions.extend(bodies.iter().map(|&body| Production::new(owner, body)));
            continue;
        }
        let mut pending = VecDeque::from([(owner, bodies)]);
        while let Some((head, bodies)) = pending.pop_front() {
            let mut groups = IndexMap::<Option<&Symbol>, Vec<&[Symbol]>, FxBuildHasher>::default();
            bodies.into_iter().for_each(|body| groups.entry(body.first()).or_default().push(body));
            for group in groups.into_values() {
                let agree =
                    |&at: &usize| group.iter().all(|body| body.get(at) == Some(&group[0][at]));
                let shared = (0..group[0].len()).take_while(agree).count();
                let mut body = group[0][..shared].to_vec();
                if group.len() > 1 {
                    let rest = grammar.add_variable(Name::Prime(owner));
                    body.push(rest.into());
                    pending.push_back((rest, group.iter().map(|body| &body[shared..]).collect()));
                }
                grammar.productions.push(Production { head, body });
            }
        }
    }
    Ok(())
}

/// `A → B x | B y z` becomes `A → B A₁` and `A₁ → x | y z`.
/// The grammar must have no unit production and no left recursion.
pub(super) fn share_leading_variables(grammar: &mut Grammar) -> Result<()> {
    let mut rules = Rules::new(grammar);
    for head in grammar.all_variables() {
        let mut groups = IndexMap::<Option<Variable>, Bodies, FxBuildHasher>::default();
        for body in std::mem::take(&mut rules.bodies[head]) {
            groups.entry(leading(&body)).or_default().push(body);
        }
        for (first, mut bodies) in groups {
            if let Some(first) = first.filter(|_| bodies.len() > 1) {
                let rests = bodies.iter().map(|body| body[1..].to_vec()).collect();
                bodies = vec![vec![first.into(), rules.add(Name::Part(head), rests).into()]];
            }
            rules.bodies[head].append(&mut bodies);
        }
    }
    rules.store(grammar)
}
