//! Runs each `$ command` in a `console` block of the manual, and compares what it prints. A line of
//! `…` stands for any lines.
#![cfg(unix)]

use crate::{finish, program, root};
use std::fs;

fn matches(shown: &[&str], printed: &[&str]) -> bool {
    match shown {
        [] => printed.is_empty(),
        ["…", rest @ ..] => (0..=printed.len()).any(|skipped| matches(rest, &printed[skipped..])),
        [line, rest @ ..] => printed.first() == Some(line) && matches(rest, &printed[1..]),
    }
}

#[test]
fn the_manual_shows_what_the_commands_print() {
    let pages = fs::read_dir(root().join("docs")).unwrap().map(|entry| entry.unwrap().path());
    let folder = std::path::Path::new(&program()).parent().unwrap().display().to_string();
    let mut commands = 0;
    for page in pages.filter(|path| path.is_file()).chain([root().join("README.md")]) {
        let text = fs::read_to_string(&page).unwrap();
        for block in
            text.split("```console").skip(1).map(|rest| rest.split("\n```").next().unwrap())
        {
            for session in block.split("\n$ ").skip(1) {
                let lines: Vec<&str> = session.trim_end().lines().collect();
                let mut shell = std::process::Command::new("sh");
                shell.args(["-c", &format!("PATH={folder}:$PATH; exec 2>&1; {}", lines[0])]);
                let printed = finish(shell, b"").out;
                assert!(
                    matches(&lines[1..], &printed.trim_end().lines().collect::<Vec<_>>()),
                    "{page:?}: {}\n{printed}",
                    lines[0]
                );
                commands += 1;
            }
        }
    }
    assert!(commands >= 15, "only {commands} commands were found");
}

#[test]
fn the_grammars_in_the_manual_are_read_without_doubt() {
    let mut grammars = 0;
    for page in fs::read_dir(root().join("docs")).unwrap().map(|entry| entry.unwrap().path()) {
        let text = fs::read_to_string(&page).unwrap_or_default();
        for block in text.split("```cfg\n").skip(1).map(|rest| rest.split("```").next().unwrap()) {
            let found = crate::run(block, &["check", "-", "--json"]).json();
            let mut faults = found.as_array().unwrap().iter().filter(|found| {
                found["severity"] == "error"
                    || found["severity"] == "warning" && found["code"] != "ambiguous"
            });
            assert_eq!(faults.next(), None, "{page:?}: {block}");
            grammars += 1;
        }
    }
    assert!(grammars >= 9, "only {grammars} grammars were found");
}
