//! Groups tokens into rules, directives and stray lines.

use crate::chars::plain;
use crate::syntax::Kind;
use crate::{Span, Token, Tokens};
use std::ops::Range;

#[derive(Clone, Debug)]
pub(super) struct RawRule {
    pub number: Option<Span>,
    pub head: Span,
    pub arrow: Span,
    /// Indices into [`Outline::code`].
    pub body: Range<usize>,
    pub terminator: Option<Span>,
    pub separator: Option<Span>,
}

pub(super) struct Outline<'t> {
    pub text: &'t str,
    /// Every token but comments.
    pub code: Vec<Token>,
    pub comments: Vec<Span>,
    pub rules: Vec<RawRule>,
    directives: Vec<Range<usize>>,
    /// Lines that are neither.
    pub strays: Vec<Span>,
    /// Those of them that are errors.
    pub broken: Vec<Span>,
}

pub(super) fn is_weak(arrow: &str) -> bool {
    !matches!(arrow, "->" | "→") && matches!(&*plain(arrow), ":" | "=" | "=>" | ":=" | "⇒")
}

impl<'t> Outline<'t> {
    pub fn new(text: &'t str, tokens: &Tokens) -> Self {
        let (mut code, mut comments) = (Vec::with_capacity(tokens.count()), Vec::new());
        tokens.iter().for_each(|token| {
            if token.kind == Kind::Comment { comments.push(token.span) } else { code.push(token) }
        });
        let (mut rules, mut directives, mut strays) =
            (Vec::<RawRule>::new(), Vec::new(), Vec::new());
        let opens = |token: &Token| {
            matches!(
                token.kind,
                Kind::Head
                    | Kind::Number
                    | Kind::Header
                    | Kind::Keyword
                    | Kind::Text
                    | Kind::Separator
            )
        };
        let (mut at, mut number) = (0, None);
        while let Some(&Token { kind, span }) = code.get(at) {
            let end =
                code[at + 1..].iter().position(opens).map_or(code.len(), |length| at + 1 + length);
            let own_number = number.take();
            match kind {
                Kind::Head if end > at + 1 => {
                    let arrow = code[at + 1].span;
                    rules.push(RawRule {
                        number: own_number,
                        head: span,
                        arrow,
                        body: at + 2..end,
                        terminator: None,
                        separator: None,
                    });
                }
                Kind::Separator => {
                    rules.iter_mut().last().into_iter().for_each(|rule| rule.separator = Some(span))
                }
                Kind::Keyword | Kind::Header => directives.push(at..end),
                Kind::Number
                    if code
                        .get(end)
                        .is_some_and(|next| matches!(next.kind, Kind::Head | Kind::Text)) =>
                {
                    number = Some(span)
                }
                _ => strays.push(own_number.unwrap_or(span).to(span)),
            }
            at = end;
        }
        Outline { text, code, comments, rules, directives, strays, broken: vec![] }
    }

    pub fn body(&self, rule: &RawRule) -> &[Token] {
        &self.code[rule.body.clone()]
    }

    pub fn bodies(&self) -> impl Iterator<Item = &[Token]> + Clone {
        self.rules.iter().map(|rule| self.body(rule))
    }

    /// The runs of rules whose heads are spelled alike.
    pub fn by_head(&self) -> impl Iterator<Item = &[RawRule]> {
        self.rules.chunk_by(|a, b| self.text[a.head] == self.text[b.head])
    }

    /// The head of each run.
    pub fn heads(&self) -> impl Iterator<Item = &'t str> {
        self.by_head().map(|rules| &self.text[rules[0].head])
    }

    pub fn span(&self, rule: &RawRule) -> Span {
        rule.head.to(self.body(rule).last().map_or(rule.arrow, |token| token.span))
    }

    pub fn alternatives(&self) -> impl Iterator<Item = &[Token]> {
        let all = self.bodies().flat_map(|body| body.split(|token| token.kind == Kind::Bar));
        all.map(|body| match body {
            [symbols @ .., last] if last.kind == Kind::Weight => symbols,
            _ => body,
        })
    }

    /// Each starts with its keyword, or is a header.
    pub fn directives(&self) -> impl Iterator<Item = &[Token]> {
        self.directives.iter().map(|range| &self.code[range.clone()])
    }

    /// Turns rules into stray lines.
    pub fn demote(&mut self, is_stray: impl Fn(&Self, &RawRule) -> bool) {
        for rule in std::mem::take(&mut self.rules) {
            if is_stray(self, &rule) {
                self.strays.push(self.span(&rule))
            } else {
                self.rules.push(rule)
            }
        }
    }
}
