//! Commas between all the symbols of a body, as in `S -> a, S, b`. They stay terminals, with a warning.

use crate::read::convention::{Convention, Review};
use crate::text::problem::Problem;
use cfg_theory::Symbol;

pub(super) struct Commas;

impl Convention for Commas {
    fn review(&self, read: &Review, notes: &mut Vec<Problem>) {
        let (Some(places), grammar) = (read.bare.get(","), &read.reading.grammar) else { return };
        let is_comma =
            |symbol: &Symbol| symbol.terminal().is_some_and(|own| &*grammar.terminals[own] == ",");
        let alternates = |body: &[Symbol]| {
            body.len() % 2 == 1
                && body.iter().enumerate().all(|(at, own)| is_comma(own) == (at % 2 == 1))
        };
        let long = || grammar.productions.iter().filter(|production| production.body.len() > 1);
        // One rule with commas is most likely a list.
        let several =
            long().next().is_some_and(|first| long().any(|other| other.head != first.head));
        if several
            && long().all(|production| alternates(&production.body))
            && notes.iter().all(|note| note.span != places[0])
        {
            let message = "a comma stands between all the symbols of every body, but it is read as a terminal";
            let doubt =
                Problem::doubt(places[0], message).replace("Remove the commas", places, " ");
            notes.push(doubt.pin(&read.reading.map, "Keep them as terminals", "%token ,"));
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::read::examples::*;

    #[test]
    fn between_all_symbols() {
        offers(
            "S -> A,B\nA -> a,A,b | c\nB -> d\n",
            "A B",
            "S = A B; A = 'a' A 'b' | 'c'; B = 'd'",
        );
        notes(
            "Pair -> Item, Item\nItem -> big, dog\n",
            "Pair = Item ',' Item; Item = 'big' ',' 'dog'",
            ",",
        );
    }

    #[test]
    fn in_lists() {
        reads("L -> L,a | L,b | a\n", "L = L ',' 'a' | L ',' 'b' | 'a'");
        reads("S -> (L) | a,a\nL -> L,S | S\n", "S = '(' L ')' | 'a' ',' 'a'; L = L ',' S | S");
    }
}
