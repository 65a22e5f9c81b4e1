//! What Bison refuses in a file whose grammar is still clear.

use super::parser::Parsed;
use crate::scan::syntax::{Kind, Token};
use crate::text::problem::Problem;
use crate::text::span::{Edit, Span};
use rustc_hash::FxHashSet;

const KNOWN: &str = "binary code debug default-prec define defines destructor error-verbose expect expect-rr file-prefix \
    fixed-output-files glr-parser header initial-action language left lex-param locations name-prefix no-default-prec no-lines \
    nonassoc nondeterministic-parser nterm output param parse-param precedence printer pure-parser require right skeleton start \
    term token token-table type union verbose yacc";

pub(super) fn find(text: &str, parsed: &Parsed) -> Vec<Problem> {
    let mut found = Vec::new();
    for &keyword in &parsed.keywords {
        let name = text[keyword][1..].replace('_', "-");
        if !KNOWN.split_whitespace().any(|own| own == name) {
            let doubt = Problem::doubt(
                keyword,
                format!("Bison knows no `{}`, so this line is passed over", &text[keyword]),
            );
            let near =
                KNOWN.split_whitespace().filter(|own| strsim::damerau_levenshtein(own, &name) == 1);
            found.push(near.fold(doubt, |doubt, own| {
                doubt.replace(format!("Change to `%{own}`"), &[keyword], &format!("%{own}"))
            }));
        }
    }
    let mut refuse =
        |span: Span, what: &str| found.push(Problem::doubt(span, format!("Bison refuses {what}")));
    let mut ranked = FxHashSet::default();
    for &span in parsed.ranked.iter().filter(|&&span| !ranked.insert(&text[span])) {
        refuse(span, "a second precedence for one token");
    }
    for body in parsed
        .tokens
        .split(|own| matches!(own.kind, Kind::Arrow | Kind::Bar | Kind::Terminator | Kind::Keyword))
    {
        let written = |own: &Token| &text[own.span];
        let symbols =
            Vec::from_iter(body.iter().filter(|own| matches!(own.kind, Kind::Word | Kind::String)));
        for own in &symbols {
            let inner = written(own).strip_prefix('\'').and_then(|own| own.strip_suffix('\''));
            if inner.is_some_and(|inner| inner.len() != 1 && !inner.starts_with('\\')) {
                refuse(
                    own.span,
                    "single quotes around anything but one byte; a longer token has double quotes",
                );
            } else if written(own) == "%empty" && symbols.len() > 1 {
                refuse(own.span, "`%empty` beside a symbol");
            }
        }
        let mut overrides =
            body.iter().filter(|own| own.kind == Kind::Skipped && written(own) == "%prec");
        if let Some(first) = overrides.next() {
            if !parsed.levels.overrides.iter().any(|own| own.span.start == first.span.start) {
                refuse(first.span, "a `%prec` without a token");
            }
            overrides.for_each(|own| refuse(own.span, "a second `%prec` in one alternative"));
        }
    }
    match (parsed.section, parsed.tokens.iter().find(|own| own.kind == Kind::Head)) {
        (Some(section), None) => refuse(section, "a file without rules"),
        (section, Some(head)) if section.is_none_or(|own| own > head.span) => {
            let doubt = Problem::doubt(head.span, "Bison needs a `%%` above the rules");
            found.push(doubt.fix(
                "Add it",
                [Edit::new(
                    head.span.before(),
                    format!("%%{}", crate::read::dialect::newline(text)),
                )],
            ));
        }
        _ => {}
    }
    found.extend(parsed.other_start.map(|span| {
        Problem::doubt(span, "only the first start is checked; to check this one, put it first")
    }));
    found
}
