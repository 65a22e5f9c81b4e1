//! The precedence that a file declares, and what it means for its grammar.

use crate::read::reading::{Reading, Style};
use crate::text::span::Span;
use cfg_theory::tables::{Grouping, Precedence, Rank};
use rustc_hash::FxHashMap;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Levels {
    /// Each line such as `%left + -`, loosest first.
    pub lines: Vec<(Grouping, Vec<String>)>,
    pub overrides: Vec<Override>,
}

/// `%prec NAME`
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Override {
    pub span: Span,
    pub name: String,
}

impl Reading {
    /// What `%left`, `%right`, `%nonassoc`, `%precedence` and `%prec` declare.
    pub fn precedence(&self) -> Precedence {
        let (grammar, mut ranks) = (&self.grammar, FxHashMap::<&str, Rank>::default());
        let own = |name| self.choices.alias(name);
        for (level, (grouping, names)) in self.basis.levels.lines.iter().enumerate() {
            let rank = Rank { level, grouping: *grouping };
            for name in names {
                ranks.insert(own(name), rank);
                // `%left +-` in a compact file.
                let is_run = self.dialect.style == Style::Compact
                    && !name.contains(char::is_alphanumeric)
                    && grammar.terminals.iter().all(|terminal| **terminal != **name);
                ranks.extend(name.matches(|_| is_run).map(|mark| (mark, rank)));
            }
        }
        let rank = |name: &str| ranks.get(name).copied();
        let terminals =
            grammar.all_terminals().filter_map(|t| Some((t, rank(&grammar.terminals[t])?)));
        let productions = self.basis.levels.overrides.iter().filter_map(|prec| {
            let opened = self.opener_before(prec.span)?;
            let at = self.alternatives.partition_point(|alternative| alternative.span.end < opened);
            Some((self.alternatives.get(at)?.production, rank(own(&prec.name))))
        });
        Precedence { terminals: terminals.collect(), productions: productions.collect() }
    }

    /// The end of the last arrow or bar before a place.
    fn opener_before(&self, place: Span) -> Option<u32> {
        use crate::scan::syntax::Kind::*;
        let before =
            self.map.tokens.as_ref()?.iter().take_while(|token| token.span.end <= place.start);
        Some(before.filter(|token| matches!(token.kind, Arrow | OwnArrow | Bar)).last()?.span.end)
    }
}
