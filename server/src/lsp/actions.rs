//! Code actions. A rewrite is computed when it is resolved; a client that cannot resolve gets the
//! edit at once if the file is small, and a command otherwise.

use super::state::Server;
use super::version::Version;
use super::{commands, confirm, publish};
use cfg_ide::actions::{self, Action, Effect};
use cfg_ide::rewrite::{self, Rewrite};
use cfg_ide::views;
use cfg_theory::Budget;
use serde::{Deserialize, Serialize};
use serde_json::json;
use tower_lsp::lsp_types::*;

const EAGER_BYTES: usize = 8000;
const EAGER_STEPS: u64 = 1_000_000;

/// A rewrite of one document. With a version, it is refused for any other.
#[derive(Serialize, Deserialize)]
pub struct Pending {
    pub uri: Url,
    pub version: Option<i32>,
    /// The user has agreed to whatever it drops.
    #[serde(default)]
    pub confirmed: bool,
    #[serde(flatten)]
    pub rewrite: Rewrite,
}

pub fn list(version: &Version, range: Range, context: &CodeActionContext) -> CodeActionResponse {
    let (snapshot, selection) = (version.snapshot(), version.positions.span(range));
    let named: Vec<_> = context
        .diagnostics
        .iter()
        .map(|diagnostic| version.positions.span(diagnostic.range))
        .collect();
    let mut offered: Vec<(Action, Vec<Diagnostic>)> = Vec::new();
    for diagnostic in version
        .diagnostics()
        .iter()
        .filter(|d| d.span.touches(selection) || named.contains(&d.span))
        .take(20)
    {
        for fix in actions::fixes(snapshot, diagnostic) {
            let cured = publish::convert(version, diagnostic);
            match offered.iter_mut().find(|known| known.0 == fix) {
                Some(known) => known.1.push(cured),
                None => offered.push((fix, vec![cured])),
            }
        }
    }
    offered
        .extend(actions::rewrites(snapshot, selection).into_iter().map(|action| (action, vec![])));
    let within = |kind: &str, only: &CodeActionKind| {
        kind.strip_prefix(only.as_str())
            .is_some_and(|rest| rest.is_empty() || rest.starts_with('.') || rest == kind)
    };
    offered.retain(|(action, _)| {
        context.only.as_ref().is_none_or(|only| only.iter().any(|only| within(action.kind, only)))
    });
    offered
        .into_iter()
        .map(|(action, cured)| CodeActionOrCommand::CodeAction(convert(version, action, cured)))
        .collect()
}

fn convert(
    version: &Version,
    Action { title, kind, effect }: Action,
    cured: Vec<Diagnostic>,
) -> CodeAction {
    let diagnostics = (!cured.is_empty()).then_some(cured);
    let mut action = CodeAction {
        title: title.clone(),
        kind: Some(kind.into()),
        diagnostics,
        ..CodeAction::default()
    };
    match effect {
        Effect::Show(query) => action.command = Some(commands::show(version, title, &query)),
        Effect::Edits(edits) => action.edit = Some(version.workspace_edit(edits)),
        Effect::Rewrite(rewrite) => {
            let pending = json!(Pending {
                uri: version.uri.clone(),
                version: Some(version.number),
                confirmed: false,
                rewrite
            });
            if version.abilities.resolves_edits {
                return CodeAction { data: Some(pending), ..action };
            }
            let eager = version.snapshot().text().len() <= EAGER_BYTES;
            match eager
                .then(|| {
                    rewrite::rewrite(version.snapshot(), rewrite, &Budget::steps(EAGER_STEPS))
                        .ok()
                        .filter(|rewritten| {
                            rewritten.dropped.is_none() && !rewritten.drops_actions
                        })?
                        .text
                })
                .flatten()
            {
                Some(text) => action.edit = Some(version.replacement(&text)),
                None => {
                    action.command =
                        Some(Command::new(title, commands::REWRITE.into(), Some(vec![pending])))
                }
            }
        }
    }
    action
}

impl Server {
    /// The new text and the edit that makes it. If there is none, the user is told why.
    pub async fn rewritten(
        &self,
        pending: Pending,
        progress: Option<ProgressToken>,
    ) -> Option<(String, WorkspaceEdit)> {
        let Some(version) = self
            .version(&pending.uri)
            .filter(|version| pending.version.is_none_or(|number| number == version.number))
        else {
            self.client
                .show_message(
                    MessageType::WARNING,
                    "The file has changed since this action was offered. Ask for it again.",
                )
                .await;
            return None;
        };
        let (own, confirmed) = (version.clone(), pending.confirmed);
        let work = move |budget: &Budget| {
            let rewritten = rewrite::rewrite(own.snapshot(), pending.rewrite, budget)?;
            let loss = confirm::loss(&rewritten).filter(|_| !confirmed);
            let result = rewritten.text.map(|text| (own.replacement(&text), text));
            Ok::<_, cfg_ide::Error>((rewritten.notes, loss, result))
        };
        let (kind, notes, result) =
            match self.long_work(progress, Budget::steps(views::STEPS), work).await {
                Ok((_, Some(loss), Some((edit, _)))) => {
                    confirm::ask(self.client.clone(), version, loss, edit);
                    return None;
                }
                Ok((notes, _, result)) => (MessageType::INFO, notes, result),
                Err(error) => {
                    (MessageType::WARNING, vec![format!("nothing was changed: {error}")], None)
                }
            };
        for note in notes {
            self.client.show_message(kind, commands::sentence(&note)).await;
        }
        result.map(|(edit, text)| (text, edit))
    }
}
