//! What is decided once for a whole file, and bears on how each of its rules is read.

use crate::Style;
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
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Choices {
    pub(super) style: Style,
    pub(super) ebnf: bool,
    /// Some quoted terminal holds a letter or a digit.
    pub(super) quotes_words: bool,
    pub(super) for_a_lexer: bool,
    pub(super) head_in_capitals: bool,
    /// By [`Case`], whether some head has it.
    pub(super) head_cases: [bool; 4],
    /// The file's own spellings of the empty word.
    pub(super) empty: Vec<String>,
    /// The names that are declared as variables, and as terminals.
    pub(super) variables: Vec<String>,
    pub(super) tokens: Vec<String>,
    /// By first character, the most characters in a name that a run must be searched for.
    pub(super) longest: FxHashMap<char, usize>,
}
