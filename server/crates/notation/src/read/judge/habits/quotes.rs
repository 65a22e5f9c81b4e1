//! Quotes that are terminals themselves, and other marks that enclose a terminal.

use crate::read::judge::proposal::Findings;
use crate::read::judge::score::*;
use crate::read::judge::seen::Seen;
use crate::read::reading::How;
use crate::text::chars::{quote, unquote};
use crate::text::span::{Span, line_end};

pub(super) fn look(seen: &Seen, findings: &mut Findings) {
    let text = seen.text;
    // In `" Text "` and `' | '`, the quotes are likelier to be terminals than to enclose one.
    let is_loose = |span: &Span| {
        let inner = unquote(&text[*span]);
        inner.starts_with(' ')
            && inner.ends_with(' ')
            && inner.split_whitespace().any(|word| word == "|" || seen.heads.contains(word))
    };
    let strings =
        seen.reading.occurrences.iter().filter(|own| own.how == How::Quoted).map(|own| own.span);
    let loose = Vec::from_iter(strings.filter(is_loose));
    findings.count(loose.len(), MISCUT);
    let unclosed = seen.errors().map(|own| own.span).filter(|&span| !seen.is_broken(span));
    let odd = Vec::from_iter(unclosed.chain(loose));
    for mark in ["'", "\""] {
        let is_apart = |span: &&Span| {
            text[**span]
                .strip_prefix(mark)
                .is_some_and(|rest| rest.is_empty() || rest.starts_with([' ', '|']))
        };
        if let Some(&first) = odd.iter().find(is_apart) {
            let proposal =
                findings.propose(format!("%literal {}", quote(mark, '\'')), DIRECTIVE, first);
            // One such quote among many that pair is being typed.
            if odd.len() == 1 && seen.quotes_words && seen.errors().next().is_some() {
                proposal.last_resort();
            }
            proposal.reading(&format!("a lone `{mark}`"), "a quote", "a terminal");
        }
    }
    let line = |span: &Span| &text[Span::line_at(text, span.range().start)];
    for (mark, sign) in
        [("“", "“"), ("“", "”"), ("‘", "‘"), ("‘", "’"), ("\"", "\"\\\""), ("'", "'\\'")]
    {
        if let Some(&first) = odd.iter().find(|span| line(span).contains(sign)) {
            let (what, now, then) = if mark.is_ascii() {
                ("a backslash before a quote", "an escape", "a character")
            } else {
                ("curly and straight quotation marks", "two kinds", "one kind")
            };
            findings.propose(format!("%quote {mark}"), DIRECTIVE, first).reading(what, now, then);
        }
    }
    for arrow in ["->", "→", "::="] {
        if let Some(&first) = odd.iter().find(|span| text[**span] == *arrow) {
            let proposal =
                findings.propose(format!("%literal '{arrow}'"), UNUSUAL, first).last_resort();
            proposal.reading(&format!("a second `{arrow}`"), "an arrow", "a terminal");
        }
    }
    let primed = seen.undefined().chain(seen.bare.iter().map(|own| (*own.0, own.1[0])));
    let primed = primed
        .filter(|own| own.0.ends_with('\'') && seen.heads.iter().all(|head| !head.contains('\'')));
    if let Some((word, place)) = primed.take(usize::from(seen.quotes())).next() {
        findings.count(1, MISCUT);
        let proposal = findings.propose("%quote '", USUAL, place);
        proposal.reading(&format!("the `'` of `{word}`"), "a prime", "a quote");
    }
    for mark in ["?", "`", "/"] {
        enclosing(seen, mark, findings);
    }
}

fn enclosing(seen: &Seen, mark: &str, findings: &mut Findings) {
    let text = seen.text;
    let opens = |span: &Span| {
        let (before, rest) = text.split_at(span.range().start);
        let is_first = before.trim_end().ends_with(['=', '>', '→', ':', '|', ',', '(', '[', '{']);
        rest[..line_end(rest, 0)]
            .strip_prefix(mark)
            .is_some_and(|rest| rest.contains(mark) || rest.contains('´'))
            && (mark == "`"
                || is_first
                    && (mark == "?"
                        || seen.quotes() && !rest[1..].starts_with([' ', '|', '/', '='])))
    };
    let marks = seen
        .reading
        .occurrences
        .iter()
        .filter(|own| own.how != How::Quoted && seen.word(own).starts_with(mark));
    let is_cut = |span: &Span| {
        text[*span].matches(mark).count() == 1 || mark == "`" && !seen.pinned(&["quote"])
    };
    let places = Vec::from_iter(marks.map(|own| own.span).filter(is_cut).filter(opens));
    let Some(&first) = places.first().filter(|_| mark != "?" || seen.quotes()) else { return };
    findings.count(places.len().min(3), MISCUT);
    let proposal = findings.propose(format!("%quote {mark}"), DIRECTIVE, first);
    proposal.reading(
        &format!(
            "the text between {}",
            if mark == "`" { "backticks".into() } else { format!("`{mark}`") }
        ),
        "several symbols",
        "one terminal",
    );
    proposal.keep(format!("%token {mark}")).sure(mark == "?");
}

#[cfg(test)]
mod tests {
    use crate::read::examples::*;

    #[test]
    fn a_quote_that_is_a_terminal() {
        offers(
            "Text -> \" Body \" | nil Body\nBody -> char Body | char\n",
            "%literal",
            "Text = '\"' Body '\"' | 'nil' Body; Body = 'char' Body | 'char'",
        );
    }

    #[test]
    fn other_quotes() {
        offers(
            "call ::= name'('call')' | 'go'\nname ::= 'f'\n",
            "%quote '",
            "call = name '(' call ')' | 'go'; name = 'f'",
        );
        offers("sum ::= sum `+´ `n´ | `n´\n", "%quote `", "sum = sum '+' 'n' | 'n'");
        offers("<bit> ::= “0” | “1\" | “2”\n", "%quote “", "<bit> = '0' | '1' | '2'");
    }
}
