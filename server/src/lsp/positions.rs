//! Byte offsets to LSP positions and back. Any position is taken: one out of range is clamped.

use cfg_notation::Span;
use ropey::Rope;
use similar::{Algorithm, DiffTag};
use std::time::{Duration, Instant};
use tower_lsp::lsp_types::{Position, Range, TextEdit};

pub struct Positions {
    rope: Rope,
    utf8: bool,
}

impl Positions {
    pub fn new(rope: Rope, utf8: bool) -> Self {
        Positions { rope, utf8 }
    }

    pub fn text(&self) -> String {
        String::from(&self.rope)
    }

    /// The length of a text in the units that positions count.
    pub fn units(&self, text: &str) -> u32 {
        (if self.utf8 { text.len() } else { text.encode_utf16().count() }) as u32
    }

    pub fn offset(&self, position: Position) -> usize {
        let Some(line) = self.rope.get_line(position.line as usize) else {
            return self.rope.len_bytes();
        };
        let line_end = line
            .chars_at(line.len_chars())
            .reversed()
            .take_while(|c| matches!(c, '\n' | '\r'))
            .count();
        let (line, units) =
            (line.slice(..line.len_chars() - line_end), position.character as usize);
        let column = if self.utf8 {
            line.byte_to_char(units.min(line.len_bytes()))
        } else {
            line.utf16_cu_to_char(units.min(line.len_utf16_cu()))
        };
        self.rope.line_to_byte(position.line as usize) + line.char_to_byte(column)
    }

    /// Whether a position lies between the two halves of a surrogate pair.
    pub fn is_inside_a_pair(&self, position: Position) -> bool {
        let offset = self.offset(position);
        let next = self.rope.get_char(self.rope.byte_to_char(offset));
        !self.utf8
            && next.is_some_and(|c| c.len_utf16() == 2)
            && self.position(offset as u32).character < position.character
    }

    /// The offset in UTF-16 units.
    pub fn unit(&self, position: Position) -> usize {
        self.rope.char_to_utf16_cu(self.rope.byte_to_char(self.offset(position)))
            + usize::from(self.is_inside_a_pair(position))
    }

    pub fn span(&self, range: Range) -> Span {
        let (start, end) = (self.offset(range.start), self.offset(range.end));
        Span::new(start.min(end), start.max(end))
    }

    pub fn position(&self, offset: u32) -> Position {
        // Most lines start in the same chunk of the rope, which then has all that is needed.
        let (chunk, start, _, above) = self.rope.chunk_at_byte(offset as usize);
        let within = offset as usize - start;
        let line = ropey::str_utils::byte_to_line_idx(chunk, within);
        if let Some(before) =
            chunk.get(ropey::str_utils::line_to_byte_idx(chunk, line)..within).filter(|_| line > 0)
        {
            return Position::new((above + line) as u32, self.units(before));
        }
        let line = above + line;
        let before = self.rope.byte_slice(self.rope.line_to_byte(line)..offset as usize);
        Position::new(
            line as u32,
            (if self.utf8 { before.len_bytes() } else { before.len_utf16_cu() }) as u32,
        )
    }

    pub fn range(&self, span: Span) -> Range {
        Range::new(self.position(span.start), self.position(span.end))
    }

    /// Small edits that turn `old`, the text of these positions, into `new`.
    pub fn edits(&self, old: &str, new: &str) -> Vec<TextEdit> {
        let [old_lines, new_lines] =
            [old, new].map(|text| text.split_inclusive('\n').collect::<Vec<_>>());
        let deadline = Some(Instant::now() + Duration::from_millis(200));
        let (mut edits, mut start) = (Vec::new(), 0);
        for operation in similar::capture_diff_slices_deadline(
            Algorithm::Myers,
            &old_lines,
            &new_lines,
            deadline,
        ) {
            let length: usize =
                old_lines[operation.old_range()].iter().map(|line| line.len()).sum();
            if operation.tag() != DiffTag::Equal {
                let (before, after) =
                    (&old[start..start + length], new_lines[operation.new_range()].concat());
                // No position lies inside `\r\n`, so trimming stops at line ends.
                let same = |(a, b): (char, char)| {
                    (a == b && !matches!(a, '\r' | '\n')).then_some(a.len_utf8())
                };
                let front: usize = before.chars().zip(after.chars()).map_while(same).sum();
                let ending = ["\r\n", "\n"]
                    .into_iter()
                    .find(|end| before[front..].ends_with(end) || after[front..].ends_with(end));
                let ending = ending
                    .filter(|end| before[front..].ends_with(end) && after[front..].ends_with(end))
                    .map_or(0, str::len);
                let (before, after) =
                    (&before[front..before.len() - ending], &after[front..after.len() - ending]);
                let back: usize =
                    before.chars().rev().zip(after.chars().rev()).map_while(same).sum();
                let span = Span::new(start + front, start + front + before.len() - back);
                edits.push(TextEdit::new(self.range(span), after[..after.len() - back].into()));
            }
            start += length;
        }
        edits
    }
}
