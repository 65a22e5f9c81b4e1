//! Text that is not Unicode. An editor that counts UTF-16 units can hold half of a surrogate pair,
//! and can cut a pair in two or join it again.
//!
//! The document has U+FFFD in place of each half, which is as long in either way of counting. A
//! table beside it remembers the halves, so that the texts agree again once a pair is whole.

use std::hash::{BuildHasher, RandomState};
use std::sync::LazyLock;

/// Goes before the four digits of a half, from the transport to the document.
static MARK: LazyLock<String> =
    LazyLock::new(|| format!("\u{FDD0}{:016x}", RandomState::new().hash_one(0)));

/// JSON whose strings are all Unicode. With `keep`, each half is marked for [`units`]; otherwise it
/// is lost. Any other bad byte becomes a control character, which is as long.
pub fn mend(json: &[u8], keep: bool) -> Vec<u8> {
    let escape = |bytes: &[u8]| {
        let digits = bytes.strip_prefix(b"\\u")?.get(..4)?;
        u16::from_str_radix(std::str::from_utf8(digits).ok()?, 16).ok()
    };
    let half = |unit: u16| if keep { format!("{}{unit:04x}", *MARK) } else { "\u{FFFD}".into() };
    let (mut mended, mut rest) = (Vec::with_capacity(json.len()), json);
    while let Some(chunk) = rest[..rest.len().min(4)].utf8_chunks().next() {
        let (length, instead) = match (escape(rest), rest) {
            (Some(0xD800..0xDC00), _) if matches!(escape(&rest[6..]), Some(0xDC00..0xE000)) => {
                (12, None)
            }
            (Some(unit @ 0xD800..0xE000), _) => (6, Some(half(unit))),
            (_, [b'\\', b'\\', ..]) => (2, None),
            (_, &[0xED, high @ 0xA0..=0xBF, low @ 0x80..=0xBF, ..]) => {
                (3, Some(half(0xD000 | u16::from(high & 0x3F) << 6 | u16::from(low & 0x3F))))
            }
            _ => match chunk.valid().chars().next() {
                Some(c) => (c.len_utf8(), None),
                None => (1, Some("\\u001a".into())),
            },
        };
        mended.extend(instead.as_ref().map_or(&rest[..length], |text| text.as_bytes()));
        rest = &rest[length..];
    }
    mended
}

pub fn has_marks(text: &str) -> bool {
    text.contains(&*MARK)
}

/// The UTF-16 units that the client sent.
pub fn units(marked: &str) -> Vec<u16> {
    let mut parts = marked.split(&*MARK);
    let mut units = Vec::from_iter(parts.next().unwrap_or_default().encode_utf16());
    for (digits, rest) in parts.filter_map(|part| part.split_at_checked(4)) {
        units.extend(u16::from_str_radix(digits, 16).into_iter().chain(rest.encode_utf16()));
    }
    units
}

/// The halves of one document, each with its offset in units.
#[derive(Default)]
pub struct Halves(Vec<(usize, u16)>);

impl Halves {
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The client's text, given the document's.
    pub fn restore(&self, text: &str) -> Vec<u16> {
        let mut units = Vec::from_iter(text.encode_utf16());
        self.0.iter().for_each(|&(at, half)| units[at] = half);
        units
    }

    /// The document's text, given the client's.
    pub fn take_out(units: Vec<u16>) -> (String, Halves) {
        let (mut text, mut halves, mut at) = (String::new(), Vec::new(), 0);
        for decoded in char::decode_utf16(units) {
            let c = decoded.unwrap_or_else(|error| {
                halves.push((at, error.unpaired_surrogate()));
                char::REPLACEMENT_CHARACTER
            });
            text.push(c);
            at += c.len_utf16();
        }
        (text, Halves(halves))
    }
}
