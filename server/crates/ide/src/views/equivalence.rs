//! The verdict on two grammars.

use super::Answer;
use super::ambiguity::checked_length;
use crate::page::{Block, Page, code, line, strong};
use crate::phrases::{clipped, spelled};
use crate::{Error, Result, Snapshot};
use cfg_theory::equivalence::{self, Proof, Verdict};
use cfg_theory::{Budget, Grammar};
use serde_json::json;

/// Terminals are matched by name, which is wrong for two wide classes that overlap, or for a
/// character and a class that holds it.
pub(super) fn share_an_alphabet(first: &Grammar, second: &Grammar) -> Result<()> {
    match cfg_notation::overlap(&first.terminals, &second.terminals) {
        Some((a, b)) => Err(Error::Request(format!(
            "the terminals `{a}` and `{b}` share characters without being the same, so these grammars cannot be put side by side"
        ))),
        None => Ok(()),
    }
}

pub fn compare(pair: [&Snapshot; 2], names: [&str; 2], budget: &Budget) -> Result<Answer> {
    let second =
        pair[1].complete().map_err(|error| Error::Request(format!("in {}, {error}", names[1])))?;
    share_an_alphabet(pair[0].complete()?, second)?;
    let (outcome, text, json) = match equivalence::compare(pair[0].complete()?, second, budget)? {
        Verdict::Equivalent(proof) => {
            let proof = match proof {
                Proof::Renaming => "the grammars are equal after simplification and renaming",
                Proof::Finite => "both languages are finite and have the same words",
                Proof::Linear => {
                    "both grammars are left- or right-linear, and their automata accept the same words"
                }
                Proof::NotSelfEmbedding => {
                    "neither grammar is self-embedding, and their automata accept the same words"
                }
                Proof::OneTerminal => {
                    "with one terminal both can be reordered into regular grammars, whose automata accept the same words"
                }
            };
            (
                Some(true),
                line![strong("Equivalent"), format!(": {proof}.")],
                json!({ "verdict": "equivalent", "proof": proof }),
            )
        }
        Verdict::Different { witness, only_in_first } => {
            let word = code(clipped(spelled(
                &witness,
                pair.iter().any(|snapshot| snapshot.words_are_spaced()),
            )));
            let [has, lacks] = if only_in_first { names } else { [names[1], names[0]] };
            let tokens: Vec<&str> = witness.iter().map(|token| &**token).collect();
            let json = json!({ "verdict": "different", "witness": tokens, "only_in": if only_in_first { "first" } else { "second" } });
            (
                Some(false),
                line![
                    strong("Different"),
                    format!(": {has} derives "),
                    word,
                    format!(" and {lacks} does not.")
                ],
                json,
            )
        }
        Verdict::Unknown { agree_below } => {
            let length = checked_length(agree_below);
            let agreement = length.map_or("no word told the grammars apart".into(), |n| {
                format!("the languages agree up to length {n} and on random longer words")
            });
            let text = line![
                strong("No difference found"),
                format!(": {agreement}, but there is no proof that they are equal.")
            ];
            (None, text, json!({ "verdict": "unknown", "checked_length": length }))
        }
    };
    Ok(Answer { outcome, ..Answer::new(Page(vec![Block::Verdict(outcome, text)]), json) })
}
