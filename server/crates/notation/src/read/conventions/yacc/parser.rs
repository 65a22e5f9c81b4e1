//! Finds the declarations and rules of a yacc file, and gives the tokens that the scanner would.

use super::lexer::{Lexeme, Lexer};
use crate::read::conventions::precedence;
use crate::read::levels::{Levels, Override};
use crate::scan::syntax::{Kind, Token};
use crate::text::span::{Span, line_end};

const DECLARE_TOKENS: [&str; 6] =
    ["%token", "%term", "%left", "%right", "%nonassoc", "%precedence"];
/// In a body. Each has one argument.
const STEER: [&str; 5] = ["%prec", "%dprec", "%merge", "%expect", "%expect-rr"];

#[derive(Default)]
pub(super) struct Parsed {
    pub tokens: Vec<Token>,
    pub declared: Vec<Span>,
    /// A token and its other name, a string.
    pub aliases: Vec<(Span, Span)>,
    pub mentions: Vec<Span>,
    pub levels: Levels,
    pub rules: usize,
    /// It has something that only a yacc file would have.
    pub sure: bool,
    /// It has something that no yacc file would have, or that could mean something else.
    pub odd: bool,
    /// The braces in its rules.
    pub braces: Vec<Span>,
    /// A rule has a mark without quotes, which yacc refuses.
    pub has_bare_marks: bool,
}

pub(super) struct Parser<'t, 'o> {
    text: &'t str,
    lexer: Lexer<'t>,
    /// Directives that mean here what they do in any file.
    own: &'o [&'o str],
    parsed: Parsed,
}

impl<'t, 'o> Parser<'t, 'o> {
    pub fn parse(text: &'t str, own: &'o [&'o str]) -> Parsed {
        let mut parser = Parser { text, lexer: Lexer::new(text), own, parsed: Parsed::default() };
        while let Some((lexeme, span)) = parser.peek() {
            let is_rule = parser.rule_follows();
            parser.take();
            match lexeme {
                Lexeme::Name if is_rule => parser.rule(span),
                Lexeme::Directive => parser.declaration(span),
                Lexeme::Section => parser.section(span),
                Lexeme::Code if text[span].starts_with('%') => {
                    parser.parsed.sure = true;
                    parser.emit(Kind::Code, span);
                }
                _ if &text[span] == ";" => parser.emit(Kind::Skipped, span),
                _ => {
                    parser.parsed.odd = true;
                    parser.lexer.at = line_end(text, span.range().end);
                    parser.emit(Kind::Text, Span::new(span.range().start, parser.lexer.at));
                }
            }
        }
        parser.take();
        parser.parsed.tokens.sort_by_key(|token| token.span);
        parser.parsed
    }

    fn emit(&mut self, kind: Kind, span: Span) {
        self.parsed.tokens.push(Token { kind, span });
    }

    fn ahead(&self) -> impl Iterator<Item = (Lexeme, Span)> + use<'t> {
        self.lexer.clone().filter(|next| next.0 != Lexeme::Comment)
    }

    fn peek(&self) -> Option<(Lexeme, Span)> {
        self.ahead().next()
    }

    fn take(&mut self) -> Option<(Lexeme, Span)> {
        loop {
            match self.lexer.next()? {
                (Lexeme::Comment, span) => self.emit(Kind::Comment, span),
                next => return Some(next),
            }
        }
    }

    /// `name :` or `name[alias] :`
    fn rule_follows(&self) -> bool {
        let mut ahead = self.ahead();
        ahead.next().is_some_and(|next| next.0 == Lexeme::Name)
            && ahead.find(|next| next.0 != Lexeme::Tag).is_some_and(|next| {
                self.text[next.1.range().start..].starts_with(':')
                    && !self.text[next.1.range().end..].starts_with([':', '='])
            })
    }

    /// After the rules, `%%` starts code that runs to the end of the file.
    fn section(&mut self, span: Span) {
        self.emit(Kind::Skipped, span);
        if self.parsed.rules > 0
            && !self.rule_follows()
            && self.peek().is_some_and(|next| next.0 != Lexeme::Directive)
        {
            let code = crate::read::lines::trimmed(
                self.text,
                Span::new(span.range().end, self.text.len()),
            );
            self.emit(Kind::Code, code);
            (self.parsed.sure, self.lexer.at) = (true, self.text.len());
        }
    }

    fn declaration(&mut self, keyword: Span) {
        let (text, name) = (self.text, &self.text[keyword]);
        if self.own.contains(&&name[1..]) || name == "%start" {
            self.emit(Kind::Keyword, keyword);
            let end = line_end(text, keyword.range().end);
            let mut arguments = 0;
            while let Some((lexeme, span)) = self.peek().filter(|next| next.1.range().start < end) {
                self.take();
                // Bison can have several starts, of which the first is the usual one.
                let kind = if lexeme == Lexeme::Literal { Kind::String } else { Kind::Word };
                self.emit(
                    if name == "%start" && arguments > 0 { Kind::Skipped } else { kind },
                    span,
                );
                arguments += 1;
            }
            return;
        }
        let (declares, mut last, mut named) = (DECLARE_TOKENS.contains(&name), keyword, None);
        let first = self.parsed.tokens.len();
        self.parsed.sure |= matches!(
            name,
            "%union"
                | "%code"
                | "%define"
                | "%nterm"
                | "%expect"
                | "%locations"
                | "%language"
                | "%skeleton"
        );
        let (mut has_code, mut level) = (false, Vec::new());
        while let Some((lexeme, span)) = self.peek() {
            let is_prologue = lexeme == Lexeme::Code && text[span].starts_with('%');
            if matches!(lexeme, Lexeme::Directive | Lexeme::Section)
                || is_prologue
                || self.rule_follows()
            {
                break;
            }
            self.take();
            (last, has_code) = (span, has_code || lexeme == Lexeme::Code);
            if matches!(lexeme, Lexeme::Name | Lexeme::Literal) {
                level.push(precedence::name(&text[span]));
            }
            match lexeme {
                Lexeme::Name
                    if &text[span] == "_"
                        || text[span].starts_with(|c: char| c.is_ascii_digit())
                            && named.is_some() => {}
                Lexeme::Name if declares => {
                    self.parsed.declared.push(span);
                    named = Some(span);
                }
                Lexeme::Name if matches!(name, "%type" | "%nterm" | "%destructor" | "%printer") => {
                    self.parsed.mentions.push(span)
                }
                Lexeme::Literal
                    if matches!(name, "%token" | "%term") && text[span].starts_with('"') =>
                {
                    self.parsed.aliases.extend(named.take().map(|name| (name, span)));
                }
                Lexeme::Other if declares && !"();,".contains(&text[span]) => {
                    self.parsed.odd = true
                }
                _ if &text[span] == ";" => break,
                _ => {}
            }
        }
        self.parsed
            .levels
            .lines
            .extend(precedence::grouping(name).map(|grouping| (grouping, level)));
        // Comments inside it are part of it.
        self.parsed.tokens.truncate(first);
        self.emit(if has_code { Kind::Code } else { Kind::Skipped }, keyword.to(last));
    }

    fn rule(&mut self, head: Span) {
        let (text, mut last) = (self.text, head);
        self.parsed.rules += 1;
        self.emit(Kind::Head, head);
        while let Some((lexeme, span)) = self.take() {
            last = span;
            if lexeme != Lexeme::Tag {
                self.emit(Kind::Arrow, span);
                break;
            }
            self.emit(Kind::Code, span);
        }
        while let Some((lexeme, span)) = self.peek() {
            let written = &text[span];
            let is_declaration =
                lexeme == Lexeme::Directive && written != "%empty" && !STEER.contains(&written);
            if lexeme == Lexeme::Section || is_declaration || self.rule_follows() {
                break;
            }
            self.take();
            // Without a terminator, a line that is not indented may be a rule that has lost its colon.
            self.parsed.odd |= lexeme == Lexeme::Name
                && (text[..span.range().start].ends_with(['\n', '\r'])
                    || written.contains(['.', '-']));
            last = span;
            let kind = match lexeme {
                Lexeme::Directive if written != "%empty" => {
                    let argument = self.peek().filter(|next| {
                        matches!(next.0, Lexeme::Name | Lexeme::Literal | Lexeme::Tag)
                    });
                    // The writer keeps a `%prec`, so it is no action.
                    let kind = if written == "%prec" { Kind::Skipped } else { Kind::Code };
                    self.emit(kind, span);
                    self.parsed.sure = true;
                    let Some((_, argument)) = argument.and_then(|_| self.take()) else { continue };
                    self.parsed.mentions.push(argument);
                    let (span, name) = (span.to(argument), precedence::name(&text[argument]));
                    self.parsed
                        .levels
                        .overrides
                        .extend((written == "%prec").then_some(Override { span, name }));
                    last = argument;
                    kind
                }
                Lexeme::Name | Lexeme::Directive => Kind::Word,
                Lexeme::Literal => Kind::String,
                Lexeme::Code | Lexeme::Tag => {
                    let is_code =
                        written.contains("$$") || written.contains("$1") || written.contains(");");
                    self.parsed.sure |=
                        is_code && !written.contains("\"$") && !written.contains("'$");
                    self.parsed.odd = true;
                    Kind::Code
                }
                Lexeme::Unclosed => Kind::Unclosed,
                _ if written == "|" => Kind::Bar,
                _ if written == ";" && self.peek().is_some_and(|next| &text[next.1] == "|") => {
                    Kind::Skipped
                }
                _ if written == ";" => return self.emit(Kind::Terminator, span),
                _ => Kind::Punctuation,
            };
            self.parsed.odd |= matches!(kind, Kind::Punctuation | Kind::Unclosed);
            self.parsed.has_bare_marks |= kind == Kind::Punctuation;
            self.parsed.braces.extend(written.starts_with('{').then_some(span));
            self.emit(kind, last);
        }
        // The rule takes in its last action.
        self.emit(Kind::Terminator, last.after());
    }
}
