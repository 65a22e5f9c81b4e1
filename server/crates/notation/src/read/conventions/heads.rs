//! Lines that have the shape of a rule and are none, such as `Title: sums` or `aB -> bb`.

use crate::read::convention::{Convention, Found};
use crate::read::outline::Outline;
use crate::scan::document::Document;
use crate::scan::syntax::{Kind, Token};
use crate::text::chars::{is_ascii_word, is_compact_name, is_name_char, plain};
use rustc_hash::FxHashSet;

pub(super) struct Heads;

impl Convention for Heads {
    fn choose(&self, file: &mut Outline, found: &mut Found) {
        if found.choices.layout.yacc {
            return;
        }
        demote_heads(file, {
            let firsts = file.by_head().map(|rules| rules[0].head);
            let odd = firsts
                .filter(|&head| !can_stand_in_a_body(&file.text[head]) && !found.marks.has(head));
            odd.map(|head| &file.text[head]).collect()
        });
        drop_weak_rules(file);
        if found.pins.word("style").is_none() {
            demote_heads(file, heads_of_several_symbols(file));
        }
    }
}

fn demote_heads(file: &mut Outline, heads: FxHashSet<&str>) {
    if !heads.is_empty() {
        file.demote(|file, rule| heads.contains(&file.text[rule.head]));
    }
}

/// A head such as `[q, Z, p]` would be several symbols wherever it is used, so it is no name.
pub(in crate::read) fn can_stand_in_a_body(head: &str) -> bool {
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

/// `Grammar: sums` is no rule where the file has a real arrow, or where all later rules use
/// another weak one and none uses `Grammar`.
fn drop_weak_rules(file: &mut Outline) {
    let text = file.text;
    let weak = file.rules.iter().filter(|rule| rule.weak).count();
    if weak > 0 && weak < file.rules.len() {
        file.demote(|_, rule| rule.weak);
    } else if let [first, rest @ ..] = &file.rules[..]
        && weak > 1
        && rest.iter().all(|rule| text[rule.arrow] != text[first.arrow])
        && file.body(first).iter().all(|token| {
            token.kind != Kind::Bar && !rest.iter().any(|rule| text[rule.head] == text[token.span])
        })
    {
        let title = first.head;
        file.demote(|_, rule| rule.head == title);
    }
}

/// Heads such as `aB` and `CB` in a file that is otherwise compact.
fn heads_of_several_symbols<'t>(file: &Outline<'t>) -> FxHashSet<&'t str> {
    let text = file.text;
    let is_compact = |head: &str| is_compact_name(&plain(head));
    let could_be_run = |head: &str| {
        head.chars().count() <= 4
            && head.contains(char::is_uppercase)
            && head.chars().all(char::is_alphanumeric)
    };
    let heads = || file.rules.iter().map(|rule| &text[rule.head]);
    if !heads().next().is_some_and(is_compact)
        || !heads().all(|head| is_compact(head) || could_be_run(head))
    {
        return FxHashSet::default();
    }
    let mut heads: FxHashSet<&str> = heads().collect();
    let unspaced = file
        .alternatives()
        .all(|body| body.windows(2).all(|pair| pair[0].span.end == pair[1].span.start));
    let has_run = file.bodies().flatten().any(|token| {
        let word = &text[token.span];
        let mixed = word.contains(char::is_uppercase)
            && word.contains(|c: char| !c.is_uppercase())
            && word.len() > 1;
        token.kind == Kind::Word && mixed && !heads.contains(word) && !is_compact(word)
    });
    heads.retain(|head| unspaced && has_run && !is_compact(head));
    heads
}
