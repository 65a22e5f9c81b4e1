//! What the server's commands take. Code actions and lenses make these, and `commands` runs them.

use super::capabilities::SHOW;
use super::version::Version;
use cfg_ide::rewrite::Rewrite;
use cfg_ide::views::Query;
use serde::{Deserialize, Serialize};
use serde_json::json;
use tower_lsp::lsp_types::{Command, TextEdit, Url};

/// A rewrite of one document. With a version, it is refused for any other.
#[derive(Serialize, Deserialize)]
pub struct Pending {
    pub uri: Url,
    pub version: Option<i32>,
    /// The user has agreed to whatever it drops.
    #[serde(default)]
    pub confirmed: bool,
    #[serde(flatten)]
    pub rewrite: Rewrite,
}

/// A quick fix, for a client whose code actions can only be commands.
#[derive(Serialize, Deserialize)]
pub struct Fix {
    pub uri: Url,
    pub version: i32,
    pub edits: Vec<TextEdit>,
}

/// The command that opens a view. Both plug-ins take it over; other clients get a message.
pub fn show(version: &Version, title: String, query: &Query) -> Command {
    let mut argument = json!(query);
    argument["uri"] = json!(version.uri);
    Command::new(title, SHOW.into(), Some(vec![argument]))
}
