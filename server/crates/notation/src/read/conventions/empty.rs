//! How a file spells the empty word.
//!
//! `EPSILON`, `lambda` and `<empty>` are ε where they only ever stand alone and have no rule. A sign
//! such as `$`, or a word such as `null`, could be a terminal, and is left to the judge.

use crate::read::choices::Choices;
use crate::read::convention::{Convention, Found, Review};
use crate::read::outline::Outline;
use crate::read::pins::{Directive, Takes};
use crate::read::reading::How;
use crate::scan::syntax::{Kind, Token};
use crate::text::chars::{plain, spells_empty};
use crate::text::problem::Problem;
use crate::text::span::Span;
use indexmap::IndexMap;

/// In lower case.
const SURE: &str = "epsilon eps lambda \\e \\eps \\lambda \\empty \\emptystring epsilon_ _epsilon_ _eps_ épsilon (empty) (epsilon) (nothing) <empty> <epsilon> <eps> <lambda> <ε> <λ> <null> <nil> <nothing> <空> 空串 <空串> <vazio> <vacío> <leer>";

/// Whether a word can hardly mean anything else.
pub(in crate::read) fn names_empty(word: &str) -> bool {
    let word = plain(word).to_lowercase();
    SURE.contains(&word) && SURE.split(' ').any(|listed| listed == word)
}

pub(super) struct Empty;

impl Convention for Empty {
    fn directives(&self) -> &'static [Directive] {
        &[Directive {
            name: "epsilon",
            forms: &[("%epsilon", "add a spelling of the empty word")],
            takes: Takes::Names,
        }]
    }

    fn choose(&self, file: &mut Outline, found: &mut Found) {
        for word in found.pins.all("epsilon") {
            let Choices { empty, quoted_empty, .. } = &mut found.choices;
            if word.kind == Kind::String { quoted_empty } else { empty }.push(word.name());
            // A list of the terminals often has it among them.
            let is_pinned = found.pins.all("token").any(|own| own.text == word.text);
            found.declared.tokens.retain(|own| is_pinned || own.text != word.text);
        }
        for (word, uses) in only_alone(file) {
            // CNF writes `T_lambda → lambda`.
            let names_it = |head: &str| {
                head.to_lowercase()
                    .contains(&word.trim_matches(['<', '>', '(', ')']).to_lowercase())
            };
            let is_declared = found
                .declared
                .tokens
                .iter()
                .chain(&found.declared.variables)
                .any(|name| name.text == word);
            let is_keyword =
                uses.iter().any(|(head, _)| names_it(head) || is_word_list(file, head));
            if is_declared
                || is_keyword
                || file.heads().any(|head| head == word)
                || found.choices.empty.iter().any(|own| *own == plain(word))
            {
                continue;
            }
            found.choices.empty.push(plain(word).into());
            let undo =
                format!("%{} {word}", if word.starts_with('<') { "variable" } else { "token" });
            found.assume(format!("`{word}` is the empty word"), &format!("%epsilon {word}"), &undo);
        }
    }

    fn review(&self, read: &Review, notes: &mut Vec<Problem>) {
        notes.extend(among_symbols(read));
    }
}

/// Each name for ε that is a whole alternative wherever it stands, with its heads and places.
fn only_alone<'t>(file: &Outline<'t>) -> IndexMap<&'t str, Vec<(&'t str, Span)>> {
    let (text, mut found) = (file.text, IndexMap::<_, Vec<_>>::new());
    for rule in &file.rules {
        for body in file.alternatives_of(rule) {
            let span = match body {
                [only] if only.kind != Kind::String => only.span,
                [slash, word] if &text[slash.span] == "\\" => slash.span.to(word.span),
                [open, _, close] if matches!(&text[open.span], "(" | "[" | "{") => {
                    open.span.to(close.span)
                }
                _ => continue,
            };
            let word = &text[span];
            if word.len() <= 13 && may_be_listed(word) && !spells_empty(word) && names_empty(word) {
                found.entry(&text[span]).or_default().push((&text[rule.head], span));
            }
        }
    }
    found.retain(|word, uses| {
        let holds = |token: &&Token| {
            text[token.span.range().start..].starts_with(*word)
                && token.span.range().len() <= word.len()
        };
        file.bodies().flatten().filter(holds).count() == uses.len()
    });
    found
}

/// Spares the thousands of unit rules of a large grammar the lists.
fn may_be_listed(word: &str) -> bool {
    !word.starts_with(|c: char| c.is_ascii_alphanumeric()) || word.starts_with(['e', 'E', 'l', 'L'])
}

/// The alternatives of `head`.
fn siblings<'o>(file: &'o Outline, head: &'o str) -> impl Iterator<Item = &'o [Token]> {
    let rules = file.rules.iter().filter(move |rule| file.text[rule.head] == *head);
    rules.flat_map(|rule| file.alternatives_of(rule))
}

/// `keyword -> def | lambda | return`, or `Greek -> kappa | lambda | mu`.
fn is_word_list(file: &Outline, head: &str) -> bool {
    let is_word = |body: &&[Token]| matches!(body, [only] if only.kind == Kind::Word && file.text[only.span].len() > 1 && file.text[only.span].starts_with(char::is_lowercase) && !file.heads().any(|head| *head == file.text[only.span]));
    siblings(file, head).take(100).filter(is_word).count() > 2
}

/// `a epsilon b`, where the word is cut into letters, or is ε in another alternative.
fn among_symbols(read: &Review) -> Option<Problem> {
    let (text, reading) = (read.text, read.reading);
    let how = |token: &Token| {
        let at = reading.occurrences.partition_point(|found| found.span.start < token.span.start);
        reading.occurrences.get(at).map(|found| found.how)
    };
    let is_empty_elsewhere = |word: &str| {
        reading.occurrences.iter().any(|found| found.how == How::Empty && text[found.span] == *word)
    };
    let is_spelled = |token: &&Token| {
        let word = &text[token.span];
        token.kind == Kind::Word
            && ["epsilon", "eps", "lambda"].iter().any(|name| name.eq_ignore_ascii_case(word))
    };
    // The file is walked only if it has such a terminal, or the letters for one.
    let suspects = ["epsilon", "Epsilon", "EPSILON", "eps", "EPS", "lambda", "p", "m"];
    suspects.iter().find(|word| read.bare.contains_key(*word))?;
    let words = Vec::from_iter(read.file.bodies().flatten().filter(is_spelled));
    let word = &text
        [words.iter().find(|token| matches!(how(token), Some(How::Character | How::Bare)))?.span];
    let places =
        words.iter().filter(|token| text[token.span] == *word && how(token) != Some(How::Empty));
    let places = Vec::from_iter(places.map(|token| token.span));
    let read_as = match read.bare.contains_key(word) {
        false => "one terminal for each letter",
        true if is_empty_elsewhere(word) => "a terminal",
        true => return None,
    };
    let message =
        format!("beside other symbols `{word}` is read as {read_as}, not as the empty word");
    Some(Problem::doubt(places[0], message).replace("Write `ε`", &places, "ε").replace(
        "Quote it as one terminal",
        &places,
        &format!(" '{word}' "),
    ))
}

#[cfg(test)]
mod tests {
    use crate::read::examples::*;

    #[test]
    fn words_that_can_mean_nothing_else() {
        for word in [
            "EPSILON",
            "EPS",
            "lambda",
            "Lambda",
            "\\e",
            "\\varepsilon",
            "<empty>",
            "(EMPTY)",
            "＜空＞",
        ] {
            reads(&format!("Rest -> , item Rest | {word}\n"), "Rest = ',' 'item' Rest | ε");
            reads(&format!("S→aSb|{word}"), "S = 'a' S 'b' | ε");
        }
    }

    #[test]
    fn inside_a_group() {
        for group in ["( 'a' | λ )", "('a'|λ)", "('a' | epsilon)"] {
            reads(&format!("s = {group} ';'\n"), "s = s_1 ';'; s_1 = 'a' | ε");
        }
    }

    #[test]
    fn unless_the_file_gives_them_another_meaning() {
        reads("Term -> lambda x Term | lambda\n", "Term = 'lambda' 'x' Term | 'lambda'");
        reads(
            "Term -> T_lambda Term | x\nT_lambda -> lambda\n",
            "Term = T_lambda Term | 'x'; T_lambda = 'lambda'",
        );
        reads("Greek -> kappa | lambda | mu\n", "Greek = 'kappa' | 'lambda' | 'mu'");
        reads("<s> ::= <empty>\n<empty> ::= x\n", "<s> = <empty>; <empty> = 'x'");
    }

    #[test]
    fn among_other_symbols_they_are_offered() {
        offers(
            "S -> aSb | epsilon A | AA\nA -> cA | d\n",
            "ε A",
            "S = 'a' S 'b' | A | A A; A = 'c' A | 'd'",
        );
        offers("List -> item epsilon List | epsilon\n", "item ε", "List = 'item' List | ε");
        reads("Sum -> x + epsilon\n", "Sum = 'x' '+' 'epsilon'");
    }
}
