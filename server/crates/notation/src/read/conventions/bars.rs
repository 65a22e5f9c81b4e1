//! What stands between alternatives.

use crate::read::convention::{Convention, Review};
use crate::syntax::Kind;
use crate::{Edit, Problem};

pub(super) struct Bars;

impl Convention for Bars {
    fn review(&self, read: &Review, notes: &mut Vec<Problem>) {
        notes.extend(double_bars(read));
    }
}

fn double_bars(read: &Review) -> Vec<Problem> {
    let fours = read.file.bodies().flat_map(|body| body.windows(4));
    let doubled = fours.filter(|t| {
        t[1].kind == Kind::Bar
            && t[2].kind == Kind::Bar
            && t[1].span.end == t[2].span.start
            && t[0].span.end < t[1].span.start
    });
    doubled.map(|tokens| {
        let span = tokens[1].span.to(tokens[2].span);
        Problem::doubt( span, "`||` is read as two bars with an empty alternative between them, not as a terminal")
            .fix("Quote it as a terminal", [Edit::new(span, "'||'")])
            .fix("Write the empty word", [Edit::new(span, "| ε |")])
    }).collect()
}
