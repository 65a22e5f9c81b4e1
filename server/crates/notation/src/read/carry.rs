//! Carries the rules that an edit left alone over from the reading before it.
//!
//! What a rule means depends on its tokens, on the [`Choices`] of the file, and on which of its
//! words are heads. Where all three stand, its productions are copied with their symbols numbered
//! anew, which gives exactly what reading it would.

use super::bodies::Bodies;
use super::table::Table;
use crate::read::reading::{Alternative, How, Occurrence, Reading, Style};
use crate::scan::syntax::Tokens;
use crate::scan::unchanged::{Stretch, stretches};
use crate::text::chars::{is_name_byte, plain, unquote};
use crate::text::span::Span;
use cfg_theory::{Name, Production, ProductionId, Symbol, Variable};
use std::borrow::Cow;

#[cfg(doc)]
use super::choices::Choices;

/// With more heads added or removed, to look for them in each rule costs more than to read it.
const MOST_CHANGED_HEADS: usize = 8;

/// Any other version of a file, most usefully the last.
#[derive(Clone, Copy, Debug)]
pub struct Earlier<'a> {
    pub text: &'a str,
    pub tokens: &'a Tokens,
    pub reading: &'a Reading,
}

pub(super) struct Carrier<'t, 'e> {
    text: &'t str,
    old: &'e Reading,
    /// Those that do not end before the current rule, last first.
    stretches: Vec<Stretch>,
    changed_heads: Vec<String>,
    /// The new number of each old symbol, once it is met.
    variables: Vec<Option<Symbol>>,
    terminals: Vec<Option<Symbol>>,
    /// The table must meet a terminal bare even if it has met it quoted.
    met_bare: Vec<bool>,
    /// How far the old reading has been passed.
    rule: usize,
    occurrence: usize,
    production: usize,
}

impl<'t, 'e> Carrier<'t, 'e> {
    /// `None` if nothing can be carried. `table` holds only heads and declared names so far.
    pub fn new(
        earlier: Earlier<'e>,
        (text, tokens): (&'t str, &Tokens),
        table: &Table,
        reading: &Reading,
    ) -> Option<Self> {
        let old = earlier.reading;
        if old.choices != reading.choices
            || !old.choices.classes.is_empty()
            || old.choices.optional_angles
        {
            return None;
        }
        let mut variables = old.grammar.per_variable(None);
        let mut is_new = vec![true; table.defined];
        let mut changed_heads = Vec::new();
        for (index, name) in old.grammar.variables[..old.defined()].iter().enumerate() {
            let Name::Written(name) = name else { return None };
            match table.head(&plain(name)) {
                Some(head) => (variables[index], is_new[head]) = (Some(head.into()), false),
                None => changed_heads.push(plain(name)),
            }
        }
        let added = table.places.iter().zip(is_new).filter(|pair| pair.1);
        changed_heads.extend(added.map(|(&place, _)| plain(&text[place])));
        if changed_heads.len() > MOST_CHANGED_HEADS {
            return None;
        }
        let mut stretches = stretches(
            (earlier.text, old.map.tokens.as_ref().unwrap_or(earlier.tokens)),
            (text, tokens),
        );
        stretches.reverse();
        Some(Carrier {
            text,
            old,
            stretches,
            changed_heads: changed_heads.into_iter().map(Cow::into_owned).collect(),
            variables,
            terminals: vec![None; old.grammar.terminals.len()],
            met_bare: vec![false; old.grammar.terminals.len()],
            rule: 0,
            occurrence: 0,
            production: 0,
        })
    }

    /// Adds the body of the next rule, which stands at `span`. False if it has to be read.
    pub fn carry(
        &mut self,
        head: Variable,
        span: Span,
        table: &mut Table<'t>,
        bodies: &mut Bodies,
        reading: &mut Reading,
    ) -> bool {
        if !self.seek(span) {
            return false;
        }
        let (old, rule) = (self.old, &self.old.rules[self.rule]);
        let moved = |inner: Span| inner.moved(rule.span.start, span.start);
        let occurrences = run(&old.occurrences, &mut self.occurrence, |occurrence| {
            (occurrence.span.start > rule.span.start, occurrence.span.end <= rule.span.end)
        });
        for &Occurrence { span, symbol, how } in &old.occurrences[occurrences] {
            let span = moved(span);
            let symbol = symbol.map(|symbol| self.meet(symbol, how, span, table));
            reading.occurrences.push(Occurrence { span, symbol, how });
        }

        let own = run(&old.origins, &mut self.production, |origin| {
            (origin.0 as usize >= self.rule, origin.0 as usize == self.rule)
        });
        let of_helpers = own.filter(|&id| old.grammar.productions[id].head != rule.head);
        for helper in of_helpers.clone().map(|id| old.grammar.productions[id].head) {
            self.variables[helper]
                .get_or_insert_with(|| table.add_helper(head, moved(old.places[helper])).into());
        }
        for alternative in &old.alternatives[rule.alternatives.clone()] {
            let span = moved(alternative.span);
            let production = bodies.insert(self.renumber(alternative.production), span, reading);
            reading.alternatives.push(Alternative {
                span,
                production,
                weight: alternative.weight.map(moved),
            });
        }
        for id in of_helpers.map(|id| ProductionId(id as u32)) {
            bodies.insert(self.renumber(id), moved(old.origins[id].1), reading);
        }
        true
    }

    /// Moves to the old rule that means what the rule at `span` does, if there is one.
    fn seek(&mut self, span: Span) -> bool {
        while self.stretches.pop_if(|stretch| stretch.span.end < span.end).is_some() {}
        let Some(stretch) = self.stretches.last().filter(|last| last.span.contains(span)) else {
            return false;
        };
        let (was, rules) = (stretch.back(span), &self.old.rules);
        self.rule += rules[self.rule..].iter().take_while(|r| r.span.start < was.start).count();
        rules.get(self.rule).is_some_and(|rule| rule.span == was && !rule.has_problems)
            && !self.changed_heads.iter().any(|head| self.may_name(span, head))
    }

    fn may_name(&self, rule: Span, head: &str) -> bool {
        let rule = plain(&self.text[rule]);
        let bytes = rule.as_bytes();
        // A spaced file never cuts a word, except after `%empty`.
        let inside_word = |at: usize| {
            self.old.dialect.style == Style::Spaced
                && at.checked_sub(1).is_some_and(|before| is_name_byte(bytes[before]))
                && bytes.get(at).copied().is_some_and(is_name_byte)
                && !bytes[..at].ends_with(b"%empty")
        };
        rule.contains(head)
            && (0..bytes.len()).any(|at| {
                bytes[at..].starts_with(head.as_bytes())
                    && !inside_word(at)
                    && !inside_word(at + head.len())
            })
    }

    /// The new number of a symbol that is written at `span`.
    fn meet(&mut self, symbol: Symbol, how: How, span: Span, table: &mut Table<'t>) -> Symbol {
        let text = self.text;
        let known = match symbol {
            Symbol::Variable(variable) => &mut self.variables[variable],
            Symbol::Terminal(terminal) => {
                if how != How::Quoted && !std::mem::replace(&mut self.met_bare[terminal], true) {
                    self.terminals[terminal] = None;
                }
                &mut self.terminals[terminal]
            }
        };
        *known.get_or_insert_with(|| match how {
            How::Quoted => table.terminal(unquote(&text[span]), span).into(),
            _ => table.resolve(&text[span], span).0,
        })
    }

    fn renumber(&self, id: ProductionId) -> Production {
        let new = |symbol: Symbol| {
            match symbol {
                Symbol::Variable(variable) => self.variables[variable],
                Symbol::Terminal(terminal) => self.terminals[terminal],
            }
            .expect("each symbol of a rule is written in it")
        };
        let Production { head, body } = &self.old.grammar.productions[id];
        Production {
            head: new((*head).into()).variable().expect("a head stays a variable"),
            body: body.iter().map(|&symbol| new(symbol)).collect(),
        }
    }
}

/// Moves `next` past a run of items. `place` says whether it has begun, and whether it still lasts.
fn run<T>(
    items: &[T],
    next: &mut usize,
    place: impl Fn(&T) -> (bool, bool),
) -> std::ops::Range<usize> {
    let start = *next + items[*next..].iter().take_while(|item| !place(item).0).count();
    *next = start + items[start..].iter().take_while(|item| place(item).1).count();
    start..*next
}
