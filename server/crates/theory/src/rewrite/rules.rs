//! A grammar as the bodies of each variable, for rewrites that change a few variables at a time.

use super::output::{Bodies, check_size};
use crate::{Grammar, Name, Production, Result, Symbol, Variable};

#[derive(Clone)]
pub(super) struct Rules {
    pub names: Vec<Name>,
    pub bodies: Vec<Bodies>,
}

impl Rules {
    pub fn new(grammar: &Grammar) -> Self {
        let mut bodies: Vec<Bodies> = grammar.per_variable(vec![]);
        grammar.productions.iter().for_each(|p| bodies[p.head].push(p.body.clone()));
        Rules { names: grammar.variables.clone(), bodies }
    }

    pub fn add(&mut self, name: Name, bodies: Bodies) -> Variable {
        self.names.push(name);
        self.bodies.push(bodies);
        Variable(self.names.len() as u32 - 1)
    }

    pub fn store(self, grammar: &mut Grammar) -> Result<()> {
        grammar.variables = self.names;
        let heads = grammar.all_variables().zip(self.bodies);
        grammar.productions = heads
            .flat_map(|(head, bodies)| {
                bodies.into_iter().map(move |body| Production { head, body })
            })
            .collect();
        check_size(grammar.size())
    }
}

pub(super) fn leading(body: &[Symbol]) -> Option<Variable> {
    body.first()?.variable()
}
