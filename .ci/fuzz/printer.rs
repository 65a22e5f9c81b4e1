//! Whatever reads without an error can be formatted, printed and rewritten. Each of those reads its
//! own output back, and fails if that is not the grammar that was meant.
#![no_main]

use cfg_notation::{Layout, Scale, Weights, format, print, read, write_back, write_weighted};
use cfg_theory::Budget;
use cfg_theory::rewrite::{Form, Options, rewrite, rewrite_weighted};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let reading = read(text);
    if reading.first_error().is_some() || reading.rules.is_empty() {
        return;
    }
    let formatted = format(text, &reading).expect("format");
    assert_eq!(format(&formatted, &read(&formatted)).expect("format again"), formatted);
    print(&reading.grammar, Some(&reading.dialect)).expect("print");
    let form = [Form::Cnf, Form::NoLeftRecursion, Form::NoUseless][text.len() % 3];
    if let Ok(result) = rewrite(&reading.grammar, form, Options::default(), &Budget::steps(100_000))
    {
        write_back(text, &reading, &result.grammar, Layout::Keep, &[]).expect("write back");
    }
    let Some(old) =
        Weights::read(text, &reading).filter(|old| !matches!(old.scale, Scale::Logarithms(_)))
    else {
        return;
    };
    if let Ok((result, new)) = rewrite_weighted(
        &reading.grammar,
        &old.of_productions,
        form,
        Options::default(),
        &Budget::steps(100_000),
    ) {
        write_weighted(text, (&reading, &old), (&result.grammar, &new.last), Layout::Keep, &[])
            .expect("write with weights");
    }
});
