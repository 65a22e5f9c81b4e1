//! Groups tokens into rules, directives and stray lines.

use super::directives::Declared;
use super::style;
use crate::chars::{is_ascii_word, is_name_char, plain};
use crate::syntax::Kind;
use crate::{Document, Reading, Span, Token, Tokens};
use rustc_hash::FxHashSet;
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
    /// Each starts with its keyword, or is a header.
    pub directives: Vec<Range<usize>>,
    /// Lines that are neither.
    pub strays: Vec<Span>,
    /// Those of them that are errors.
    pub broken: Vec<Span>,
}

pub(super) fn is_weak(arrow: &str) -> bool {
    !matches!(arrow, "->" | "→") && matches!(&*plain(arrow), ":" | "=" | "=>" | ":=" | "⇒")
}

/// A head such as `[q, Z, p]` would be several symbols wherever it is used, so it is no name.
fn can_stand_in_a_body(head: &str) -> bool {
    let is_word = |part: &str| !part.is_empty() && part.chars().all(is_name_char);
    if is_ascii_word(head) || head.split(['-', '/']).all(is_word) {
        return true;
    }
    let tokens: Vec<Token> =
        Document::new(&format!("S -> {head}")).tokens().iter().skip(2).collect();
    let is_run = tokens.windows(2).all(|pair| pair[0].span.end == pair[1].span.start)
        && tokens.last().is_some_and(|last| last.span.range().end == "S -> ".len() + head.len())
        && tokens.iter().all(|token| {
            matches!(token.kind, Kind::Word | Kind::Name | Kind::Punctuation | Kind::Weight)
        });
    let is_name = matches!(tokens[..], [Token { kind: Kind::Name, .. }]);
    let name = plain(head);
    is_run
        && !name.contains(char::is_control)
        && (is_name
            || !name.contains([':', '=', '#', '%', '\\', '\u{FFFD}'])
                && !name.ends_with(['.', ',', ';']))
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

    /// Leaves only the rules of a context-free grammar, without their terminators.
    pub fn settle(&mut self, declared: &Declared, reading: &mut Reading) {
        self.demote_heads(self.heads().filter(|head| !can_stand_in_a_body(head)).collect());
        self.drop_weak_rules();
        if declared.style.is_none() {
            self.demote_heads(style::heads_of_several_symbols(self));
        }
        self.explain_strays(reading);
        self.find_terminators(reading);
    }

    fn demote_heads(&mut self, heads: FxHashSet<&str>) {
        if !heads.is_empty() {
            self.demote(|outline, rule| heads.contains(&outline.text[rule.head]));
        }
    }

    fn demote(&mut self, is_stray: impl Fn(&Self, &RawRule) -> bool) {
        for rule in std::mem::take(&mut self.rules) {
            if is_stray(self, &rule) {
                self.strays.push(self.span(&rule))
            } else {
                self.rules.push(rule)
            }
        }
    }

    /// `Grammar: sums` is no rule where the file has a real arrow, or where all later rules use
    /// another weak one and none uses `Grammar`.
    fn drop_weak_rules(&mut self) {
        let text = self.text;
        let weak = self.rules.iter().filter(|rule| is_weak(&text[rule.arrow])).count();
        if weak > 0 && weak < self.rules.len() {
            self.demote(|_, rule| is_weak(&text[rule.arrow]));
        } else if let [first, rest @ ..] = &self.rules[..]
            && weak > 1
            && rest.iter().all(|rule| text[rule.arrow] != text[first.arrow])
            && self.body(first).iter().all(|token| {
                token.kind != Kind::Bar
                    && !rest.iter().any(|rule| text[rule.head] == text[token.span])
            })
        {
            let title = first.head;
            self.demote(|_, rule| rule.head == title);
        }
    }
}
