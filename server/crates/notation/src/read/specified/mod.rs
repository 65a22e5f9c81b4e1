//! ABNF, GBNF and Lark. Each has a parser, and nothing in them is guessed.
//!
//! A directive chooses one, or else the extension of the file, or else content that can be nothing else.

pub(crate) mod abnf;
mod cursor;
pub(crate) mod gbnf;
pub(crate) mod lark;
mod lower;
mod start;
mod syntax;

use crate::read::annotations;
use crate::read::notation::{Helper, Notation};
use crate::read::pins::Directives;
use crate::read::reading::{Assumption, How, Reading};
use crate::text::problem::{Problem, ProblemKind};
use crate::text::span::{Edit, Span};
use cfg_theory::{Symbol, Variable};

/// A directive that names the notation stands in so many first lines.
const TOP_LINES: usize = 10;

/// The directive that a line such as `%abnf` or `; read: abnf` holds.
fn directive(line: &str) -> Option<&str> {
    let line = line.trim_start_matches('\u{FEFF}').trim();
    let comment = ["#", ";", "//"].into_iter().find_map(|mark| line.strip_prefix(mark));
    comment
        .and_then(|own| own.trim_start().strip_prefix("read:"))
        .or(line.strip_prefix('%'))
        .map(str::trim_start)
}

/// The notation that a text is said to be in.
pub(super) fn named(text: &str, given: &Directives) -> Option<Notation> {
    let own = text
        .split(['\n', '\r'])
        .take(2 * TOP_LINES)
        .find_map(|line| Notation::named(directive(line)?));
    let asked = || given.0.iter().rev().find_map(|pin| Notation::named(pin.name));
    own.or_else(asked).or(given.2.notation.filter(|&own| own != Notation::Yacc))
}

pub(crate) fn read(text: &str, notation: Notation, given: &Directives) -> Reading {
    let mut reading = Reading::empty(text, given);
    reading.basis.specified.notation = Some(notation);
    reading.choices.layout.fixed = true;
    (reading.dialect.ebnf, reading.dialect.quotes, reading.dialect.quote) = (true, true, '"');
    // `%abnf` is no part of the notation, so its parser gets spaces there.
    let (mut blanked, mut pins) = (text.to_owned(), Vec::new());
    for line in text.split(['\n', '\r']).take(2 * TOP_LINES) {
        if line.contains('%') && directive(line).and_then(Notation::named).is_some() {
            let span = super::lines::place(text, line);
            blanked.replace_range(span.range(), &" ".repeat(line.len()));
            pins.push(span);
        }
    }
    match notation {
        Notation::Lark => lark::read(&blanked, given, &mut reading),
        Notation::Abnf => lower::lower(text, abnf::parse(&blanked), &mut reading),
        _ => lower::lower(text, gbnf::parse(&blanked), &mut reading),
    }
    reading.directives.extend(pins);
    if !reading.rules.is_empty() {
        start::choose(text, notation, &mut reading);
    }
    annotations::read(text, &mut reading);
    reading.problems.sort_by_key(|problem| problem.span);
    reading
}

/// For a text that nothing names. If it has the marks of a notation and that reads it, that reading is taken
/// where the `first` makes no sense, and offered where it does.
pub(super) fn by_content(text: &str, mut first: Reading) -> Reading {
    let arrow = if first.rules.is_empty() { "" } else { first.dialect.arrow.trim() };
    let has_line = |starts: &[&str]| {
        text.lines().any(|line| starts.iter().any(|own| line.trim_start().starts_with(own)))
    };
    let notation = match arrow {
        "" | "::=" if text.contains("::=") && has_line(&["root ", "root:", "root\t"]) => {
            Notation::Gbnf
        }
        "" | ":" if has_line(&["%import ", "%ignore ", "%declare ", "?start"]) => Notation::Lark,
        "" | "=" if ["%x", "%d", "%s\"", "=/", "*"].iter().any(|mark| text.contains(mark)) => {
            Notation::Abnf
        }
        _ => return first,
    };
    let mut own = read(text, notation, &first.basis.given);
    let errors = own.problems.iter().filter(|problem| problem.kind == ProblemKind::Syntax).count();
    let marks = || {
        own.occurrences.iter().filter(|found| found.symbol.is_none()).map(|found| &text[found.span])
    };
    let is_sure = match notation {
        Notation::Abnf => {
            marks().any(|mark| mark.starts_with('%'))
                || own.rules.iter().any(|rule| text[rule.span].contains("=/ "))
        }
        other => other == Notation::Lark,
    };
    // In ISO's EBNF, `3*"a";` is exactly three.
    let is_likely = errors == 0
        && own.undefined.is_empty()
        && (notation == Notation::Gbnf
            || marks().any(|mark| {
                mark.starts_with(|c: char| c == '*' || c.is_ascii_digit()) && mark.contains('*')
            }))
        && marks().any(|mark| mark.starts_with(['"', '[']) || abnf::is_core(mark))
        && own.occurrences.iter().all(|found| found.how != How::Angled)
        && first.dialect.terminator.is_empty();
    if !(is_likely || is_sure && !own.rules.is_empty() && 4 * errors <= own.rules.len()) {
        return first;
    }
    let (title, pin) = (notation.title(), notation.title().to_lowercase());
    let is_bare =
        |how| matches!(how, How::Bare | How::Character | How::LikeVariables | How::Capital);
    if first.first_error().is_some() || first.occurrences.iter().any(|found| is_bare(found.how)) {
        let what = format!("the file is in {title}");
        own.basis.assumed.push(Assumption { what, pin: format!("%{pin}"), undo: String::new() });
        return own;
    }

    let line = format!("{} read: {pin}{}", notation.comment(), first.dialect.newline);
    let note = Problem::note(
        own.rules[0].head_span,
        format!("this file could also be {title}, where it may mean something else"),
    );
    first.problems.insert(
        0,
        note.fix(format!("Read it as {title}"), [Edit::new(own.map.directive_place, line)]),
    );
    first
}

impl Reading {
    /// `None` for the usual notation of `.cfg` files.
    pub fn notation(&self) -> Option<Notation> {
        self.basis.specified.notation
    }

    pub fn is_about_characters(&self) -> bool {
        self.notation().is_some_and(Notation::is_about_characters)
    }

    /// Whether its own parser read the file, so that no convention and no judge has a say.
    pub fn is_strict(&self) -> bool {
        self.notation()
            .is_some_and(|own| own != Notation::Yacc || self.basis.given.2.notation.is_some())
    }

    /// Whether the file names no start, so that any rule may be a way in.
    pub fn has_open_start(&self) -> bool {
        self.basis.specified.has_open_start
    }

    /// Whether a helper stands for a string, a class or a core rule.
    pub fn is_atom(&self, symbol: Symbol) -> bool {
        let helper = symbol.variable().and_then(|own| self.basis.specified.helpers.get(&own));
        matches!(helper, Some(Helper::Atom | Helper::Letter))
    }

    /// What the occurrence at `span` is, as the end of a sentence.
    pub fn gloss(&self, span: Span) -> Option<&str> {
        let glosses = &self.basis.specified.glosses;
        Some(&glosses[glosses.binary_search_by_key(&span, |own| own.0).ok()?].1)
    }

    /// What a helper of an ABNF, GBNF or Lark file stands for, in that notation.
    pub fn spell_helper(&self, text: &str, helper: Variable) -> Option<String> {
        let notation = self.notation().filter(|&own| own != Notation::Yacc)?;
        let Some(&Helper::Rest(operand, most)) = self.basis.specified.helpers.get(&helper) else {
            return Some(text[self.places[helper]].into());
        };
        let (operand, most) = (&text[operand], most.map_or(String::new(), |most| most.to_string()));
        Some(match notation {
            Notation::Abnf => format!("*{most}{operand}"),
            _ if most.is_empty() => format!("{operand}*"),
            Notation::Gbnf => format!("{operand}{{0,{most}}}"),
            _ => format!("{operand}~0..{most}"),
        })
    }
}
