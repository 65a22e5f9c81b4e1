//! The conventions, in the order in which they are asked. A new one is a file and a line here.

mod bars;
mod comments;
mod empty;
mod heads;
mod iso;
mod names;
mod operators;
mod start;
mod strays;
mod style;
mod terminators;
mod yacc;

use super::convention::Convention;

pub(super) const ALL: &[&dyn Convention] = &[
    &yacc::Yacc,
    &comments::Comments,
    &bars::Bars,
    &iso::Iso,
    &heads::Heads,
    &strays::Strays,
    &terminators::Terminators,
    &start::Start,
    &names::Declared,
    &empty::Empty,
    &style::Spacing,
    &operators::Operators,
    &names::Names,
];
