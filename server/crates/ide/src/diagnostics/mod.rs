//! The faults of a file, in two tiers. The linear analyses run at every edit; [`Searches`] holds the
//! results of those that need a budget.

mod ambiguous;
mod examples;
mod expectations;
mod recursion;
mod text;
mod useless;

use crate::actions::Action;
use crate::{Settings, Snapshot};
use cfg_notation::Span;
use cfg_theory::Budget;
use cfg_theory::ambiguity::{self, Verdict};
use serde::{Deserialize, Serialize};

/// The most separate causes of ambiguity that are reported.
pub(crate) const MOST_CAUSES: usize = 10;
/// The first tier searches only grammars up to this size, and only for this many steps.
const QUICK_SIZE: usize = 2000;
const QUICK_STEPS: u64 = 300_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Level {
    Error,
    Warning,
    #[serde(alias = "info")]
    Information,
    Hint,
    Off,
}

/// Every code, with its default level.
pub const CODES: [(&str, Level); 15] = [
    ("syntax", Level::Error),
    ("example-failed", Level::Error),
    ("notation", Level::Information),
    ("undefined", Level::Warning),
    ("non-generating", Level::Warning),
    ("unreachable", Level::Warning),
    ("useless", Level::Warning),
    ("empty-language", Level::Warning),
    ("duplicate", Level::Warning),
    ("cycle", Level::Warning),
    ("ambiguous", Level::Warning),
    ("conflict", Level::Warning),
    ("left-recursion", Level::Information),
    ("nullable", Level::Hint),
    ("limit", Level::Information),
];

#[derive(Clone, Debug, PartialEq)]
pub struct Diagnostic {
    pub code: &'static str,
    pub level: Level,
    pub span: Span,
    pub message: String,
    pub related: Vec<(Span, String)>,
    /// Those particular to this diagnostic; [`crate::actions`] adds the ones that its code has.
    pub fixes: Vec<Action>,
}

impl Diagnostic {
    fn new(code: &'static str, span: Span, message: String) -> Self {
        let level =
            CODES.iter().find(|known| known.0 == code).map_or(Level::Warning, |known| known.1);
        Diagnostic { code, level, span, message, related: vec![], fixes: vec![] }
    }

    /// Whether editors should show the text faded.
    pub fn is_faded(&self) -> bool {
        matches!(self.code, "non-generating" | "unreachable" | "useless")
    }
}

/// What the analyses that need a budget found.
#[derive(Clone, Debug, Default)]
pub struct Searches {
    pub ambiguity: Option<Verdict>,
    found: Vec<Diagnostic>,
}

impl Searches {
    /// Little enough for every keystroke: the sure cases of ambiguity, and short examples.
    pub fn quick(snapshot: &Snapshot) -> Self {
        let Some(grammar) = snapshot.complete().ok().filter(|grammar| grammar.size() <= QUICK_SIZE)
        else {
            return Searches::default();
        };
        let findings = ambiguity::sure_findings(grammar, MOST_CAUSES, &Budget::steps(QUICK_STEPS));
        let mut found = examples::check(snapshot, &Budget::steps(QUICK_STEPS));
        found.extend(expectations::check(snapshot, &Budget::steps(QUICK_STEPS)));
        found.retain(|diagnostic| diagnostic.code != "limit");
        found.extend(ambiguous::report(snapshot, &findings));
        Searches { ambiguity: None, found }
    }

    /// `budget` can cancel the work; `settings` say how much of it to do.
    pub fn full(snapshot: &Snapshot, settings: &Settings, budget: &Budget) -> Self {
        let Ok(grammar) = snapshot.complete() else { return Searches::default() };
        let steps = settings.search_steps();
        let mut found =
            budget.part(steps.max(crate::views::STEPS / 8), |part| examples::check(snapshot, part));
        found.extend(
            budget.part(steps.max(crate::views::STEPS / 8), |part| {
                expectations::check(snapshot, part)
            }),
        );
        let ambiguity = (steps > 0)
            .then(|| budget.part(steps, |part| ambiguity::decide(grammar, MOST_CAUSES, part)).ok())
            .flatten();
        match &ambiguity {
            Some(Verdict::Ambiguous(findings)) => {
                found.extend(ambiguous::report(snapshot, findings))
            }
            Some(Verdict::Unambiguous(_)) => {}
            _ => found.extend(
                Searches::quick(snapshot)
                    .found
                    .into_iter()
                    .filter(|diagnostic| diagnostic.code == "ambiguous"),
            ),
        }
        Searches { ambiguity, found }
    }
}

/// Collects diagnostics, and builds only those that will be shown.
struct Sink<'a> {
    snapshot: &'a Snapshot,
    settings: &'a Settings,
    /// Each allowed code, with the text that it is allowed in.
    allowed: Vec<(&'a str, Span)>,
    found: Vec<Diagnostic>,
    per_code: rustc_hash::FxHashMap<&'static str, usize>,
    left_out: usize,
}

impl Sink<'_> {
    fn add(&mut self, code: &'static str, span: Span, build: impl FnOnce() -> Diagnostic) {
        let level = self.settings.severity.get(code).copied();
        let is_allowed = code != "syntax"
            && self.allowed.iter().any(|allowed| allowed.0 == code && allowed.1.contains(span));
        if is_allowed || level == Some(Level::Off) {
            return;
        }
        let count = self.per_code.entry(code).or_default();
        if *count == self.settings.max_diagnostics {
            self.left_out += 1;
            return;
        }
        *count += 1;
        let diagnostic = build();
        self.found.push(Diagnostic { level: level.unwrap_or(diagnostic.level), ..diagnostic });
    }
}

/// In the order of the text. Past the cap the mildest are left out, and a last one says how many.
pub fn diagnostics(
    snapshot: &Snapshot,
    settings: &Settings,
    searches: &Searches,
) -> Vec<Diagnostic> {
    let allowed = snapshot.allowed_codes().map(|(code, scope, _)| (code, scope)).collect();
    let mut sink = Sink {
        snapshot,
        settings,
        allowed,
        found: vec![],
        per_code: Default::default(),
        left_out: 0,
    };
    text::report(&mut sink);
    if !snapshot.reading.rules.is_empty() {
        useless::report(&mut sink);
        recursion::report(&mut sink);
    }
    for diagnostic in &searches.found {
        sink.add(diagnostic.code, diagnostic.span, || diagnostic.clone());
    }
    let Sink { mut found, mut left_out, .. } = sink;
    found.sort_by_key(|diagnostic| diagnostic.level);
    left_out += found.len().saturating_sub(settings.max_diagnostics);
    found.truncate(settings.max_diagnostics);
    found.sort_by_key(|diagnostic| diagnostic.span.start);
    if left_out > 0 {
        let message = format!(
            "{left_out} more diagnostics are left out; the limit is {}",
            settings.max_diagnostics
        );
        found.push(Diagnostic::new("limit", Span::default(), message));
    }
    found
}
