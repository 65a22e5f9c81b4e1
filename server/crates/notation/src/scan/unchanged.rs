//! Which parts of a text an edit left alone: the same tokens with the same spelling, maybe moved.

use crate::scan::syntax::{Token, Tokens};
use crate::text::span::Span;
use rustc_hash::FxHashMap;
use std::sync::Arc;

/// A part of the new text, and where it started in the old.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Stretch {
    pub span: Span,
    pub old_start: u32,
}

impl Stretch {
    /// Where a span inside this stretch used to be.
    pub fn back(self, span: Span) -> Span {
        span.moved(self.span.start, self.old_start)
    }
}

/// In the order of the text. A block that both versions share is not looked into; between two such
/// blocks, tokens are compared from either end.
pub(crate) fn stretches(old: (&str, &Tokens), new: (&str, &Tokens)) -> Vec<Stretch> {
    let (old_blocks, new_blocks) = (&old.1.0, &new.1.0);
    let known: FxHashMap<_, usize> =
        old_blocks.iter().enumerate().map(|(at, block)| (Arc::as_ptr(&block.1), at)).collect();
    let same = |(a, b): &(&Token, &Token)| a.kind == b.kind && old.0[a.span] == new.0[b.span];
    let mut found = Found::default();
    let (mut old_next, mut new_next) = (0, 0);
    for new_at in 0..=new_blocks.len() {
        let shared = match new_blocks.get(new_at) {
            Some(block) => known.get(&Arc::as_ptr(&block.1)).copied(),
            None => Some(old_blocks.len()),
        };
        let Some(old_at) = shared.filter(|&at| at >= old_next) else { continue };
        let before: Vec<Token> = old.1.of_blocks(old_next..old_at).collect();
        let after: Vec<Token> = new.1.of_blocks(new_next..new_at).collect();
        let front = before.iter().zip(&after).take_while(same).count();
        let ends = before[front..].iter().rev().zip(after[front..].iter().rev());
        let back = ends.take_while(same).count();
        before.iter().zip(&after).take(front).for_each(|(a, b)| found.add(a.span.start, b.span));
        found.joins &= front + back == before.len() && front + back == after.len();
        let ends = before[before.len() - back..].iter().zip(&after[after.len() - back..]);
        ends.for_each(|(a, b)| found.add(a.span.start, b.span));
        if let Some((base, tokens)) = new_blocks.get(new_at)
            && let Some((first, last)) = tokens.first().zip(tokens.last())
        {
            let span = first.span.to(last.span);
            found.add(old_blocks[old_at].0 + span.start, span.moved(0, *base));
        }
        (old_next, new_next) = (old_at + 1, new_at + 1);
    }
    found.stretches
}

#[derive(Default)]
struct Found {
    stretches: Vec<Stretch>,
    /// No token came or went since the last stretch.
    joins: bool,
}

impl Found {
    fn add(&mut self, old_start: u32, span: Span) {
        match self.stretches.last_mut() {
            Some(last) if self.joins && last.back(span).start == old_start => {
                last.span.end = span.end
            }
            _ => self.stretches.push(Stretch { span, old_start }),
        }
        self.joins = true;
    }
}
