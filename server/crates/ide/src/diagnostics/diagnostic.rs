//! One fault of a file.

use crate::action::Action;
use crate::codes::{CODES, Level};
use cfg_notation::Span;

#[derive(Clone, Debug, PartialEq)]
pub struct Diagnostic {
    pub code: &'static str,
    pub level: Level,
    pub span: Span,
    pub message: String,
    pub related: Vec<(Span, String)>,
    /// A place in a sample file.
    pub elsewhere: Option<Box<Elsewhere>>,
    /// Those particular to this diagnostic; [`crate::actions`] adds the ones that its code has.
    pub fixes: Vec<Action>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Elsewhere {
    pub path: std::path::PathBuf,
    /// As the grammar names it.
    pub name: String,
    pub text: String,
    pub span: Span,
    pub message: String,
}

impl Diagnostic {
    pub(super) fn new(code: &'static str, span: Span, message: String) -> Self {
        let level =
            CODES.iter().find(|known| known.0 == code).map_or(Level::Warning, |known| known.1);
        Diagnostic { code, level, span, message, related: vec![], elsewhere: None, fixes: vec![] }
    }

    /// Whether editors should show the text faded.
    pub fn is_faded(&self) -> bool {
        matches!(self.code, "non-generating" | "unreachable" | "useless")
    }
}
