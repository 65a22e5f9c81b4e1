//! The files of tools whose notations are not read. Where one has errors, it gets one message that says
//! what it is. Where it reads as some grammar, a warning says that this may not be what the tool makes of it.

use crate::read::reading::Reading;
use crate::text::problem::{Problem, ProblemKind};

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

        _ => return None,
    })
}

const PEG: &str = "a parsing expression grammar (PEG), whose choices are ordered";

/// The same for the other uses of `.y` and `.yy`.
fn owner(line: &str) -> Option<&'static str> {
    match Vec::from_iter(line.split_whitespace().take(3))[..] {
        [_, "::", kind] if kind.starts_with('{') => Some("a grammar for Happy"),
        ["%tokentype", ..] => Some("a grammar for Happy"),
        [key, ..] if key.starts_with("\"resourceType\":") || key.starts_with("\"modelName\":") => {
            Some("a resource of GameMaker")
        }
        _ => None,
    }
}

/// The reading to put in place of this one.
pub(super) fn explain(text: &str, reading: &Reading) -> Option<Reading> {
    let (top, given) = (&text[..text.floor_char_boundary(MOST_BYTES)], &reading.basis.given);
    let has_error = reading.first_error().is_some();
    let has_doubt = || reading.problems.iter().any(|own| own.kind == ProblemKind::Doubt);
    let recognise = match reading.is_strict() {
        true => (has_error && given.is_yacc()).then_some(owner as fn(&str) -> _)?,
        false => (has_error || has_doubt()).then_some(tool)?,
    };
    let (line, tool) =
        top.lines().map(str::trim).find_map(|line| Some((line, recognise(line)?)))?;
    let span = super::lines::place(text, line);
    let problem = if reading.is_strict() {
        Problem::note(span, format!("this is {tool} and no yacc file, so it is not checked"))
    } else if has_error {
        Problem::error(
            span,
            format!(
                "expected a notation that is read here, but this is {tool}; a `.cfg` file can hold its rules without their code"
            ),
        )
    } else {
        let doubt = Problem::doubt(
            span,
            format!(
                "this is {tool}; it is read as plain EBNF, which its own tool may not agree with"
            ),
        );
        let mut problems = reading.problems.clone();
        problems.insert(problems.partition_point(|own| own.span < span), doubt.clone());
        return (!reading.problems.contains(&doubt))
            .then(|| Reading { problems, ..reading.clone() });
    };
    Some(Reading { problems: vec![problem], ..Reading::empty(text, given) })
}
