//! What yacc files have beside their grammar.

use crate::read::convention::{Convention, Found};
use crate::read::outline::Outline;
use crate::read::pins::{Directive, Takes};
use crate::{Edit, Problem};

const fn skipped(name: &'static str) -> Directive {
    Directive { name, forms: &[], takes: Takes::Anything }
}

const SKIPPED: [Directive; 5] = [
    skipped("left"),
    skipped("right"),
    skipped("nonassoc"),
    skipped("precedence"),
    skipped("type"),
];

pub(super) struct Yacc;

impl Convention for Yacc {
    fn directives(&self) -> &'static [Directive] {
        &SKIPPED
    }

    fn choose(&self, _: &mut Outline, found: &mut Found) {
        for pin in found.pins.iter().filter(|pin| SKIPPED.iter().any(|own| own.name == pin.name)) {
            let message = format!(
                "`%{}` is skipped: it steers a parser generator and is no part of the grammar",
                pin.name
            );
            let note = Problem::note(pin.keyword, message);
            found
                .reading
                .problems
                .push(note.fix("Make it a comment", [Edit::new(pin.keyword.before(), "# ")]));
        }
    }
}
