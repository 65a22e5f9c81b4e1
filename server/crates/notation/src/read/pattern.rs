//! `%token NAME /regex/` and `%skip /regex/`, as they are written.

use crate::text::chars::{plain, unquote};
use crate::text::span::Span;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Pattern {
    /// As written, with any quotes. `None` for what is skipped.
    pub name: Option<String>,
    /// With its slashes and flags.
    pub written: String,
    /// Of `written`. Empty for a directive from outside the text.
    pub span: Span,
}

impl Pattern {
    /// The pattern of a directive, given what follows its `%`. The span counts from there.
    pub(crate) fn of(line: &str) -> Option<Pattern> {
        let blank = char::is_whitespace;
        let (keyword, rest) = line.split_once(blank)?;
        let (name, rest) = match keyword {
            "skip" => (None, rest),
            "token" => {
                rest.trim_start().split_once(blank).map(|(name, rest)| (Some(name), rest))?
            }
            _ => return None,
        };
        let rest = rest.trim_start_matches(blank);
        // `%token x / y` declares three terminals, and `%token x /* so */` has a comment.
        let inner = rest.strip_prefix('/').filter(|inner| !inner.starts_with(['/', '*']))?;
        (name.is_none() || !inner.starts_with(blank)).then_some(())?;
        let is_end = |&(at, _): &(usize, &str)| {
            let after = inner[at + 1..].trim_start_matches(['i', 's']);
            let escaped = inner[..at].chars().rev().take_while(|&c| c == '\\').count() % 2 == 1;
            let comment = after.trim_start().starts_with(['#', ';'])
                || after.trim_start().starts_with("//")
                || after.trim_start().starts_with("/*");
            !escaped && (after.trim().is_empty() || after.starts_with(blank) && comment)
        };
        let end = match inner.match_indices('/').find(is_end) {
            Some((at, _)) => inner.len() - inner[at + 1..].trim_start_matches(['i', 's']).len(),
            // Without its last slash it is a malformed pattern, unless it could be a list of terminals.
            None if name.is_none() || inner.contains(['[', '\\']) => inner.trim_end().len(),
            None => return None,
        };
        let (start, written) = (line.len() - rest.len(), rest[..end + 1].to_owned());
        Some(Pattern {
            name: name.map(String::from),
            span: Span::new(start, start + written.len()),
            written,
        })
    }

    /// The name of its terminal.
    pub fn terminal(&self) -> Option<String> {
        let name = self.name.as_deref()?;
        Some(
            if name.len() > 2 && name.starts_with(['\'', '"']) {
                unquote(name)
            } else {
                plain(name)
            }
            .into(),
        )
    }

    /// For a file that NLTK must load, it is a comment.
    pub fn directive(&self, for_nltk: bool) -> String {
        let keyword = self.name.as_ref().map_or("skip".into(), |name| format!("token {name}"));
        format!("{}{keyword} {}", if for_nltk { "# read: " } else { "%" }, self.written)
    }
}
