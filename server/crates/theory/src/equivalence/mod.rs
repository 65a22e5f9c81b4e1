//! Do two grammars have the same language? Undecidable, so the answer has three values.
//!
//! A difference is looked for exhaustively by length and then at random (Madhavan, Mayer, Gulwani
//! and Kuncak 2015), and the parser checks it on both grammars. Equality needs a proof.

mod certificate;
mod checker;
mod guess;
mod inclusion;
mod regular;
mod samples;

pub use certificate::{Certificate, Claim, Inclusion};

use crate::analysis::{Growth, Language, Linearity};
use crate::automata::Approximator;
use crate::parse::Parser;
use crate::rewrite::simplified;
use crate::words::{Enumerator, Generator};
use crate::{Budget, Grammar, Refusal, Result, Terminal, Word};
use regular::{commute, difference, same_up_to_renaming};
use std::sync::Arc;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Proof {
    /// The grammars are equal after simplification and renaming.
    Renaming,
    /// Both languages are finite, and have the same words.
    Finite,
    /// Both grammars are left- or right-linear, and their automata agree.
    Linear,
    /// Neither is self-embedding, and their automata agree.
    NotSelfEmbedding,
    /// With one terminal, order does not matter; reordered, neither is self-embedding.
    OneTerminal,
    /// Each variable has a meaning in the other grammar, as a [`Certificate`] shows.
    Meanings,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Verdict {
    Equivalent(Proof),
    Different {
        witness: Vec<Arc<str>>,
        only_in_first: bool,
    },
    /// The languages agree on all words shorter than this.
    Unknown {
        agree_below: u128,
    },
}

/// The steps for the search for meanings: about a second.
const MEANING_STEPS: u64 = 60_000_000;

pub fn compare(first: &Grammar, second: &Grammar, budget: &Budget) -> Result<Verdict> {
    Ok(compare_with_proof(first, second, budget)?.0)
}

/// With [`Proof::Meanings`] comes its certificate. That numbers the symbols as [`Grammar::absorb`]
/// does when the first grammar absorbs the second.
pub fn compare_with_proof(
    first: &Grammar,
    second: &Grammar,
    budget: &Budget,
) -> Result<(Verdict, Option<Certificate>)> {
    let mut both = first.clone();
    let second_start = both.absorb(second);
    let (own, other) = both.productions.split_at(first.productions.len());
    let pair =
        [both.with(own.to_vec()), Grammar { start: second_start, ..both.with(other.to_vec()) }];
    let mut search = Search {
        parsers: pair.each_ref().map(Parser::new),
        lists: pair.each_ref().map(|grammar| Enumerator::new(grammar, usize::MAX)),
        listed: [None, None],
        generators: pair.each_ref().map(|grammar| Generator::new(grammar, 1)),
        covered: 0,
        pair: &pair,
    };
    let (mut steps, mut tried_meanings) = (200_000u64, false);
    loop {
        for attempt in [Search::exhaustive, Search::proof, Search::random] {
            if let Ok(Some(verdict)) = budget.part(steps, |part| attempt(&mut search, part)) {
                return Ok((verdict, None));
            }
        }
        if !std::mem::replace(&mut tried_meanings, true)
            && let Some(certificate) =
                budget.part(MEANING_STEPS, |part| inclusion::both_ways(&pair, part))
            && checker::holds(&pair, &certificate)
        {
            return Ok((Verdict::Equivalent(Proof::Meanings), Some(certificate)));
        }
        match budget.spend(1000).and_then(|()| budget.check()) {
            Ok(()) => steps = steps.saturating_mul(3),
            Err(Refusal::OutOfBudget) => {
                let agree_below = search.next_length().unwrap_or(0);
                return Ok((Verdict::Unknown { agree_below }, None));
            }
            Err(other) => return Err(other),
        }
    }
}

struct Search<'g> {
    pair: &'g [Grammar; 2],
    parsers: [Parser<'g>; 2],
    lists: [Enumerator; 2],
    /// A length and its words, from a side whose partner ran out of budget.
    listed: [Option<(u128, Vec<Word>)>; 2],
    generators: [Generator; 2],
    /// How many productions of each side have had their shortest word tried.
    covered: usize,
}

impl Search<'_> {
    /// The verdict, if the parser finds `word` in just one of the languages.
    fn check(&self, word: &[Terminal], budget: &Budget) -> Result<Option<Verdict>> {
        let only_in_first = self.parsers[0].accepts(word, budget)?;
        let witness =
            || word.iter().map(|&terminal| self.pair[0].terminals[terminal].clone()).collect();
        Ok((only_in_first != self.parsers[1].accepts(word, budget)?)
            .then(|| Verdict::Different { witness: witness(), only_in_first }))
    }

    fn next_length(&self) -> Option<u128> {
        let next = |side: usize| {
            self.listed[side].as_ref().map(|listed| listed.0).or(self.lists[side].next_length())
        };
        next(0).into_iter().chain(next(1)).min()
    }

    fn exhaustive(&mut self, budget: &Budget) -> Result<Option<Verdict>> {
        while let Some(length) = self.next_length() {
            for (list, listed) in self.lists.iter_mut().zip(&mut self.listed) {
                if listed.is_none() && list.next_length() == Some(length) {
                    *listed = Some((length, list.advance(budget)?));
                }
            }
            let [a, b] = self
                .listed
                .each_ref()
                .map(|listed| listed.as_ref().map_or(&[][..], |listed| &listed.1));
            let lone = |x: &[Word], y: &[Word]| {
                x.iter().find(|word| y.binary_search(word).is_err()).cloned()
            };
            if a != b
                && let Some(word) = lone(a, b).or_else(|| lone(b, a))
            {
                return self.check(&word, budget);
            }
            self.listed = [None, None];
        }
        Ok(Some(Verdict::Equivalent(Proof::Finite)))
    }

    fn random(&mut self, budget: &Budget) -> Result<Option<Verdict>> {
        let mut best: Option<(usize, Verdict)> = None;
        // After a find, a little more searching looks for a shorter one.
        let (mut round, mut last_round) = (0, usize::MAX);
        while round < last_round && budget.spend(300).is_ok() {
            round += 1;
            for side in 0..2 {
                let generator = &mut self.generators[side];
                let (head, form) = match generator.grammar.productions.get(self.covered) {
                    _ if generator.grammar.productions.is_empty() => continue,
                    Some(production) => (production.head, production.body.clone()),
                    None => generator.fragment(2 + (round / 8) % 60),
                };
                let Ok(word) = generator.contexts.word(&generator.grammar, head, &form) else {
                    continue;
                };
                if best.as_ref().is_none_or(|best| word.len() < best.0)
                    && let Ok(Some(verdict)) = self.check(&word, budget)
                {
                    best = Some((word.len(), verdict));
                    last_round = last_round.min(round + 1000);
                }
            }
            self.covered += 1;
        }
        Ok(best.map(|best| best.1))
    }

    fn proof(&mut self, budget: &Budget) -> Result<Option<Verdict>> {
        let mut simple = [simplified(&self.pair[0], budget)?, simplified(&self.pair[1], budget)?];
        if same_up_to_renaming(&simple, budget)? {
            return Ok(Some(Verdict::Equivalent(Proof::Renaming)));
        }
        let growth = simple.each_ref().map(Growth::new);
        let linear =
            |grammar: &Grammar| Linearity::Left.holds(grammar) || Linearity::Right.holds(grammar);
        let proof = if growth.iter().all(|growth| growth.language != Language::Infinite) {
            Proof::Finite
        } else if self.pair.iter().all(linear) {
            Proof::Linear
        } else if growth.iter().all(Growth::proves_regular) {
            Proof::NotSelfEmbedding
        } else if commute(&mut simple) {
            Proof::OneTerminal
        } else {
            return Ok(None);
        };
        let automaton = |grammar: &Grammar| {
            Approximator::new(grammar).automaton(&[grammar.start.into()], budget)
        };
        match difference([automaton(&simple[0])?, automaton(&simple[1])?], budget)? {
            Some(word) => self.check(&word, budget),
            None => Ok(Some(Verdict::Equivalent(proof))),
        }
    }
}
