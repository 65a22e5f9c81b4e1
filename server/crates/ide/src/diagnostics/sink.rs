//! Collects diagnostics, and builds only those that will be shown.

use super::diagnostic::Diagnostic;
use crate::codes::Level;
use crate::{Settings, Snapshot};
use cfg_notation::Span;

pub(super) struct Sink<'a> {
    pub snapshot: &'a Snapshot,
    pub settings: &'a Settings,
    /// Each allowed code, with the text that it is allowed in.
    pub allowed: Vec<(&'a str, Span)>,
    pub found: Vec<Diagnostic>,
    pub per_code: rustc_hash::FxHashMap<&'static str, usize>,
    pub left_out: usize,
}

impl Sink<'_> {
    pub fn add(&mut self, code: &'static str, span: Span, build: impl FnOnce() -> Diagnostic) {
        let level = self.settings.severity.get(code).copied();
        let is_allowed = code != "syntax"
            && self.allowed.iter().any(|allowed| allowed.0 == code && allowed.1.contains(span));
        if is_allowed || level == Some(Level::Off) {
            return;
        }
        let count = self.per_code.entry(code).or_default();
        if *count == self.settings.max_diagnostics {
            self.left_out += 1;
            return;
        }
        *count += 1;
        let diagnostic = build();
        self.found.push(Diagnostic { level: level.unwrap_or(diagnostic.level), ..diagnostic });
    }
}
