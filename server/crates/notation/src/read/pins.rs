//! Directives: lines such as `%epsilon e`, which pin a choice that the reader would otherwise infer.

use super::outline::Outline;
use crate::chars::{plain, unquote};
use crate::syntax::Kind;
use crate::{Problem, Span, Token};

#[derive(Debug)]
pub struct Directive {
    /// Without its `%`.
    pub name: &'static str,
    /// Each way to begin it, with what that does. Empty for one that is only tolerated.
    pub forms: &'static [(&'static str, &'static str)],
    pub(super) takes: Takes,
}

#[derive(Debug)]
pub(super) enum Takes {
    Nothing,
    /// One name, and maybe a `;`.
    Variable,
    OneOf(&'static [&'static str]),
    Names,
    Anything,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Argument {
    pub text: String,
    pub kind: Kind,
    pub span: Span,
}

impl Argument {
    pub fn at(text: &str, Token { kind, span }: Token) -> Self {
        Argument { text: text[span].into(), kind, span }
    }

    /// The name of the symbol that it spells.
    pub fn name(&self) -> String {
        if self.kind == Kind::String { unquote(&self.text) } else { plain(&self.text) }.into()
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Pin {
    pub name: &'static str,
    pub keyword: Span,
    pub arguments: Vec<Argument>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(super) struct Pins(Vec<Pin>);

impl Pins {
    /// The directives of a file, and an error for each line that is none of the `known`.
    pub fn read(file: &Outline, known: &[&'static Directive]) -> (Pins, Vec<Problem>) {
        let (text, mut pins, mut errors) = (file.text, Vec::new(), Vec::new());
        for tokens in file.directives().filter(|tokens| tokens[0].kind == Kind::Keyword) {
            let (keyword, whole) =
                (tokens[0].span, tokens[0].span.to(tokens[tokens.len() - 1].span));
            let name = text[keyword].trim_start_matches('%').trim();
            let arguments = arguments(text, &tokens[1..]);
            let expected = match known.iter().find(|directive| directive.name == name) {
                _ if tokens.iter().any(|token| token.kind == Kind::Unclosed) => {
                    "a closing quote".into()
                }
                Some(directive) => match directive.missing(&arguments) {
                    Some(expected) => expected,
                    None => {
                        pins.push(Pin { name: directive.name, keyword, arguments });
                        continue;
                    }
                },
                None if name.is_empty() && matches!(&arguments[..], [only] if only.text == "%") => {
                    continue;
                }
                None => {
                    let offered = known.iter().filter(|directive| !directive.forms.is_empty());
                    let names: Vec<_> = offered.map(|known| format!("`%{}`", known.name)).collect();
                    format!("one of the directives {}", names.join(", "))
                }
            };
            errors.push(Problem::error(whole, format!("expected {expected}")));
        }
        (Pins(pins), errors)
    }

    pub fn iter(&self) -> impl DoubleEndedIterator<Item = &Pin> {
        self.0.iter()
    }

    /// The arguments of every directive of this name.
    pub fn all(&self, name: &'static str) -> impl Iterator<Item = &Argument> {
        self.iter().filter(move |pin| pin.name == name).flat_map(|pin| &pin.arguments)
    }

    /// The last directive that has one of these names.
    pub fn last(&self, names: &[&str]) -> Option<&Pin> {
        self.iter().rfind(|pin| names.contains(&pin.name))
    }

    /// The first argument of the last directive of this name.
    pub fn word(&self, name: &str) -> Option<&str> {
        Some(&self.last(&[name])?.arguments.first()?.text)
    }
}

impl Directive {
    /// What was expected, if these arguments do not fit.
    fn missing(&self, arguments: &[Argument]) -> Option<String> {
        let words: Vec<&str> = arguments.iter().map(|argument| &*argument.text).collect();
        match (&self.takes, &words[..]) {
            (Takes::Nothing, []) | (Takes::Names, [_, ..]) | (Takes::Anything, _) => None,
            (Takes::Variable, [_] | [_, ";"]) => None,
            (Takes::OneOf(values), [word]) if values.contains(word) => None,
            (Takes::Nothing, _) => Some("nothing more on this line".into()),
            (Takes::Variable, _) => Some(format!("one variable after `%{}`", self.name)),
            (Takes::OneOf(values), _) => {
                Some(format!("`{}` after `%{}`", values.join("` or `"), self.name))
            }
            (Takes::Names, _) => Some("one or more names after the directive".into()),
        }
    }
}

/// Tokens that touch are one argument.
fn arguments(text: &str, tokens: &[Token]) -> Vec<Argument> {
    let runs = tokens.chunk_by(|a, b| {
        a.span.end == b.span.start && a.kind != Kind::String && b.kind != Kind::String
    });
    let whole = |run: &[Token]| Token { span: run[0].span.to(run[run.len() - 1].span), ..run[0] };
    runs.map(|run| Argument::at(text, whole(run))).collect()
}
