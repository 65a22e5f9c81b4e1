//! The symbols of a file by name, and the rule for a bare word that heads no rule.

use super::choices::{Case, Choices, case};
use super::outline::Outline;
use super::pins::Argument;
use crate::chars::{is_capitals, is_name_char, plain};
use crate::{How, Problem, ProblemKind, Reading, Span, Style};
use cfg_theory::{Grammar, Name, Production, Symbol, Terminal, Variable};
use rustc_hash::FxHashMap;
use std::borrow::Cow;

pub(super) struct Table<'t> {
    /// For each rule.
    pub heads: Vec<Variable>,
    /// Unquoted text, in its plain form.
    pub bare: FxHashMap<Cow<'t, str>, (Symbol, How)>,
    terminals: FxHashMap<Cow<'t, str>, Terminal>,
    grammar: Grammar,
    /// How many variables have a rule. They come first.
    pub defined: usize,
    pub places: Vec<Span>,
    terminal_places: Vec<Span>,
    /// In a grammar written for a lexer, the capitalised words that were taken as its tokens.
    lexer_tokens: Option<Vec<(&'t str, Span)>>,
    choices: &'t Choices,
}

impl<'t> Table<'t> {
    pub fn new(
        outline: &Outline<'t>,
        (variables, tokens): (&'t [Argument], &[Argument]),
        choices: &'t Choices,
        reading: &mut Reading,
    ) -> Self {
        let text = outline.text;
        let mut table = Table {
            heads: Vec::with_capacity(outline.rules.len()),
            bare: FxHashMap::default(),
            terminals: FxHashMap::default(),
            grammar: Grammar { variables: vec![], ..reading.grammar.clone() },
            defined: 0,
            places: vec![],
            terminal_places: vec![],
            lexer_tokens: choices.for_a_lexer.then(Vec::new),
            choices,
        };
        for rules in outline.by_head() {
            let (written, place) = (&text[rules[0].head], rules[0].head);
            let known = table.head(&plain(written));
            let head = known.unwrap_or_else(|| table.add_variable(written, place, How::HasRule));
            table.heads.extend(rules.iter().map(|_| head));
        }
        table.defined = table.places.len();
        for token in variables {
            if table.known(&plain(&token.text)).is_none() {
                table.add_variable(&token.text, token.span, How::Declared);
            }
        }
        for (token, name) in tokens.iter().zip(&choices.tokens) {
            match table.known(name) {
                _ if name.is_empty() => {}
                Some(Symbol::Variable(_)) => {
                    reading.problems.push(Problem::error(
                        token.span,
                        format!("expected a terminal, but `{name}` is a variable"),
                    ));
                }
                _ => {
                    let terminal = table.terminal(name.into(), token.span);
                    table.bare.insert(name.into(), (terminal.into(), How::Declared));
                }
            }
        }
        table
    }

    pub fn known(&self, name: &str) -> Option<Symbol> {
        self.bare.get(name).map(|known| known.0)
    }

    pub fn head(&self, name: &str) -> Option<Variable> {
        self.bare.get(name).filter(|known| known.1 == How::HasRule)?.0.variable()
    }

    fn add_variable(&mut self, written: &'t str, span: Span, how: How) -> Variable {
        let variable = self.grammar.add_variable(Name::Written(written.into()));
        self.places.push(span);
        self.bare.insert(plain(written), (variable.into(), how));
        variable
    }

    pub fn add_helper(&mut self, owner: Variable, span: Span) -> Variable {
        self.places.push(span);
        self.grammar.add_variable(Name::Helper(owner))
    }

    pub fn terminal(&mut self, name: Cow<'t, str>, span: Span) -> Terminal {
        *self.terminals.entry(name).or_insert_with_key(|name| {
            self.grammar.terminals.push(name.as_ref().into());
            self.terminal_places.push(span);
            Terminal(self.terminal_places.len() as u32 - 1)
        })
    }

    /// The symbol that one whole piece of unquoted text stands for.
    pub fn resolve(&mut self, written: &'t str, span: Span) -> (Symbol, How) {
        let name = plain(written);
        if let Some(&known) = self.bare.get(&name) {
            return known;
        }
        let choices = self.choices;
        let how = match (choices.style, case(&name)) {
            _ if name.len() > 2
                && name.starts_with('<')
                && name.ends_with('>')
                && name.contains(is_name_char) =>
            {
                How::Angled
            }
            (Style::Compact, Case::Upper) => How::Capital,
            (Style::Compact, _) => How::Character,
            (_, case) if case == Case::Other || !choices.head_cases[case as usize] => How::Bare,
            _ if choices.quotes_words => How::LikeVariables,
            (_, Case::Upper) if choices.head_in_capitals || !is_capitals(&name) => {
                How::LikeVariables
            }
            _ => How::Bare,
        };
        let how = match &mut self.lexer_tokens {
            Some(tokens) if how == How::LikeVariables && case(&name) == Case::Upper => {
                tokens.push((written, span));
                How::Bare
            }
            _ => how,
        };
        if !matches!(how, How::Bare | How::Character) {
            return (self.add_variable(written, span, how).into(), how);
        }
        let found = (self.terminal(name.clone(), span).into(), how);
        self.bare.insert(name, found);
        found
    }

    /// The variables that a broken line may be about.
    pub fn mentioned_in(&self, line: &str) -> Vec<Variable> {
        let words =
            line.split(|c| !is_name_char(c) && !"'<>".contains(c)).chain(line.split_whitespace());
        let letters =
            line.matches(|c: char| self.choices.style == Style::Compact && c.is_uppercase());
        words.chain(letters).filter_map(|word| self.known(word)?.variable()).collect()
    }

    pub fn finish(self, start: Variable, productions: Vec<Production>, reading: &mut Reading) {
        if let Some(tokens @ [(first, span), ..]) = self.lexer_tokens.as_deref() {
            let names = tokens.iter().map(|token| token.0).collect::<Vec<_>>().join(" ");
            let message = format!(
                "capitalised words without a rule, such as `{first}`, are read as tokens of a lexer, not as undefined variables"
            );
            let note = Problem::new(ProblemKind::Note, *span, message)
                .fix(
                    "Keep them as terminals (%token)",
                    [reading.add_directive(&format!("%token {names}"))],
                )
                .fix(
                    "Read them as variables (%variable)",
                    [reading.add_directive(&format!("%variable {names}"))],
                );
            reading.problems.push(note);
        }
        let grammar = Grammar { start, productions, ..self.grammar };
        reading.undefined =
            grammar.all_variables().skip(self.defined).filter(|&v| !grammar.is_helper(v)).collect();
        reading.grammar = grammar;
        reading.places = self.places;
        reading.terminal_places = self.terminal_places;
    }
}
