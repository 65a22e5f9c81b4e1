//! Any text can be read, and editing it gives what opening the result gives.
#![no_main]

use cfg_notation::{Document, Earlier, apply, judge, read, read_hastily};
use cfg_theory::Budget;

/// Some faults of incremental parsing show only in a tree that was itself made by an edit.
const EDITS: usize = 4;

libfuzzer_sys::fuzz_target!(|input: &str| {
    let mut reading = read(input);
    assert!(reading.occurrences.windows(2).all(|pair| pair[0].span.end <= pair[1].span.start));
    for problem in &reading.problems {
        assert!(input.get(problem.span.range()).is_some());
        problem.fixes.iter().for_each(|fix| drop(apply(input, fix.edits.clone())));
    }
    let (mut text, mut document) = (input.to_owned(), Document::new(input));
    // The last bytes of the input also say which part of it replaces which part of the text.
    for choice in input.as_bytes().rchunks_exact(3).take(EDITS) {
        let part = |of: &str, at: u8, length: u8| {
            let start = of.floor_char_boundary(usize::from(at) * 7 % (of.len() + 1));
            start..of.floor_char_boundary(start + usize::from(length))
        };
        let (old, new) =
            (part(&text, choice[0], choice[2] % 8), &input[part(input, choice[1], choice[2] / 8)]);
        let (before, tokens) = (text.clone(), document.tokens());
        text.replace_range(old.clone(), new);
        document.edit(old, new);
        let earlier = Earlier { text: &before, tokens: &tokens, reading: &reading };
        let hasty = read_hastily(earlier, &text, &document.tokens());
        assert!(hasty.problems.iter().all(|problem| text.get(problem.span.range()).is_some()));
        reading = judge(&text, &document.tokens(), &hasty, &Budget::steps(1)).unwrap_or(hasty);
        assert!(reading == read(&text), "{before:?} became {text:?}");
    }
});
