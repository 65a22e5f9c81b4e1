//! What the judge knows about the ways that people write. Each file counts signs and makes proposals, and
//! decides nothing.

mod bars;
mod empty;
mod lines;
mod marks;
pub(super) mod names;
mod operators;
mod quotes;
mod start;
mod text;

use super::proposal::Findings;
use super::score::faults;
use super::seen::Seen;
use crate::read::reading::Reading;

/// In the order in which their proposals are tried.
const ALL: [fn(&Seen, &mut Findings); 7] =
    [names::look, text::look, lines::look, quotes::look, marks::look, operators::look, bars::look];

pub(super) fn look(text: &str, reading: &Reading) -> Findings {
    let seen = Seen::new(text, reading);
    let mut findings = Findings { score: faults(&seen), proposals: vec![] };
    // These two notations leave no doubt about what a mark is.
    let is_nltk =
        || reading.dialect.nltk && reading.first_error().is_none() && reading.map.tokens.is_none();
    if !reading.choices.layout.yacc {
        if !(is_nltk() && reading.loads_in_nltk(text)) {
            ALL.iter().for_each(|look| look(&seen, &mut findings));
        }
        empty::look(&seen, &mut findings);
    }
    start::look(&seen, &mut findings);
    findings
}
