//! `` %quote ` `` names another mark that encloses a terminal. `%quote '` says that `'` is never a prime
//! and has no escapes, and `%quote “` that curly quotes pair with straight ones.
//! Between `?` or `/`, the text describes a terminal and does not spell it, so the marks stay in its name.

use crate::read::convention::{Convention, Found};
use crate::read::marks::Role;
use crate::read::outline::Outline;
use crate::read::pins::{Directive, Takes};
use crate::scan::syntax::Kind;
use crate::text::problem::Problem;
use crate::text::span::Span;

/// An editor may have curled some of these and not others.
const FAMILIES: [&str; 2] = ["“”„\"", "‘’'"];

pub(super) struct Quotes;

impl Convention for Quotes {
    fn directives(&self) -> &'static [Directive] {
        &[Directive {
            name: "quote",
            forms: &[("%quote", "name a mark that stands on both sides of a terminal")],
            takes: Takes::Marks(8),
        }]
    }

    fn reshape(&self, file: &Outline, found: &mut Found) {
        let mut marks = found.pins.marks("quote");
        marks.retain(|mark| !mark.contains(char::is_alphanumeric));
        for line in if marks.is_empty() { vec![] } else { file.lines() } {
            file.scan(line, |at, _| {
                let (before, rest) = file.text[line].split_at(at - line.range().start);
                let found_here = marks.iter().find_map(|mark| enclosed(before, rest, mark));
                let Some((length, role)) = found_here else {
                    if rest.starts_with('`') && marks.iter().any(|mark| mark == "`") {
                        found.report(Problem::error(
                            Span::new(at, at + 1),
                            "expected a closing quote to match this `",
                        ));
                    }
                    return 0;
                };
                found.marks.add(Span::new(at, at + length), role);
                length
            });
        }
    }
}

fn enclosed(before: &str, rest: &str, mark: &str) -> Option<(usize, Role)> {
    if let Some(family) = FAMILIES.iter().find(|family| family.contains(mark) && !mark.is_ascii()) {
        let inner = rest.strip_prefix(|c| family.contains(c))?;
        let (end, closer) = inner.match_indices(|c| family.contains(c)).find(|own| own.0 > 0)?;
        return Some((rest.len() - inner.len() + end + closer.len(), Role::Token(Kind::String)));
    }
    let inner = rest.strip_prefix(mark)?;
    let describes = matches!(mark, "?" | "/") || mark.chars().count() > 1;
    let opens =
        before.is_empty() || before.ends_with(|c: char| c.is_whitespace() || "([{|,=".contains(c));
    let closes = |&(end, _): &(usize, &str)| match describes {
        true => end > 0 && !inner[..end].ends_with('\\'),
        false => end > 0 || !inner[mark.len()..].starts_with(mark),
    };
    let accent = inner.match_indices('´').next().filter(|_| mark == "`");
    let ends = inner.match_indices(mark).find(closes).into_iter().chain(accent);
    let (end, closer) = ends.min().filter(|_| opens || !describes)?;
    let role = if describes { Role::Name } else { Role::Token(Kind::String) };
    (!rest.starts_with("//")).then_some((mark.len() + end + closer.len(), role))
}
