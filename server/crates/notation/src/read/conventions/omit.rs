//! `%omit ,` leaves a mark out of the rules. `…` stands for a name, as in `%omit @…` and `%omit …=`, or
//! for all that two marks enclose, as in `%omit {…}`. A name after a mark goes with its arguments: `#push(x)`.

use crate::read::convention::{Convention, Found};
use crate::read::marks::Role;
use crate::read::outline::Outline;
use crate::read::pins::{Directive, Takes};
use crate::text::chars::is_name_char;
use crate::text::span::Span;

pub(super) struct Omit;

impl Convention for Omit {
    fn directives(&self) -> &'static [Directive] {
        &[Directive {
            name: "omit",
            forms: &[("%omit", "leave a mark out of the rules; … in it stands for a name")],
            takes: Takes::Phrases(usize::MAX),
        }]
    }

    fn reshape(&self, file: &Outline, found: &mut Found) {
        let text = file.text;
        for mark in found.pins.marks("omit") {
            let mark = if mark == "..." { mark } else { mark.replace("...", "…") };
            // Some files open every rule with what the scanner takes for a comment.
            for comment in &file.comments {
                let rest = text[*comment].strip_prefix(&mark).unwrap_or("");
                if rest.contains(['=', '>', '→', '|']) && !rest.starts_with(" read:") {
                    let end = comment.start + mark.len() as u32;
                    found.marks.add(Span { end, ..*comment }, Role::Skipped);
                }
            }
            for line in file.lines() {
                file.scan(line, |at, _| {
                    let (before, rest) = text[line].split_at(at - line.range().start);
                    let length = length(before, rest, &mark).unwrap_or(0);
                    if length > 0 {
                        found.marks.add(Span::new(at, at + length), Role::Skipped);
                    }
                    length
                });
            }
        }
    }
}

/// Of what `mark` matches at the start of `rest`. `before` is the line so far.
fn length(before: &str, rest: &str, mark: &str) -> Option<usize> {
    let Some((opener, closer)) = mark.split_once('…') else {
        return rest.starts_with(mark).then_some(mark.len());
    };
    let inner = rest.strip_prefix(opener).filter(|_| !before.is_empty())?;
    if opener.is_empty() || closer.is_empty() {
        let after = inner.trim_start_matches(is_name_char);
        let is_whole = !opener.is_empty() || !before.ends_with(is_name_char);
        let left = after.strip_prefix(closer).filter(|_| is_whole && after.len() < inner.len())?;
        let arguments = length(rest, left, "(…)").filter(|_| closer.is_empty());
        return Some(rest.len() - left.len() + arguments.unwrap_or(0));
    }
    let mut closers = inner.match_indices(closer).take(20).enumerate();
    let (_, (end, _)) =
        closers.find(|(nth, (end, _))| inner[..*end].matches(opener).count() <= *nth)?;
    Some(opener.len() + end + closer.len())
}
