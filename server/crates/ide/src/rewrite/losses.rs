//! What a rewrite would lose beside the form of the grammar.

use super::Target;
use crate::Snapshot;
use crate::dropped::Dropped;
use crate::phrases::some;
use cfg_notation::{Edit, Fix, Span, Style, quote};
use cfg_theory::Grammar;
use cfg_theory::analysis::{Derivable, Reachable};

impl Snapshot {
    /// What a rewrite that removes useless symbols would drop because names have no rule.
    pub fn dropped(&self) -> Option<&Dropped> {
        self.lazy.dropped.get_or_init(|| Dropped::of(self)).as_ref()
    }
}

impl Target {
    /// Why this conversion cannot keep the weights of a weighted file, if that is known beforehand.
    pub(crate) fn loses_weights(self, snapshot: &Snapshot) -> Option<&'static str> {
        match snapshot.weights() {
            None => Some("they are negative; a quick fix turns them into probabilities"),
            Some(weights)
                if self == Target::Nltk && weights.iter().any(|&weight| weight > 1.0 + 1e-12) =>
            {
                Some("NLTK takes none above 1; a quick fix turns them into probabilities")
            }
            Some(_) => None,
        }
    }
}

impl Dropped {
    pub(crate) fn of(snapshot: &Snapshot) -> Option<Self> {
        let (grammar, reading) = (snapshot.grammar(), &snapshot.reading);
        reading.undefined.first()?;
        let hoped = Derivable::generating_with(grammar, &reading.undefined);
        let reached = Reachable::useful(grammar, &hoped);
        let lost = grammar.productions.iter().filter(|p| {
            reached.holds(p.head)
                && hoped.all(&p.body)
                && !(snapshot.useful().holds(p.head) && snapshot.generating().all(&p.body))
        });
        let is_written = |production: &&cfg_theory::Production| !grammar.is_helper(production.head);
        let (count, total) = (lost.clone().count(), grammar.productions.len());
        let written = (
            lost.filter(is_written).count(),
            grammar.productions.iter().filter(is_written).count(),
        );
        let names = reading.undefined.iter().filter(|&&name| reached.holds(name));
        let names = Vec::from_iter(names.map(|&name| format!("`{}`", snapshot.name(name))));
        let verb = if names.len() == 1 { "has" } else { "have" };
        (count > 0).then(|| Dropped {
            count,
            total,
            names: format!("{} {verb} no rule", some(names.into_iter(), 12)),
            is_most: reading.dialect.style != Style::Compact
                && (2 * count > total || 2 * written.0 > written.1),
        })
    }

    /// If `result` has lost the names, and so their productions.
    pub(crate) fn by(snapshot: &Snapshot, result: &Grammar) -> Option<Self> {
        let dropped = snapshot.dropped()?;
        let mentioned = result.mentioned();
        snapshot.reading.undefined.iter().all(|&name| !mentioned[name]).then(|| dropped.clone())
    }
}

/// The one fix that makes terminals of all the names that have no rule.
pub fn declare_all(snapshot: &Snapshot) -> Option<Fix> {
    let reading = &snapshot.reading;
    let is_meant =
        |variable| snapshot.is_undefined(variable) && !reading.uncertain.contains(&variable);
    let names = Vec::from_iter(
        reading.undefined.iter().filter(|&&v| is_meant(v)).map(|&v| snapshot.name(v)),
    );
    let title = match names.len() {
        0 => return None,
        1 => format!("Read `{}` as a terminal", names[0]),
        count => format!("Read all {count} names without a rule as terminals"),
    };
    let uses = reading
        .occurrences
        .iter()
        .filter(|found| found.symbol.and_then(|s| s.variable()).is_some_and(is_meant));
    let is_declared = uses.clone().any(|found| found.how == cfg_notation::How::Declared);
    // NLTK knows no `%token`.
    if reading.dialect.nltk || is_declared || names.iter().any(|name| name.contains(' ')) {
        let in_rule = |span: Span| {
            let after = reading.rules.partition_point(|rule| rule.span.start <= span.start);
            reading.rules[..after].last().is_some_and(|rule| rule.span.contains(span))
        };
        let quoted = uses.filter(|found| in_rule(found.span)).map(|found| {
            // After a letter, a quote would be a prime.
            let touches =
                snapshot.text()[..found.span.range().start].ends_with(char::is_alphanumeric);
            Edit::new(
                found.span,
                [" ", ""][usize::from(!touches)].to_owned()
                    + &quote(snapshot.source(found.span), '\''),
            )
        });
        return Some(Fix { title, edits: quoted.collect() });
    }
    // A name in angle brackets is a type if a plain one follows it.
    let (angled, plain): (Vec<_>, Vec<_>) =
        names.into_iter().partition(|name| name.starts_with(['<', '＜', '⟨']));
    let directive = format!("%token {}", [plain, angled].concat().join(" "));
    Some(Fix { title: format!("{title} (%token)"), edits: vec![reading.add_directive(&directive)] })
}
