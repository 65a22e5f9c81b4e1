//! ISO EBNF.

use crate::read::convention::{Convention, Review};
use crate::{Edit, How, Problem};

pub(super) struct Iso;

impl Convention for Iso {
    fn review(&self, read: &Review, notes: &mut Vec<Problem>) {
        notes.extend(iso_commas(read));
    }
}

/// ISO EBNF joins symbols with commas: `sum = term , "+" , term ;`.
fn iso_commas(read: &Review) -> Option<Problem> {
    let places = read.bare.get(",").filter(|_| &read.text[read.file.rules[0].arrow] == "=")?;
    read.reading.occurrences.iter().find(|occurrence| occurrence.how == How::Quoted)?;
    let message = "`,` is read as a terminal, not as the comma that joins symbols in ISO EBNF";
    let note = Problem::doubt(places[0], message)
        .fix("Remove the commas", places.iter().map(|&place| Edit::new(place, " ")));
    Some(note.pin(read.reading, "Keep them as terminals", "%token ,"))
}
