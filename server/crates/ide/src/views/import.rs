//! The grammar of a JFLAP file, or of a file of trees.

use super::Answer;
use super::combine::new_file;
use crate::phrases::{counted, some};
use crate::{Error, Result};
use cfg_notation::jflap::{self, Imported, Structure};
use cfg_notation::{Treebank, visible, with_line_feeds};
use cfg_theory::analysis::Trimmed;
use cfg_theory::automata::Acceptance;
use cfg_theory::rewrite::simplified;
use cfg_theory::{Budget, Name};
use serde::Deserialize;

/// How a pushdown automaton accepts, which a JFLAP file does not say.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Accept {
    FinalState,
    EmptyStack,
}

/// Without `accept`, an automaton that has a final state accepts by it.
pub fn import(text: &str, accept: Option<Accept>, budget: &Budget) -> Result<Answer> {
    if Treebank::is_in(text) {
        return of_trees(text);
    }
    if !text.contains('<') {
        let message =
            "this is not a JFLAP file, and no line starts a tree such as `(S (NP she) (VP runs))`";
        return Err(Error::Request(message.into()));
    }
    let Imported { structure, mut notes } = jflap::import(text)?;
    let grammar = match structure {
        Structure::Grammar(grammar) => grammar,
        Structure::Finite { nfa, states, terminals } => {
            let name = |state: usize| {
                let mut letters = states.get(state).map_or("X", |name| name).chars();
                Name::Like(
                    letters
                        .next()
                        .into_iter()
                        .flat_map(char::to_uppercase)
                        .chain(letters)
                        .collect::<String>()
                        .into(),
                )
            };
            Trimmed::new(&nfa.to_grammar(name, terminals)).grammar
        }
        Structure::Pushdown(pda) => {
            let (acceptance, words) = match accept.unwrap_or(if pda.finals.is_empty() {
                Accept::EmptyStack
            } else {
                Accept::FinalState
            }) {
                Accept::FinalState => (Acceptance::FinalState, "final state"),
                Accept::EmptyStack => (Acceptance::EmptyStack, "empty stack"),
            };
            notes.extend(accept.is_none().then(|| {
                format!("the automaton is taken to accept by {words}; JFLAP files do not say")
            }));
            simplified(&pda.to_grammar(acceptance, budget)?, budget)?
        }
    };
    new_file(&grammar, None, notes)
}

fn of_trees(text: &str) -> Result<Answer> {
    let text = with_line_feeds(text);
    let bank = Treebank::read(&text).map_err(|error| Error::Request(error.to_string()))?;
    let (grammar, renamed) = bank.grammar()?;
    let mut header = format!(
        "# The grammar of {}, weighted by relative frequency.\n",
        counted(bank.trees, "tree")
    );
    header.extend(
        renamed.iter().map(|(label, name)| {
            format!("# {name} is the label {} of the trees.\n", visible(label))
        }),
    );
    let pairs = renamed.iter().map(|(label, name)| format!("{label} is {name}"));
    let notes = Vec::from_iter(
        renamed.first().map(|_| format!("some labels were renamed: {}", some(pairs, 8))),
    );
    Ok(Answer { notes, ..Answer::file("grammar", header + &grammar) })
}
