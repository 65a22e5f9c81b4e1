//! Where one symbol ends and the next begins, and which names are the same.

use crate::read::conventions::empty::names_empty;
use crate::read::judge::proposal::{Findings, Proposal};
use crate::read::judge::score::*;
use crate::read::judge::seen::{Seen, is_bare, touch};
use crate::read::reading::{How, Occurrence, Style};
use crate::read::spelling::Suggester;
use crate::text::chars::{is_capitals, is_compact_name, is_name_char, some, twin};
use crate::text::span::Span;
use indexmap::IndexMap;

const COMMON_TOKENS: &str = "id num int real float bool char str var const digit number ident op sin cos tan log mod div \
    if then else while do for begin end true false and or not print let return";

pub(super) fn look(seen: &Seen, findings: &mut Findings) {
    match seen.reading.dialect.style {
        Style::Compact => cut_words(seen, findings),
        Style::Spaced => runs(seen, findings),
    }
    odd_names(seen, findings);
    let mut ruleless =
        seen.undefined().filter(|own| !own.0.starts_with('<') && own.1.end > 0).peekable();
    if let Some(&(_, first)) = ruleless.peek().filter(|_| !seen.pinned(&["undefined"])) {
        let names = some(&Vec::from_iter(ruleless.map(|own| own.0)));
        let proposal = findings.propose("%undefined terminals", ALL_TOKENS, first);
        proposal
            .reading(&names, "variables that have no rule", "terminals")
            .keep("%undefined variables");
    }
    let bare = seen.bare.iter().filter(|_| seen.quotes_words).map(|own| (*own.0, own.1[0]));
    let twins = Vec::from_iter(
        seen.undefined().chain(bare).filter(|own| seen.heads.contains(&*twin(own.0))),
    );
    findings.count(twins.len(), MISCUT);
    if let Some(&(name, place)) = twins.first().filter(|_| !seen.pinned(&["angles"])) {
        let proposal = findings.propose("%angles optional", DIRECTIVE, place);
        proposal
            .reading(&format!("`{name}`"), "a symbol of its own", &format!("`{}`", twin(name)))
            .keep("%angles strict");
    }
}

/// `id` in a compact file.
fn cut_words(seen: &Seen, findings: &mut Findings) {
    let is_letter = |own: &Occurrence| {
        own.how == How::Character && seen.word(own).bytes().all(|b| b.is_ascii_lowercase())
    };
    let runs =
        seen.reading.occurrences.chunk_by(|a, b| touch(a, b) && is_letter(a) && is_letter(b));
    let is_word = |word: &str| {
        let letters = std::collections::BTreeSet::from_iter(word.chars());
        let consonants = letters.iter().filter(|c| "jklmnpqrstv".contains(**c)).count();
        COMMON_TOKENS.split(' ').any(|common| common == word)
            || letters.len() > 3 && consonants > 0 && word.contains(['a', 'e', 'i', 'o', 'u'])
    };
    let (mut words, mut others) = (IndexMap::<&str, Span>::new(), IndexMap::new());
    for span in runs.filter(|run| run.len() > 1).map(|run| run[0].span.to(run[run.len() - 1].span))
    {
        let word = &seen.text[span];
        if !names_empty(word) {
            if is_word(word) { &mut words } else { &mut others }.entry(word).or_insert(span);
        }
    }
    // Among so many words, `me` is one too.
    if words.len() > 2 && 2 * words.len() >= others.len() {
        words.extend(others);
    }
    findings.count(words.len(), MISCUT);
    if let Some((_, &first)) = words.first().filter(|_| !seen.pinned(&["style"])) {
        let words = Vec::from_iter(words.into_keys());
        let proposal = findings.propose(format!("%token {}", words.join(" ")), DIRECTIVE, first);
        let then = if words.len() == 1 { "one terminal" } else { "one terminal each" };
        proposal
            .reading(&some(&words), "one terminal for each letter", then)
            .keep("%style compact");
    }
}

/// `aS` in a spaced file, where `S` is not reached without it.
fn runs(seen: &Seen, findings: &mut Findings) {
    let unreached = Vec::from_iter(seen.unreached.iter().take(50).map(|&own| seen.name(own)));
    let words = seen.bare.iter().map(|own| (*own.0, own.1[0])).chain(seen.undefined());
    let holds = |word: &str, head: &&str| {
        word.len() <= head.len() + 6 && word.contains(head) && head.starts_with(char::is_uppercase)
    };
    let run = words.take(2000).find(|own| unreached.iter().any(|head| holds(own.0, head)));
    let spaced = seen.bodies.iter().filter(|body| seen.text[body.span].contains(' ')).count();
    if let Some((word, place)) = run.filter(|_| {
        !seen.pinned(&["style"]) && !seen.quotes_words && 2 * spaced <= seen.bodies.len()
    }) {
        let proposal = findings.propose("%style compact", DIRECTIVE, place);
        proposal.reading(&format!("`{word}`"), "one symbol", "several").keep("%style spaced");
    }
}

/// Names with marks in them, as treebanks have: `PRP$`, `,` and `S|<VP>`.
fn odd_names(seen: &Seen, findings: &mut Findings) {
    if seen.pinned(&["style"]) {
        return;
    }
    let has_arrow =
        |span: &Span| seen.text[Span::line_at(seen.text, span.range().start)].contains(" -> ");
    let error = seen.errors().map(|own| own.span).find(has_arrow);
    // `'s` and `co-op.` among the words of a lexicon.
    let cut = seen.bodies.iter().filter(|body| {
        body.items.len() > 1
            && body.items.iter().all(is_bare)
            && body.items.windows(2).all(|pair| touch(&pair[0], &pair[1]))
    });
    let lexicon =
        seen.bodies.iter().filter(|body| matches!(body.items, [only] if is_bare(only))).count();
    let cut = Vec::from_iter(
        cut.filter(|body| lexicon > 50 && seen.text[body.span].contains(is_name_char)),
    );
    // `<;>`, where terminals have angle brackets too.
    let is_angled = |run: &&[Occurrence]| {
        let written = &seen.text[run[0].span.to(run[run.len() - 1].span)];
        written.len() > 2
            && written.starts_with('<')
            && written.ends_with('>')
            && run.iter().all(is_bare)
            && !written.contains(is_name_char)
    };
    let runs = seen
        .reading
        .occurrences
        .chunk_by(touch)
        .filter(|_| seen.heads.iter().take(1).any(|head| head.starts_with('<')));
    let angled = runs.filter(is_angled).find(|run| {
        run.len() > 1 && seen.word(&run[0]) == "<" && seen.word(&run[run.len() - 1]).ends_with('>')
    });
    let cut = cut.first().map(|body| body.span).or(angled.map(|run| run[0].span));
    findings.count(usize::from(cut.is_some()), MISCUT);
    if let Some(first) = error.or(cut) {
        let is_a_head = |own: Span| {
            seen.is_broken(own)
                && seen.text[own.range().start..].split_whitespace().nth(1) == Some("->")
        };
        let is_sure = seen.errors().filter(|own| is_a_head(own.span)).count() > 1;
        let proposal = findings.propose("%style words", DIRECTIVE, first);
        proposal
            .reading("words that hold marks", "several symbols", "one symbol each")
            .keep("%style spaced")
            .sure(is_sure);
        if error.is_some() && !is_sure {
            proposal.last_resort();
        }
    }
}

/// Makes terminals of the names that a reading leaves without a rule: first of those that are written as
/// tokens are, and then of all. The flag says that this is likelier than that their rules are missing.
pub(in crate::read::judge) fn tokens(seen: &Seen) -> Vec<(Proposal, bool)> {
    let suggester = Suggester::new(seen.reading);
    let all =
        Vec::from_iter(seen.undefined().filter(|own| own.1.end > 0 && !is_compact_name(own.0)));
    let is_token = |name: &str| {
        !name.starts_with('<')
            && suggester.nearest(name, 1).is_none_or(|own| is_capitals(name) != is_capitals(own.1))
    };
    let likely = Vec::from_iter(all.iter().copied().filter(|own| is_token(own.0)));
    let mut findings = Findings::default();
    let mut lists = vec![likely, all];
    lists.dedup();
    let mut flags = vec![];
    for (rank, mut list) in lists.into_iter().enumerate().filter(|own| !own.1.is_empty()) {
        // A name in angle brackets is a type if a plain one follows it.
        list.sort_by_key(|own| own.0.starts_with('<'));
        let names = Vec::from_iter(list.iter().map(|own| own.0));
        let then = if names.len() == 1 { "a terminal" } else { "terminals" };
        findings.propose(format!("%token {}", names.join(" ")), 0, list[0].1).reading(
            &some(&names),
            "variables",
            then,
        );
        flags.push(rank == 0 && (names.len() > 2 || names.iter().all(|name| is_capitals(name))));
    }
    findings.proposals.into_iter().zip(flags).collect()
}

#[cfg(test)]
mod tests {
    use crate::read::examples::*;

    #[test]
    fn angle_brackets_in_some_places() {
        offers(
            "list ::= <item> ',' <list> | 'end'\nitem ::= 'x'\n",
            "%angles optional",
            "list = item ',' list | 'end'; item = 'x'",
        );
    }

    #[test]
    fn names_with_marks() {
        notes(
            "S -> NP S|<VP-.>\nS|<VP-.> -> VP .\nNP -> we\nVP -> ran\n. -> !\n",
            "S = NP S|<VP-.>; S|<VP-.> = VP .; NP = 'we'; VP = 'ran'; . = '!'",
            "S|<VP-.> -> VP .",
        );
        offers(
            "<e> -> <e> <;> <t> | <t>\n<t> -> x\n",
            "%style words",
            "<e> = <e> '<;>' <t> | <t>; <t> = 'x'",
        );
    }

    #[test]
    fn many_words_without_a_rule() {
        offers(
            "NAME -> Ann | Bob | Cy | Di | Ed | Flo | Gus | Hal | Ida | Jo\n",
            "%undefined terminals",
            "NAME = 'Ann' | 'Bob' | 'Cy' | 'Di' | 'Ed' | 'Flo' | 'Gus' | 'Hal' | 'Ida' | 'Jo'",
        );
    }
}
