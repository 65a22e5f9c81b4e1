//! Any text can be read, and typing it gives what opening it gives.
#![no_main]

use cfg_notation::{Document, Earlier, apply, read, read_again, read_tokens};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let reading = read(text);
    assert!(reading.occurrences.windows(2).all(|pair| pair[0].span.end <= pair[1].span.start));
    for problem in &reading.problems {
        assert!(text.get(problem.span.range()).is_some());
        problem.fixes.iter().for_each(|fix| drop(apply(text, fix.edits.clone())));
    }
    let (from, to) =
        (text.floor_char_boundary(text.len() / 3), text.floor_char_boundary(text.len() / 2));
    let shorter = [&text[..from], &text[to..]].concat();
    let mut document = Document::new(&shorter);
    let tokens = document.tokens();
    let before =
        Earlier { text: &shorter, tokens: &tokens, reading: &read_tokens(&shorter, &tokens) };
    document.edit(from..from, &text[from..to]);
    let after = Earlier { text, tokens: &document.tokens(), reading: &reading };
    assert!(read_again(before, text, after.tokens) == reading);
    assert!(read_again(after, &shorter, &tokens) == *before.reading);
});
