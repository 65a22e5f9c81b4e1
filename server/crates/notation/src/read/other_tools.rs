//! The files of tools whose notations are not read. Where one has errors, it gets one message that says
//! what it is.

use crate::read::reading::Reading;
use crate::text::problem::Problem;

/// The marks of a notation stand near the top.
const MOST_BYTES: usize = 64 << 10;

/// What a line shows the file to be.
fn tool(line: &str) -> Option<&'static str> {
    let words = Vec::from_iter(line.split_whitespace().take(4));
    let is_name = |word: &str| word.chars().all(|c| c.is_alphanumeric() || "_-;".contains(c));
    let is_pest = |body: &str| {
        body.trim_start_matches(['_', '@', '$', '!']).starts_with('{') && line.contains(" ~ ")
    };
    Some(match words[..] {
        ["grammar", name] | ["lexer" | "parser", "grammar", name]
            if is_name(name) && name.ends_with(';') =>
        {
            "an ANTLR grammar"
        }
        ["grammar", name, ";"] if is_name(name) => "an ANTLR grammar",
        ["@builtin" | "@lexer" | "@preprocessor" | "@{%", ..] => "a nearley grammar",
        _ if line.contains("{%")
            && line.contains("%}")
            && (line.contains("->") || line.starts_with('|')) =>
        {
            "a nearley grammar"
        }
        [name, "<-" | "←", _, ..]
            if is_name(name) && (line.contains(" / ") || line.contains(" !")) =>
        {
            PEG
        }
        [name, "=", body, ..] if is_name(name) && is_pest(body) => PEG,
        ["=" | "/", ..] | [_, "=", ..] if line.contains("{ return") => PEG,
        [name, "::", kind, ..] if is_name(name) && kind.starts_with('{') => "a grammar for Happy",
        ["%tokentype", ..] => "a grammar for Happy",
        ["\"resourceType\":" | "\"modelName\":", ..] => "a resource of GameMaker",
        _ => return None,
    })
}

const PEG: &str = "a parsing expression grammar (PEG), whose choices are ordered";

/// The reading to put in place of this one.
pub(super) fn explain(text: &str, reading: &Reading) -> Option<Reading> {
    reading.first_error()?;
    let top = &text[..text.floor_char_boundary(MOST_BYTES)];
    let (line, tool) = top.lines().map(str::trim).find_map(|line| Some((line, tool(line)?)))?;
    let span = super::lines::place(text, line);
    let message = format!(
        "expected a notation that is read here, but this is {tool}; a `.cfg` file can hold its rules without their code"
    );
    Some(Reading {
        problems: vec![Problem::error(span, message)],
        ..Reading::empty(text, &reading.basis.given)
    })
}
