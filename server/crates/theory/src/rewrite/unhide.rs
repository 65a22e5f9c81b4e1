//! Turns hidden left recursion and cycles into plain left recursion, which is all that the
//! textbook algorithms can remove. Quadratic in the length of a body.
//!
//! `B⁺` derives the words of `B` but ε. With `B` nullable, `A → B γ` becomes `A → B⁺ γ | γ`, and
//! `A → X B` becomes `A → X B⁺ | X`. What is left of a cycle then is unit productions.

use super::output::{Bodies, check_size, size_of, without_repeats};
use super::rules::Rules;
use crate::analysis::{Derivable, Recursion, RecursionKind};
use crate::graph::Components;
use crate::{Budget, Grammar, Name, Result, Symbol, Variable};

struct Solid<'n> {
    nullable: &'n Derivable,
    /// `B⁺` for each nullable `B` that needs one.
    copies: Vec<Option<Variable>>,
    pending: Vec<Variable>,
    size: usize,
}

impl Solid<'_> {
    fn symbol(&mut self, rules: &mut Rules, symbol: Symbol) -> Symbol {
        let Some(variable) = symbol.variable().filter(|&v| self.nullable.holds(v)) else {
            return symbol;
        };
        Symbol::Variable(*self.copies[variable].get_or_insert_with(|| {
            self.pending.push(variable);
            rules.add(Name::Part(variable), vec![])
        }))
    }

    /// Forms for the non-empty words of `form`, each with a first symbol that is not nullable.
    fn forms(&mut self, rules: &mut Rules, form: &[Symbol]) -> Result<Bodies> {
        let mut forms = Bodies::new();
        for (at, &symbol) in form.iter().enumerate() {
            forms.push([&[self.symbol(rules, symbol)], &form[at + 1..]].concat());
            self.size += form.len() - at;
            check_size(self.size)?;
            if !self.nullable.holds(symbol) {
                break;
            }
        }
        Ok(forms)
    }

    /// The same, and what follows the first symbol is either absent or not nullable.
    fn bodies(&mut self, rules: &mut Rules, head: Variable) -> Result<Bodies> {
        let mut bodies = Bodies::new();
        for body in rules.bodies[head].clone() {
            for form in self.forms(rules, &body)? {
                if form[0].variable().is_some() && self.nullable.all(&form[1..]) {
                    bodies.extend(
                        self.forms(rules, &form[1..])?
                            .iter()
                            .map(|rest| [&form[..1], rest].concat()),
                    );
                    bodies.push(form[..1].to_vec());
                } else {
                    bodies.push(form);
                }
            }
        }
        Ok(without_repeats(bodies))
    }
}

pub(super) fn unhide(
    grammar: &mut Grammar,
    in_scope: &dyn Fn(Variable) -> bool,
    budget: &Budget,
) -> Result<()> {
    let nullable = Derivable::nullable(grammar);
    let left = Recursion::new(grammar, &nullable, RecursionKind::Left);
    let cycles = Recursion::new(grammar, &nullable, RecursionKind::Cycle);
    let troubled = |&v: &Variable| {
        in_scope(v) && (cycles.holds(v) || left.links(v).iter().any(|link| link.position > 0))
    };
    let components = left.components.members.iter().filter(|members| members.iter().any(troubled));
    let members: Vec<Variable> = components.flatten().copied().collect();
    if members.is_empty() {
        return Ok(());
    }
    let mut rules = Rules::new(grammar);
    let mut solid =
        Solid { nullable: &nullable, copies: grammar.per_variable(None), pending: vec![], size: 0 };
    let mut replaced = Vec::new();
    for &member in &members {
        let bodies = match solid.symbol(&mut rules, member.into()) {
            copy if nullable.holds(member) => vec![vec![copy], vec![]],
            _ => solid.bodies(&mut rules, member)?,
        };
        replaced.push((member, bodies));
    }
    while let Some(variable) = solid.pending.pop() {
        let bodies = solid.bodies(&mut rules, variable)?;
        budget.spend(20 * size_of(&bodies))?;
        replaced.extend(solid.copies[variable].map(|copy| (copy, bodies)));
    }
    for (head, bodies) in replaced {
        rules.bodies[head] = bodies;
    }
    rules.store(grammar)?;
    merge_unit_cycles(grammar, in_scope)
}

/// Gives the first variable of each cycle of unit productions the other bodies of them all.
pub(super) fn merge_unit_cycles(
    grammar: &mut Grammar,
    in_scope: &dyn Fn(Variable) -> bool,
) -> Result<()> {
    let units = grammar
        .productions
        .iter()
        .filter(|p| in_scope(p.head))
        .filter_map(|p| Some((p.head, p.unit()?)));
    let cycles = Components::new(grammar.variables.len(), units);
    let mut rules = Rules::new(grammar);
    for members in cycles.members.iter().filter(|members| cycles.on_cycle(members[0])) {
        let first = members[0];
        let mut bodies = Bodies::new();
        for &member in members {
            bodies.append(&mut std::mem::replace(
                &mut rules.bodies[member],
                vec![vec![first.into()]],
            ));
        }
        bodies
            .retain(|body| !matches!(body[..], [Symbol::Variable(v)] if cycles.together(v, first)));
        rules.bodies[first] = without_repeats(bodies);
    }
    rules.store(grammar)
}
