//! What starts a comment.

use crate::read::convention::{Convention, Review};
use crate::span::line_end;
use crate::{Edit, Problem, Span};
use rustc_hash::FxHashSet;

pub(super) struct Comments;

impl Convention for Comments {
    fn review(&self, read: &Review, notes: &mut Vec<Problem>) {
        notes.extend(hashes(read));
        notes.extend(comments_that_cut(read));
    }
}

/// A `#` with one space before it and prose after it.
fn hashes(read: &Review) -> Vec<Problem> {
    let places =
        read.bare.iter().filter(|(word, _)| word.starts_with('#')).flat_map(|(_, places)| places);
    let heads: FxHashSet<&str> = places
        .clone()
        .take(1)
        .flat_map(|_| &read.reading.rules)
        .map(|rule| &read.text[rule.head_span])
        .collect();
    let prose = places.take(1000).filter(|place| {
        let rest = &read.text[place.range().end..line_end(read.text, place.range().end)];
        let is_prose = |word: &str| {
            word.chars().count() >= 3
                && word.chars().all(|c| c.is_alphabetic() || c == ':')
                && !heads.contains(word)
        };
        read.text[..place.range().start].ends_with(' ')
            && rest.split('|').next().is_some_and(|rest| rest.split_whitespace().any(is_prose))
    });
    prose.map(|&place| {
        Problem::doubt( place, "`#` is read as a terminal, as is what follows it; a comment needs two spaces before it")
            .fix("Make it a comment", [Edit::new(place.before(), " ")])
            .fix("Keep it as a terminal", [Edit::new(place, format!("'{}'", &read.text[place]))])
    }).collect()
}

/// A comment that may be meant as symbols: a bare `#` after an arrow or bar, or `a//b`.
fn comments_that_cut(read: &Review) -> Vec<Problem> {
    let mut notes = Vec::new();
    for &span in &read.reading.comments {
        let comment = read.text[span].trim_end();
        let (hash, slashes) = (
            comment == "#" || comment.starts_with("# |"),
            comment.starts_with("//") && !comment[2..].starts_with([' ', '/']),
        );
        if !hash && !slashes {
            continue;
        }
        let Some(before) =
            read.file.code[..read.file.code.partition_point(|token| token.span < span)].last()
        else {
            continue;
        };
        let same_line = !read.text[before.span.after().to(span.before())].contains(['\n', '\r']);
        if hash && same_line || slashes && before.span.end == span.start {
            let mark = Span::new(span.range().start, span.range().start + if hash { 1 } else { 2 });
            let note = Problem::doubt(
                mark,
                format!(
                    "`{}` is read as the start of a comment, not as a terminal",
                    &read.text[mark]
                ),
            );
            notes.push(note.fix(
                "Quote it as a terminal",
                [Edit::new(mark, format!(" '{}' ", &read.text[mark]))],
            ));
        }
    }
    notes
}
