//! A rewrite that would lose part of the user's work waits for their word.

use super::messages::sentence;
use super::version::Version;
use cfg_ide::rewrite::{self, Rewritten};
use std::sync::Arc;
use tower_lsp::Client;
use tower_lsp::lsp_types::{MessageActionItem, MessageType, WorkspaceEdit};

/// What would be lost, if that needs a confirmation.
pub fn loss(rewritten: &Rewritten) -> Option<String> {
    let dropped = rewritten.dropped.as_ref().filter(|dropped| dropped.needs_consent());
    let losses = [
        dropped.map(|dropped| dropped.reason()),
        rewritten
            .weights_lost
            .iter()
            .find(|_| rewritten.is_surprise)
            .map(|cause| format!("the weights ({cause})")),
        rewritten.drops_actions.then(|| "the actions of the rules that it changes".into()),
    ];
    let losses = Vec::from_iter(losses.into_iter().flatten());
    (!losses.is_empty()).then(|| format!("this rewrite would drop {}", losses.join(", and ")))
}

/// Tells the user of the loss, and applies `edit` or the fix if they choose one. The request that
/// led here does not wait for that.
pub fn ask(client: Client, version: Arc<Version>, loss: String, edit: WorkspaceEdit) {
    let snapshot = version.judged();
    let fix =
        rewrite::declare_all(snapshot).filter(|_| snapshot.dropped().is_some_and(|d| d.is_most));
    let fix = fix.map(|fix| {
        ("Make them terminals".to_owned(), fix.title, version.workspace_edit(fix.edits))
    });
    let spelling = snapshot.dropped().and_then(|dropped| dropped.spelling.clone());
    let fix = spelling
        .map(|fix| (fix.title.clone(), fix.title, version.workspace_edit(fix.edits)))
        .or(fix);
    tokio::spawn(async move {
        let message = sentence(&format!("nothing was changed: {loss}"));
        if !version.abilities.asks {
            let advice = fix.map(|fix| format!(" The quick fix \"{}\" keeps them.", fix.1));
            return client
                .show_message(MessageType::WARNING, message + &advice.unwrap_or_default())
                .await;
        }
        let choices = Vec::from_iter(
            fix.map(|fix| (fix.0, fix.2)).into_iter().chain([("Rewrite anyway".to_owned(), edit)]),
        );
        let item = |(title, _): &(String, _)| MessageActionItem {
            title: title.clone(),
            properties: Default::default(),
        };
        let items = choices.iter().map(item).collect();
        let Ok(Some(chosen)) =
            client.show_message_request(MessageType::WARNING, message, Some(items)).await
        else {
            return;
        };
        match choices.into_iter().find(|choice| choice.0 == chosen.title) {
            Some(_) if version.is_stale() => {
                client
                    .show_message(
                        MessageType::WARNING,
                        "The file has changed since. Ask for the rewrite again.",
                    )
                    .await
            }
            Some((_, edit)) => drop(client.apply_edit(edit).await),
            None => {}
        }
    });
}
