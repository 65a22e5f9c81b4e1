//! Goes through the rules in order, and reads each or carries it over.

use super::bodies::Bodies;
use super::carry::{Carrier, Earlier};
use super::convention::Found;
use super::outline::Outline;
use super::symbols::{Cutter, Piece};
use super::table::Table;
use crate::read::reading::{How, Occurrence, Reading, Rule};
use crate::scan::syntax::Tokens;
use crate::text::chars::plain;
use crate::text::problem::{Problem, ProblemKind};
use crate::text::span::Span;
use cfg_theory::{Symbol, Variable};

/// Fills in the grammar and its source map, and says how many rules had to be read.
pub(super) fn read(
    outline: &Outline,
    tokens: &Tokens,
    earlier: Option<Earlier>,
    found: &Found,
    reading: &mut Reading,
) -> usize {
    let choices = &found.choices;
    let text = outline.text;
    let mut table = Table::new(outline, (&found.variables, &found.tokens), choices, reading);
    let mut carrier =
        earlier.and_then(|earlier| Carrier::new(earlier, (text, tokens), &table, reading));
    let cutter = Cutter { text, choices };
    if !choices.classes.is_empty() {
        // A class is cut at every other terminal, so those are met first.
        let problems = reading.problems.len();
        for rule in &outline.rules {
            cutter.cut(outline, rule, &mut table, &mut Vec::new(), reading);
        }
        reading.problems.truncate(problems);
        table.split_classes();
    }
    let mut bodies = Bodies::with_capacity(outline.rules.len());
    let (mut pieces, mut rules_read) = (Vec::new(), 0);
    reading.occurrences.reserve(outline.code.len());
    reading.rules.reserve(outline.rules.len());
    for (index, rule) in outline.rules.iter().enumerate() {
        let (head, span) = (table.heads[index], outline.span(rule));
        let (problems, first) = (reading.problems.len(), reading.alternatives.len());
        let symbol = Some(head.into());
        reading.occurrences.push(Occurrence { span: rule.head, symbol, how: How::Head });
        if !carrier.as_mut().is_some_and(|c| c.carry(head, span, &mut table, &mut bodies, reading))
        {
            rules_read += 1;
            pieces.clear();
            cutter.cut(outline, rule, &mut table, &mut pieces, reading);
            let broken = reading.problems[problems..].iter().any(|p| p.kind == ProblemKind::Syntax)
                || bodies
                    .add(head, rule.arrow, &pieces, &mut table, reading)
                    .map_err(|error| reading.problems.push(error))
                    .is_err();
            if broken {
                let named = pieces.iter().filter_map(|p| p.symbol().and_then(Symbol::variable));
                reading
                    .uncertain
                    .extend(named.chain([head]).chain(table.mentioned_in(&text[span])));
            }
            reading.occurrences.extend(pieces.iter().filter_map(Piece::occurrence));
        }
        reading.rules.push(Rule {
            head,
            head_span: rule.head,
            span,
            alternatives: first..reading.alternatives.len(),
            whole: rule.number.unwrap_or(span).to(rule.terminator.unwrap_or(span)),
            weight: rule.number.filter(|_| rule.weighted),
            separator: rule.separator,
            has_problems: reading.problems.len() > problems,
        });
    }
    for &line in &outline.broken {
        reading.uncertain.extend(table.mentioned_in(&text[line]));
    }
    reading.has_weights =
        reading.alternatives.iter().any(|alternative| alternative.weight.is_some())
            || outline.rules.iter().any(|rule| rule.weighted);
    let start = start(text, &table, reading);
    let declared = found.tokens.iter().chain(&found.variables).map(|name| name.span);
    add_declarations(text, declared.chain(found.mentions.iter().copied()), &table, reading);
    table.finish(start, bodies.finish(), reading);
    rules_read
}

fn start(text: &str, table: &Table, reading: &mut Reading) -> Variable {
    let written = reading.start_name.map(|span| (&text[span], span));
    let given = reading.choices.start.as_deref().map(|name| (name, Span::default()));
    let named = written.or(given).and_then(|(name, span)| {
        let head = table.head(&plain(name));
        if head.is_none() {
            let message = format!("expected a start variable, but `{name}` has no rule");
            reading.problems.push(Problem::error(span, message));
        }
        head
    });
    named.unwrap_or(table.heads[0])
}

/// Adds the names in directives to the occurrences.
fn add_declarations(
    text: &str,
    names: impl Iterator<Item = Span>,
    table: &Table,
    reading: &mut Reading,
) {
    for span in reading.start_name.into_iter().chain(names) {
        if let Some(symbol) = table.known(&plain(&text[span])) {
            reading.occurrences.push(Occurrence { span, symbol: Some(symbol), how: How::Declared });
        } else if reading.rules.first().is_some_and(|first| span.end <= first.span.start)
            && let symbol @ Some(_) = table.quoted(&text[span])
        {
            reading.occurrences.push(Occurrence { span, symbol, how: How::Quoted });
        }
    }
    // A stable sort merges these few into the rest in linear time.
    reading.occurrences.sort_by_key(|occurrence| occurrence.span);
    reading.occurrences.dedup_by_key(|occurrence| occurrence.span);
}
