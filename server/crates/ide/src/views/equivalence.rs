//! The verdict on two grammars, and on the form of the second.

use super::ambiguity::checked_length;
use super::{Answer, meanings};
use crate::page::{Block, Page, code, line, prose, strong};
use crate::phrases::{clipped, spelled};
use crate::rewrite::Target;
use crate::{Error, Result, Snapshot};
use cfg_theory::equivalence::{self, Proof, Verdict};
use cfg_theory::{Budget, Grammar, Name, Production};
use serde::{Deserialize, Serialize};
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

/// What is asked of an answer beside its language.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Marking {
    /// The form that the second grammar must have.
    pub form: Option<Target>,
    /// It does not matter whether ε is a word, as in books whose normal forms drop it.
    pub ignore_empty: bool,
}

pub fn compare(pair: [&Snapshot; 2], names: [&str; 2], budget: &Budget) -> Result<Answer> {
    mark(pair, names, Marking::default(), budget)
}

/// Compares the languages, and checks the form of the second grammar.
pub fn mark(
    pair: [&Snapshot; 2],
    names: [&str; 2],
    marking: Marking,
    budget: &Budget,
) -> Result<Answer> {
    let second =
        pair[1].complete().map_err(|error| Error::Request(format!("in {}, {error}", names[1])))?;
    let first =
        pair[0].complete().map_err(|error| Error::Request(format!("in {}, {error}", names[0])))?;
    share_an_alphabet(first, second)?;
    let mut grammars = [first.clone(), second.clone()];
    // Giving both languages ε makes it count for nothing.
    for grammar in grammars.iter_mut().filter(|_| marking.ignore_empty) {
        let (old, start) = (grammar.start, grammar.add_variable(Name::Start(grammar.start)));
        grammar
            .productions
            .extend([Production::new(start, [old.into()]), Production::new(start, [])]);
        grammar.start = start;
    }
    let (verdict, certificate) =
        equivalence::compare_with_proof(&grammars[0], &grammars[1], budget)?;
    let (outcome, text, json) = match verdict {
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
                Proof::Meanings => {
                    "each variable has a meaning in the other grammar, and every production keeps it"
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
    let mut answer =
        Answer { outcome, ..Answer::new(Page(vec![Block::Verdict(outcome, text)]), json) };
    if let Some(form) = marking.form {
        check_form(pair[1], names[1], form, &mut answer);
    }
    if let Some(certificate) = certificate {
        meanings::show(pair, &grammars, names, &certificate, &mut answer);
    }
    Ok(answer)
}

fn check_form(snapshot: &Snapshot, name: &str, form: Target, answer: &mut Answer) {
    let (fits, offences) =
        (!form.is_needed(snapshot), Vec::from_iter(form.offences(snapshot).take(100)));
    let said = |&(id, reason): &(_, &str)| format!("`{}` {reason}", snapshot.production(id));
    let verdict = match offences.first() {
        _ if fits => {
            line![
                strong("Right form"),
                format!(": {name} {}.", form.already().replace("already ", ""))
            ]
        }
        None => {
            line![strong("Wrong form"), format!(": NLTK does not load {name} as the same grammar.")]
        }
        Some(first) => {
            let more = if offences.len() > 1 { ", and there are more" } else { "" };
            line![
                strong("Wrong form"),
                prose(&format!(": for `{}`, {}{more}.", form.name(), said(first)))
            ]
        }
    };
    answer.page.push(Block::Verdict(Some(fits), verdict));
    (answer.json["form"], answer.json["in_form"]) = (json!(form), json!(fits));
    answer.json["offences"] = offences.iter().map(said).collect();
    answer.outcome = if fits { answer.outcome } else { Some(false) };
}
