//! The productions that a weighted stage has made so far. A repeated one gains weight.

use super::Reweighted;
use crate::rewrite::output::check_size;
use crate::rewrite::useless::{defined, drop_dangling};
use crate::{Grammar, Production, Refusal, Result, Symbol, Variable};
use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

#[derive(Default)]
pub(super) struct Sums {
    pub productions: IndexMap<Production, f64, FxBuildHasher>,
    pub merged: Vec<Variable>,
    size: usize,
}

impl Sums {
    pub fn add(&mut self, head: Variable, body: impl Into<Vec<Symbol>>, weight: f64) -> Result<()> {
        let production = Production::new(head, body);
        let (size, count) = (1 + production.body.len(), self.productions.len());
        let sum = self.productions.entry(production).or_default();
        self.merged.extend((*sum > 0.0 && weight > 0.0).then_some(head));
        *sum += weight;
        self.size += size * (self.productions.len() - count);
        check_size(self.size)
    }

    pub fn store(self, grammar: &mut Grammar, weights: &mut Reweighted) -> Result<()> {
        let was_defined = defined(grammar);
        (grammar.productions, weights.last) = self.productions.into_iter().unzip();
        weights.merged.extend(self.merged);
        weights.retain(grammar, |grammar| drop_dangling(grammar, &was_defined))?;
        if weights.last.iter().all(|weight| weight.is_finite()) {
            Ok(())
        } else {
            Err(Refusal::Diverges)
        }
    }
}
