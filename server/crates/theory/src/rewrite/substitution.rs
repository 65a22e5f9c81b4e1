//! Left recursion removed by ordered substitution (Paull; Aho, Lam, Sethi and Ullman, algorithm
//! 4.19). Exponential at worst. It needs a component without cycles or hidden left recursion.

use super::output::{Bodies, size_of, without_repeats};
use super::rules::{Rules, leading};
use crate::{Name, Symbol, Variable};

/// Returns false, and changes nothing, if the result would be larger than `allowance`. `members`
/// are in order.
pub(super) fn remove_left_recursion(
    rules: &mut Rules,
    members: &[Variable],
    allowance: usize,
) -> bool {
    let mut done: Vec<Bodies> = Vec::new();
    let mut tails: Vec<(Variable, Bodies)> = Vec::new();
    let mut size = 0;
    for &head in members {
        let mut bodies = Bodies::new();
        let mut pending: Bodies = rules.bodies[head].iter().rev().cloned().collect();
        let mut work = size;
        while let Some(body) = pending.pop() {
            work += 1 + body.len();
            if work > 8 * allowance {
                return false;
            }
            match leading(&body).and_then(|first| done.get(members.binary_search(&first).ok()?)) {
                Some(earlier) => {
                    pending.extend(earlier.iter().rev().map(|front| [front, &body[1..]].concat()))
                }
                None => bodies.push(body),
            }
        }
        let (recursive, mut bodies): (Bodies, Bodies) =
            without_repeats(bodies).into_iter().partition(|body| leading(body) == Some(head));
        if !recursive.is_empty() && !bodies.is_empty() {
            // A → A α | β becomes A → β A' and A' → α A' | ε.
            let tail = Symbol::Variable(Variable((rules.names.len() + tails.len()) as u32));
            bodies.iter_mut().for_each(|body| body.push(tail));
            let repeats = recursive.iter().map(|body| [&body[1..], &[tail]].concat());
            let repeats: Bodies = repeats.chain([vec![]]).collect();
            size += size_of(&repeats);
            tails.push((head, repeats));
        }
        size += size_of(&bodies);
        if size > allowance {
            return false;
        }
        done.push(bodies);
    }
    for (&head, bodies) in members.iter().zip(done) {
        rules.bodies[head] = bodies;
    }
    for (head, bodies) in tails {
        rules.add(Name::Prime(head), bodies);
    }
    true
}
