//! `equiv`, for two grammars or a folder of answers.

use super::Failure;
use super::files::{self, Files};
use super::output::{Output, Status};
use cfg_ide::views;
use cfg_notation::visible;
use cfg_theory::Budget;
use rayon::prelude::*;
use serde_json::json;
use std::path::{Path, PathBuf};
use std::time::Duration;

pub fn equiv(
    reference: &Path,
    answers: &[PathBuf],
    seconds: f64,
    files: &Files,
    output: &Output,
) -> Result<Status, Failure> {
    let first = files.grammar(reference, output)?;
    let budget = || Budget::time(Duration::from_secs_f64(seconds));
    if let [path] = answers
        && files.expand(answers).is_ok_and(|found| found == answers)
    {
        let second = files.grammar(path, output)?;
        let answer = output.while_busy(|| {
            views::compare(
                [&first.snapshot, &second.snapshot],
                [&first.name, &second.name],
                &budget(),
            )
        });
        return output.answer(&answer.map_err(|error| error.to_string())?);
    }

    output.text_or_json()?;
    let grade = |path: &PathBuf| {
        let (name, source) = (files::name(path), files.source(path));
        let doubts: Vec<String> =
            source.iter().flat_map(|source| source.snapshot.doubts()).collect();
        let answer = source.and_then(|source| {
            views::compare(
                [&first.snapshot, &source.snapshot],
                ["the reference", "the answer"],
                &budget(),
            )
            .map_err(|error| error.to_string())
        });
        let (status, text, mut json) = match answer {
            Ok(answer) => (Status::of(answer.outcome), answer.page.text(), answer.json),
            Err(message) => (
                Status::Failed,
                format!("Not compared: {message}."),
                json!({ "verdict": "error", "message": message }),
            ),
        };
        (json["file"], json["notes"]) = (json!(name), json!(doubts));
        let doubt = doubts.first().map_or(String::new(), |doubt| format!(" Note {doubt}."));
        (
            status,
            if output.is_json() {
                json.to_string()
            } else {
                visible(&format!("{name}: {}{doubt}", text.trim_end())).into_owned()
            },
        )
    };
    let mut paths = files.expand(answers)?;
    paths.retain(|path| {
        answers.contains(path) || path.canonicalize().ok() != reference.canonicalize().ok()
    });
    let results: Vec<_> = output.while_busy(|| paths.par_iter().map(grade).collect());
    output.print(&results.iter().flat_map(|result| [&result.1, "\n"]).collect::<String>())?;
    Ok(Status::worst(results.iter().map(|result| result.0)))
}
