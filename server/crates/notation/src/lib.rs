//! Text to [`Grammar`](cfg_theory::Grammar) with a source map, and back.
//!
//! Reading never fails: it gives a grammar and a list of problems. Writing reads its own output
//! again, and refuses rather than return text that means another grammar.

mod chars;
mod charset;
mod detect;
mod document;
pub mod jflap;
mod levels;
mod lexer;
mod nltk;
mod pattern;
mod plain;
mod problem;
mod read;
mod reading;
mod regex;
mod span;
mod syntax;
mod treebank;
mod unchanged;
mod weights;
mod word;
mod write;

pub use chars::{quote, visible, with_line_feeds};
pub use charset::{is_wide_class, overlap};
pub use detect::{Detected, detect};
pub use document::Document;
pub use lexer::{Lexed, Lexer, PatternFault, Spelling, usual_patterns};
pub use pattern::Pattern;
pub use problem::{Fix, Problem, ProblemKind};
pub use read::{
    Directive, Directives, Earlier, Suggester, directives, is_configuration, read_again,
    read_tokens, read_with,
};
pub use reading::*;
pub use regex::{Plus, Regex};
pub use span::{Edit, Span, apply};
pub use syntax::{Token, Tokens};
pub use treebank::{Treebank, TreebankError};
pub use weights::{Scale, Weights, Written, decimal};
pub use word::{Lexicon, Tokenized};
pub use write::{Layout, Names, WriteError, format, print, rename, write_back, write_weighted};

/// The largest file that is read, in bytes.
pub const MAX_FILE_BYTES: usize = 64 << 20;
/// The deepest nesting of EBNF brackets.
pub const MAX_NESTING: usize = 200;

/// The largest count in a repetition such as `x{2,5}`.
pub const MAX_REPETITIONS: usize = 1000;

/// Reads a whole file. An editor keeps a [`Document`] and calls [`read_again`] instead.
pub fn read(text: &str) -> Reading {
    read_tokens(text, &Document::new(text).tokens())
}
