//! What follows from the productions alone, whatever their symbols are called and wherever they are written.
//!
//! Each fact is computed when first asked for. Most keystrokes change only a name, a comment or a space, and then
//! the next version of the file shares all these facts with the last.

use crate::{Result, Snapshot};
use cfg_notation::Reading;
use cfg_theory::analysis::{
    Derivable, FirstFollow, Growth, Reachable, Recursion, RecursionKind, Shortest, TerminalSet,
};
use cfg_theory::{Groups, ProductionId, Variable};
use std::sync::OnceLock;

#[derive(Debug, Default)]
pub(crate) struct Facts {
    by_head: OnceLock<Groups<ProductionId>>,
    by_use: OnceLock<Groups<ProductionId>>,
    nullable: OnceLock<Derivable>,
    generating: OnceLock<Derivable>,
    reachable: OnceLock<Reachable>,
    useful: OnceLock<Reachable>,
    hoped: OnceLock<Hoped>,
    recursion: [OnceLock<Recursion>; 4],
    shortest: OnceLock<Shortest>,
    growth: OnceLock<Growth>,
    sets: OnceLock<cfg_theory::Result<FirstFollow>>,
    wider_sets: OnceLock<Option<FirstFollow>>,
}

/// If the variables that are undefined, or on broken lines, were fine.
#[derive(Debug)]
pub(crate) struct Hoped {
    pub generating: Derivable,
    pub useful: Reachable,
    /// Left out where every variable is useful.
    pub reachable: Option<Reachable>,
}

/// Whether the facts about one reading hold of the other. They may depend on nothing else.
pub(crate) fn have_the_same_facts(a: &Reading, b: &Reading) -> bool {
    let helpers = |own: &Reading| {
        Vec::from_iter(own.grammar.all_variables().map(|v| own.grammar.is_helper(v)))
    };
    let sizes = |own: &Reading| {
        (own.grammar.start, own.grammar.terminals.len(), own.rules.is_empty(), own.has_open_start())
    };
    sizes(a) == sizes(b)
        && (&a.undefined, &a.uncertain) == (&b.undefined, &b.uncertain)
        && helpers(a) == helpers(b)
        && a.grammar.productions == b.grammar.productions
}

impl Snapshot {
    pub(crate) fn uses_of(&self, variable: Variable) -> &[ProductionId] {
        &self.facts.by_use.get_or_init(|| self.grammar().by_use())[variable]
    }

    pub(crate) fn hoped(&self) -> &Hoped {
        self.facts.hoped.get_or_init(|| {
            let (reading, grammar) = (&self.reading, self.grammar());
            let generating = Derivable::generating_with(
                grammar,
                &[&reading.undefined[..], &reading.uncertain].concat(),
            );
            let mut roots = [&[grammar.start], &reading.uncertain[..]].concat();
            roots.extend(self.variables().filter(|_| reading.has_open_start()));
            let useful =
                Reachable::search(grammar, &roots, |production| generating.all(&production.body));
            let is_fine =
                |own| generating.holds(own) && useful.holds(own) || self.is_undefined(own);
            let reachable = (!self.variables().all(is_fine))
                .then(|| Reachable::search(grammar, &roots, |_| true));
            Hoped { generating, useful, reachable }
        })
    }

    pub(crate) fn productions_of(&self, head: Variable) -> &[ProductionId] {
        &self.facts.by_head.get_or_init(|| self.grammar().by_head())[head]
    }

    pub(crate) fn nullable(&self) -> &Derivable {
        self.facts.nullable.get_or_init(|| Derivable::nullable(self.grammar()))
    }

    pub(crate) fn generating(&self) -> &Derivable {
        self.facts.generating.get_or_init(|| Derivable::generating(self.grammar()))
    }

    pub(crate) fn reachable(&self) -> &Reachable {
        self.facts.reachable.get_or_init(|| Reachable::new(self.grammar()))
    }

    pub(crate) fn useful(&self) -> &Reachable {
        self.facts.useful.get_or_init(|| Reachable::useful(self.grammar(), self.generating()))
    }

    pub(crate) fn recursion(&self, kind: RecursionKind) -> &Recursion {
        self.facts.recursion[kind as usize]
            .get_or_init(|| Recursion::new(self.grammar(), self.nullable(), kind))
    }

    pub(crate) fn shortest(&self) -> &Shortest {
        self.facts.shortest.get_or_init(|| Shortest::new(self.grammar()))
    }

    pub(crate) fn growth(&self) -> &Growth {
        self.facts
            .growth
            .get_or_init(|| Growth::given(self.grammar(), self.generating(), self.useful()))
    }

    /// What FOLLOW would gain from the productions that the start does not reach.
    pub(crate) fn unreached_follow(&self, variable: Variable) -> Option<TerminalSet> {
        let wider = self.facts.wider_sets.get_or_init(|| {
            let is_whole =
                self.grammar().productions.iter().all(|p| self.reachable().holds(p.head));
            (!is_whole).then(|| FirstFollow::with_unreachable(self.grammar()).ok()).flatten()
        });
        let mut more = wider.as_ref()?.follow[variable].clone();
        more.difference_with(&self.sets().ok()?.follow[variable]);
        (!more.is_clear()).then_some(more)
    }

    pub(crate) fn sets(&self) -> Result<&FirstFollow> {
        Ok(self
            .facts
            .sets
            .get_or_init(|| FirstFollow::new(self.grammar()))
            .as_ref()
            .map_err(|refusal| *refusal)?)
    }
}
