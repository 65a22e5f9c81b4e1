//! Which variable is the start: the first head, unless `%start S` or `G(S):` names another.

use crate::read::convention::{Convention, Found};
use crate::read::outline::Outline;
use crate::read::pins::{Directive, Takes};
use crate::scan::syntax::Kind;
use crate::text::chars::plain_char;
use crate::text::problem::Problem;
use crate::text::span::Span;

pub(super) struct Start;

impl Convention for Start {
    fn directives(&self) -> &'static [Directive] {
        &[Directive {
            name: "start",
            forms: &[("%start", "name the start variable")],
            takes: Takes::Variable,
        }]
    }

    fn choose(&self, file: &mut Outline, found: &mut Found) {
        let text = file.text;
        let headers = file.directives().filter(|tokens| tokens[0].kind == Kind::Header);
        let mut names: Vec<Span> =
            headers.filter_map(|tokens| header_name(text, tokens[0].span)).collect();
        let pins = found.pins.iter().filter(|pin| pin.name == "start");
        let (given, own): (Vec<_>, Vec<_>) =
            pins.map(|pin| &pin.arguments[0]).partition(|name| name.is_given());
        names.extend(own.iter().map(|name| name.span));
        found.choices.start = given.last().map(|name| name.text.clone());
        names.sort();
        let Some(&first) = names.first() else { return };
        // A list of the parts may have named it too.
        found.declared.mentions.extend(found.start_name.replace(first));
        for other in names.into_iter().filter(|&other| text[other] != text[first]) {
            let message =
                format!("expected one start variable, but `{}` is named above", &text[first]);
            found.report(Problem::error(other, message));
        }
    }
}

fn header_name(text: &str, header: Span) -> Option<Span> {
    let (open, bracket) =
        text[header].char_indices().find(|&(_, c)| "([".contains(plain_char(c)))?;
    let inner = &text[header][open + bracket.len_utf8()..];
    let inner = &inner[..inner.find(|c| ")]".contains(plain_char(c)))?];
    // `G(V, T, P, S)` lists the parts of a grammar and names no start.
    let start =
        header.range().start + open + bracket.len_utf8() + inner.len() - inner.trim_start().len();
    (!inner.contains(',')).then(|| Span::new(start, start + inner.trim().len()))
}
