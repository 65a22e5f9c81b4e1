//! Removes ε-productions. A body pays for each variable that it leaves out with that variable's weight of
//! ε, and a proper variable is then divided by what it has left.

use super::Reweighted;
use super::sums::Sums;
use crate::analysis::Derivable;
use crate::weights::{Semiring, best_of_empty, product, rescale, totals_of_empty};
use crate::{Budget, Grammar, Production, Result};

pub(super) fn remove(
    grammar: &mut Grammar,
    weights: &mut Reweighted,
    keep_empty: bool,
    budget: &Budget,
) -> Result<()> {
    let nullable = Derivable::nullable(grammar);
    if !grammar.all_variables().any(|variable| nullable.holds(variable)) {
        return Ok(());
    }
    let (empty, best) = (
        totals_of_empty(grammar, &weights.last, budget)?,
        best_of_empty(grammar, &weights.last, budget)?,
    );
    let (mut sums, mut loops) = (Sums::default(), grammar.per_variable(0.0));
    sums.merged.extend(
        grammar.all_variables().filter(|&variable| empty[variable].ln() > best[variable].0 + 1e-6),
    );
    for (Production { head, body }, &weight) in grammar.productions.iter().zip(&weights.last) {
        let optional = body.iter().filter(|&&symbol| nullable.holds(symbol)).count();
        for omitted in 0..1u32 << optional {
            let mut bits = (0..optional).rev().map(|bit| omitted >> bit & 1 == 1);
            let (gone, kept): (Vec<_>, Vec<_>) =
                body.iter().copied().partition(|&s| nullable.holds(s) && bits.next() == Some(true));
            let weight = product(
                gone.iter()
                    .filter_map(|symbol| symbol.variable())
                    .map(|variable| empty[variable])
                    .chain([weight]),
            );
            if omitted > 0 && kept == [(*head).into()] {
                loops[*head] += weight;
            } else if !kept.is_empty() {
                sums.add(*head, kept, weight)?;
            }
        }
    }
    // `A → A` is not written. What it would add is given to the other productions.
    sums.merged.extend(grammar.all_variables().filter(|&variable| loops[variable] > 0.0));
    for (production, weight) in &mut sums.productions {
        *weight = product([*weight, loops[production.head].star()]);
    }
    if keep_empty && nullable.holds(grammar.start) {
        sums.add(grammar.start, [], empty[grammar.start])?;
    }
    sums.store(grammar, weights)?;
    if weights.was_proper() {
        let left = empty.iter().map(|empty| if *empty < 1.0 - 1e-9 { 1.0 - empty } else { 1.0 });
        weights.last = rescale(grammar, &weights.last, left.collect());
    }
    Ok(())
}
