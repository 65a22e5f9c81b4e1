//! Splits the word that a user gives into the symbols of a grammar.

use crate::text::chars::{is_epsilon, is_name_char, plain, spells_empty};
use crate::text::charset::CharSet;
use crate::write::names::Names;
use cfg_theory::{Grammar, Symbol, Terminal, Word};
use rustc_hash::FxHashMap;

/// The most ways to split one word that are offered.
const MOST_SPLITS: usize = 16;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Tokenized {
    pub tokens: Vec<String>,
    /// [`Terminal::UNKNOWN`] for a token that the grammar does not have.
    pub symbols: Vec<Symbol>,
}

impl Tokenized {
    /// With [`Terminal::UNKNOWN`] in place of any variable.
    pub fn word(&self) -> Word {
        self.symbols.iter().map(|symbol| symbol.terminal().unwrap_or(Terminal::UNKNOWN)).collect()
    }
}

#[derive(Clone, Debug)]
pub struct Lexicon<'g> {
    symbols: FxHashMap<&'g str, Symbol>,
    /// The terminals that stand for many characters.
    classes: Vec<(CharSet, Symbol)>,
    /// The lengths of the names in bytes, longest first.
    lengths: Vec<usize>,
    /// The most words in a terminal such as `'New York'`.
    phrase: usize,
}

impl<'g> Lexicon<'g> {
    /// With `variables`, sentential forms can be split too. A terminal wins over its namesake.
    pub fn new(grammar: &'g Grammar, variables: Option<&'g Names>) -> Self {
        let mut symbols = FxHashMap::default();
        if let Some(names) = variables {
            let own = grammar.all_variables().filter(|&variable| !grammar.is_helper(variable));
            symbols.extend(own.map(|variable| (names.variable(variable), variable.into())));
        }
        symbols.extend(
            grammar
                .all_terminals()
                .map(|terminal| (&*grammar.terminals[terminal], Symbol::from(terminal))),
        );
        let mut classes = Vec::new();
        for (terminal, name) in grammar.all_terminals().zip(&grammar.terminals) {
            classes.extend(CharSet::of_terminal(name).map(|set| (set, terminal.into())));
            // The token `<number>` may be typed `number`.
            let inner = name.strip_prefix('<').and_then(|name| name.strip_suffix('>'));
            if let Some(inner) =
                inner.filter(|inner| crate::read::conventions::names::is_customary(inner))
            {
                symbols.entry(inner).or_insert(terminal.into());
            }
        }
        let characters = (1..=4).filter(|_| !classes.is_empty());
        let lengths: std::collections::BTreeSet<usize> =
            symbols.keys().map(|name| name.len()).chain(characters).collect();
        let phrase = symbols.keys().map(|name| name.split(' ').count()).max().unwrap_or(1);
        Lexicon { symbols, classes, lengths: lengths.into_iter().rev().collect(), phrase }
    }

    fn symbol(&self, token: &str) -> Option<Symbol> {
        self.symbols.get(token).copied().or_else(|| {
            let holds =
                |class: &&(CharSet, Symbol)| token.parse().is_ok_and(|c| class.0.contains(c));
            self.classes.iter().find(holds).map(|class| class.1)
        })
    }

    /// The ways to split `word`, longest tokens first; at least one.
    pub fn splits(&self, word: &str) -> Vec<Tokenized> {
        let word = word.trim();
        let is_empty =
            spells_empty(word) || matches!(word, "''" | "\"\"") || word.chars().all(is_epsilon);
        if is_empty && !self.symbols.contains_key(word) {
            return vec![Tokenized::default()];
        }
        if word.contains(char::is_whitespace) {
            let words: Vec<&str> = word.split_whitespace().collect();
            let phrases = (self.phrase > 1).then(|| self.tokenized(self.phrases(&words)));
            return phrases.into_iter().chain([self.tokenized(words)]).collect();
        }
        let mut splits = self.segmentations(word);
        if splits.is_empty() {
            splits = self.segmentations(&plain(word));
        }
        if splits.is_empty() {
            splits.push(self.with_unknown(word));
        }
        splits
    }

    fn tokenized(&self, tokens: Vec<impl AsRef<str>>) -> Tokenized {
        let find = |token: &str| self.symbol(token).or_else(|| self.symbol(&plain(token)));
        Tokenized {
            symbols: tokens
                .iter()
                .map(|token| find(token.as_ref()).unwrap_or(Terminal::UNKNOWN.into()))
                .collect(),
            tokens: tokens.iter().map(|token| token.as_ref().into()).collect(),
        }
    }

    fn phrases(&self, mut words: &[&str]) -> Vec<String> {
        let mut tokens = Vec::new();
        while !words.is_empty() {
            let known = |&count: &usize| self.symbols.contains_key(&*words[..count].join(" "));
            let count = (2..=self.phrase.min(words.len())).rev().find(known).unwrap_or(1);
            tokens.push(words[..count].join(" "));
            words = &words[count..];
        }
        tokens
    }

    fn segmentations(&self, word: &str) -> Vec<Tokenized> {
        // Whether the text from each offset on can be split at all.
        let mut splittable = vec![false; word.len() + 1];
        splittable[word.len()] = true;
        let next_end = |from: usize, below: usize, splittable: &[bool]| {
            let ends = self.lengths.iter().map(|length| from + length).filter(|&end| end < below);
            ends.into_iter().find(|&end| {
                word.get(from..end)
                    .is_some_and(|token| splittable[end] && self.symbol(token).is_some())
            })
        };
        for from in (0..word.len()).rev() {
            splittable[from] = next_end(from, usize::MAX, &splittable).is_some();
        }
        let (mut found, mut cuts, mut below) = (Vec::new(), vec![0], usize::MAX);
        while found.len() < MOST_SPLITS
            && let Some(&from) = cuts.last()
        {
            if from == word.len() {
                found.push(
                    self.tokenized(cuts.windows(2).map(|pair| &word[pair[0]..pair[1]]).collect()),
                );
            }
            match next_end(from, below, &splittable) {
                Some(end) => {
                    cuts.push(end);
                    below = usize::MAX;
                }
                None => below = cuts.pop().unwrap_or(0),
            }
        }
        found
    }

    /// Splits what can be split, so that the unknown token can be named.
    fn with_unknown(&self, word: &str) -> Tokenized {
        let letters_only = self
            .symbols
            .keys()
            .all(|name| name.chars().count() == 1 || !name.contains(char::is_alphanumeric));
        let (mut tokens, mut rest) = (Vec::<String>::new(), word);
        while let Some(first) = rest.chars().next() {
            let is_word = is_name_char(first);
            let length = rest.find(|c| is_name_char(c) != is_word).unwrap_or(rest.len());
            let (chunk, after) = rest.split_at(length);
            match self.segmentations(chunk).into_iter().next() {
                Some(split) => tokens.extend(split.tokens),
                None if is_word && !letters_only => tokens.push(chunk.into()),
                None => tokens.extend(chunk.chars().map(String::from)),
            }
            rest = after;
        }
        self.tokenized(tokens)
    }
}
