//! Names for new variables, as textbooks choose them: `S0`, `T_a`, `E'`, `E_1`. They are free, and
//! legal in the dialect.

use crate::chars::{is_capitals, is_compact_name, is_name_char, plain};
use crate::{Dialect, Style, nltk};
use cfg_theory::{Grammar, Name, Variable};
use rustc_hash::{FxHashMap, FxHashSet};
use std::sync::Arc;

const MARKS: [(char, &str); 30] = [
    ('+', "plus"),
    ('-', "minus"),
    ('*', "star"),
    ('/', "slash"),
    ('(', "lparen"),
    (')', "rparen"),
    ('[', "lbrack"),
    (']', "rbrack"),
    ('{', "lbrace"),
    ('}', "rbrace"),
    (',', "comma"),
    (';', "semi"),
    (':', "colon"),
    ('.', "dot"),
    ('=', "eq"),
    ('<', "lt"),
    ('>', "gt"),
    ('!', "bang"),
    ('?', "query"),
    ('#', "hash"),
    ('&', "amp"),
    ('|', "bar"),
    ('^', "caret"),
    ('%', "percent"),
    ('$', "dollar"),
    ('@', "at"),
    ('~', "tilde"),
    ('\\', "backslash"),
    ('\'', "quote"),
    ('"', "dquote"),
];

/// The scanner takes 200 characters in angle brackets for a head. This leaves room for a suffix.
const LONGEST_ANGLED: usize = 190;

pub(super) struct Namer<'a> {
    text: &'a str,
    dialect: &'a Dialect,
    grammar: &'a Grammar,
    taken: FxHashSet<String>,
    /// The last number given to each stem.
    numbers: FxHashMap<String, usize>,
    angled: bool,
    lower_case: bool,
    has_capitals: bool,
}

impl<'a> Namer<'a> {
    /// A name for each variable; an empty one for a new variable that is not `needed`.
    pub fn name_all(
        text: &'a str,
        dialect: &'a Dialect,
        grammar: &'a Grammar,
        needed: &[bool],
    ) -> Vec<Arc<str>> {
        let blank = Arc::<str>::from("");
        let keeps = |name: &Name| match name {
            Name::Written(name) if !dialect.nltk || nltk::is_name(name) => name.clone(),
            _ => blank.clone(),
        };
        let mut names: Vec<Arc<str>> = grammar.variables.iter().map(keeps).collect();
        let new: Vec<Variable> =
            grammar.all_variables().filter(|&v| needed[v.index()] && names[v].is_empty()).collect();
        if new.is_empty() {
            return names;
        }
        let kept = || names.iter().filter(|name| !name.is_empty());
        let terminals = grammar.terminals.iter().filter(|_| !dialect.quotes);
        // `%style compact` can stand above any heads, but a new name there must start with a capital.
        let spaced = dialect.style == Style::Spaced;
        let mut namer = Namer {
            text,
            dialect,
            grammar,
            taken: kept().chain(terminals).map(|name| plain(name).into_owned()).collect(),
            numbers: FxHashMap::default(),
            angled: spaced && kept().next().is_some_and(|name| plain(name).starts_with('<')),
            lower_case: spaced
                && kept().next().is_some()
                && !kept().any(|name| name.starts_with(char::is_uppercase)),
            has_capitals: kept().any(|name| is_capitals(name)),
        };
        for variable in new {
            names[variable] = namer.name(variable, &names).into();
        }
        names
    }

    fn name(&mut self, variable: Variable, names: &[Arc<str>]) -> String {
        let mut stem = self.stem(variable, names);
        if self.angled
            && let Some((end, _)) = stem.char_indices().nth(LONGEST_ANGLED)
        {
            stem.truncate(stem[..end].trim_end_matches([' ', '-']).len());
        }
        // A compact name has room for one subscript.
        let base = match self.dialect.style {
            Style::Compact => stem.chars().take(1).collect(),
            Style::Spaced => stem.trim_end_matches('\'').to_owned(),
        };
        let wishes = match &self.grammar.variables[variable] {
            Name::Start(_) if self.dialect.style == Style::Compact && self.taken.contains("0") => {
                vec![format!("{base}_0")]
            }
            Name::Start(_) => vec![format!("{base}0"), format!("{base}_0")],
            Name::Prime(_) if self.dialect.nltk || self.dialect.yacc => {
                vec![format!("{base}_rest")]
            }
            Name::Prime(_) => (1..=3)
                .map(|primes| stem.trim_end_matches('\'').to_owned() + &"'".repeat(primes))
                .collect(),
            Name::Helper(_) | Name::Part(_) => vec![],
            Name::Written(_) | Name::Like(_) | Name::Terminal(_) => vec![stem],
        };
        if let Some(name) = wishes.iter().find_map(|wish| self.claim(wish)) {
            return name;
        }
        loop {
            let number = self.numbers.entry(base.clone()).or_default();
            *number += 1;
            let wish = format!("{base}_{number}");
            if let Some(name) = self.claim(&wish) {
                return name;
            }
        }
    }

    fn claim(&mut self, wish: &str) -> Option<String> {
        let for_nltk = |c: char| match c {
            '₀'..='₉' => char::from(b'0' + (c as u32 - '₀' as u32) as u8),
            _ if nltk::is_name(&format!("x{c}")) => c,
            _ => '_',
        };
        let name = match () {
            () if self.angled => format!("<{wish}>"),
            () if self.dialect.nltk && !nltk::is_name(wish) => wish.chars().map(for_nltk).collect(),
            () => wish.into(),
        };
        // In a compact file a new head would change how a run that spells it is read.
        let unfit = self.dialect.style == Style::Compact
            && (!is_compact_name(&name) || self.text.len() < 1 << 16 && self.text.contains(&name));
        (!unfit && self.taken.insert(name.clone())).then_some(name)
    }

    /// The legal name, without angle brackets, of the variable that this one descends from.
    fn stem(&self, mut variable: Variable, names: &[Arc<str>]) -> String {
        loop {
            match &self.grammar.variables[variable] {
                Name::Helper(owner)
                | Name::Start(owner)
                | Name::Prime(owner)
                | Name::Part(owner) => variable = *owner,
                _ if !names[variable.index()].is_empty() => {
                    return self.legal(&names[variable.index()]);
                }
                Name::Written(name) | Name::Like(name) => return self.legal(name),
                Name::Terminal(terminal) => {
                    return self.for_terminal(&self.grammar.terminals[*terminal]);
                }
            }
        }
    }

    fn legal(&self, name: &str) -> String {
        let name = plain(name);
        let name =
            name.strip_prefix('<').and_then(|inner| inner.strip_suffix('>')).unwrap_or(&name);
        let name = if self.dialect.nltk { name.replace('\'', "_prime") } else { name.into() };
        let keeps = |c: char| is_name_char(c) || c == '\'' || self.angled && " -".contains(c);
        let name: String = name.chars().map(|c| if keeps(c) { c } else { '_' }).collect();
        match name.trim_matches(['_', ' ', '-']).trim_start_matches('\'') {
            name if name.starts_with(char::is_uppercase) => name.into(),
            name if name.starts_with(char::is_alphabetic)
                && self.dialect.style == Style::Spaced =>
            {
                name.into()
            }
            name => format!("{}_{name}", if self.lower_case { 'x' } else { 'X' })
                .trim_end_matches('_')
                .into(),
        }
    }

    fn for_terminal(&self, terminal: &str) -> String {
        let is_word = terminal.contains(char::is_alphanumeric);
        let mut spelled = String::new();
        for c in terminal.chars().take(40) {
            match MARKS.iter().find(|mark| mark.0 == c) {
                Some((_, word)) if !is_word => spelled += word,
                _ if c.is_alphanumeric() => spelled.push(c),
                _ if self.dialect.style == Style::Spaced => spelled.push('_'),
                _ => {}
            }
        }
        // A first head in capitals would make variables of terminals such as `ID`.
        let spelled = if is_capitals(&spelled) && !self.has_capitals {
            spelled.to_lowercase()
        } else {
            spelled
        };
        let stem = format!(
            "{}_{}",
            if self.lower_case && !self.angled { 't' } else { 'T' },
            spelled.trim_matches('_')
        );
        stem.trim_end_matches('_').into()
    }
}
