//! Infers whether `( ) [ ] { } * + ?` are EBNF operators or terminals.

use crate::chars::{OPERATORS, plain, unquote};
use crate::read::convention::{Convention, Found};
use crate::read::outline::Outline;
use crate::read::pins::{Directive, Takes};
use crate::syntax::Kind;
use crate::{Problem, ProblemKind, Reading, Span, Style, Token};

/// Words that stand for punctuation in grammars written for a lexer.
const NAMED: [&str; 14] = [
    "LPAREN",
    "RPAREN",
    "LPAR",
    "RPAR",
    "COMMA",
    "SEMI",
    "SEMICOLON",
    "COLON",
    "PLUS",
    "STAR",
    "LBRACE",
    "LBRACKET",
    "LBRACK",
    "DOT",
];

#[derive(Default)]
struct Evidence {
    /// The first operator character outside quotes.
    bare: Option<Span>,
    /// The first that would be pointless as a terminal or is written as operators are: `(a | b)`, `x*`.
    purposeful: Option<Span>,
    /// Brackets that would make an option or a repetition.
    brackets: bool,
    other_bare_punctuation: bool,
    bare_words: bool,
    quotes_words: bool,
    quotes_punctuation: bool,
    /// A character is both quoted and bare, so the two must differ.
    contrast: bool,
    names_punctuation: bool,
}

pub(super) struct Operators;

impl Convention for Operators {
    fn directives(&self) -> &'static [Directive] {
        &[
            Directive {
                name: "ebnf",
                forms: &[("%ebnf", "brackets, *, + and ? are operators")],
                takes: Takes::Nothing,
            },
            Directive {
                name: "bnf",
                forms: &[("%bnf", "brackets, *, + and ? are terminals")],
                takes: Takes::Nothing,
            },
        ]
    }

    fn choose(&self, file: &mut Outline, found: &mut Found) {
        found.choices.ebnf = match found.pins.last(&["ebnf", "bnf"]) {
            Some(pin) => pin.name == "ebnf",
            None => infer(file, found.choices.style, found.reading),
        };
    }
}

fn infer(outline: &Outline, style: Style, reading: &mut Reading) -> bool {
    if !outline.bodies().flatten().any(|token| token.kind == Kind::Punctuation) {
        return false;
    }
    let found = gather(outline);
    let Some(bare) = found.bare else { return false };
    let explicit = found.quotes_punctuation
        || found.names_punctuation
        || found.quotes_words && !found.bare_words;
    let plausible = found.purposeful.is_some() || found.brackets;
    if found.contrast || explicit && plausible && !found.other_bare_punctuation {
        return true;
    }
    let doubtful = match style {
        Style::Spaced => found.purposeful.or(found.quotes_punctuation.then_some(bare)),
        Style::Compact => found.purposeful.filter(|&span| &outline.text[span] == "|"),
    };
    if let Some(span) = doubtful {
        let message =
            "brackets, `*`, `+` and `?` are read as terminals here, not as EBNF operators";
        let note = Problem::new(ProblemKind::Doubt, span, message)
            .fix("Read them as operators (%ebnf)", [reading.add_directive("%ebnf")])
            .fix("Keep them as terminals (%bnf)", [reading.add_directive("%bnf")]);
        reading.problems.push(note);
    }
    false
}

fn gather(outline: &Outline) -> Evidence {
    let (text, mut found) = (outline.text, Evidence::default());
    let heads: rustc_hash::FxHashSet<&str> =
        outline.rules.iter().map(|rule| &text[rule.head]).collect();
    let (mut quoted, mut bare) = (String::new(), String::new());
    let note = |set: &mut String, mark: &str| {
        if !set.contains(mark) {
            set.push_str(mark);
        }
    };
    for body in outline.bodies() {
        let mut open = Vec::new();
        let mut bar_inside = None;
        for (at, token) in body.iter().enumerate() {
            let written = plain(&text[token.span]);
            let (before, after) = (at.checked_sub(1).map(|at| body[at]), body.get(at + 1));
            let joined_before =
                before.is_some_and(|b| b.span.end == token.span.start && b.kind != Kind::Bar);
            let joined_after = after.is_some_and(|a| {
                a.span.start == token.span.end && matches!(a.kind, Kind::Word | Kind::Name)
            });
            match token.kind {
                Kind::String => {
                    let inner = unquote(&text[token.span]);
                    found.quotes_words |= inner.contains(char::is_alphanumeric);
                    // These have no other way to be terminals, so quoting them says nothing.
                    let forced = inner.contains(['|', '#', '\'', '"', '\\', ' '])
                        || matches!(&*inner, "" | "->" | "→" | "//");
                    found.quotes_punctuation |= !forced && !inner.contains(char::is_alphanumeric);
                    if inner.len() == 1 && OPERATORS.contains(&*inner) {
                        note(&mut quoted, &inner);
                    }
                }
                Kind::Word => {
                    found.names_punctuation |= NAMED.contains(&&*written);
                    found.bare_words |= written.starts_with(char::is_lowercase)
                        && written.is_ascii()
                        && !heads.contains(&*written);
                }
                Kind::Bar
                    if !open.is_empty()
                        && before.is_some_and(|b: Token| {
                            b.kind != Kind::Punctuation || open.last() != Some(&(at - 1))
                        }) =>
                {
                    bar_inside = bar_inside.or(Some(token.span));
                }
                Kind::Punctuation if written.len() == 1 && OPERATORS.contains(&*written) => {
                    found.bare = found.bare.or(Some(token.span));
                    note(&mut bare, &written);
                    let after_bracket =
                        before.is_some_and(|b| matches!(&text[b.span], ")" | "]" | "}"));
                    let at_end = after.is_none_or(|a| a.kind == Kind::Bar);
                    let after_symbol = before
                        .is_some_and(|b| matches!(b.kind, Kind::Word | Kind::Name | Kind::String));
                    let opens_next = after
                        .is_some_and(|a| a.span.start == token.span.end && &text[a.span] == "(")
                        && written != "?";
                    match &*written {
                        "(" | "[" | "{" => open.push(at),
                        ")" | "]" | "}" => {
                            let opener = open.pop();
                            found.brackets |=
                                written != ")" && opener.is_some_and(|opener| opener + 1 < at);
                            found.purposeful =
                                found.purposeful.or(bar_inside.filter(|_| opener.is_some()));
                        }
                        _ if (after_symbol || after_bracket)
                            && joined_before
                            && !joined_after
                            && !opens_next
                            || after_bracket && at_end =>
                        {
                            let doubled = after.is_some_and(|a| {
                                a.span.start == token.span.end && text[a.span] == text[token.span]
                            });
                            found.purposeful =
                                found.purposeful.or((!doubled).then_some(token.span));
                        }
                        _ => found.brackets |= after_symbol && at_end,
                    }
                }
                Kind::Punctuation => {
                    let in_name = joined_before && joined_after && matches!(&*written, "-" | "/");
                    found.other_bare_punctuation |= !in_name && written != "%";
                }
                _ => {}
            }
        }
    }
    found.contrast = quoted.chars().any(|mark| bare.contains(mark));
    found
}
