//! `cyk`, for one word, a list or a whole text.

use super::Failure;
use super::args::{self, Format};
use super::files::{Files, is_stdin};
use super::output::{NO_TREE, Output, Status};
use cfg_ide::views::{self, CykOptions, Text, WordParser};
use cfg_notation::{visible, with_line_feeds};
use rayon::prelude::*;
use serde_json::json;

const BATCH: usize = 4096;

fn json(answer: &views::Answer) -> String {
    let mut text = String::new();
    answer.write_json(&mut text).map(|()| text).unwrap_or_default()
}

pub fn cyk(args: &args::Cyk, files: &Files, output: &Output) -> Result<Status, Failure> {
    if is_stdin(&args.file) && args.words.as_deref().is_some_and(is_stdin) {
        return Err("only one of the grammar and the list can be standard input".into());
    }
    let input = files.input(&args.file, args.input.as_deref())?;
    let source = files.grammar(&args.file, output)?;
    let parser = WordParser::new(&source.snapshot);
    let brief = args.words.is_some() || args.no_count;
    let in_brackets = output.format == Format::Brackets;
    let small_table =
        !brief && matches!(output.format, Format::Text | Format::Markdown | Format::Html);
    let options = CykOptions {
        table: if small_table && !args.table { None } else { Some(args.table) },
        count: !args.no_count && !in_brackets,
        trees: args.trees.map_or(usize::from(!brief || in_brackets), usize::from),
        roomy: output.format == Format::Html,
    };
    let Some(list) = &args.words else {
        let budget = output.watch(CykOptions::budget());
        let answer = output.while_read(|| match &input {
            Some((name, text)) => {
                let brief = output.format == Format::Text && args.trees.is_none();
                views::lazy::cyk_text(&parser, Text { name, text, brief }, options, &budget)
            }
            None => views::lazy::cyk(&parser, args.word.as_deref().unwrap_or(""), options, &budget),
        });
        // To free a large answer takes time, and the process is about to end.
        return output
            .answer(&std::mem::ManuallyDrop::new(answer.map_err(|error| source.failure(error))?));
    };

    if !in_brackets {
        output.text_or_json()?;
    }
    let list = with_line_feeds(&files.text(list)?);
    let is_alone = list.lines().nth(1).is_none();
    let budget =
        || if is_alone { output.watch(CykOptions::budget()) } else { CykOptions::budget() };
    let report = |word: &&str| match views::lazy::cyk(&parser, word, options, &budget()) {
        Ok(answer) if in_brackets => {
            let trees = answer.page.brackets().unwrap_or(NO_TREE.into());
            (Status::of(answer.outcome), trees.trim_end().into(), answer.notes)
        }
        Err(error) if in_brackets => {
            (Status::Failed, NO_TREE.trim_end().into(), vec![error.to_string()])
        }
        Ok(answer) if output.is_json() => (Status::of(answer.outcome), json(&answer), answer.notes),
        Ok(answer) => (
            Status::of(answer.outcome),
            format!("{}\t{}", visible(word), visible(&views::verdict(&answer))),
            answer.notes,
        ),
        Err(error) if output.is_json() => (
            Status::Failed,
            json!({ "error": error.to_string() }).to_string(),
            vec![error.to_string()],
        ),
        Err(error) => {
            (Status::Failed, format!("{}\tnot tested", visible(word)), vec![error.to_string()])
        }
    };
    let words: Vec<&str> = list.lines().collect();
    let (mut worst, mut numbers) = (Status::Yes, 1..);
    // The answers to a long list are not all held at once.
    for batch in words.chunks(BATCH).take_while(|_| !output.is_closed()) {
        let results: Vec<_> = output.while_read(|| batch.par_iter().map(report).collect());
        for ((.., notes), number) in results.iter().zip(numbers.by_ref()) {
            notes.iter().for_each(|note| output.note(&format!("word {number}: {note}")));
        }
        output.stream(|out| results.iter().try_for_each(|result| writeln!(out, "{}", result.1)))?;
        worst = Status::worst(results.iter().map(|result| result.0).chain([worst]));
    }
    Ok(worst)
}
