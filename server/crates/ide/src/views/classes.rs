//! The classes that a grammar can be in, and what keeps it out of one. LL and LR classes are judged
//! without useless productions.

use super::Answer;
use crate::page::{Block, Line, Page, line, prose, strong};
use crate::{Error, Result, Snapshot};
use cfg_theory::analysis::{NormalForm, Offence, TerminalSet, Trimmed};
use cfg_theory::tables::{Ll, Lr, LrKind};
use cfg_theory::{Budget, ProductionId, Refusal};
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

/// The steps for one automaton in a survey of all the classes.
const SURVEY_STEPS: u64 = 150_000_000;
/// The most conflicts that are listed.
const MOST_CLASHES: usize = 2000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Class {
    Ll1,
    Lr0,
    Slr1,
    Lalr1,
    Lr1,
    Cnf,
    Gnf,
}

/// One reason why a grammar is not in a class.
#[derive(Clone, Debug)]
pub(crate) struct Clash {
    pub productions: Vec<ProductionId>,
    pub message: String,
    pub state: Option<usize>,
}

impl Class {
    pub const ALL: [Class; 7] =
        [Class::Ll1, Class::Lr0, Class::Slr1, Class::Lalr1, Class::Lr1, Class::Cnf, Class::Gnf];

    pub fn title(self) -> &'static str {
        match self {
            Class::Ll1 => "LL(1)",
            Class::Lr0 => "LR(0)",
            Class::Slr1 => "SLR(1)",
            Class::Lalr1 => "LALR(1)",
            Class::Lr1 => "LR(1)",
            Class::Cnf => "CNF",
            Class::Gnf => "GNF",
        }
    }

    /// As JSON and the command line spell it.
    pub fn name(self) -> &'static str {
        match self {
            Class::Ll1 => "ll1",
            Class::Lr0 => "lr0",
            Class::Slr1 => "slr1",
            Class::Lalr1 => "lalr1",
            Class::Lr1 => "lr1",
            Class::Cnf => "cnf",
            Class::Gnf => "gnf",
        }
    }

    /// Takes `LALR(1)`, `lalr1` and `LALR`.
    pub fn named(name: &str) -> Option<Class> {
        let name = name.to_lowercase().replace(['(', ')', ' '], "");
        Class::ALL
            .into_iter()
            .find(|class| class.name() == name || class.name() == format!("{name}1"))
    }

    pub(super) fn lr_kind(self) -> Option<LrKind> {
        match self {
            Class::Lr0 => Some(LrKind::Lr0),
            Class::Slr1 => Some(LrKind::Slr1),
            Class::Lalr1 => Some(LrKind::Lalr1),
            Class::Lr1 => Some(LrKind::Lr1),
            Class::Ll1 | Class::Cnf | Class::Gnf => None,
        }
    }

    pub(crate) fn clashes(self, snapshot: &Snapshot, budget: &Budget) -> Result<Vec<Clash>> {
        let trimmed = || Trimmed::new(snapshot.grammar());
        Ok(match (self, self.lr_kind()) {
            (_, Some(kind)) => {
                let trimmed = trimmed();
                lr_clashes(snapshot, &trimmed, &Lr::new(&trimmed.grammar, kind, budget)?)
            }
            (Class::Cnf, _) => offences(snapshot, NormalForm::Chomsky),
            (Class::Gnf, _) => offences(snapshot, NormalForm::Greibach),
            _ => {
                let trimmed = trimmed();
                ll_clashes(snapshot, &trimmed, &Ll::new(&trimmed.grammar)?)
            }
        })
    }

    /// Membership in the five parser classes, in words and as JSON.
    pub(super) fn survey(snapshot: &Snapshot, budget: &Budget) -> Result<(String, Value)> {
        let (grammar, mut verdicts, mut json) =
            (Trimmed::new(snapshot.grammar()).grammar, Vec::new(), json!({}));
        // What the classes so far settle for the next: each LR class holds those before it.
        let mut settled = None;
        for class in &Class::ALL[..5] {
            let member = match (class.lr_kind(), settled) {
                (None, _) => Ll::new(&grammar).ok().map(|table| table.conflicts.is_empty()),
                (_, Some(known)) => known,
                (Some(kind), None) => match budget
                    .part(SURVEY_STEPS, |part| Lr::new(&grammar, kind, part))
                {
                    Err(Refusal::Cancelled) => return Err(Error::Refused(Refusal::Cancelled)),
                    Err(_) => *settled.insert(None),
                    Ok(lr) if lr.conflicts().next().is_none() => *settled.insert(Some(true)),
                    Ok(lr)
                        if kind == LrKind::Lalr1 && lr.conflicts().any(|c| c.rival.is_none()) =>
                    {
                        *settled.insert(Some(false))
                    }
                    Ok(_) => Some(false),
                },
            };
            verdicts.push(format!(
                "{} {}",
                class.title(),
                member.map_or("over budget", |yes| if yes { "yes" } else { "no" })
            ));
            json[class.name()] = json!(member);
        }
        Ok((verdicts.join(", "), json))
    }
}

fn on(snapshot: &Snapshot, lookaheads: &TerminalSet) -> String {
    crate::phrases::some(
        lookaheads.ones().map(|index| format!("`{}`", snapshot.lookahead(index))),
        6,
    )
}

pub(super) fn ll_clashes(snapshot: &Snapshot, trimmed: &Trimmed, table: &Ll) -> Vec<Clash> {
    let clashes = table.conflicts.iter().take(MOST_CLASHES).map(|conflict| {
        let [first, second] = conflict.productions.map(|id| trimmed.original[id]);
        let (lookaheads, [a, b]) =
            (on(snapshot, &conflict.lookaheads), [first, second].map(|id| snapshot.production(id)));
        let message = if a == b {
            format!("on {lookaheads}, `{a}` can go two ways")
        } else {
            format!("on {lookaheads}, both `{a}` and `{b}` apply")
        };
        Clash { productions: vec![second, first], message, state: None }
    });
    clashes.collect()
}

pub(super) fn lr_clashes(snapshot: &Snapshot, trimmed: &Trimmed, lr: &Lr) -> Vec<Clash> {
    let by_head = trimmed.grammar.by_head();
    let clashes = lr.conflicts().take(MOST_CLASHES).map(|conflict| {
        let shifts = lr.items(&by_head, conflict.state).map(|(item, _)| item).filter(|&item| {
            lr.rest(&trimmed.grammar, item)
                .first()
                .and_then(|symbol| symbol.terminal())
                .is_some_and(|t| conflict.lookaheads[t.index()])
        });
        let rival =
            conflict.rival.unwrap_or_else(|| shifts.into_iter().find_map(|item| item.production));
        let [own, rival] = [conflict.reduction, rival].map(|id| id.map(|id| trimmed.original[id]));
        let action = |verb: &str, id: Option<ProductionId>| {
            id.map_or("accept".into(), |id| format!("{verb} `{}`", snapshot.production(id)))
        };
        let (kind, verb) = if conflict.rival.is_some() {
            ("reduce/reduce", "reduce")
        } else {
            ("shift/reduce", "shift for")
        };
        let message = format!(
            "{kind} conflict on {}: {} or {}",
            on(snapshot, &conflict.lookaheads),
            action("reduce", own),
            action(verb, rival)
        );
        Clash {
            productions: own.into_iter().chain(rival).collect(),
            message,
            state: Some(conflict.state),
        }
    });
    clashes.collect()
}

fn offences(snapshot: &Snapshot, form: NormalForm) -> Vec<Clash> {
    let grammar = snapshot.grammar();
    let reasons: rustc_hash::FxHashMap<_, _> = form.offences(grammar).collect();
    let clashes = grammar
        .numbered()
        .filter(|(_, production)| !grammar.is_helper(production.head))
        .filter_map(|(id, production)| {
            let reason = match reasons.get(&id) {
                _ if production.variables().any(|variable| grammar.is_helper(variable)) => {
                    "has EBNF operators"
                }
                None => return None,
                Some(Offence::Empty) if production.head == grammar.start => {
                    "is an ε-production on a start that a body uses"
                }
                Some(Offence::Empty) => "is an ε-production",
                Some(Offence::Unit) => "is a unit production",
                Some(Offence::Long) => "has more than two symbols",
                Some(Offence::Terminal) if form == NormalForm::Chomsky => {
                    "has a terminal beside another symbol"
                }
                Some(Offence::Terminal) => "has a terminal after its first symbol",
                Some(Offence::LeadingVariable) => "starts with a variable",
            };
            Some(Clash {
                productions: vec![id],
                message: format!("`{}` {reason}", snapshot.production(id)),
                state: None,
            })
        });
    clashes.collect()
}

impl Clash {
    /// The message, with each production in it leading to its rule.
    fn line(&self, snapshot: &Snapshot) -> Line {
        let mut line = prose(&self.message);
        for inline in &mut line {
            if let crate::page::Inline::Code(text, position) = inline {
                let named = self.productions.iter().find(|&&id| snapshot.production(id) == *text);
                *position = named.map(|&id| snapshot.position(snapshot.origin(id).start));
            }
        }
        line![self.state.map_or(String::new(), |state| format!("State {state}: ")), line]
    }
}

/// The verdict on one class with its reasons, to which a view can add tables.
pub(super) fn verdict(snapshot: &Snapshot, class: Class, clashes: &[Clash]) -> Answer {
    let member = clashes.is_empty();
    let verdict = line![
        "The grammar is ",
        strong(format!("{}{}", if member { "" } else { "not " }, class.title())),
        "."
    ];
    let page = Page(vec![
        Block::Verdict(Some(member), verdict),
        Block::List(clashes.iter().map(|clash| clash.line(snapshot)).collect()),
    ]);
    let conflicts = clashes.iter().map(|clash| {
        let lines =
            clash.productions.iter().map(|&id| snapshot.position(snapshot.origin(id).start).line);
        json!({ "message": clash.message, "lines": Value::from_iter(lines), "state": clash.state })
    });
    Answer {
        outcome: Some(member),
        ..Answer::new(
            page,
            json!({ "class": class, "member": member, "conflicts": Value::from_iter(conflicts) }),
        )
    }
}

pub(super) fn why_not(snapshot: &Snapshot, class: Class, budget: &Budget) -> Result<Answer> {
    Ok(verdict(snapshot, class, &class.clashes(snapshot, budget)?))
}
