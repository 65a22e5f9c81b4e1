//! What the rules show about how a file uses `( ) [ ] { } * + ?`.

use crate::read::convention::Found;
use crate::read::outline::Outline;
use crate::read::reading::{Assumption, Style};
use crate::scan::syntax::{Kind, Token};
use crate::text::chars::{OPERATORS, is_name_char, plain, unquote};
use crate::text::problem::Problem;
use crate::text::span::Span;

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
    /// How often other punctuation stands outside quotes, and how often any stands inside them.
    other_bare_punctuation: usize,
    quoted_punctuation: usize,
    bare_words: bool,
    quotes_words: bool,
    /// A character is both quoted and bare, so the two must differ.
    contrast: bool,
    names_punctuation: bool,
    /// The first bracket that is used as Wirth's are.
    wirth: Option<Span>,
    /// The operator characters outside quotes, and those of them that are used as operators are.
    all_bare: String,
    telling: String,
    /// Round brackets that would do nothing as operators.
    plain_group: bool,
}

pub(super) fn infer(outline: &Outline, style: Style, into: &mut Found) -> bool {
    if !outline.may_have(OPERATORS) {
        return false;
    }
    let found = gather(outline);
    let Some(bare) = found.bare else { return false };
    let quotes_punctuation = found.quoted_punctuation > 0;
    // One `=` that has lost its quotes does not undo ten that have them.
    let slips = found.other_bare_punctuation == 0
        || found.purposeful.is_some()
            && 5 * found.other_bare_punctuation <= found.quoted_punctuation;
    let explicit =
        quotes_punctuation || found.names_punctuation || found.quotes_words && !found.bare_words;
    let plausible = found.purposeful.is_some() || found.brackets;
    if found.contrast || explicit && plausible && slips {
        let what = "brackets, `*`, `+` and `?` are EBNF operators".into();
        into.basis.assumed.push(Assumption { what, pin: String::new(), undo: String::new() });
        return true;
    }
    let doubtful = match style {
        Style::Spaced => found
            .purposeful
            .or(found.wirth)
            .or((quotes_punctuation || found.quotes_words && found.brackets).then_some(bare)),
        Style::Compact => found.purposeful.filter(|&span| &outline.text[span] == "|"),
    };
    if let Some(span) = doubtful {
        let message =
            "brackets, `*`, `+` and `?` are read as terminals here, not as EBNF operators";
        let mut note = Problem::doubt(span, message);
        // In a file without quotes, some of them are likely to be terminals all the same.
        let telling = |marks: &&str| {
            found.telling.contains(&marks[..1])
                || found.telling.contains(['[', '{']) && "[] {}".contains(marks)
        };
        let some =
            Vec::from_iter(["()", "[]", "{}", "*", "+", "?"].into_iter().filter(telling)).join(" ");
        if found.all_bare.chars().any(|mark| !some.contains(mark)) && !some.is_empty()
            || some.contains('(') && found.plain_group
        {
            note = note.pin(&into.map, "Read some of them as operators", &format!("%ebnf {some}"));
        }
        let note = note.pin(&into.map, "Read them as operators", "%ebnf").pin(
            &into.map,
            "Keep them as terminals",
            "%bnf",
        );
        into.problems.push(note);
    }
    false
}

/// Whether the brackets at `open` and `close` are used as Wirth's are: `x {, x}`, `[<label>] <stmt>`.
fn is_wirth(text: &str, head: &str, body: &[Token], open: usize, close: usize) -> bool {
    let word = |token: &Token| plain(&text[token.span]);
    let (inner, before) = (&body[open + 1..close], open.checked_sub(1).map(|at| &body[at]));
    let (Some(first), Some(last)) = (inner.first(), inner.last()) else { return false };
    let is_braces = word(&body[open]) == "{";
    let separates =
        inner.len() > 1 && (matches!(&*word(first), "," | ";" | "else") || word(last) == ",");
    let repeats = before
        .is_some_and(|before| before.kind != Kind::Punctuation && word(before) == word(last))
        && (inner.len() > 1 && word(first) != word(last)
            || inner.len() == 1 && is_braces && word(last) != head);
    let hugs_names = first.kind == Kind::Name
        && body[open].span.end == first.span.start
        && inner.iter().all(|token| word(token) != head);
    let opens = before.is_none_or(|before| before.kind == Kind::Bar)
        && body.get(close + 1).is_some_and(|next| next.kind != Kind::Bar);
    separates
        || repeats
        || hugs_names
            && (opens
                || inner.len() > 1
                || is_braces && before.is_some_and(|b| b.kind == Kind::Name))
}

/// `else-part`, for either of its words.
fn whole_name(text: &str, word: Span) -> &str {
    let is_part = |c| is_name_char(c) || c == '-';
    let start = text[..word.range().start].trim_end_matches(is_part).len();
    let end = text.len() - text[word.range().end..].trim_start_matches(is_part).len();
    &text[start..end]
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
    for rule in &outline.rules {
        let body = outline.body(rule);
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
                    found.quoted_punctuation +=
                        usize::from(!forced && !inner.contains(char::is_alphanumeric));
                    if inner.len() == 1 && OPERATORS.contains(&*inner) {
                        note(&mut quoted, &inner);
                    }
                }
                Kind::Word => {
                    found.names_punctuation |= NAMED.contains(&&*written);
                    found.bare_words = found.bare_words
                        || !heads.contains(&*written)
                            && written.starts_with(char::is_lowercase)
                            && written.is_ascii()
                            && !heads.contains(whole_name(text, token.span))
                            && !crate::read::conventions::names::is_customary(&written);
                }
                Kind::Bar
                    if !open.is_empty()
                        && before.is_some_and(|b: Token| {
                            b.kind != Kind::Punctuation || open.last() != Some(&(at - 1))
                        }) =>
                {
                    bar_inside = bar_inside.or(Some(token.span));
                    open.iter()
                        .rev()
                        .take(1)
                        .for_each(|&at| note(&mut found.telling, &plain(&text[body[at].span])));
                }
                // After a class it is an operator in any file.
                Kind::Punctuation
                    if joined_before
                        && "*+?".contains(&*written)
                        && before.is_some_and(|b| b.kind == Kind::Class) => {}
                Kind::Punctuation if written.len() == 1 && OPERATORS.contains(&*written) => {
                    found.bare = found.bare.or(Some(token.span));
                    note(&mut bare, &written);
                    let after_bracket =
                        before.is_some_and(|b| matches!(&text[b.span], ")" | "]" | "}"));
                    let at_end = after.is_none_or(|a| a.kind == Kind::Bar);
                    let after_symbol = before.is_some_and(|b| {
                        matches!(
                            b.kind,
                            Kind::Word | Kind::Name | Kind::String | Kind::Class | Kind::Count
                        )
                    });
                    let opens_next = after
                        .is_some_and(|a| a.span.start == token.span.end && &text[a.span] == "(")
                        && written != "?";
                    match &*written {
                        "(" | "[" | "{" => open.push(at),
                        ")" | "]" | "}" => {
                            let opener = open.pop();
                            if let Some(opener) = opener.filter(|&opener| {
                                written != ")" && is_wirth(text, &text[rule.head], body, opener, at)
                            }) {
                                found.wirth = found.wirth.or(Some(body[opener].span));
                                note(&mut found.telling, "[");
                            }
                            let repeated = after.is_some_and(|a| {
                                a.kind == Kind::Count
                                    || matches!(&text[a.span], "*" | "+" | "?")
                                        && a.span.start == token.span.end
                            });
                            found.plain_group |= written == ")"
                                && !repeated
                                && opener.is_some_and(|opener| {
                                    body[opener..at].iter().all(|t| t.kind != Kind::Bar)
                                });
                            found.brackets |= after.is_some_and(|a| a.kind == Kind::Count);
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
                            if !doubled {
                                note(&mut found.telling, &written);
                                note(
                                    &mut found.telling,
                                    if before.is_some_and(|b| &text[b.span] == ")") {
                                        "("
                                    } else {
                                        ""
                                    },
                                );
                            }
                        }
                        _ => found.brackets |= after_symbol && at_end,
                    }
                }
                Kind::Punctuation => {
                    let in_name = joined_before && joined_after && matches!(&*written, "-" | "/");
                    found.other_bare_punctuation += usize::from(!in_name && written != "%");
                }
                _ => {}
            }
        }
    }
    found.contrast = quoted.chars().any(|mark| bare.contains(mark));
    found.all_bare = bare;
    found
}
