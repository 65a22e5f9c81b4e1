//! How a file spells the empty word.
//!
//! `EPSILON`, `lambda` and `<empty>` are ε where they only ever stand alone and have no rule. A sign
//! such as `$`, or a word such as `null`, could be a terminal. It stays one, with a warning where it
//! stands as ε would.

use crate::read::convention::{Convention, Found, Review};
use crate::read::outline::Outline;
use crate::read::pins::{Directive, Takes};
use crate::read::reading::How;
use crate::scan::syntax::{Kind, Token};
use crate::text::chars::{plain, spells_empty};
use crate::text::problem::Problem;
use crate::text::span::Span;
use cfg_theory::Name;
use indexmap::IndexMap;

/// In lower case.
const SURE: &str = "epsilon eps lambda \\e \\eps \\lambda \\empty \\emptystring epsilon_ _epsilon_ _eps_ épsilon (empty) (epsilon) (nothing) <empty> <epsilon> <eps> <lambda> <ε> <λ> <null> <nil> <nothing> <空> 空串 <空串> <vazio> <vacío> <leer>";
const SIGNS: &str = "$ # ~ @ & ^ € £ ∅ ø Ø Є є ξ ℇ ∊ ∧ φ Φ ϕ _ ! ? % . *";
const WORDS: &str =
    "null nil empty none nothing vacio vacío vazio vide пусто 空 [empty] [epsilon] {empty}";
/// These are terminals more often than not.
const COMMON: &str = ". * ! ? % _";

fn is_in(list: &str, word: &str) -> bool {
    list.split(' ').any(|listed| listed == word)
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
        found.choices.empty.extend(found.pins.all("epsilon").map(|word| plain(&word.text).into()));
        let is_sure = |word: &str| {
            !spells_empty(word) && word.len() > 1 && is_in(SURE, &plain(word).to_lowercase())
        };
        for (word, uses) in only_alone(file, is_sure) {
            // CNF writes `T_lambda → lambda`.
            let names_it = |head: &str| {
                head.to_lowercase()
                    .contains(&word.trim_matches(['<', '>', '(', ')']).to_lowercase())
            };
            let is_declared =
                found.tokens.iter().chain(&found.variables).any(|name| name.text == word);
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
        notes.extend(lone_e(read));
        notes.extend(among_symbols(read));
        let (file, choices) = (read.file, &read.reading.choices);
        let is_possible = |word: &str| {
            (is_in(SIGNS, word)
                || is_in(WORDS, &word.to_lowercase())
                || word.len() > 1 && !spells_empty(word) && is_in(SURE, &word.to_lowercase()))
                && !choices
                    .empty
                    .iter()
                    .chain(&choices.tokens)
                    .chain(&choices.variables)
                    .any(|known| known == word)
        };
        for (word, uses) in only_alone(file, is_possible) {
            if !file.heads().any(|head| head == word) && looks_empty(file, word, &uses) {
                let doubt = Problem::doubt(
                    uses[0].1,
                    format!(
                        "`{word}` stands where the empty word would, but it is read as a symbol"
                    ),
                )
                .pin(
                    &read.reading.map,
                    "Read it as the empty word",
                    &format!("%epsilon {word}"),
                );
                notes.push(doubt.pin(
                    &read.reading.map,
                    "Keep it as a terminal",
                    &format!("%token {word}"),
                ));
            }
        }
    }
}

/// Each `wanted` word that is a whole alternative wherever it stands, with its heads and places.
fn only_alone<'t>(
    file: &Outline<'t>,
    wanted: impl Fn(&str) -> bool,
) -> IndexMap<&'t str, Vec<(&'t str, Span)>> {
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
            if span.end - span.start <= 13 && may_be_listed(&text[span]) && wanted(&text[span]) {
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
    let start = word.get(..2).map(str::to_ascii_lowercase);
    !word.starts_with(|c: char| c.is_ascii_alphanumeric())
        || matches!(start.as_deref(), Some("ep" | "la" | "nu" | "ni" | "em" | "no" | "va" | "vi"))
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

fn looks_empty(file: &Outline, word: &str, uses: &[(&str, Span)]) -> bool {
    let text = file.text;
    let mut heads = Vec::from_iter(uses.iter().map(|found| found.0));
    heads.dedup();
    heads.truncate(20);
    let (mut beside_longer, mut beside_any) = (false, false);
    for &head in &heads {
        let others = Vec::from_iter(
            siblings(file, head).filter(|body| !matches!(body, [only] if text[only.span] == *word)),
        );
        let is_sign = |body: &&[Token]| {
            !body.is_empty()
                && body.iter().all(|token| token.kind == Kind::Punctuation)
                && body.len() < 3
                && !text[body[0].span].starts_with(['(', '[', '{'])
        };
        let is_literal = |body: &&[Token]| matches!(body, [only] if is_in("true false", &text[only.span].to_lowercase()));
        let is_listed = if word.starts_with(char::is_alphabetic) {
            others.iter().any(is_literal) || is_word_list(file, head)
        } else {
            others.iter().any(is_sign) && others.iter().all(|body| body.len() < 3)
        };
        // A variable of its own, as CNF makes one: `T_dollar → $`.
        if is_listed || others.is_empty() && head.chars().count() > 2 {
            return false;
        }
        beside_any |= !others.is_empty();
        beside_longer |= others.iter().any(|body| {
            body.len() > 1
                || body.first().is_some_and(|only| {
                    only.kind == Kind::Word
                        && text[only.span] != *head
                        && text[only.span].contains(head)
                })
        });
    }
    if is_in(COMMON, word) { beside_longer } else { beside_any }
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
    let suspects = ["epsilon", "Epsilon", "eps", "lambda", "p", "m"];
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

fn lone_e(read: &Review) -> Option<Problem> {
    let (places, reading) = (read.bare.get("e")?, read.reading);
    let alone = |place: &Span| {
        let at = reading.alternatives.binary_search_by_key(place, |alternative| alternative.span);
        // CNF writes `T_e → e`.
        at.is_ok_and(|at| {
            let head = reading.grammar.productions[reading.alternatives[at].production].head;
            !matches!(&reading.grammar.variables[head], Name::Written(name) if name.ends_with("_e"))
        })
    };
    let note = Problem::note(places[0], "`e` is read as a terminal, not as the empty word")
        .pin(&reading.map, "Read it as the empty word", "%epsilon e")
        .pin(&reading.map, "Keep it as a terminal", "%token e");
    let in_alphabet = ["d", "f"]
        .iter()
        .all(|letter| read.bare.get(letter).is_some_and(|all| all.iter().any(alone)));
    (places.iter().all(alone) && !in_alphabet).then_some(note)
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

    #[test]
    fn signs_are_offered() {
        for sign in ["$", "#", "~", "@", ".", "*", "&", "^", "null", "nil", "€", "vazio", "[empty]"]
        {
            offers(
                &format!("S -> aSb | A\nA -> cA | {sign}\n"),
                &format!("%epsilon {sign}"),
                "S = 'a' S 'b' | A; A = 'c' A | ε",
            );
        }
        offers(
            "Args -> name More\nMore -> , Args\nMore -> NULL\n",
            "%epsilon NULL",
            "Args = 'name' More; More = ',' Args | ε",
        );
        offers("Sign -> minus | $\n", "%epsilon $", "Sign = 'minus' | ε");
    }

    #[test]
    fn but_not_where_they_are_plainly_terminals() {
        reads("Op -> + | - | * | ^\n", "Op = '+' | '-' | '*' | '^'");
        reads("Goal -> Goal x $ | $\n", "Goal = Goal 'x' '$' | '$'");
        reads("Value -> true | null | [ Value ]\n", "Value = 'true' | 'null' | '[' Value ']'");
        reads("S -> T_at S | @\nT_at -> @\n", "S = T_at S | '@'; T_at = '@'");
        reads("Columns -> * | name\n", "Columns = '*' | 'name'");
    }
}
