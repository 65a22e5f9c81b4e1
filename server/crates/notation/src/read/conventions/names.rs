//! Whether a name that has no rule is a terminal, or a variable whose rule is missing.

use crate::chars::{is_ascii_word, is_capitals, plain};
use crate::read::choices::{Case, case};
use crate::read::convention::{Convention, Found, Review};
use crate::read::outline::{Outline, RawRule};
use crate::read::pins::{Argument, Directive, Takes};
use crate::read::spelling::Suggester;
use crate::syntax::Kind;
use crate::{Problem, Style, Token};
use cfg_theory::Symbol;
use rustc_hash::{FxHashMap, FxHashSet};

/// Reads `%token` and `%variable`, which other conventions take as evidence.
pub(super) struct Declared;

impl Convention for Declared {
    fn directives(&self) -> &'static [Directive] {
        &[
            Directive {
                name: "token",
                forms: &[("%token", "declare words as terminals")],
                takes: Takes::Names,
            },
            Directive {
                name: "variable",
                forms: &[("%variable", "declare words as variables")],
                takes: Takes::Names,
            },
        ]
    }

    fn choose(&self, _: &mut Outline, found: &mut Found) {
        // yacc gives the type of a token in angle brackets.
        found
            .tokens
            .extend(found.pins.all("token").filter(|name| name.kind != Kind::Name).cloned());
        found.variables.extend(found.pins.all("variable").cloned());
    }
}

pub(super) struct Names;

impl Convention for Names {
    fn choose(&self, file: &mut Outline, found: &mut Found) {
        let choices = &mut found.choices;
        let is_word = |token: &Token| {
            token.kind == Kind::String && file.text[token.span].contains(char::is_alphanumeric)
        };
        choices.quotes_words = file.bodies().flatten().any(is_word);
        choices.for_a_lexer = is_for_a_lexer(file);
        choices.variables = found.variables.iter().map(|name| plain(&name.text).into()).collect();
        choices.tokens = found.tokens.iter().map(Argument::name).collect();
        let mut note_length = |name: &str| {
            if let Some(first) = name.chars().next()
                && (choices.style == Style::Compact || !is_ascii_word(name))
            {
                let most = choices.longest.entry(first).or_default();
                *most = name.chars().count().max(*most);
            }
        };
        choices.variables.iter().chain(&choices.tokens).for_each(|name| note_length(name));
        for head in file.heads() {
            note_length(&plain(head));
            choices.head_cases[case(head) as usize] = true;
            choices.head_in_capitals =
                choices.head_in_capitals || is_capitals(head) && !head.starts_with('<');
        }
    }

    fn review(&self, read: &Review, notes: &mut Vec<Problem>) {
        let noted: FxHashSet<_> = notes.iter().map(|note| note.span).collect();
        notes.extend(near_misses(read).into_iter().filter(|note| !noted.contains(&note.span)));
    }
}

/// yacc and ANTLR grammars write variables in lower case and tokens with a capital. A few of their
/// heads have a capital too, mostly to spell a token: `SEMI -> ';'`.
fn is_for_a_lexer(file: &Outline) -> bool {
    const LOWER_FOR_EACH_CAPITAL: usize = 10;
    let head_case = |rule: &RawRule| case(&file.text[rule.head]);
    let count = |wanted| {
        file.rules.iter().filter(|rule| rule.body.len() > 1 && head_case(rule) == wanted).count()
    };
    file.rules.first().is_some_and(|first| head_case(first) == Case::Lower)
        && count(Case::Lower) >= LOWER_FOR_EACH_CAPITAL * (1 + count(Case::Upper))
}

/// A terminal one slip away from a head.
fn near_misses(read: &Review) -> Vec<Problem> {
    let words: Vec<_> = read
        .bare
        .iter()
        .filter(|(word, _)| word.chars().count() >= 4 && word.starts_with(char::is_alphabetic))
        .collect();
    if words.is_empty() {
        return vec![];
    }
    let (suggester, grammar) = (Suggester::new(read.reading), &read.reading.grammar);
    // `Number -> number` and `Block -> block …` name a variable after its keyword.
    let mut owners = FxHashMap::<&str, Vec<_>>::default();
    for production in &grammar.productions {
        if let Some(Symbol::Terminal(terminal)) = production.body.first() {
            owners.entry(&grammar.terminals[*terminal]).or_default().push(production.head);
        }
    }
    let near = words.into_iter().filter_map(|(word, places)| {
        let (variable, head) = suggester.nearest(word, 1 + word.len() / 10)?;
        let deliberate = is_capitals(word) != is_capitals(head)
            || owners.get(word).is_some_and(|heads| heads.contains(&variable));
        let message =
            format!("`{word}` has no rule, so it is read as a terminal; did you mean `{head}`?");
        let note =
            Problem::doubt(places[0], message).replace(format!("Change to `{head}`"), places, head);
        (!deliberate)
            .then(|| note.pin(read.reading, "Keep it as a terminal", &format!("%token {word}")))
    });
    near.collect()
}
