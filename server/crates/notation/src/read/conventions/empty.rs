//! How a file spells the empty word.

use crate::chars::plain;
use crate::read::convention::{Convention, Found, Review};
use crate::read::outline::Outline;
use crate::read::pins::{Directive, Takes};
use crate::{Problem, Span};
use cfg_theory::Name;

pub(super) struct Empty;

impl Convention for Empty {
    fn directives(&self) -> &'static [Directive] {
        &[Directive {
            name: "epsilon",
            forms: &[("%epsilon", "add a spelling of the empty word")],
            takes: Takes::Names,
        }]
    }

    fn choose(&self, _: &mut Outline, found: &mut Found) {
        found.choices.empty.extend(found.pins.all("epsilon").map(|word| plain(&word.text).into()));
    }

    fn review(&self, read: &Review, notes: &mut Vec<Problem>) {
        notes.extend(lone_e(read));
    }
}

fn lone_e(read: &Review) -> Option<Problem> {
    let (places, reading) = (read.bare.get("e")?, read.reading);
    let alone = |place: &Span| {
        let at = reading.alternatives.binary_search_by_key(place, |alternative| alternative.span);
        // CNF writes `T_e → e`.
        at.is_ok_and(|at| {
            let head = reading.grammar.productions[reading.alternatives[at].production].head;
            !matches!(&reading.grammar.variables[head], Name::Written(name) if name.ends_with("_e"))
        })
    };
    let note = Problem::note(places[0], "`e` is read as a terminal, not as the empty word")
        .pin(reading, "Read it as the empty word", "%epsilon e")
        .pin(reading, "Keep it as a terminal", "%token e");
    places.iter().all(alone).then_some(note)
}
