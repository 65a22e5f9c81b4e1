//! Which variable is the start: the first head, unless `%start S` or `G(S):` names another.
//!
//! Where the first head reaches few variables and another reaches them all, that one is offered.

use crate::read::convention::{Convention, Found, Review};
use crate::read::outline::Outline;
use crate::read::pins::{Directive, Takes};
use crate::scan::syntax::Kind;
use crate::text::chars::plain_char;
use crate::text::problem::Problem;
use crate::text::span::Span;
use cfg_theory::analysis::Reachable;
use cfg_theory::{Name, Variable};

pub(super) struct Start;

impl Convention for Start {
    fn directives(&self) -> &'static [Directive] {
        &[Directive {
            name: "start",
            forms: &[("%start", "name the start variable")],
            takes: Takes::Variable,
        }]
    }

    fn choose(&self, file: &mut Outline, found: &mut Found) {
        let text = file.text;
        let headers = file.directives().filter(|tokens| tokens[0].kind == Kind::Header);
        let mut names: Vec<Span> =
            headers.filter_map(|tokens| header_name(text, tokens[0].span)).collect();
        let pins = found.pins.iter().filter(|pin| pin.name == "start");
        let (given, own): (Vec<_>, Vec<_>) =
            pins.map(|pin| &pin.arguments[0]).partition(|name| name.is_given());
        names.extend(own.iter().map(|name| name.span));
        found.choices.start = given.last().map(|name| name.text.clone());
        names.sort();
        let Some(&first) = names.first() else { return };
        // A list of the parts may have named it too.
        found.mentions.extend(found.start_name.replace(first));
        for other in names.into_iter().filter(|&other| text[other] != text[first]) {
            let message =
                format!("expected one start variable, but `{}` is named above", &text[first]);
            found.report(Problem::error(other, message));
        }
    }

    fn review(&self, read: &Review, notes: &mut Vec<Problem>) {
        let reading = read.reading;
        if reading.start_name.is_none()
            && reading.choices.start.is_none()
            && reading.first_error().is_none()
        {
            notes.extend(better_start(read));
        }
    }
}

fn better_start(read: &Review) -> Option<Problem> {
    let (reading, grammar) = (read.reading, &read.reading.grammar);
    let name = |variable: Variable| match &grammar.variables[variable] {
        Name::Written(name) => &**name,
        _ => "",
    };
    let is_usual = |variable| {
        let name = name(variable).trim_matches(['<', '>']).to_lowercase();
        ["s", "s0", "s_0", "s'", "start", "root", "top", "goal", "program", "sentence", "程序"]
            .contains(&&*name)
    };
    // An exercise may plant an unreachable `D → S f`.
    if is_usual(grammar.start) {
        return None;
    }
    let heads = || grammar.all_variables().take(reading.defined());
    let reach = |root| {
        let reached = Reachable::search(grammar, &[root], |_| true);
        (heads().filter(|&head| reached.holds(head)).count(), reached)
    };
    let ((own, reached), all) = (reach(grammar.start), reading.defined());
    if own == all {
        return None;
    }
    let mut used = grammar.per_variable(false);
    for production in &grammar.productions {
        production
            .variables()
            .filter(|&v| v != grammar.owner(production.head))
            .for_each(|v| used[v] = true);
    }
    let unreached = || heads().filter(|&head| !reached.holds(head));
    let roots = unreached()
        .filter(|&head| is_usual(head))
        .chain(unreached().filter(|&head| !used[head]))
        .chain(unreached());
    let (count, best) =
        roots.take(4).map(|root| (reach(root).0, root)).min_by_key(|found| all - found.0)?;
    let is_better =
        if is_usual(best) { count > own } else { 10 * count >= 9 * all && 3 * own <= 2 * all };
    let (first, best) = (name(grammar.start), name(best));
    let message = format!(
        "the start is `{first}`, because its rule is first, but it reaches only {own} of {all} variables; `{best}` reaches {count}"
    );
    let doubt = Problem::doubt(reading.rules[0].head_span, message).pin(
        &reading.map,
        &format!("Start from `{best}`"),
        &format!("%start {best}"),
    );
    is_better.then(|| {
        doubt.pin(&reading.map, &format!("Keep `{first}` as the start"), &format!("%start {first}"))
    })
}

fn header_name(text: &str, header: Span) -> Option<Span> {
    let (open, bracket) =
        text[header].char_indices().find(|&(_, c)| "([".contains(plain_char(c)))?;
    let inner = &text[header][open + bracket.len_utf8()..];
    let inner = &inner[..inner.find(|c| ")]".contains(plain_char(c)))?];
    // `G(V, T, P, S)` lists the parts of a grammar and names no start.
    let start =
        header.range().start + open + bracket.len_utf8() + inner.len() - inner.trim_start().len();
    (!inner.contains(',')).then(|| Span::new(start, start + inner.trim().len()))
}

#[cfg(test)]
mod tests {
    use crate::read::examples::*;

    #[test]
    fn a_head_that_reaches_the_rest_is_offered() {
        offers(
            "Digit -> 0 | 1\nSum -> Digit | Sum + Digit\n",
            "%start Sum",
            "Sum = Digit | Sum '+' Digit; Digit = '0' | '1'",
        );
        offers("A→a\nB→b\nS→AS|A", "%start S", "S = A S | A; A = 'a'; B = 'b'");
    }

    #[test]
    fn a_planted_rule_changes_nothing() {
        reads("S→A\nA→a\nD→Sf", "S = A; A = 'a'; D = S 'f'");
        reads("E→T\nT→a\nD→b", "E = T; T = 'a'; D = 'b'");
    }
}
