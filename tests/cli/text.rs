//! Grammars on real text: patterns, characters, `--input` and sample files.

use crate::client::{Client, edited, range};
use crate::{Run, Scratch, root, run};
use serde_json::{Value, json};

const SUMS: &str = "E -> E + F | F\nF -> ( E ) | id | if number\n";
const PATTERNS: &str = "%token id /[a-zé]+/\n%token number /[0-9]+/\n";

fn on_text(grammar: &str, text: &str, command: &[&str]) -> Run {
    let scratch = Scratch::new();
    run(text, &[command, &[&scratch.file("g.cfg", grammar), "--input", "-"]].concat())
}

fn parsed(grammar: &str, text: &str) -> Value {
    on_text(grammar, text, &["cyk", "--json"]).json()
}

#[test]
fn the_longest_match_wins_and_then_a_literal() {
    let grammar = PATTERNS.to_owned() + SUMS;
    let found = parsed(&grammar, "iffy+\n if 12");
    assert_eq!(found["tokens"], json!(["id", "+", "if", "number"]));
    assert_eq!(found["tree"], "[E [E [F [id: iffy]]] [+] [F [if] [number: 12]]]");
    for (word, tokens) in [("x+y", "id + id"), ("if number", "if number"), ("id+id", "id + id")] {
        let found = run(&grammar, &["cyk", "-", word, "--json"]).json();
        assert_eq!(
            (&found["accepted"], &found["tokens"]),
            (&json!(true), &tokens.split(' ').collect())
        );
    }
    assert_eq!(run("S -> 'a' 'b' 'c'", &["cyk", "-", "ab c"]).status, 1);
}

#[test]
fn a_fault_has_its_line_and_column() {
    let grammar = PATTERNS.to_owned() + SUMS;
    for (text, line, column) in
        [("x +\r\n(é + )", 2, 6), ("x + $", 1, 5), ("x\r+\n\n", 2, 2), ("", 1, 1)]
    {
        for command in ["cyk", "derive", "trace"] {
            let answer = on_text(&grammar, text, &[command, "--json"]);
            let found = answer.json();
            assert_eq!(
                (answer.status, &found["line"], &found["column"]),
                (1, &json!(line), &json!(column)),
                "{text:?}"
            );
        }
    }
    let shown = on_text(&grammar, "x +\n\t(y + \u{1b})", &["cyk"]).out;
    assert!(
        shown.ends_with("2 |  (y + \\u{1b})\n  |       ^^^^^^\n")
            && shown.contains("one of `(`, `id`, `if`"),
        "{shown}"
    );
    assert!(
        on_text(&format!("%skip /#.*/\n{grammar}"), "x + y", &["cyk"])
            .out
            .contains("white space needs one")
    );
    run(&grammar, &["cyk", "-", "--input", "-"]).refused("only one");
}

#[test]
fn a_grammar_that_spells_its_spaces_reads_text_as_it_is() {
    let grammar = "S -> 'a' | S ' ' 'or' ' ' S";
    assert_eq!(run(grammar, &["cyk", "-", "a or a"]).status, 0);
    for (text, accepted) in [("a or a\n", true), ("a or  a", false), (" a", false), ("aora", false)]
    {
        assert_eq!(parsed(grammar, text)["accepted"], accepted, "{text:?}");
    }
    let names = "S ::= 'let' ' ' N\nN ::= [a-z] N | [a-z]";
    assert_eq!(parsed(names, "let letter")["accepted"], true);
    assert_eq!(parsed(names, "let letter!")["column"], 11);
}

#[test]
fn faulty_patterns_are_diagnosed_in_place() {
    for (pattern, column, severity, cause) in [
        ("/a(b/", 14, "error", "malformed"),
        ("/[ab]*a[ab]{30}/", 12, "error", "too large"),
        ("/(?:)/", 12, "warning", "only the empty"),
        ("/if/", 12, "warning", "never win"),
    ] {
        let found =
            run(format!("%token foo {pattern}\nS -> if foo"), &["check", "-", "--json"]).json();
        let found =
            found.as_array().unwrap().iter().find(|found| found["code"] == "pattern").unwrap();
        assert_eq!((&found["column"], &found["severity"]), (&json!(column), &json!(severity)));
        assert!(found["message"].as_str().unwrap().contains(cause), "{found}");
    }
    on_text("%token foo /(/\nS -> foo", "x", &["cyk"]).refused("line 1: this pattern is malformed");
}

#[test]
fn the_usual_patterns_are_offered_where_they_help() {
    assert!(run(SUMS, &["cyk", "-", "x + y"]).out.contains("%token id /"));
    assert!(!run(SUMS, &["cyk", "-", "x + + y"]).out.contains("%token"));
    let text = format!("# accept: x + if 2\n{SUMS}");
    for line in [0, 2] {
        let actions = Client::with(&text).ask(
            "codeAction",
            json!({ "range": range((line, 11), (line, 11)), "context": { "diagnostics": [] } }),
        );
        let fix = actions
            .as_array()
            .unwrap()
            .iter()
            .find(|action| action["title"] == "Add the usual patterns for `number`, `id`")
            .unwrap();
        run(edited(&text, &fix["edit"]["documentChanges"][0]["edits"]), &["check", "-"]).ok();
    }
}

#[test]
fn an_ambiguous_text_shows_its_smallest_stretch() {
    let found =
        run("", &["cyk", "examples/tiny.cfg", "--input", "examples/tiny/dangling.tiny", "--json"])
            .json();
    let place = ["line", "column", "end_line", "end_column"]
        .map(|key| found["ambiguity"][key].as_u64().unwrap());
    assert_eq!((&found["trees"], place), (&json!("2"), [2, 1, 4, 34]));
}

#[test]
fn words_as_text_are_accepted() {
    for example in ["examples/json.cfg", "examples/tiny.cfg"] {
        let found = run("", &["words", example, "--random", "12", "--text", "--json"]).json();
        for (text, word) in
            found["texts"].as_array().unwrap().iter().zip(found["words"].as_array().unwrap())
        {
            let again =
                run(text.as_str().unwrap(), &["cyk", example, "--input", "-", "--json"]).json();
            assert_eq!((&again["accepted"], &again["tokens"]), (&json!(true), word));
        }
    }
}

#[test]
fn the_json_grammar_parses_this_repository() {
    let is_own = |entry: &walkdir::DirEntry| {
        !["target", "node_modules", ".git", ".tools", "dist"]
            .iter()
            .any(|name| entry.file_name() == *name)
    };
    let all = walkdir::WalkDir::new(root()).into_iter().filter_entry(is_own).flatten();
    let files = Vec::from_iter(
        all.filter(|entry| entry.path().extension().is_some_and(|suffix| suffix == "json")),
    );
    assert!(files.len() >= 10);
    for file in files {
        run(
            "",
            &["cyk", "examples/json.cfg", "--no-count", "--input", file.path().to_str().unwrap()],
        )
        .ok();
    }
}

#[test]
fn patterns_survive_every_rewrite() {
    let (tiny, program) =
        (include_str!("../../examples/tiny.cfg"), include_str!("../../examples/tiny/gcd.tiny"));
    let forms =
        "cnf gnf no-useless no-epsilon no-unit simplified no-left-recursion left-factored bnf nltk";
    let rewritten = forms.split(' ').map(|form| run(tiny, &["convert", "-", "--to", form]).ok());
    for grammar in rewritten.chain([run(tiny, &["fmt", "-"]).ok()]) {
        assert_eq!(parsed(&grammar, program)["accepted"], true, "{grammar}");
    }
    for command in
        [&["convert", "-", "--to", "nltk"][..], &["combine", "star", "-"], &["export", "-"]]
    {
        assert!(
            run("%token a /x+/\nS -> a S | b", command).err.contains("patterns"),
            "{command:?}"
        );
    }
}

#[test]
fn check_runs_the_sample_files() {
    let scratch = Scratch::new();
    for (name, text) in
        [("ok/a.txt", "x"), ("ok/deep/b.txt", "x +\n+"), ("bad/c.txt", "+"), ("bad/d.txt", "(x)")]
    {
        scratch.file(name, text);
    }
    let lines = "# accept-file: ok/**/*.txt\n# reject-file: bad/*\n# accept-file: gone.txt\n# accept-file: ok/a.txt\n";
    let answer =
        run("", &["check", &scratch.file("g.cfg", format!("{lines}{PATTERNS}{SUMS}")), "--json"]);
    let found = answer.json();
    let failed = Vec::from_iter(
        found.as_array().unwrap().iter().filter(|found| found["code"] == "example-failed"),
    );
    assert_eq!(
        (answer.status, Vec::from_iter(failed.iter().map(|found| found["line"].as_u64().unwrap()))),
        (1, vec![1, 2, 3])
    );
    let place = &failed[0]["related"][0];
    assert!(
        place["file"].as_str().unwrap().ends_with("b.txt")
            && place["line"] == 2
            && place["column"] == 1,
        "{place}"
    );
    assert!(failed[1]["message"].as_str().unwrap().starts_with("`bad/d.txt` should be rejected"));
    run("", &["check", "examples/tiny.cfg", "--strict"]).ok();
}

#[test]
fn samples_stay_inside_the_workspace() {
    let scratch = Scratch::new();
    let secret = scratch.file("secret.txt", "hidden");
    scratch.file("work/near.txt", "a");
    let check = |pattern: &str, named: &str| {
        scratch.file("work/grammars/g.cfg", format!("# accept-file: {pattern}\nS -> a"));
        run("", &["check", &format!("{}/{named}", scratch.path())])
    };
    let mut patterns = vec![
        "../../secret.txt",
        "../../*.txt",
        "*/../../../secret.txt",
        "../../missing",
        "/**/*",
        &secret,
    ];
    #[cfg(unix)]
    {
        std::os::unix::fs::symlink(&secret, format!("{}/work/link.txt", scratch.path())).unwrap();
        std::os::unix::fs::symlink(scratch.path(), format!("{}/work/up", scratch.path())).unwrap();
    }
    patterns.extend(["../link.txt", "../l*", "../up/*.txt"].iter().filter(|_| cfg!(unix)));
    for pattern in patterns {
        let answer = check(pattern, "work");
        assert!(
            answer.status == 1
                && answer.out.contains("is outside")
                && !answer.out.contains("hidden"),
            "{answer:?}"
        );
    }
    check("../near.txt", "work").ok();
    assert!(check("../near.txt", "work/grammars/g.cfg").out.contains("is outside"));
}

#[test]
fn the_server_follows_the_sample_files() {
    let scratch = Scratch::new();
    let uri = |path: &str| tower_lsp::lsp_types::Url::from_file_path(path).unwrap();
    let (sample, grammar) =
        (scratch.file("samples/a.txt", "é +\n é é"), scratch.file("grammars/g.cfg", ""));
    let mut client = Client::start(json!({ "capabilities": {}, "rootUri": uri(scratch.path()) }));
    let text = format!("# accept-file: ../samples/*.txt\n{PATTERNS}{SUMS}");
    client.notify("textDocument/didOpen", json!({ "textDocument": { "uri": uri(&grammar), "languageId": "cfgrammar", "version": 1, "text": text } }));
    let fails = |message: &Value| message["params"]["diagnostics"][0]["code"] == "example-failed";
    let found = client.wait(fails)["params"]["diagnostics"][0].take();
    assert_eq!(
        found["relatedInformation"][0]["location"],
        json!({ "uri": uri(&sample), "range": range((1, 3), (1, 4)) })
    );
    client.backlog.clear();
    scratch.file("samples/a.txt", "x + y");
    client
        .wait(|message| message["method"] == "textDocument/publishDiagnostics" && !fails(message));
}
