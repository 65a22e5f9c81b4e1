//! Gives the client back its URIs exactly as it sent them.
//!
//! The protocol's types parse each URI, which fails for `file://server@ssl/share` and turns
//! `file://localhost/a.cfg` into `file:///a.cfg`. Such a URI is therefore swapped, on the way in, for
//! a stand-in that spells it in hexadecimal, and swapped back in all that goes out.

use serde_json::Value;
use std::hash::{BuildHasher, RandomState};
use std::sync::LazyLock;
use tower_lsp::lsp_types::Url;

/// Random, so that no text of the user's can pass for a stand-in.
static PREFIX: LazyLock<String> =
    LazyLock::new(|| format!("cfg-uri:{:016x}/", RandomState::new().hash_one(0)));

fn stand_in(uri: &str) -> String {
    if Url::parse(uri).is_ok_and(|parsed| parsed.as_str() == uri) {
        return uri.into();
    }
    uri.bytes().fold(PREFIX.clone(), |all, byte| all + &format!("{byte:02x}")) + "/"
}

fn unspelled(digits: &str) -> String {
    let byte = |at: usize| u8::from_str_radix(digits.get(at..at + 2)?, 16).ok();
    String::from_utf8_lossy(&Vec::from_iter((0..).step_by(2).map_while(byte))).into()
}

/// Swaps in the stand-ins. JSON nests at most 128 deep, which bounds the recursion.
pub fn hide(value: &mut Value) {
    match value {
        Value::Array(items) => items.iter_mut().for_each(hide),
        Value::Object(fields) => {
            for (key, field) in fields {
                match (key.as_str(), field) {
                    ("uri", Value::String(uri)) => *uri = stand_in(uri),
                    ("changes", Value::Object(by_uri)) => {
                        let all = std::mem::take(by_uri).into_iter();
                        *by_uri = all.map(|(uri, edits)| (stand_in(&uri), edits)).collect();
                    }
                    (_, field) => hide(field),
                }
            }
        }
        _ => {}
    }
}

/// Swaps them back, in the text of a message.
pub fn restore(json: String) -> String {
    if !json.contains(&*PREFIX) {
        return json;
    }
    let mut parts = json.split(&*PREFIX);
    let first = parts.next().unwrap_or_default().to_owned();
    parts.fold(first, |all, part| {
        let (digits, rest) = part.split_once('/').unwrap_or(("", part));
        let quoted = Value::from(unspelled(digits)).to_string();
        all + &quoted[1..quoted.len() - 1] + rest
    })
}

/// The usual spelling of what the client sent, if it is a URL at all.
pub fn normalised(uri: &Url) -> Option<Url> {
    match uri.as_str().strip_prefix(&*PREFIX) {
        Some(digits) => Url::parse(&unspelled(digits)).ok(),
        None => Some(uri.clone()),
    }
}
