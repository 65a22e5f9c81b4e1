//! Standard output, standard error and the exit status.

use super::Failure;
use super::args::Format;
use cfg_ide::views::{Answer, PdaFormat};
use cfg_notation::{visible, with_line_feeds};
use cfg_theory::{Budget, Progress};
use std::io::{self, IsTerminal, Write};
use std::sync::Arc;
use std::time::Duration;

/// What treebank parsers print for a sentence that they reject.
pub const NO_TREE: &str = "(())\n";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    Yes = 0,
    No = 1,
    Failed = 2,
    Undecided = 3,
}

impl Status {
    pub fn of(outcome: Option<bool>) -> Self {
        outcome.map_or(Status::Undecided, |yes| if yes { Status::Yes } else { Status::No })
    }

    /// The status of several answers together.
    pub fn worst(all: impl IntoIterator<Item = Status>) -> Status {
        let order = [Status::Yes, Status::Undecided, Status::No, Status::Failed];
        all.into_iter()
            .max_by_key(|status| order.iter().position(|known| known == status))
            .unwrap_or(Status::Yes)
    }
}

pub struct Output {
    pub format: Format,
    progress: Arc<Progress>,
}

impl Output {
    pub fn new(format: Option<Format>) -> Self {
        Output { format: format.unwrap_or(Format::Text), progress: Arc::default() }
    }

    /// Lets the spinner show how far the work on this budget has come.
    pub fn watch(&self, budget: Budget) -> Budget {
        budget.reporting_to(self.progress.clone())
    }

    pub fn is_json(&self) -> bool {
        self.format == Format::Json
    }

    /// For commands that print lines and not a page.
    pub fn text_or_json(&self) -> Result<(), Failure> {
        if matches!(self.format, Format::Text | Format::Json) {
            Ok(())
        } else {
            Err("this command prints only text or JSON".into())
        }
    }

    pub fn pda_format(&self) -> Option<PdaFormat> {
        [(Format::Dot, PdaFormat::Dot), (Format::Jff, PdaFormat::Jff)]
            .into_iter()
            .find(|pair| pair.0 == self.format)
            .map(|pair| pair.1)
    }

    /// Text that may hold the user's. A terminal gets no control character but line ends and tabs.
    pub fn print(&self, text: &str) -> Result<(), Failure> {
        if !io::stdout().is_terminal() {
            return self.print_raw(text.as_bytes());
        }
        let text = with_line_feeds(text);
        let parts = text.split_inclusive(['\n', '\t']).map(|part| {
            let inner = part.trim_end_matches(['\n', '\t']);
            format!("{}{}", visible(inner), &part[inner.len()..])
        });
        self.print_raw(parts.collect::<String>().as_bytes())
    }

    fn print_raw(&self, bytes: &[u8]) -> Result<(), Failure> {
        write(io::stdout().lock(), bytes)
    }

    /// Text with colour codes. A Windows console is switched to understand them, and an old one gets
    /// its own colours instead.
    pub fn print_styled(&self, text: &str) -> Result<(), Failure> {
        write(anstream::stdout().lock(), text.as_bytes())
    }

    pub fn note(&self, message: &str) {
        let _ = writeln!(io::stderr(), "note: {}", visible(message));
    }

    pub fn error(&self, message: &str) -> Status {
        let _ = writeln!(io::stderr(), "error: {}", visible(message));
        Status::Failed
    }

    pub fn answer(&self, answer: &Answer) -> Result<Status, Failure> {
        answer.notes.iter().for_each(|note| self.note(note));
        let text = match (self.format, &answer.file) {
            (Format::Json, _) => format!("{}\n", answer.json),
            (Format::Text, Some(file)) => file.clone(),
            (Format::Html, Some(file)) if answer.json["html"].is_string() => file.clone(),
            (Format::Dot, Some(file)) if answer.json["dot"].is_string() => file.clone(),
            (Format::Jff, Some(file)) if answer.json["jff"].is_string() => file.clone(),
            (Format::Text, None) => answer.page.text(),
            (Format::Markdown, _) => answer.page.markdown(),
            (Format::Latex, _) => answer.page.latex(),
            (Format::Html, _) => cfg_ide::page::document("cfg-lsp", &answer.page.html()),
            (Format::Svg, _) => answer.page.svg().ok_or_else(|| {
                format!(
                    "there is no table or tree to draw. {}",
                    answer.page.text().lines().next().unwrap_or("")
                )
            })?,
            (Format::Brackets, _) if answer.json["accepted"] == false => {
                answer.json["reason"].as_str().into_iter().for_each(|reason| self.note(reason));
                NO_TREE.into()
            }
            (Format::Brackets, _) => {
                answer.page.brackets().ok_or("this answer has no tree to print")?
            }
            (Format::Csv, _) => return Err("only `equiv` prints CSV".into()),
            (Format::Dot | Format::Jff, _) => {
                return Err(
                    "only `pda` prints DOT, and only `pda` and `export` print JFLAP files".into()
                );
            }
        };
        self.print(&text).map(|()| Status::of(answer.outcome))
    }

    /// On a terminal, shows a spinner if `work` takes long.
    pub fn while_busy<T>(&self, work: impl FnOnce() -> T) -> T {
        if !io::stderr().is_terminal() {
            return work();
        }
        let (done, finished) = std::sync::mpsc::channel::<()>();
        let progress = self.progress.clone();
        let spinner = std::thread::spawn(move || {
            let waits = |millis| {
                finished.recv_timeout(Duration::from_millis(millis))
                    == Err(std::sync::mpsc::RecvTimeoutError::Timeout)
            };
            if waits(400) {
                let spinner = indicatif::ProgressBar::new_spinner().with_message("working");
                while waits(100) {
                    if let Some((done, all)) = progress.tokens() {
                        spinner.set_message(format!(
                            "parsing: token {done} of {all} ({}%)",
                            100 * done / all
                        ));
                    }
                    spinner.tick();
                }
                spinner.finish_and_clear();
            }
        });
        let result = work();
        drop(done);
        let _ = spinner.join();
        result
    }
}

/// A reader that has gone away wants no more, which is no error.
fn write(mut stdout: impl Write, bytes: &[u8]) -> Result<(), Failure> {
    match stdout.write_all(bytes).and_then(|()| stdout.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(format!("could not write the result: {error}"))
        }
        _ => Ok(()),
    }
}
