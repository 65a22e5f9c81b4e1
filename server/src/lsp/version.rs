//! One immutable version of an open document. All that is derived from it is computed off the
//! runtime thread, when first needed.

use super::capabilities::Abilities;
use super::positions::Positions;
use cfg_ide::diagnostics::{Diagnostic, Searches, diagnostics};
use cfg_ide::{Settings, Snapshot};
use cfg_notation::{Document, Edit, Tokens};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, OnceLock, PoisonError};
use tower_lsp::lsp_types::*;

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
    /// The diagnostics after the last look at the sample files.
    sampled: Mutex<Option<Arc<[Diagnostic]>>>,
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
    pub fn new(
        uri: Url,
        number: i32,
        document: &Document,
        settings: Arc<Settings>,
        abilities: Abilities,
        previous: Option<&Version>,
    ) -> Self {
        Version {
            uri,
            number,
            positions: Positions::new(document.rope().clone(), abilities.utf8),
            settings,
            abilities,
            stale: Arc::default(),
            lineage: previous.map(|previous| previous.lineage.clone()).unwrap_or_default(),
            searched: OnceLock::new(),
            sampled: Mutex::default(),
            tokens: document.tokens(),
            snapshot: OnceLock::new(),
            quick: OnceLock::new(),
        }
    }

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

    pub fn sampled(&self) -> Option<Arc<[Diagnostic]>> {
        self.sampled.lock().unwrap_or_else(PoisonError::into_inner).clone()
    }

    pub fn set_sampled(&self, found: Vec<Diagnostic>) {
        *self.sampled.lock().unwrap_or_else(PoisonError::into_inner) = Some(found.into());
    }

    pub fn text_edits(&self, edits: Vec<Edit>) -> Vec<TextEdit> {
        let convert = |edit: Edit| TextEdit::new(self.positions.range(edit.span), edit.text);
        edits.into_iter().map(convert).collect()
    }

    pub fn workspace_edit(&self, edits: Vec<Edit>) -> WorkspaceEdit {
        self.changes(self.text_edits(edits))
    }

    /// The edit that gives the document this text.
    pub fn replacement(&self, text: &str) -> WorkspaceEdit {
        self.changes(self.positions.edits(self.snapshot().text(), text))
    }

    pub fn changes(&self, edits: Vec<TextEdit>) -> WorkspaceEdit {
        if !self.abilities.versioned_edits {
            return WorkspaceEdit::new([(self.uri.clone(), edits)].into());
        }
        let text_document =
            OptionalVersionedTextDocumentIdentifier::new(self.uri.clone(), self.number);
        let changes = vec![TextDocumentEdit {
            text_document,
            edits: edits.into_iter().map(OneOf::Left).collect(),
        }];
        WorkspaceEdit {
            document_changes: Some(DocumentChanges::Edits(changes)),
            ..WorkspaceEdit::default()
        }
    }

    /// Cancels the work on this version.
    pub fn retire(&self) {
        self.stale.store(true, Ordering::Relaxed);
    }

    pub fn is_stale(&self) -> bool {
        self.stale.load(Ordering::Relaxed)
    }
}
