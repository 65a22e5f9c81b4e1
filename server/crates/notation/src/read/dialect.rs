//! Observes how a file spells things, so that what is written back can look the same.

use super::outline::Outline;
use crate::chars::is_nltk_name;
use crate::syntax::Kind;
use crate::{Dialect, How, Reading, Span};
use cfg_theory::Name;

pub(super) fn newline(text: &str) -> &'static str {
    match text.find(['\n', '\r']).map(|at| &text[at..]) {
        Some(rest) if rest.starts_with("\r\n") => "\r\n",
        Some(rest) if rest.starts_with('\r') => "\r",
        _ => "\n",
    }
}

pub(super) fn observe(outline: &Outline, reading: &Reading) -> Dialect {
    let (text, first) = (outline.text, &outline.rules[0]);
    // With a space on each side, unless the file has none before it.
    let padded = |span: Span| {
        let space =
            if text[..span.range().start].ends_with(char::is_whitespace) { " " } else { "" };
        let after = if text[span.range().end..].starts_with([' ', '\t']) { " " } else { space };
        format!("{space}{}{after}", &text[span])
    };
    let find =
        |kind| outline.bodies().flatten().find(|token| token.kind == kind).map(|token| token.span);
    let (arrow, bar) = (padded(first.arrow), find(Kind::Bar));
    let first_of = |how| {
        reading.occurrences.iter().find(|occurrence| occurrence.how == how).map(|o| &text[o.span])
    };
    let (quoted, epsilon) = (first_of(How::Quoted), first_of(How::Empty));
    let all_quoted = quoted.is_some()
        && reading.terminal_places.iter().all(|&place| text[place].starts_with(['\'', '"']));
    let terminator = outline.rules.iter().zip(&reading.rules).find_map(|(raw, rule)| {
        let end = raw.terminator?;
        Some(format!("{}{}", if rule.span.end < end.start { " " } else { "" }, &text[end]))
    });
    let legal = |name: &Name| matches!(name, Name::Written(name) if is_nltk_name(name));
    let empty_alternative = reading
        .grammar
        .productions
        .iter()
        .any(|p| p.body.is_empty() && !reading.grammar.is_helper(p.head));
    Dialect {
        style: reading.choices.style,
        ebnf: reading.choices.ebnf,
        nltk: all_quoted
            && &text[first.arrow] == "->"
            && epsilon.is_none_or(|spelling| matches!(spelling, "''" | "\"\""))
            && terminator.is_none()
            && reading.grammar.variables.iter().all(legal),
        epsilon: epsilon.or(empty_alternative.then_some("")).map(String::from),
        newline: reading.dialect.newline,
        bar: bar.map_or(if arrow.ends_with(' ') { " | " } else { "|" }.into(), padded),
        arrow,
        quote: quoted.and_then(|string| string.chars().next()).unwrap_or('\''),
        quotes: all_quoted,
        terminator: terminator.unwrap_or_default(),
        one_per_rule: bar.is_none()
            && reading.rules.windows(2).any(|pair| pair[0].head == pair[1].head),
    }
}
