//! What the LL and LR tables share.

use crate::error::fail;
use crate::page::link;
use crate::{Result, Snapshot};
use cfg_theory::analysis::TerminalSet;
use cfg_theory::{Grammar, ProductionId};
use serde_json::{Value, json};

/// Rows times columns of the largest table that is printed.
const MOST_CELLS: usize = 2_000_000;

pub(super) fn check_size(rows: usize, columns: usize) -> Result<()> {
    if rows * columns > MOST_CELLS {
        fail(format!("the table would have {} cells; the limit is {MOST_CELLS}", rows * columns))
    } else {
        Ok(())
    }
}

/// A lookahead in JSON: `null` is the end of the input.
pub(super) fn lookahead_json(grammar: &Grammar, index: usize) -> Value {
    json!(grammar.terminals.get(index).map(|name| &**name))
}

pub(super) fn set_json(grammar: &Grammar, set: &TerminalSet) -> Value {
    set.ones().map(|index| lookahead_json(grammar, index)).collect()
}

impl Snapshot {
    /// A production with the names that expanding EBNF gives, as tables need them.
    pub(super) fn expanded(&self, id: ProductionId) -> String {
        let production = &self.grammar().productions[id];
        let body = if production.body.is_empty() {
            "ε".into()
        } else {
            self.names().body(&production.body)
        };
        format!("{} → {body}", self.names().variable(production.head))
    }

    pub(super) fn expanded_link(&self, id: ProductionId) -> crate::page::Line {
        link(self.expanded(id), self.position(self.origin(id).start))
    }
}
