use cfg_notation::{Document, Earlier, Reading, Tokens, judge, read, read_again, read_hastily};
use cfg_oracle::config;
use proptest::collection::vec;
use proptest::prelude::*;

const SNIPPETS: [&str; 24] = [
    "", "a", " ", "\n", "\r", "\r\n", "|", "| x\n", ";", ", B -> ", "->", ":", "/*", "*/", "\\",
    "'", "#", "  #", "𝜀", "%ebnf\n", "(", "<", "G(S):", "1.",
];

/// Words, heads and directives that change what other rules mean.
const WORDS: [&str; 40] = [
    "",
    " ",
    " ",
    " | ",
    "\n",
    "a",
    "b",
    "ab",
    "A",
    "B",
    "AB",
    "S'",
    "A_1",
    "x-y",
    "<a b>",
    "'a'",
    "\"A\"",
    "ε",
    "eps",
    "%empty",
    "é",
    "(a)*",
    "[A]",
    "+",
    "[0.5]",
    "[1]",
    "−",
    "\na -> ",
    "\nab -> ",
    "\nB -> ",
    "\nAB -> ",
    "\nx-y -> ",
    "\neps -> ",
    "\nε -> ",
    "\n<a b> ::= ",
    "\n%token a\n",
    "\n%variable b\n",
    "\n%start B\n",
    "\n%epsilon b\n",
    "\n%style compact\n",
];

/// A file in an editor, read as the server reads it: each version from the one before.
struct Editor {
    text: String,
    document: Document,
    tokens: Tokens,
    reading: Reading,
}

/// To judge longer texts as well would take minutes.
const JUDGED_BYTES: usize = 45;

fn unjudged(text: &str) -> Reading {
    let earlier = Earlier { text: "", tokens: &Document::new("").tokens(), reading: &read("") };
    read_hastily(earlier, text, &Document::new(text).tokens())
}

impl Editor {
    fn open(text: String) -> Self {
        let document = Document::new(&text);
        let tokens = document.tokens();
        Editor { reading: unjudged(&text), text, document, tokens }
    }

    fn edit(&mut self, at: usize, length: usize, new: &str) {
        let before = self.text.clone();
        let start = before.floor_char_boundary(at % (before.len() + 1));
        let range = start..before.floor_char_boundary(start + length);
        self.text.replace_range(range.clone(), new);
        self.document.edit(range, new);
        let tokens = self.document.tokens();
        let earlier = Earlier { text: &before, tokens: &self.tokens, reading: &self.reading };
        let hasty = read_hastily(earlier, &self.text, &tokens);
        assert!(hasty.problems.iter().all(|problem| self.text.get(problem.span.range()).is_some()));
        let (reading, fresh) = if self.text.len() > JUDGED_BYTES {
            let unjudged_before = unjudged(&before);
            let hasty =
                read_hastily(Earlier { reading: &unjudged_before, ..earlier }, &self.text, &tokens);
            let at_the_pause = |own: Reading| {
                judge(&self.text, &tokens, &own, &cfg_theory::Budget::steps(1)).unwrap_or(own)
            };
            match (hasty, unjudged(&self.text)) {
                (hasty, fresh) if hasty == fresh => (hasty, fresh),
                (hasty, fresh) => (at_the_pause(hasty), at_the_pause(fresh)),
            }
        } else {
            let judged =
                judge(&self.text, &tokens, &hasty, &cfg_theory::Budget::steps(1)).unwrap_or(hasty);
            assert!(judged == read_again(earlier, &self.text, &tokens));
            (judged, read(&self.text))
        };
        assert!(reading == fresh, "{before:?} became {:?}", self.text);
        (self.reading, self.tokens) = (reading, tokens);
    }
}

proptest! {
    #![proptest_config(config(150))]

    #[test] fn a_small_file_is_read_as_if_it_were_new(
        file in crate::writing::files(),
        edits in vec((0..500usize, prop_oneof![Just(0), 0..12usize], prop::sample::select(&WORDS[..])), 40),
    ) {
        let mut editor = Editor::open(file);
        for (at, length, word) in edits {
            editor.edit(at, length, word);
        }
    }

    /// The larger files have several blocks, and most edits fall near their bounds.
    #[test]
    fn edits_give_what_a_fresh_open_gives(
        file in crate::writing::files(),
        large: bool,
        edits in vec((0..4usize, 0..120usize, prop_oneof![0..3usize, 0..30usize, 0..6000usize], prop::sample::select(&SNIPPETS[..])), 1..12),
    ) {
        let mut editor = Editor::open(file.repeat(if large { 13_000 / file.len() } else { 1 }));
        for (block, offset, length, snippet) in edits {
            editor.edit(block * 4110 + offset, length, snippet);
        }
    }

    #[test]
    fn any_text_can_be_read(parts in vec(prop_oneof![prop::sample::select(&SNIPPETS[..]).prop_map(String::from), "[SAab]|\\PC"], 0..30)) {
        let text = parts.concat();
        let reading = read(&text);
        prop_assert!(reading.occurrences.windows(2).all(|pair| pair[0].span.end <= pair[1].span.start));
        prop_assert!(reading.problems.iter().all(|problem| text.get(problem.span.range()).is_some()));
    }
}

/// Whether the rule goes on depends on the next line, also once an edit has touched the rule.
#[test]
fn a_last_bar_keeps_watching_the_next_line() {
    let mut editor = Editor::open("AB_s : TOK |A_1b A_1KA | \nrule_a : x".into());
    editor.edit(21, 1, "");
    editor.edit(28, 0, "\nnext : ");
    assert_eq!((editor.reading.rules.len(), editor.reading.first_error()), (2, None));
}

#[test]
fn a_comment_may_span_many_blocks() {
    let text = format!("S -> a\n/*\n{}*/\nA -> b\n", "X -> y z\n".repeat(5000));
    let reading = read(&text);
    assert_eq!((reading.rules.len(), reading.comments.len(), reading.problems.len()), (2, 1, 0));
}
