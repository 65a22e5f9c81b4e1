//! Looks for a better reading than the first guess.
//!
//! Each file in `habits/` counts the signs that a reading is wrong, and proposes directives from the
//! file's own marks and words. `search` reads the file with them, `score` says which reading looks most
//! like a grammar that somebody meant, and `outcome` takes that reading or offers it.

mod habits;
mod outcome;
mod proposal;
mod score;
mod search;
mod seen;
pub(super) mod verdict;

use crate::read::patch::{Earlier, patch};
use crate::read::reading::Reading;
use crate::read::{guess, other_tools};
use crate::scan::document::Document;
use crate::scan::syntax::Tokens;
use crate::text::span::{Edit, apply};
use cfg_theory::Budget;
use search::Search;
use verdict::Verdict;

/// In a larger file, no fix is tried out before it is offered.
const MOST_BYTES_FOR_FIXES: usize = 64 << 10;

/// What [`read_tokens`](crate::read::read_tokens) gives, from what [`read_hastily`] gave. `None` if that
/// stands, or if `budget` is cancelled.
pub fn judge(text: &str, tokens: &Tokens, hasty: &Reading, budget: &Budget) -> Option<Reading> {
    let better = (!hasty.is_strict()).then(|| better(text, tokens, hasty, budget)).flatten();
    budget.check().ok()?;
    other_tools::explain(text, better.as_ref().unwrap_or(hasty)).or(better)
}

fn better(text: &str, tokens: &Tokens, hasty: &Reading, budget: &Budget) -> Option<Reading> {
    let is_guess = hasty.basis.verdict == Verdict::default() && !hasty.basis.is_patched.0;
    if is_guess
        && hasty.rules.is_empty()
        && hasty.first_error().is_none()
        && hasty.formulas().next().is_some()
    {
        return None;
    }
    let fresh = (!is_guess).then(|| guess(text, tokens, &hasty.basis.given));
    let search = Search::run(text, tokens, fresh.as_ref().unwrap_or(hasty), budget);
    budget.check().ok()?;
    outcome::decide(search).or(fresh).filter(|judged| is_guess || judged != hasty)
}

/// Reads the next version of a file under the verdict on the last, and a large one under its choices too.
/// That is fast enough for a keystroke.
pub fn read_hastily(earlier: Earlier, text: &str, tokens: &Tokens) -> Reading {
    let basis = &earlier.reading.basis;
    let verdict = basis.verdict.moved(earlier.text, text);
    if let Some(mut patched) = patch(earlier, text, tokens) {
        patched.basis.verdict = verdict;
        return patched;
    }
    let given = basis.given.and(verdict.directives());
    verdict.apply(text, guess(text, tokens, &given), &basis.given)
}

impl Reading {
    /// Whether these edits would leave the text less like a grammar.
    pub fn is_worsened_by(&self, text: &str, edits: &[Edit]) -> bool {
        if self.is_strict() || text.len() > MOST_BYTES_FOR_FIXES || self.basis.verdict.offers(edits)
        {
            return false;
        }
        let given = self.basis.given.and(self.basis.verdict.directives());
        let faults = |text: &str| {
            let reading = guess(text, &Document::new(text).tokens(), &given);
            score::faults(&seen::Seen::new(text, &reading))
        };
        faults(&apply(text, edits.to_vec())) > score::faults(&seen::Seen::new(text, self))
    }
}
