//! What is decided once for a whole file, and bears on how each of its rules is read.

use super::directives::Declared;
use super::outline::{Outline, RawRule};
use super::{operators, style};
use crate::chars::{is_ascii_word, is_capitals, plain, unquote};
use crate::syntax::Kind;
use crate::{Reading, Style, Token};
use rustc_hash::FxHashMap;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Case {
    Upper,
    Lower,
    Caseless,
    Other,
}

pub(super) fn case(word: &str) -> Case {
    match word.chars().next() {
        Some(c) if c.is_uppercase() => Case::Upper,
        Some(c) if c.is_lowercase() => Case::Lower,
        Some(c) if c.is_alphabetic() => Case::Caseless,
        _ => Case::Other,
    }
}

/// Apart from the names of the heads, reading a rule may depend on nothing outside it but these.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Conventions {
    pub(super) style: Style,
    pub(super) ebnf: bool,
    /// Some quoted terminal holds a letter or a digit.
    pub(super) quotes_words: bool,
    pub(super) for_a_lexer: bool,
    pub(super) head_in_capitals: bool,
    /// By [`Case`], whether some head has it.
    head_cases: [bool; 4],
    /// The spellings of the empty word that `%epsilon` adds.
    pub(super) empty: Vec<String>,
    /// The names after `%variable`, and those after `%token`.
    declared: [Vec<String>; 2],
    /// By first character, the most characters in a name that a run must be searched for.
    pub(super) longest: FxHashMap<char, usize>,
}

impl Conventions {
    pub(super) fn infer(outline: &Outline, declared: &Declared, reading: &mut Reading) -> Self {
        let text = outline.text;
        let style = declared.style.unwrap_or_else(|| style::infer(outline, declared));
        let is_word = |token: &Token| {
            token.kind == Kind::String && text[token.span].contains(char::is_alphanumeric)
        };
        let variables = declared.variables.iter().map(|token| plain(&text[token.span]));
        let terminals = declared.tokens.iter().map(|token| match token.kind {
            Kind::String => unquote(&text[token.span]),
            _ => plain(&text[token.span]),
        });
        let mut found = Conventions {
            style,
            ebnf: declared.ebnf.unwrap_or_else(|| operators::infer(outline, style, reading)),
            quotes_words: outline.bodies().flatten().any(is_word),
            for_a_lexer: is_for_a_lexer(outline),
            head_in_capitals: false,
            head_cases: [false; 4],
            empty: declared.empty.clone(),
            declared: [variables.map(Into::into).collect(), terminals.map(Into::into).collect()],
            longest: FxHashMap::default(),
        };
        let mut note_length = |name: &str| {
            if style == Style::Compact || !is_ascii_word(name) {
                let most = found.longest.entry(name.chars().next().unwrap_or(' ')).or_default();
                *most = name.chars().count().max(*most);
            }
        };
        found
            .declared
            .iter()
            .flatten()
            .filter(|name| !name.is_empty())
            .for_each(|n| note_length(n));
        for head in outline.heads() {
            note_length(&plain(head));
            found.head_cases[case(head) as usize] = true;
            found.head_in_capitals =
                found.head_in_capitals || is_capitals(head) && !head.starts_with('<');
        }
        found
    }

    pub(super) fn has_head_in(&self, case: Case) -> bool {
        self.head_cases[case as usize]
    }

    /// In the order of the tokens that name them.
    pub(super) fn declared_terminals(&self) -> &[String] {
        &self.declared[1]
    }
}

/// yacc and ANTLR grammars write variables in lower case and tokens with a capital. A few of their
/// heads have a capital too, mostly to spell a token: `SEMI -> ';'`.
fn is_for_a_lexer(outline: &Outline) -> bool {
    const LOWER_FOR_EACH_CAPITAL: usize = 10;
    let head_case = |rule: &RawRule| case(&outline.text[rule.head]);
    let count = |wanted| {
        outline.rules.iter().filter(|rule| rule.body.len() > 1 && head_case(rule) == wanted).count()
    };
    head_case(&outline.rules[0]) == Case::Lower
        && count(Case::Lower) >= LOWER_FOR_EACH_CAPITAL * (1 + count(Case::Upper))
}
