//! The questions that a user can ask about a grammar. The command line and both editors put the
//! same [`Query`] and get the same [`Answer`].

mod ambiguity;
mod classes;
mod combine;
mod cyk;
mod derive;
mod equivalence;
mod graph;
mod import;
mod info;
mod lr_tables;
mod pda;
mod pump;
mod railroad;
mod report;
mod shown;
mod steps;
mod tables;
mod word;
mod words;

pub use classes::Class;
pub use combine::Operation;
pub use cyk::{CykOptions, cyk, verdict};
pub use equivalence::compare;
pub use import::{Accept, import};
pub use pda::PdaFormat;
pub use steps::steps;
pub use word::WordParser;
pub use words::WordsOptions;

pub(crate) use ambiguity::verdict_summary;
pub(crate) use classes::Clash;
pub(crate) use shown::Shown;

use crate::page::{Line, Page, link};
use crate::rewrite::Convert;
use crate::{Result, Snapshot};
use cfg_theory::{Budget, ProductionId, Symbol};
use serde::{Deserialize, Serialize};
use serde_json::Value;

/// The work limit of whatever is not an open-ended search: some seconds.
pub const STEPS: u64 = 2_000_000_000;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "view", rename_all = "kebab-case")]
pub enum Query {
    /// Without a word, the editor asks for one.
    Cyk {
        word: Option<String>,
    },
    Info {
        #[serde(default)]
        classes: bool,
    },
    /// `focus` is part of a variable's name, for grammars too large to show whole.
    Symbols {
        focus: Option<String>,
    },
    Railroad {
        focus: Option<String>,
    },
    Graph {
        focus: Option<String>,
    },
    /// With a word, its two trees are shown and nothing is searched.
    Ambiguity {
        seconds: Option<f64>,
        word: Option<String>,
    },
    Tables {
        kind: Option<Class>,
    },
    Words(WordsOptions),
    /// `other` is the text of the second grammar.
    Equiv {
        other: String,
        name: Option<String>,
        seconds: Option<f64>,
    },
    Steps(Convert),
    WhyNot {
        kind: Class,
    },
    Derive {
        word: String,
    },
    Pump {
        word: Option<String>,
    },
    Pda {
        word: Option<String>,
        format: Option<PdaFormat>,
    },
    /// `others` are the texts of further grammars or JFLAP files.
    Combine {
        operation: Operation,
        #[serde(default)]
        arguments: Vec<String>,
        #[serde(default)]
        others: Vec<String>,
    },
    /// The grammar as a JFLAP file.
    Export,
    Report {
        word: Option<String>,
        title: Option<String>,
    },
}

#[derive(Clone, Debug, Default)]
pub struct Answer {
    /// Yes, no, or `None` for undecided.
    pub outcome: Option<bool>,
    pub page: Page,
    pub json: Value,
    /// Where the answer is a file, its text. The page shows the same.
    pub file: Option<String>,
    /// What the user should be told beside the answer.
    pub notes: Vec<String>,
}

impl Answer {
    fn new(page: Page, json: Value) -> Self {
        Answer { outcome: Some(true), page, json, ..Answer::default() }
    }

    /// `key` names the text in the JSON.
    fn file(key: &str, text: String) -> Self {
        let page = Page(vec![crate::page::Block::Code(text.clone())]);
        Answer { file: Some(text.clone()), ..Answer::new(page, serde_json::json!({ key: text })) }
    }
}

impl Query {
    /// The budget that this query should get. Searches run for `seconds` unless they name their own.
    pub fn budget(&self, seconds: f64) -> Budget {
        match self {
            Query::Ambiguity { seconds: own, .. } | Query::Equiv { seconds: own, .. } => {
                Budget::time(
                    std::time::Duration::try_from_secs_f64(own.unwrap_or(seconds))
                        .unwrap_or_default(),
                )
            }
            _ => Budget::steps(STEPS),
        }
    }
}

pub fn answer(snapshot: &Snapshot, query: &Query, budget: &Budget) -> Result<Answer> {
    let grammar = snapshot.complete()?;
    match query {
        Query::Cyk { word } => cyk(
            &WordParser::new(snapshot),
            word.as_deref().unwrap_or(""),
            CykOptions::EDITOR,
            budget,
        ),
        Query::Info { classes } => info::info(snapshot, *classes, budget),
        Query::Symbols { focus } => Ok(info::symbols(snapshot, focus.as_deref())),
        Query::Railroad { focus } => Ok(railroad::railroad(snapshot, focus.as_deref())),
        Query::Graph { focus } => Ok(graph::graph(snapshot, focus.as_deref())),
        Query::Ambiguity { word, .. } => ambiguity::ambiguity(snapshot, word.as_deref(), budget),
        Query::Tables { kind } => tables::tables(snapshot, *kind, budget),
        Query::Words(options) => words::words(snapshot, options, budget),
        Query::Equiv { other, name, .. } => {
            let (other, name) =
                (snapshot.other(other), name.as_deref().unwrap_or("the other grammar"));
            compare([snapshot, &other], ["this grammar", name], budget)
        }
        Query::Steps(request) => {
            steps(snapshot, &crate::rewrite::convert(snapshot, *request, true, budget)?)
        }
        Query::WhyNot { kind } => classes::why_not(snapshot, *kind, budget),
        Query::Derive { word } => derive::derive(snapshot, word, budget),
        Query::Pump { word } => pump::pump(snapshot, word.as_deref(), budget),
        Query::Pda { word, format } => pda::pda(snapshot, word.as_deref(), *format, budget),
        Query::Combine { operation, arguments, others } => {
            combine::combine(snapshot, *operation, arguments, others, budget)
        }
        Query::Export => Ok(Answer::file("jff", cfg_notation::jflap::export_grammar(grammar)?)),
        Query::Report { word, title } => {
            report::report(snapshot, word.as_deref(), title.as_deref().unwrap_or("Grammar"), budget)
        }
    }
}

impl Snapshot {
    fn symbol_link(&self, symbol: impl Into<Symbol>) -> Line {
        let symbol = symbol.into();
        link(self.names().symbol(symbol), self.position(self.place(symbol).start))
    }

    fn production_link(&self, id: ProductionId) -> Line {
        link(self.production(id), self.position(self.origin(id).start))
    }

    /// The variables whose names hold `focus`, an exact match first; without it, the start first.
    fn focused(&self, focus: Option<&str>) -> Vec<cfg_theory::Variable> {
        let focus = focus.unwrap_or("").trim();
        let (wanted, name) = (focus.to_lowercase(), |variable| self.names().variable(variable));
        let mut found: Vec<_> =
            self.variables().filter(|&v| name(v).to_lowercase().contains(&wanted)).collect();
        found.sort_by_key(|&v| (name(v) != focus, v != self.grammar().start));
        found
    }
}
