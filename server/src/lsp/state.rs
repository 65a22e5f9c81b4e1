//! The open documents. An edit is applied at once and makes a new immutable [`Version`]; all that is
//! derived from one is computed off the runtime thread, when first needed.

use super::capabilities::Abilities;
use super::positions::Positions;
use cfg_ide::diagnostics::{Diagnostic, Searches, diagnostics};
use cfg_ide::{Settings, Snapshot};
use cfg_notation::{Document, MAX_FILE_BYTES, Tokens};
use serde_json::Value;
use std::collections::HashMap;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, OnceLock, PoisonError};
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

pub struct Version {
    pub uri: Url,
    pub number: i32,
    pub positions: Positions,
    pub settings: Arc<Settings>,
    pub abilities: Abilities,
    /// Set once there is a later version, or none.
    pub stale: Arc<AtomicBool>,
    pub lineage: Arc<Lineage>,
    pub searched: OnceLock<(Searches, Vec<Diagnostic>)>,
    tokens: Tokens,
    snapshot: OnceLock<Arc<Snapshot>>,
    quick: OnceLock<Vec<Diagnostic>>,
}

/// What all versions of one document share.
#[derive(Default)]
pub struct Lineage {
    /// Held for the first tier, so that a burst of edits is analysed once.
    pub analysing: tokio::sync::Mutex<()>,
    /// Held for the second, so that a cancelled search has freed its memory before the next starts.
    pub searching: tokio::sync::Mutex<()>,
    latest: Mutex<Option<Arc<Snapshot>>>,
}

impl Version {
    pub fn snapshot(&self) -> &Snapshot {
        self.snapshot.get_or_init(|| {
            let latest = || self.lineage.latest.lock().unwrap_or_else(PoisonError::into_inner);
            // Taken and not borrowed: after a panic, the next version is read afresh.
            let earlier = latest().take();
            let snapshot = Arc::new(match &earlier {
                Some(earlier) => earlier.edited(self.positions.text(), &self.tokens),
                None => Snapshot::from_tokens(self.positions.text(), &self.tokens),
            });
            *latest() = Some(snapshot.clone());
            snapshot
        })
    }

    /// Those of the second tier if it has finished, and else those of the first.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        match self.searched.get() {
            Some((_, found)) => found,
            None => self.quick.get_or_init(|| {
                diagnostics(self.snapshot(), &self.settings, &Searches::quick(self.snapshot()))
            }),
        }
    }

    pub fn is_stale(&self) -> bool {
        self.stale.load(Ordering::Relaxed)
    }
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
        previous.stale.store(true, Ordering::Relaxed);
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
        self.state()
            .open
            .remove(uri)
            .iter()
            .for_each(|open| open.1.stale.store(true, Ordering::Relaxed));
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
        state.open.remove(&uri).iter().for_each(|open| open.1.stale.store(true, Ordering::Relaxed));
        let Some(document) = document else {
            return self.tell(
                MessageType::ERROR,
                format!(
                    "{uri} is larger than the limit of {} MiB, and is not analysed",
                    MAX_FILE_BYTES >> 20
                ),
            );
        };
        let version = Arc::new(Version {
            uri: uri.clone(),
            number,
            positions: Positions::new(document.rope().clone(), state.abilities.utf8),
            settings: state.settings.clone(),
            abilities: state.abilities,
            stale: Arc::default(),
            lineage: previous.map(|previous| previous.lineage.clone()).unwrap_or_default(),
            searched: OnceLock::new(),
            tokens: document.tokens(),
            snapshot: OnceLock::new(),
            quick: OnceLock::new(),
        });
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
            previous.stale.store(true, Ordering::Relaxed);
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
