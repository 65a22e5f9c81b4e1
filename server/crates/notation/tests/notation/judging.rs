//! The judge finds the reading that was meant, and explains no fault away.

use cfg_notation::{ProblemKind, Reading, apply, read};
use cfg_oracle::config;
use cfg_theory::{Name, Symbol};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;
use std::collections::BTreeSet;

const HEADS: [&str; 6] = ["Program", "Block", "Clause", "Item", "Operand", "Suffix"];
const WORDS: [&str; 8] = ["open", "shut", "plus", "word", "stop", "again", "left", "right"];

/// For each head, its bodies. The first head is the start.
type Rules = Vec<(&'static str, Vec<Vec<&'static str>>)>;

/// Every variable is reached, derives a word and has a choice, and the last one can be empty.
fn clean() -> impl Strategy<Value = Rules> {
    vec((0..8usize, 0..8usize, 0..6usize), 3..=6).prop_map(|picks| {
        let rule = |(at, &(a, b, other)): (usize, &(usize, usize, usize))| {
            let recursive = vec![WORDS[a], HEADS[other % picks.len()], WORDS[b]];
            let last = match at + 1 < picks.len() {
                true => vec![HEADS[at + 1], WORDS[a]],
                false => vec![],
            };
            (HEADS[at], vec![recursive, last])
        };
        picks.iter().enumerate().map(rule).collect()
    })
}

#[derive(Clone, Debug)]
struct Habits {
    arrow: &'static str,
    /// Empty where each alternative has a rule of its own.
    bar: &'static str,
    empty: &'static str,
    end: &'static str,
    angles: bool,
    quotes: bool,
    numbers: bool,
    start_last: bool,
}

fn habits() -> impl Strategy<Value = Habits> {
    let marks = (
        select(&["->", "→", "::=", "==>", "=", ":="][..]),
        select(&["|", "|", "/", ""][..]),
        select(&["ε", "EPSILON", "$", "@", "null", "vazio", "'epsilon'", "无"][..]),
        select(&["", "", " ;"][..]),
    );
    (marks, any::<[bool; 4]>()).prop_map(|((arrow, bar, empty, end), flags)| {
        let [angles, quotes, numbers, start_last] = flags;
        Habits { arrow, bar, empty, end, angles, quotes, numbers, start_last }
    })
}

fn write(rules: &Rules, habits: &Habits) -> Vec<String> {
    let symbol = |name: &&str| match name.starts_with(char::is_uppercase) {
        true if habits.angles => format!("<{name}>"),
        false if habits.quotes => format!("'{name}'"),
        _ => name.to_string(),
    };
    let body = |body: &Vec<&str>| match body.is_empty() {
        true => habits.empty.into(),
        false => Vec::from_iter(body.iter().map(symbol)).join(" "),
    };
    let mut rules = rules.clone();
    rules.rotate_left(usize::from(habits.start_last));
    let mut lines = Vec::new();
    for (head, bodies) in &rules {
        for bodies in bodies.chunks(if habits.bar.is_empty() { 1 } else { bodies.len() }) {
            let bodies = Vec::from_iter(bodies.iter().map(body)).join(&format!(" {} ", habits.bar));
            let number = if habits.numbers { format!("{}. ", lines.len() + 1) } else { "".into() };
            lines.push(format!("{number}{} {} {bodies}{}", symbol(head), habits.arrow, habits.end));
        }
    }
    lines
}

const ABOVE: [&str; 4] = [
    "",
    "Exercise 3, second part\n\n",
    "The names mean the following\nProgram - the whole text\nBlock - some clauses in a row\n\n",
    "Program\nBlock Clause\nopen shut\n2\n\n",
];
const BETWEEN: [&str; 3] = [
    "",
    "\nSmaller parts\n-------------\n",
    "\nThe next rules were added after the second lecture.\n\n",
];
const BELOW: [&str; 3] = [
    "",
    "\nWords to try:\nopen word shut\nstop\n",
    "\nBlock is meant to hold nothing but clauses, whatever the notes say.\nAsk about this on Monday.\n",
];

fn productions(reading: &Reading) -> (String, BTreeSet<Vec<String>>) {
    let grammar = &reading.grammar;
    let name = |symbol: Symbol| match symbol {
        Symbol::Terminal(own) => format!("'{}", grammar.terminals[own]),
        Symbol::Variable(own) => match &grammar.variables[own] {
            Name::Written(name) => name.trim_matches(['<', '>']).into(),
            other => format!("{other:?}"),
        },
    };
    let all = grammar.productions.iter().map(|production| {
        [production.head.into()]
            .into_iter()
            .chain(production.body.iter().copied())
            .map(name)
            .collect()
    });
    (name(grammar.start.into()), all.collect())
}

fn meant(rules: &Rules) -> (String, BTreeSet<Vec<String>>) {
    let name =
        |own: &&str| format!("{}{own}", if own.starts_with(char::is_uppercase) { "" } else { "'" });
    let all = rules.iter().flat_map(|(head, bodies)| {
        bodies.iter().map(move |body| [head].into_iter().chain(body).map(name).collect())
    });
    (rules[0].0.into(), all.collect())
}

/// The faults of the usual exercises.
fn plant(rules: &mut Rules, fault: usize, at: usize) {
    let (head, count) = (rules[at % rules.len()].0, rules.len());
    let (next, own) = (rules[(at + 1) % count].0, at % count);
    match fault {
        0 => rules.push(("Dead", vec![vec!["stop"], vec![head, "word"]])),
        1 => {
            rules[own].1.push(vec!["Loop", "stop"]);
            rules.push(("Loop", vec![vec!["again", "Loop"]]));
        }
        2 => rules[own].1.push(vec![head]),
        3 => {
            rules[own].1.push(vec![next]);
            rules[(at + 1) % count].1.push(vec![head]);
        }
        4 => rules[own].1.push(vec![head, "plus", head]),
        5 => rules[own].1.push(vec!["word", "Missing"]),
        _ => {
            let again = rules[own].1[0].clone();
            rules[own].1.push(again);
        }
    }
}

fn plainly(bar: &'static str, quotes: bool) -> Habits {
    let (arrow, empty, end) = ("→", "ε", "");
    Habits { arrow, bar, empty, end, angles: false, quotes, numbers: false, start_last: false }
}

/// With one letter for each symbol, and no spaces between them.
fn compact(text: &str) -> String {
    let letter = |word: &str| match WORDS.iter().position(|own| *own == word) {
        Some(at) => char::from(b"abcdfghk"[at]),
        None if word == "Program" => 'S',
        None if word == "Suffix" => 'X',
        None => word.chars().next().unwrap(),
    };
    text.lines().map(|line| String::from_iter(line.split(' ').map(letter)) + "\n").collect()
}

proptest! {
    #![proptest_config(config(400))]

    #[test]
    fn a_clean_grammar_reads_as_meant_or_does_after_the_first_fix(
        rules in clean(),
        mut habits in habits(),
        prose in (select(&ABOVE[..]), select(&BETWEEN[..]), select(&BELOW[..])),
    ) {
        // Where every variable reaches every other, nothing says which is the start.
        habits.start_last &= rules[1..].iter().all(|own| !own.1[0].contains(&HEADS[0]));
        let lines = write(&rules, &habits);
        let text = format!("{}{}\n{}{}\n{}", prose.0, lines[..2].join("\n"), prose.1, lines[2..].join("\n"), prose.2);
        let mut reading = read(&text);
        if let Some(offer) = reading.problems.iter().find(|own| own.kind != ProblemKind::Note) {
            prop_assert!(!offer.fixes.is_empty(), "{text}\n{offer:?}");
            reading = read(&apply(&text, offer.fixes[0].edits.clone()));
        }
        prop_assert_eq!(reading.first_error(), None, "{}", text);
        prop_assert_eq!(productions(&reading), meant(&rules), "{}", text);
    }

    #[test]
    fn planted_faults_raise_no_doubt(
        mut rules in clean(),
        faults in proptest::collection::btree_map(0..7usize, 0..6usize, 1..4),
        bar in select(&["|", ""][..]),
        style in 0..3,
    ) {
        faults.iter().for_each(|(&fault, &at)| plant(&mut rules, fault, at));
        let text = write(&rules, &plainly(bar, style == 1)).join("\n");
        let text = if style == 2 { compact(&text) } else { text };
        prop_assert_eq!(read(&text).problems, [], "{}", text);
    }

    #[test]
    fn a_broken_or_half_typed_rule_is_an_error(
        rules in clean(),
        (above, below) in (select(&ABOVE[..]), select(&BELOW[..])),
        (at, slip, quotes) in (1..6usize, 0..5usize, any::<bool>()),
    ) {
        let mut lines = write(&rules, &plainly("|", quotes));
        let at = 1 + at % (lines.len() - 1);
        let (head, body) = lines[at].split_once(" → ").unwrap();
        lines[at] = match slip {
            0 => head.into(),
            1 => format!("{head} -"),
            2 => format!("{head} {body}"),
            3 => format!("{head} word → {body}"),
            _ => format!("{head} → 'open"),
        };
        let text = format!("{above}{}\n{below}", lines.join("\n"));
        let start = above.len() + lines[..at].iter().map(|line| line.len() + 1).sum::<usize>();
        let reading = read(&text);
        let mut errors = reading.problems.iter().filter(|own| own.kind == ProblemKind::Syntax);
        prop_assert!(errors.any(|own| (start..start + lines[at].len()).contains(&own.span.range().start)), "{}", text);
    }
}
