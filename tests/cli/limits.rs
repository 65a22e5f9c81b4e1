//! Large and hostile input, under a cap on memory and processor time. The caps are far above what is
//! needed: they catch a hang or a blow-up, and measure no speed.
#![cfg(unix)]

use crate::{Run, Scratch, finish, program};

fn capped(input: &str, arguments: &[&str]) -> Run {
    let mut command = std::process::Command::new("sh");
    command
        .args([
            "-c",
            "ulimit -d 2000000; ulimit -t 120; ulimit -s 2048; exec \"$0\" \"$@\"",
            &program(),
        ])
        .args(arguments);
    finish(command, input.as_bytes())
}

#[test]
fn a_chain_of_100_000_rules() {
    let chain: String = (0..100_000).map(|n| format!("N{n} -> N{}\n", n + 1)).collect();
    let text = chain + "N100000 -> 'a' | N0 'b'\n";
    assert_eq!(capped(&text, &["cyk", "-", "abb", "--json"]).json()["trees"], "1");
    assert_eq!(
        capped(&text, &["convert", "-", "--to", "cnf"]).ok(),
        "N0 -> 'a' | N0 T_b\nT_b -> 'b'\n"
    );
    assert_eq!(capped(&text, &["check", "-", "--json"]).json()[0]["code"], "left-recursion");
}

#[test]
fn a_body_of_100_000_symbols() {
    let text = format!("S -> {}\nA -> 'a'\n", "A 'b' ".repeat(50_000));
    assert_eq!(capped(&text, &["convert", "-", "--to", "cnf"]).ok().lines().count(), 100_001);
    assert_eq!(capped(&text, &["check", "-", "--json"]).ok(), "[]\n");
    assert_eq!(capped(&text, &["cyk", "-", "abb", "--json"]).json()["prefix"], 2);
}

#[test]
fn a_tree_20_000_deep() {
    let word = format!("{}c{}", "a".repeat(20_000), "b".repeat(20_000));
    // The second grammar has an LR conflict at once, so it is parsed on the chart.
    for text in ["S→aSb|c", "S→ASb|BSd|c; A→a; B→a"] {
        let found = capped(text, &["cyk", "-", &word, "--json"]).json();
        assert_eq!(
            (found["trees"].as_str(), found["tree"].as_str().unwrap().matches("[S").count()),
            (Some("1"), 20_001)
        );
    }
}

#[test]
fn a_shortest_word_of_2_to_the_100_tokens() {
    let doubling: String = (0..100).map(|n| format!("N{n} -> N{0} N{0}\n", n + 1)).collect();
    let text = format!("{doubling}N100 -> 'a' | N100 N100\n");
    capped(&text, &["words", "-"]).refused("limit of 10000 tokens");
    capped(&text, &["words", "-", "--random", "1"]).refused("limit of 10000 tokens");
    assert_eq!(capped(&text, &["ambiguity", "-", "--seconds", "0.2"]).status, 3);
    assert!(
        capped(&format!("{doubling}N100 -> 'a'"), &["info", "-"])
            .ok()
            .contains("1267650600228229401496703205376")
    );
}

/// The spans on one path down from the root have 200 million splits between them.
#[test]
fn a_long_ambiguous_word_keeps_its_verdict() {
    let run = capped("S→SS|a", &["cyk", "-", &"a".repeat(20_000), "--trees", "0", "--json"]);
    assert!(run.json()["trees"].is_null() && run.err.contains("not counted") && run.status == 0);
}

#[test]
fn a_dense_word_is_refused_before_its_steps_are_spent() {
    let scratch = Scratch::new();
    capped("S→SSS|a", &["cyk", "-", "--input", &scratch.file("word", "a".repeat(200_001))])
        .refused("limit");
}

#[test]
fn each_limit_is_named() {
    let scratch = Scratch::new();
    let huge = scratch.file("huge.cfg", "");
    std::fs::File::options().write(true).open(&huge).unwrap().set_len(65 << 20).unwrap();
    capped("", &["check", &huge]).refused("limit of 64 MiB");
    capped(&format!("%ebnf\nS -> {}", "(".repeat(201)), &["info", "-"]).refused("200 nested");
    let list = scratch.file("words", "a".repeat(1_000_001));
    let long = capped("S→aS|a", &["cyk", "-", "--words", &list]);
    assert!(long.status == 2 && long.err.contains("limit of 1000000 tokens"), "{}", long.err);

    let text: String = (0..2000).map(|n| format!("N{n} -> N{} | 'a{n}' N{n}\n", n + 1)).collect();
    let path = scratch.file("g.cfg", format!("{text}N2000 -> 'z'"));
    capped("", &["convert", &path, "--to", "no-unit", "--write"])
        .refused("limit of 3000000 symbols");
    assert!(std::fs::read_to_string(path).unwrap().starts_with(&text));

    let unreachable: String = (0..1500).map(|n| format!("N{n} -> 'a'\n")).collect();
    let found = capped(&unreachable, &["check", "-", "--json"]).json();
    assert_eq!(found[1000]["message"], "499 more diagnostics are left out; the limit is 1000");
}

#[test]
fn running_out_of_memory_is_an_error() {
    let mut command = std::process::Command::new("sh");
    command.args(["-c", "ulimit -d 200000; exec \"$0\" \"$@\"", &program()]);
    command.args(["words", "-", "--limit", "1000000"]);
    finish(command, "S → aS | bS | ε".as_bytes()).refused("out of memory");
}

#[test]
fn a_closed_pipe_ends_a_search() {
    let scratch = Scratch::new();
    // It is unambiguous, but the search has no proof of that.
    let file = scratch.file("g.cfg", "S → A | B; A → aAb | ab; B → aBbb | abb");
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let mut command = std::process::Command::new("sh");
    command.args(["-c", "ulimit -t 20; exec \"$0\" \"$@\"", &program()]);
    let status = command.args(["ambiguity", &file, "--seconds", "600"]).stdout(writer).status();
    assert_eq!(status.unwrap().code(), Some(3));
}
