//! What stands between alternatives: `|`, or any mark that `%bar` names.
//!
//! Another mark is never taken unasked, because `T → T/F` has one too. `||` and `|=` with spaces round them are terminals.

use crate::read::convention::{Convention, Found};
use crate::read::marks::Role;
use crate::read::outline::Outline;
use crate::read::pins::{Directive, Takes};
use crate::scan::syntax::Kind;
use crate::text::chars::is_name_char;
use crate::text::span::Span;

pub(super) struct Bars;

impl Convention for Bars {
    fn directives(&self) -> &'static [Directive] {
        &[Directive {
            name: "bar",
            forms: &[("%bar", "name the mark between alternatives")],
            takes: Takes::Marks(8),
        }]
    }

    fn reshape(&self, file: &Outline, found: &mut Found) {
        let pinned = found.pins.marks("bar");
        if !pinned.is_empty() {
            return mark_pinned(file, &pinned, found);
        }
        let (text, mut operators) = (file.text, Vec::<Span>::new());
        for bar in file.bodies().flatten().filter(|token| token.kind == Kind::Bar) {
            let (before, rest) = text.split_at(bar.span.range().start);
            let is_listed = || before.trim_end().ends_with('|') && before.ends_with(' ');
            let after = rest.strip_prefix("||").or(rest.strip_prefix("|=").filter(|_| is_listed()));
            if before.ends_with([' ', '\t'])
                && after.is_some_and(|after| after.chars().next().is_none_or(char::is_whitespace))
            {
                operators.push(Span { end: bar.span.start + 2, ..bar.span });
            }
        }
        // At the start of a line, the first bar is what joins it to the rule.
        operators.retain(|span| {
            !text[crate::text::span::line_start(text, span.range().start)..span.range().start]
                .trim()
                .is_empty()
        });
        let Some(&first) = operators.first() else { return };
        for &span in &operators {
            found.marks.add(span, Role::Name);
        }
        found.assume(format!("`{}` is a terminal", &text[first]), "", "%bar |");
    }
}

fn mark_pinned(file: &Outline, bars: &[String], found: &mut Found) {
    let text = file.text;
    for span in file
        .rules
        .iter()
        .map(|rule| rule.arrow.after().to(file.span(rule)))
        .chain(file.strays.iter().copied())
    {
        file.scan(span, |at, rest| {
            let in_word = |bar: &str| {
                bar.is_ascii()
                    && (bar.starts_with(is_name_char) && text[..at].ends_with(is_name_char)
                        || bar.ends_with(is_name_char)
                            && rest[bar.len()..].starts_with(is_name_char))
            };
            let bar = bars
                .iter()
                .filter(|bar| rest.starts_with(*bar) && !in_word(bar))
                .max_by_key(|bar| bar.len());
            let (length, role) = match bar {
                _ if rest.starts_with('<') && rest[1..].starts_with(is_name_char) => {
                    return rest.find(['>', '|', '\n']).unwrap_or(0);
                }
                Some(bar) if bar == "|" => return 1,
                Some(bar) => (bar.len(), Role::Bar),
                None if rest.starts_with('|') => {
                    (rest.len() - rest.trim_start_matches('|').len(), Role::Name)
                }
                None => return 0,
            };
            found.marks.add(Span::new(at, at + length), role);
            length
        });
    }
    found.choices.layout.bar = Some(bars[0].clone()).filter(|bar| bar != "|");
}

#[cfg(test)]
mod tests {
    use crate::read::examples::*;

    #[test]
    fn a_pinned_mark_frees_the_bar() {
        reads("%bar /\nR -> R|R\n   / a\n", "R = R '|' R | 'a'");
        reads("%bar / |\nR -> a | b / c\n", "R = 'a' | 'b' | 'c'");
    }

    #[test]
    fn operators_that_start_with_a_bar() {
        reads(
            "Cond -> Cond || Test | Test\nTest -> yes\n",
            "Cond = Cond '||' Test | Test; Test = 'yes'",
        );
        reads("Op -> && | || | |= | +=\n", "Op = '&&' | '||' | '|=' | '+='");
        reads("S→a||b", "S = 'a' | ε | 'b'");
        offers("Cond -> Cond||Cond | yes\n", "%literal ||", "Cond = Cond '||' Cond | 'yes'");
    }
}
