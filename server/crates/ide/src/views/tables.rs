//! FIRST, FOLLOW and the LL(1) table.

use super::classes::{self, Class};
use super::grid::{check_size, lookahead_json, set_json};
use super::{Answer, lr_tables};
use crate::error::fail;
use crate::page::{Block, Cell, Page, Table, code, line};
use crate::{Result, Snapshot};
use cfg_theory::analysis::{TerminalSet, Trimmed};
use cfg_theory::tables::Ll;
use cfg_theory::{Budget, ProductionId};
use serde_json::{Value, json};

/// Without a kind: the classes, FIRST and FOLLOW, and the LL(1) table.
pub(super) fn tables(snapshot: &Snapshot, kind: Option<Class>, budget: &Budget) -> Result<Answer> {
    let trimmed = Trimmed::new(snapshot.grammar());
    let mut answer = match kind.map(|class| (class, class.lr_kind())) {
        Some((class, Some(lr))) => lr_tables::lr(snapshot, &trimmed, class, lr, budget)?,
        Some((Class::Ll1, _)) => ll(snapshot, &trimmed)?,
        Some(_) => return fail("a normal form has no table"),
        None => overview(snapshot, &trimmed, budget)?,
    };
    if trimmed.original.len() < snapshot.grammar().productions.len() {
        answer.page.say("Useless productions are left out of the parsing tables.");
    }
    if snapshot.reading.dialect.ebnf {
        answer.page.say("EBNF operators are expanded into variables of their own.");
    }
    Ok(answer)
}

fn overview(snapshot: &Snapshot, trimmed: &Trimmed, budget: &Budget) -> Result<Answer> {
    let (grammar, sets, names) = (snapshot.grammar(), snapshot.sets()?, snapshot.names());
    let members = grammar
        .all_variables()
        .map(|v| sets.first[v].count_ones(..) + sets.follow[v].count_ones(..));
    check_size(members.sum(), 1)?;
    let (survey, classes) = Class::survey(snapshot, budget)?;
    let by_name = |sets: &Vec<TerminalSet>| {
        Value::from_iter(
            grammar.all_variables().map(|v| (names.variable(v), set_json(grammar, &sets[v]))),
        )
    };
    let nullable = grammar
        .all_variables()
        .filter(|&variable| sets.nullable.holds(variable))
        .map(|variable| names.variable(variable));
    let mut json = json!({ "classes": classes, "nullable": Value::from_iter(nullable), "first": by_name(&sets.first), "follow": by_name(&sets.follow) });
    let rows = grammar.all_variables().map(|v| {
        let first = snapshot.set(&sets.first[v], sets.nullable.holds(v), usize::MAX);
        vec![
            snapshot.symbol_link(v),
            code(first),
            code(snapshot.set(&sets.follow[v], false, usize::MAX)),
        ]
    });
    let mut page = Page(vec![
        Block::Paragraph(line![survey, "."]),
        Block::Table(Table::new(["Variable", "FIRST", "FOLLOW"], rows)),
    ]);
    page.heading("LL(1) table");
    match ll(snapshot, trimmed) {
        Ok(table) => {
            page.0.extend(table.page.0);
            json["ll1"] = table.json;
        }
        Err(error) => page.say(format!("Not shown: {error}.")),
    }
    Ok(Answer::new(page, json))
}

fn ll(snapshot: &Snapshot, trimmed: &Trimmed) -> Result<Answer> {
    let grammar = &trimmed.grammar;
    check_size(grammar.productions.len(), grammar.terminals.len() + 1)?;
    let (table, by_head) = (Ll::new(grammar)?, grammar.by_head());
    let mut answer =
        classes::verdict(snapshot, Class::Ll1, &classes::ll_clashes(snapshot, trimmed, &table));
    let columns = 0..=grammar.terminals.len();
    let (mut rows, mut entries) = (Vec::new(), Vec::new());
    for head in grammar.all_variables().filter(|&head| !by_head[head].is_empty()) {
        let mut row = vec![Cell::from(snapshot.symbol_link(head))];
        for lookahead in columns.clone() {
            let chosen = by_head[head]
                .iter()
                .filter(|&&id| table.predict[id][lookahead])
                .map(|&id| trimmed.original[id]);
            let chosen: Vec<ProductionId> = chosen.collect();
            let links: Vec<_> = chosen.iter().map(|&id| snapshot.expanded_link(id)).collect();
            row.push(Cell { line: links.join(&line![" / "][..]), conflict: chosen.len() > 1 });
            entries.extend((!chosen.is_empty()).then(|| {
                let productions = Value::from_iter(chosen.iter().map(|&id| snapshot.expanded(id)));
                json!({ "variable": snapshot.names().variable(head), "lookahead": lookahead_json(grammar, lookahead), "productions": productions })
            }));
        }
        rows.push(row);
    }
    let header = [""]
        .into_iter()
        .chain(columns.map(|index| snapshot.lookahead(index)))
        .map(String::from)
        .collect();
    answer.page.table(Table { header, rows });
    answer.json["table"] = entries.into();
    Ok(answer)
}
