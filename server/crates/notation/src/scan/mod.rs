//! Text to tokens, kept up to date as the text is edited.

pub(crate) mod document;
pub(crate) mod plain;
pub(crate) mod syntax;
pub(crate) mod unchanged;
