//! The proof that two grammars are equivalent, as what each variable means in the other.

use super::Answer;
use crate::Snapshot;
use crate::page::{Block, Table, code};
use cfg_theory::equivalence::{Certificate, Claim};
use cfg_theory::{Grammar, Symbol, Variable};
use serde_json::json;

/// `compared` are the grammars of the snapshots, each maybe with a new start.
pub(super) fn show(
    pair: [&Snapshot; 2],
    compared: &[Grammar; 2],
    names: [&str; 2],
    certificate: &Certificate,
    answer: &mut Answer,
) {
    let mut both = compared[0].clone();
    both.absorb(&compared[1]);
    let base = compared[0].variables.len() as u32;
    let own = |variable: Variable| {
        let side = usize::from(variable.0 >= base);
        let own = Variable(variable.0 - side as u32 * base);
        (pair[side], Some(own).filter(|own| own.index() < pair[side].grammar().variables.len()))
    };
    let name = |variable: Variable| {
        let (snapshot, own) = own(variable);
        snapshot.names().variable(own.unwrap_or(snapshot.grammar().start))
    };
    let form = |form: &[Symbol]| {
        let spell = |&symbol: &Symbol| match symbol {
            Symbol::Terminal(terminal) => &*both.terminals[terminal],
            Symbol::Variable(variable) => name(variable),
        };
        Vec::from_iter(form.iter().map(spell)).join(" ")
    };
    let (mut blocks, mut all) = (Vec::new(), Vec::new());
    for (side, inclusion) in certificate.0.iter().enumerate() {
        let mut claims =
            Vec::from_iter(inclusion.claims.iter().filter(|claim| own(claim.subject).1.is_some()));
        claims.sort_by_key(|claim| (claim.subject, !claim.is_plain()));
        let mut rows = indexmap::IndexSet::new();
        for claim @ Claim { before, subject, after, within } in claims {
            let forms =
                inclusion.meanings.get(within).cloned().unwrap_or(vec![vec![(*within).into()]]);
            let (forms, before, after) =
                (Vec::from_iter(forms.iter().map(|own| form(own))), form(before), form(after));
            let context = if claim.is_plain() {
                String::new()
            } else {
                format!("{before} … {after}").trim().into()
            };
            if rows.insert([name(*subject).to_owned(), context, forms.join(" | ")]) {
                let grammar = ["first", "second"][side];
                all.push(json!({ "grammar": grammar, "variable": name(*subject), "before": before, "after": after, "within": forms }));
            }
        }
        let has_contexts = rows.iter().any(|row| !row[1].is_empty());
        let kept = |row: [String; 3]| {
            row.into_iter()
                .enumerate()
                .filter(move |cell| has_contexts || cell.0 != 1)
                .map(|cell| cell.1)
        };
        let header = [
            format!("Variable of {}", names[side]),
            "Placed in".into(),
            format!("Its meaning in {}", names[1 - side]),
        ];
        blocks.push(Block::Table(Table::new(
            kept(header),
            rows.into_iter().map(|row| kept(row).map(code).collect()),
        )));
    }
    answer.page.heading("Proof");
    answer.page.say("Each word of a variable on the left, other than ε, is a word of a form on the right. That follows by induction, since every production keeps it true. A variable that is not listed was replaced by its bodies.");
    answer.page.0.extend(blocks);
    answer.json["meanings"] = all.into();
}
