//! Greibach normal form. The textbook route removes left recursion and substitutes leading
//! variables, which is exponential at worst. Where it grows large, the left-corner transform of the
//! whole grammar (Rosenkrantz 1967) gives a result of polynomial size.

use super::output::{Bodies, check_size, size_of, without_repeats};
use super::rules::{Rules, leading};
use super::{Pipeline, Stage, factor, left_corner, left_recursion, split, unhide, useless};
use crate::graph::Components;
use crate::{Budget, Grammar, Result};

/// The steps that the textbook route may take: enough for some thousands of productions.
const TEXTBOOK_STEPS: u64 = 300_000;

impl Pipeline<'_> {
    pub(super) fn greibach(&mut self) -> Result<()> {
        let textbook =
            self.budget.part(TEXTBOOK_STEPS + 100 * self.result.grammar.size() as u64, |budget| {
                let mut attempt = Pipeline { budget, ..self.clone() };
                attempt.simplify()?;
                if left_recursion::is_present(&attempt.result.grammar) {
                    attempt.apply(Stage::LeftRecursion, |g| {
                        left_recursion::remove(g, None, false, budget)
                    })?;
                    attempt.simplify()?;
                }
                attempt.finish_greibach().map(|()| attempt.result)
            });
        if let Ok(result) = textbook {
            self.result = result;
            return Ok(());
        }
        let budget = self.budget;
        self.epsilon()?;
        self.useless()?;
        self.apply(Stage::LeftCorner, |g| transform_all(g, budget))?;
        self.simplify()?;
        self.finish_greibach()
    }

    fn finish_greibach(&mut self) -> Result<()> {
        let budget = self.budget;
        self.apply(Stage::LeadingVariables, |g| substitute_leading(g, budget))?;
        self.apply(Stage::Unreachable, useless::remove_unreachable)?;
        self.apply(Stage::Terminals, |g| split::lift_terminals(g, 1))
    }
}

/// Afterwards each old variable starts with a terminal, and each new one with an old variable.
fn transform_all(grammar: &mut Grammar, budget: &Budget) -> Result<()> {
    unhide::merge_unit_cycles(grammar, &|_| true)?;
    let mut needed = grammar.per_variable(false);
    needed[grammar.start] = true;
    for production in &grammar.productions {
        production.body.iter().skip(1).filter_map(|s| s.variable()).for_each(|v| needed[v] = true);
    }
    let mut rules = Rules::new(grammar);
    let (mut results, mut size) = (grammar.per_variable(Bodies::new()), 0);
    for goal in grammar.all_variables().filter(|&variable| needed[variable]) {
        let variables = rules.names.len();
        results[goal] = left_corner::transform(&mut rules, goal, |_| true, budget)?;
        size +=
            size_of(&results[goal]) + rules.bodies[variables..].iter().map(size_of).sum::<usize>();
        check_size(size)?;
    }
    rules.bodies.splice(..results.len(), results);
    rules.store(grammar)?;
    // One body for each first symbol keeps the substitution that follows small.
    factor::left_factor(grammar, |_| true)
}

/// The grammar must have no left recursion, and no ε-production but on an unused start.
fn substitute_leading(grammar: &mut Grammar, budget: &Budget) -> Result<()> {
    let corners = grammar.productions.iter().filter_map(|p| Some((p.head, p.leading()?)));
    let order = Components::new(grammar.variables.len(), corners).members.concat();
    let (mut rules, mut size) = (Rules::new(grammar), 0);
    for head in order {
        let mut bodies = Bodies::new();
        for body in std::mem::take(&mut rules.bodies[head]) {
            let Some(first) = leading(&body) else {
                bodies.push(body);
                continue;
            };
            let added =
                size_of(&rules.bodies[first]) + rules.bodies[first].len() * (body.len() - 1);
            size += added;
            check_size(size)?;
            budget.spend(10 * added)?;
            bodies.extend(rules.bodies[first].iter().map(|front| [front, &body[1..]].concat()));
        }
        rules.bodies[head] = without_repeats(bodies);
    }
    rules.store(grammar)
}
