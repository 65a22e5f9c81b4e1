//! The open documents and the settings. An edit is applied at once, and makes a new [`Version`].

use super::capabilities::Abilities;
use super::positions::Positions;
use super::version::Version;
use cfg_ide::Settings;
use cfg_notation::{Document, MAX_FILE_BYTES};
use serde_json::Value;
use std::collections::HashMap;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use tower_lsp::Client;
use tower_lsp::jsonrpc::{Error, ErrorCode, Result};
use tower_lsp::lsp_types::{MessageType, TextDocumentContentChangeEvent, Url};

pub struct Server {
    pub client: Client,
    state: Mutex<State>,
    pub progress: super::progress::Running,
}

#[derive(Default)]
struct State {
    abilities: Abilities,
    settings: Arc<Settings>,
    open: HashMap<Url, (Document, Arc<Version>)>,
}

/// A request that was understood and cannot be done.
pub fn refusal(message: impl ToString) -> Error {
    Error { code: ErrorCode::ServerError(-32803), message: message.to_string().into(), data: None }
}

/// Runs `work` on another thread. A panic there goes on here, where the transport catches it.
pub async fn blocking<T: Send + 'static>(work: impl FnOnce() -> T + Send + 'static) -> T {
    tokio::task::spawn_blocking(work)
        .await
        .unwrap_or_else(|error| std::panic::resume_unwind(error.into_panic()))
}

impl Server {
    pub fn new(client: Client) -> Self {
        Server { client, state: Mutex::default(), progress: Default::default() }
    }

    fn state(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn abilities(&self) -> Abilities {
        self.state().abilities
    }

    pub fn set_abilities(&self, abilities: Abilities) {
        self.state().abilities = abilities;
    }

    pub fn version(&self, uri: &Url) -> Option<Arc<Version>> {
        self.state().open.get(uri).map(|open| open.1.clone())
    }

    /// Answers from the current version of a document; with nothing if it is not open.
    pub async fn with<T: Send + 'static>(
        &self,
        uri: &Url,
        work: impl FnOnce(&Version) -> Option<T> + Send + 'static,
    ) -> Result<Option<T>> {
        let Some(version) = self.version(uri) else { return Ok(None) };
        Ok(blocking(move || work(&version)).await)
    }

    pub fn open(&self, uri: Url, number: i32, text: &str) {
        self.store(
            &mut self.state(),
            uri,
            number,
            (text.len() <= MAX_FILE_BYTES).then(|| Document::new(text)),
            None,
        );
    }

    pub fn change(&self, uri: Url, number: i32, changes: Vec<TextDocumentContentChangeEvent>) {
        let mut state = self.state();
        let Some((mut document, previous)) = state.open.remove(&uri) else { return };
        previous.retire();
        for change in changes {
            let positions = Positions::new(document.rope().clone(), state.abilities.utf8);
            match change.range {
                Some(range) => document.edit(positions.span(range).range(), &change.text),
                None => document.replace(&change.text),
            }
        }
        let fits = document.rope().len_bytes() <= MAX_FILE_BYTES;
        self.store(&mut state, uri, number, fits.then_some(document), Some(&previous));
    }

    pub fn close(&self, uri: &Url) {
        self.state().open.remove(uri).iter().for_each(|open| open.1.retire());
    }

    /// Makes the next version and starts its diagnostics. `None` is a text past the size limit.
    fn store(
        &self,
        state: &mut State,
        uri: Url,
        number: i32,
        document: Option<Document>,
        previous: Option<&Version>,
    ) {
        state.open.remove(&uri).iter().for_each(|open| open.1.retire());
        let Some(document) = document else {
            return self.tell(
                MessageType::ERROR,
                format!(
                    "{uri} is larger than the limit of {} MiB, and is not analysed",
                    MAX_FILE_BYTES >> 20
                ),
            );
        };
        let version = Arc::new(Version::new(
            uri.clone(),
            number,
            &document,
            state.settings.clone(),
            state.abilities,
            previous,
        ));
        state.open.insert(uri, (document, version.clone()));
        super::publish::start(self.client.clone(), version);
    }

    /// Takes the settings, bare or under `cfg`, and analyses every document again if they changed.
    pub fn configure(&self, mut value: Value) {
        let own = value.get_mut("cfg").map(Value::take).unwrap_or(value);
        let settings = match serde_json::from_value::<Option<Settings>>(own) {
            Ok(settings) => settings.unwrap_or_default(),
            Err(error) => {
                return self.tell(
                    MessageType::WARNING,
                    format!("the settings of cfg-lsp were not applied: {error}"),
                );
            }
        };
        let mut state = self.state();
        if *state.settings == settings {
            return;
        }
        state.settings = Arc::new(settings);
        for (uri, (document, previous)) in std::mem::take(&mut state.open) {
            previous.retire();
            self.store(&mut state, uri, previous.number, Some(document), Some(&previous));
        }
        if state.abilities.refreshes_hints {
            let client = self.client.clone();
            tokio::spawn(async move { client.inlay_hint_refresh().await });
        }
    }

    pub fn tell(&self, kind: MessageType, message: String) {
        let client = self.client.clone();
        tokio::spawn(async move { client.show_message(kind, message).await });
    }
}
