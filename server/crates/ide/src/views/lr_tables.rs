//! The states and the table of an LR automaton.

use super::Answer;
use super::classes::{self, Class};
use super::grid::{check_size, lookahead_json, set_json};
use crate::page::{Block, Cell, Line, Table, code, line, link};
use crate::{Result, Snapshot};
use cfg_theory::analysis::Trimmed;
use cfg_theory::tables::{Action, Item, Lr, LrKind};
use cfg_theory::{Budget, Symbol};
use serde_json::{Value, json};

pub(super) fn lr(
    snapshot: &Snapshot,
    trimmed: &Trimmed,
    class: Class,
    kind: LrKind,
    budget: &Budget,
) -> Result<Answer> {
    let (grammar, names) = (&trimmed.grammar, snapshot.names());
    let lr = budget.part(super::STEPS / 4, |part| Lr::new(grammar, kind, part))?;
    check_size(lr.states.len(), grammar.terminals.len() + grammar.variables.len())?;
    let mut answer =
        classes::verdict(snapshot, class, &classes::lr_clashes(snapshot, trimmed, &lr));
    let by_head = grammar.by_head();
    let variables: Vec<_> =
        grammar.all_variables().filter(|&variable| !by_head[variable].is_empty()).collect();
    let mut added_start = format!("{}'", names.variable(grammar.start));
    while variables.iter().any(|&variable| names.variable(variable) == added_start) {
        added_start.push('\'');
    }
    let dotted = |item: Item| {
        let (head, body) = match item.production.map(|id| &grammar.productions[id]) {
            Some(production) => (names.variable(production.head), production.body.clone()),
            None => (&*added_start, vec![grammar.start.into()]),
        };
        let mut parts: Vec<&str> = body.iter().map(|&symbol| names.symbol(symbol)).collect();
        parts.insert(item.dot as usize, "•");
        format!("{head} → {}", parts.join(" "))
    };
    let place = |id| snapshot.position(snapshot.origin(trimmed.original[id]).start);
    let label = |action: Action| match action {
        Action::Shift(state) => format!("s{state}"),
        Action::Reduce(id) => format!("r{}", id.0 + 1),
        Action::Accept => "acc".into(),
    };

    let (mut rows, mut listing, mut states) = (Vec::new(), Vec::new(), Vec::new());
    for (number, state) in lr.states.iter().enumerate() {
        let (mut row, mut actions) = (vec![Cell::from(line![number.to_string()])], Vec::new());
        for lookahead in 0..=grammar.terminals.len() {
            let own: Vec<Action> = lr.actions(number, lookahead).collect();
            let shown = own.iter().map(|&action| {
                if let Action::Reduce(id) = action {
                    link(label(action), place(id))
                } else {
                    code(label(action))
                }
            });
            row.push(Cell {
                line: shown.collect::<Vec<Line>>().join(&line!["/"][..]),
                conflict: own.len() > 1,
            });
            actions.extend(own.into_iter().map(|action| json!({ "lookahead": lookahead_json(grammar, lookahead), "action": label(action) })));
        }
        row.extend(variables.iter().map(|&v| {
            Cell::from(lr.goto(number, v.into()).map_or(vec![], |to| code(to.to_string())))
        }));
        rows.push(row);
        let mut items = Vec::new();
        for (index, (item, lookaheads)) in lr.items(&by_head, number).enumerate() {
            let next = lr.rest(grammar, item).first().and_then(|&symbol| lr.goto(number, symbol));
            listing.push(vec![
                line![if index == 0 { number.to_string() } else { String::new() }],
                item.production
                    .map_or_else(|| code(dotted(item)), |id| link(dotted(item), place(id))),
                line![next.map_or(String::new(), |next| next.to_string())],
                if lookaheads.is_clear() {
                    vec![]
                } else {
                    code(snapshot.set(lookaheads, false, usize::MAX))
                },
            ]);
            items
                .push(json!({ "item": dotted(item), "lookaheads": set_json(grammar, lookaheads) }));
        }
        check_size(listing.len(), 4)?;
        let gotos =
            state.transitions.iter().filter(|(symbol, _)| matches!(symbol, Symbol::Variable(_)));
        states.push(json!({ "items": items, "actions": actions, "goto": Value::from_iter(gotos.map(|&(symbol, to)| (names.symbol(symbol), to))) }));
    }

    let terminals = (0..=grammar.terminals.len()).map(|index| snapshot.lookahead(index));
    let header = ["State"]
        .into_iter()
        .chain(terminals)
        .chain(variables.iter().map(|&variable| names.variable(variable)));
    answer.page.table(Table { header: header.map(String::from).collect(), rows });
    let numbered = trimmed
        .original
        .iter()
        .zip(1..)
        .map(|(&id, number)| vec![line![format!("r{number}")], snapshot.expanded_link(id)]);
    answer.page.push(Block::Details(
        "Productions".into(),
        vec![Block::Table(Table::new([""; 0], numbered))],
    ));
    let columns = if matches!(kind, LrKind::Lalr1 | LrKind::Lr1) { 4 } else { 3 };
    listing.iter_mut().for_each(|row| row.truncate(columns));
    let listing =
        Table::new(["State", "Item", "Goes to", "Lookaheads"].into_iter().take(columns), listing);
    answer.page.push(Block::Details("States".into(), vec![Block::Table(listing)]));
    answer.json["productions"] = trimmed.original.iter().map(|&id| snapshot.expanded(id)).collect();
    answer.json["states"] = states.into();
    Ok(answer)
}
