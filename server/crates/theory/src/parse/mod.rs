//! Parsing with any grammar as it is written: membership, the CYK table, trees and their number.

mod binary;
mod chart;
mod columns;
mod deterministic;
mod failure;
mod filling;
mod forest;
mod trees;

pub use chart::Chart;
pub use failure::Failure;

use crate::budget::at_most;
use crate::{Budget, Count, Grammar, Result, Symbol, Terminal, Tree, limits};
use binary::Binary;
use deterministic::{Deterministic, Run};
use std::sync::OnceLock;

/// From this many tokens on, building an LR table can cost less than filling the chart.
const LONG_WORD: usize = 200;

/// A grammar prepared for parsing. It can be shared between threads.
#[derive(Debug)]
pub struct Parser<'g> {
    grammar: &'g Grammar,
    binary: Binary,
    deterministic: OnceLock<Option<Deterministic>>,
}

impl<'g> Parser<'g> {
    pub fn new(grammar: &'g Grammar) -> Self {
        Parser { grammar, binary: Binary::new(grammar), deterministic: OnceLock::new() }
    }

    /// The whole CYK table of a word or a sentential form.
    pub fn chart(&self, form: &[Symbol], budget: &Budget) -> Result<Chart<'_>> {
        at_most(form.len(), limits::WORD_LENGTH, "the word", "tokens")?;
        Chart::fill(self.grammar, &self.binary, form, false, budget)
    }

    /// A chart that also records where two derivations meet.
    pub(crate) fn watchful_chart(&self, word: &[Terminal], budget: &Budget) -> Result<Chart<'_>> {
        Chart::fill(self.grammar, &self.binary, &symbols(word), true, budget)
    }

    /// Parses by the fastest means: in linear time where a long word never meets an LR conflict.
    pub fn parse(&self, word: &[Terminal], budget: &Budget) -> Result<Parse<'_>> {
        at_most(word.len(), limits::WORD_LENGTH, "the word", "tokens")?;
        if word.len() >= LONG_WORD
            && let Some(table) = self.deterministic.get_or_init(|| Deterministic::new(self.grammar))
            && let Some(run) = table.run(word)
        {
            return Ok(Parse(Method::Run(self.grammar, run)));
        }
        self.chart(&symbols(word), budget).map(Parse::from)
    }

    pub fn accepts(&self, word: &[Terminal], budget: &Budget) -> Result<bool> {
        Ok(self.parse(word, budget)?.accepted())
    }
}

pub(crate) fn symbols(word: &[Terminal]) -> Vec<Symbol> {
    word.iter().copied().map(Symbol::Terminal).collect()
}

/// The outcome of parsing one word.
#[derive(Debug)]
pub struct Parse<'p>(Method<'p>);

#[derive(Debug)]
enum Method<'p> {
    Chart(Chart<'p>),
    Run(&'p Grammar, Run),
}

impl<'p> From<Chart<'p>> for Parse<'p> {
    fn from(chart: Chart<'p>) -> Self {
        Parse(Method::Chart(chart))
    }
}

impl<'p> Parse<'p> {
    pub fn chart(&self) -> Option<&Chart<'p>> {
        match &self.0 {
            Method::Chart(chart) => Some(chart),
            Method::Run(..) => None,
        }
    }

    pub fn accepted(&self) -> bool {
        match &self.0 {
            Method::Chart(chart) => chart.accepted(),
            Method::Run(_, run) => matches!(run, Run::Accepted(_)),
        }
    }

    /// The exact number of parse trees.
    pub fn count(&self, budget: &Budget) -> Result<Count> {
        match &self.0 {
            Method::Chart(chart) => chart.count(budget),
            Method::Run(..) => Ok(u32::from(self.accepted()).into()),
        }
    }

    /// Up to `most` different trees, always in the same order.
    pub fn trees(&self, most: usize, budget: &Budget) -> Result<Vec<Tree>> {
        match &self.0 {
            Method::Chart(chart) => chart.trees(most, budget),
            Method::Run(grammar, run) => run.tree(grammar).into_iter().take(most).collect(),
        }
    }

    /// Where a rejected word goes wrong.
    pub fn failure(&self) -> Option<Failure> {
        match &self.0 {
            Method::Chart(chart) => chart.failure(),
            Method::Run(_, Run::Rejected(failure)) => Some(failure.clone()),
            Method::Run(..) => None,
        }
    }
}
