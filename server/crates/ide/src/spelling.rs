//! "Did you mean", remembered for as long as the heads of the file stay as they are.

use crate::Snapshot;
use cfg_notation::Suggester;
use cfg_theory::{Name, Variable};
use std::cell::{Cell, OnceCell};
use std::sync::PoisonError;

const MOST_REMEMBERED: usize = 10_000;

/// Gives the same answers to the same questions, whether or not it remembers them.
pub(crate) struct Speller<'s> {
    snapshot: &'s Snapshot,
    suggester: OnceCell<Suggester<'s>>,
    left: Cell<usize>,
}

impl<'s> Speller<'s> {
    pub fn new(snapshot: &'s Snapshot) -> Self {
        let left = Suggester::MOST_COMPARISONS / snapshot.reading.defined().max(1);
        Speller { snapshot, suggester: OnceCell::new(), left: left.into() }
    }

    /// The nearest head that is at most `edits` away, letter case aside.
    pub fn nearest(&self, word: &str, edits: usize) -> Option<(Variable, &'s str)> {
        self.left.set(self.left.get().checked_sub(1)?);
        let reading = &self.snapshot.reading;
        let mut known = self.snapshot.suggestions.0.lock().unwrap_or_else(PoisonError::into_inner);
        if known.len() > MOST_REMEMBERED {
            known.clear();
        }
        let find =
            || Some(self.suggester.get_or_init(|| Suggester::new(reading)).nearest(word, edits)?.0);
        let head = (*known.entry((word.into(), edits)).or_insert_with(find))?;
        match &reading.grammar.variables[head] {
            Name::Written(name) => Some((head, name)),
            _ => None,
        }
    }
}
