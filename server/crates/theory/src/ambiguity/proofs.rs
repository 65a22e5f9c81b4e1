//! The proofs of unambiguity, cheapest first. One that ran out of steps is tried again with more;
//! one that failed is not.

use super::{Proof, lookahead, overlap};
use crate::tables::{Lr, LrKind};
use crate::{Budget, Grammar};

pub(super) struct Prover<'g> {
    grammar: &'g Grammar,
    /// Its conflicts also guide a search.
    pub lalr: Option<Lr>,
    lr1_fails: bool,
    lalr2_fails: bool,
    overlaps: bool,
}

impl<'g> Prover<'g> {
    pub fn new(grammar: &'g Grammar) -> Self {
        Prover { grammar, lalr: None, lr1_fails: false, lalr2_fails: false, overlaps: false }
    }

    pub fn prove(&mut self, steps: u64, budget: &Budget) -> Option<Proof> {
        let table = |kind| budget.part(8 * steps, |part| Lr::new(self.grammar, kind, part)).ok();
        if self.lalr.is_none() {
            self.lalr = table(LrKind::Lalr1);
        }
        if let Some(lalr) = self.lalr.as_ref().filter(|_| !self.lr1_fails) {
            if lalr.conflicts().next().is_none() {
                return Some(Proof::Lr1);
            }
            // Splitting states never removes a conflict with a shift.
            self.lr1_fails = lalr.conflicts().any(|conflict| conflict.rival.is_none());
            if !self.lr1_fails
                && let Some(lr1) = table(LrKind::Lr1)
            {
                self.lr1_fails = true;
                if lr1.conflicts().next().is_none() {
                    return Some(Proof::Lr1);
                }
            }
        }
        if let Some(lalr) = self.lalr.as_ref().filter(|_| !self.lalr2_fails) {
            match budget.part(steps, |part| lookahead::two_tokens_decide(self.grammar, lalr, part))
            {
                Ok(true) => return Some(Proof::Lalr2),
                Ok(false) => self.lalr2_fails = true,
                Err(_) => {}
            }
        }
        if !self.overlaps {
            match budget.part(steps, |part| overlap::may_overlap(self.grammar, part)) {
                Ok(false) => return Some(Proof::NoOverlap),
                Ok(true) => self.overlaps = true,
                Err(_) => {}
            }
        }
        None
    }
}
