//! The text of an open document, kept equal to the client's.

use super::halves::{self, Halves};
use super::positions::Positions;
use cfg_notation::{Document, MAX_FILE_BYTES};
use tower_lsp::lsp_types::TextDocumentContentChangeEvent;

pub struct Text {
    pub document: Document,
    halves: Halves,
}

impl Text {
    /// `None` past the size limit.
    pub fn new(text: &str) -> Option<Self> {
        (text.len() <= MAX_FILE_BYTES).then(|| {
            if !halves::has_marks(text) {
                return Text { document: Document::new(text), halves: Halves::default() };
            }
            let (text, halves) = Halves::take_out(halves::units(text));
            Text { document: Document::new(&text), halves }
        })
    }

    pub fn change(&mut self, change: TextDocumentContentChangeEvent, utf8: bool) {
        let positions = Positions::new(self.document.rope().clone(), utf8);
        let ends = change.range.map(|range| [range.start, range.end]);
        let cuts_a_pair = ends.iter().flatten().any(|&end| positions.is_inside_a_pair(end));
        if self.halves.is_empty() && !cuts_a_pair && !halves::has_marks(&change.text) {
            return match change.range {
                Some(range) => self.document.edit(positions.span(range).range(), &change.text),
                None => self.document.replace(&change.text),
            };
        }
        let mut units = self.halves.restore(&positions.text());
        let [from, to] = ends.map_or([0, units.len()], |ends| ends.map(|end| positions.unit(end)));
        units.splice(from.min(to)..from.max(to), halves::units(&change.text));
        let text;
        (text, self.halves) = Halves::take_out(units);
        self.document.replace(&text);
    }

    pub fn fits(&self) -> bool {
        self.document.rope().len_bytes() <= MAX_FILE_BYTES
    }
}
