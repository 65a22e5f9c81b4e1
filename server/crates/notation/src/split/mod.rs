//! Cuts real text into the terminals of a grammar.

pub(crate) mod lexer;
pub(crate) mod word;
