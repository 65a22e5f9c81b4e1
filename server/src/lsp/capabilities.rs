//! What the client can do, and what the server offers.

use super::{commands, features};
use serde_json::{Value, json};
use tower_lsp::lsp_types::{ClientCapabilities, ServerCapabilities};

#[derive(Clone, Copy, Debug, Default)]
pub struct Abilities {
    /// Positions count bytes, not UTF-16 units.
    pub utf8: bool,
    pub markdown: bool,
    pub resolves_edits: bool,
    pub versioned_edits: bool,
    pub nested_symbols: bool,
    pub progress: bool,
    /// It can put a question to the user, and apply the edit that follows.
    pub asks: bool,
    pub configuration: bool,
    pub refreshes_lenses: bool,
    pub refreshes_hints: bool,
}

impl Abilities {
    pub fn of(capabilities: &ClientCapabilities) -> Self {
        let all = json!(capabilities);
        let has = |path: &str| {
            all.pointer(path)
                .is_some_and(|value| !matches!(value, Value::Null | Value::Bool(false)))
        };
        let lists = |path: &str, name: &str| {
            all.pointer(path)
                .and_then(Value::as_array)
                .is_some_and(|list| list.contains(&json!(name)))
        };
        let resolves_edits = lists("/textDocument/codeAction/resolveSupport/properties", "edit");
        Abilities {
            utf8: lists("/general/positionEncodings", "utf-8"),
            markdown: lists("/textDocument/hover/contentFormat", "markdown"),
            resolves_edits,
            // Neovim takes `documentChanges` without saying so; resource operations imply them.
            versioned_edits: has("/workspace/workspaceEdit/documentChanges")
                || has("/workspace/workspaceEdit/resourceOperations"),
            nested_symbols: has("/textDocument/documentSymbol/hierarchicalDocumentSymbolSupport"),
            asks: has("/window/showMessage") && has("/workspace/applyEdit"),
            progress: has("/window/workDoneProgress"),
            configuration: has("/workspace/configuration"),
            refreshes_lenses: has("/workspace/codeLens/refreshSupport"),
            refreshes_hints: has("/workspace/inlayHint/refreshSupport"),
        }
    }

    pub fn offer(self) -> ServerCapabilities {
        let offer = json!({
            "positionEncoding": if self.utf8 { "utf-8" } else { "utf-16" },
            "textDocumentSync": { "openClose": true, "change": 2 },
            "hoverProvider": true,
            "completionProvider": { "triggerCharacters": ["%", "\\"] },
            "definitionProvider": true,
            "referencesProvider": true,
            "documentHighlightProvider": true,
            "documentSymbolProvider": true,
            "foldingRangeProvider": true,
            "documentFormattingProvider": true,
            "inlayHintProvider": true,
            "renameProvider": { "prepareProvider": true },
            "codeLensProvider": {},
            "codeActionProvider": {
                "codeActionKinds": ["quickfix", "refactor.rewrite", "refactor.inline", "refactor.extract"],
                "resolveProvider": true,
            },
            "executeCommandProvider": { "commands": commands::NAMES, "workDoneProgress": true },
            "semanticTokensProvider": {
                "legend": { "tokenTypes": features::TOKEN_TYPES, "tokenModifiers": ["declaration"] },
                "full": true,
                "range": true,
            },
        });
        serde_json::from_value(offer).expect("these are the capabilities of LSP 3.17")
    }
}
