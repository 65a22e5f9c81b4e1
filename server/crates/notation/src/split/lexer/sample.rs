//! Makes up a text for a word, by walking the automaton to where each of its terminals wins.

use super::Lexer;
use cfg_theory::{Budget, Groups, Terminal};
use fastrand::Rng;
use rustc_hash::FxHashMap;

/// A token gets up to this many characters more than it needs.
const EXTRA: usize = 3;
const ATTEMPTS: usize = 20;

impl Lexer {
    /// For each word a text that splits into it, if one is found.
    pub fn texts<'w>(
        &self,
        words: impl Iterator<Item = &'w [Terminal]>,
        seed: u64,
        budget: &Budget,
    ) -> cfg_theory::Result<Vec<Option<String>>> {
        let (mut random, mut distances, mut texts) =
            (Rng::with_seed(seed), FxHashMap::default(), Vec::new());
        for word in words {
            let mut found = None;
            for separator in
                [" ", "", "\n"].into_iter().skip(self.is_exact.into()).cycle().take(ATTEMPTS)
            {
                let mut tokens = Vec::new();
                for &terminal in word {
                    budget.spend(
                        300 + if distances.contains_key(&terminal) {
                            0
                        } else {
                            100 * self.automaton.states().count()
                        },
                    )?;
                    tokens.extend(self.token(
                        distances.entry(terminal).or_insert_with(|| self.distances(terminal)),
                        &mut random,
                    ));
                }
                let text = tokens.join(separator);
                if self.split(&text, budget)?.word == word {
                    found = Some(text);
                    break;
                }
            }
            texts.push(found);
        }
        Ok(texts)
    }

    /// For each state, how many more bytes it takes for `terminal` to win.
    fn distances(&self, terminal: Terminal) -> Vec<Option<usize>> {
        let automaton = &self.automaton;
        let wins = |&state: &u32| {
            self.terminals.get(automaton.at_end(state) as usize) == Some(&Some(terminal))
        };
        let edges = automaton.states().flat_map(|from| {
            automaton
                .successors(from)
                .iter()
                .filter(|&&to| to != 0)
                .map(move |&to| (automaton.index(to), from))
        });
        let mut distances = vec![None; automaton.states().count()];
        let before = Groups::new(distances.len(), edges);
        let mut queue = std::collections::VecDeque::from_iter(
            automaton.states().filter(wins).map(|state| (state, 0)),
        );
        while let Some((state, distance)) = queue.pop_front() {
            if distances[automaton.index(state)].is_none() {
                distances[automaton.index(state)] = Some(distance);
                queue.extend(
                    before[automaton.index(state)].iter().map(|&earlier| (earlier, distance + 1)),
                );
            }
        }
        distances
    }

    fn token(&self, distances: &[Option<usize>], random: &mut Rng) -> Option<String> {
        let distance = |state: u32| distances[self.automaton.index(state)];
        let (mut state, mut bytes) = (self.automaton.start(), Vec::new());
        let mut left = distance(state)? + random.usize(..=EXTRA);
        while left > 0 {
            left -= 1;
            let fits = |&byte: &u8| {
                distance(self.automaton.next(state, byte)).is_some_and(|distance| distance <= left)
            };
            // Letters and digits are the easiest to read, and other bytes are taken only where they are needed.
            let kinds: [fn(&u8) -> bool; 4] = [
                |b| b.is_ascii_lowercase() || b.is_ascii_digit(),
                u8::is_ascii_graphic,
                |&b| b == b' ',
                |_| true,
            ];
            let kinds = &kinds[..if distance(state) == Some(0) { 1 } else { 4 }];
            let choices = kinds
                .iter()
                .map(|kind| Vec::from_iter((0..=255).filter(kind).filter(fits)))
                .find(|bytes| !bytes.is_empty());
            let Some(byte) = choices.and_then(|choices| random.choice(choices)) else { break };
            bytes.push(byte);
            state = self.automaton.next(state, byte);
        }
        String::from_utf8(bytes).ok()
    }
}
