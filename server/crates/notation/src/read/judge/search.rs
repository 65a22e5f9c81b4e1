//! Reads a file with the proposed directives, keeps the best few readings, and goes on until none improves.

use super::habits;
use super::proposal::{Findings, Proposal};
use super::score::Points;
use crate::read::guess;
use crate::read::pins::Directives;
use crate::read::reading::Reading;
use crate::scan::syntax::Tokens;
use cfg_theory::Budget;
use std::borrow::Cow;

/// The trials together read about so many bytes, but there are never fewer or more of them than this.
const BYTES: usize = 400_000;
const TRIALS: std::ops::RangeInclusive<usize> = 6..=120;
/// A larger file is tried only twice, and a reading is never searched for in one that is larger still.
const LARGE: [usize; 2] = [2 << 20, 16 << 20];
const KEPT: usize = 2;

pub(super) struct Trial<'a> {
    pub taken: Vec<Proposal>,
    pub reading: Cow<'a, Reading>,
    findings: Findings,
    /// With the costs of what was taken.
    pub score: Points,
}

pub(super) struct Search<'a> {
    pub text: &'a str,
    tokens: &'a Tokens,
    budget: &'a Budget,
    /// The first guess comes first.
    pub trials: Vec<Trial<'a>>,
    left: usize,
}

impl<'a> Search<'a> {
    pub fn run(text: &'a str, tokens: &'a Tokens, first: &'a Reading, budget: &'a Budget) -> Self {
        let left = match text.len() {
            bytes if bytes <= LARGE[0] => {
                (BYTES / bytes.max(1)).clamp(*TRIALS.start(), *TRIALS.end())
            }
            bytes => 2 * usize::from(bytes <= LARGE[1]),
        };
        let findings = if left > 0 { habits::look(text, first) } else { Findings::default() };
        let first =
            Trial { taken: vec![], reading: Cow::Borrowed(first), score: findings.score, findings };
        let mut search = Search { text, tokens, budget, trials: vec![first], left };
        let (mut kept, mut passed) = (vec![0], vec![]);
        while !kept.is_empty() {
            passed.extend(&kept);
            kept = kept.iter().flat_map(|&trial| search.improve(trial)).collect();
            kept.sort_by_key(|&trial| (search.trials[trial].score, trial));
            kept.dedup();
            kept.retain(|trial| !passed.contains(trial));
            kept.truncate(KEPT);
        }
        search.prune();
        search
    }

    pub fn best(&self) -> usize {
        (0..self.trials.len()).min_by_key(|&trial| self.trials[trial].score).unwrap_or(0)
    }

    /// Tries each proposal of a reading alone, and then those that helped together.
    fn improve(&mut self, base: usize) -> Vec<usize> {
        let Findings { score, proposals } = &self.trials[base].findings;
        let worthwhile = Vec::from_iter(proposals.iter().filter(|own| own.cost < *score).cloned());
        // Some of the allowance is held back for putting them together.
        let most = (2 * self.left).div_ceil(3);
        let tried = worthwhile.into_iter().take(most);
        let mut helped =
            Vec::from_iter(tried.filter_map(|own| Some((self.extend(base, &own)?, own))));
        helped.sort_by_key(|own| self.trials[own.0].score);
        let Some(((best, _), others)) = helped.split_first() else { return vec![] };
        let all = others.iter().fold(*best, |all, own| self.extend(all, &own.1).unwrap_or(all));
        let left_out = others.iter().find(|own| !self.trials[all].taken.contains(&own.1));
        [all].into_iter().chain(left_out.map(|own| own.0)).collect()
    }

    /// The trial with one more proposal, if that is better.
    fn extend(&mut self, base: usize, more: &Proposal) -> Option<usize> {
        let taken = &self.trials[base].taken;
        (!taken.iter().any(|own| own.excludes(more))).then_some(())?;
        let trial = self.read([taken, std::slice::from_ref(more)].concat())?;
        (self.trials[trial].score < self.trials[base].score).then_some(trial)
    }

    /// A later directive can make an earlier one needless.
    fn prune(&mut self) {
        let taken = self.trials[self.best()].taken.clone();
        self.left += taken.len().min(self.trials.len() / 8);
        for needless in taken.split_last().map_or(&[][..], |own| own.1) {
            let mut fewer = self.trials[self.best()].taken.clone();
            fewer.retain(|own| own != needless);
            self.read(fewer);
        }
    }

    /// As `read`, whatever is left of the allowance.
    pub fn insist(&mut self, taken: Vec<Proposal>) -> Option<usize> {
        self.left += 1;
        self.read(taken)
    }

    fn read(&mut self, taken: Vec<Proposal>) -> Option<usize> {
        let has = |own: &Proposal| taken.iter().any(|other| other.directives == own.directives);
        let same = |trial: &Trial| trial.taken.len() == taken.len() && trial.taken.iter().all(has);
        if let known @ Some(_) = self.trials.iter().position(same) {
            return known;
        }
        self.left = self.left.checked_sub(1).filter(|_| self.budget.check().is_ok())?;
        let lines = Vec::from_iter(taken.iter().flat_map(|own| own.directives.iter().cloned()));
        let given = self.trials[0].reading.given().and(Directives::new(&lines).ok()?);
        let reading = guess(self.text, self.tokens, None, &given).0;
        let findings = habits::look(self.text, &reading);
        let score = findings.score + taken.iter().map(|own| own.cost).sum::<Points>();
        self.trials.push(Trial { taken, reading: Cow::Owned(reading), findings, score });
        Some(self.trials.len() - 1)
    }
}
