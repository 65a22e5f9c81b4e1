//! Decides whether a last `;`, `.` or `,` ends its rule or is a terminal.

use crate::chars::plain;
use crate::read::convention::{Convention, Found};
use crate::read::outline::{Outline, RawRule};
use crate::syntax::Kind;
use crate::{Edit, Problem, ProblemKind};

pub(super) struct Terminators;

impl Convention for Terminators {
    fn choose(&self, file: &mut Outline, found: &mut Found) {
        let text = file.text;
        // The last character of each rule that no separator ends, and whether it touches a symbol.
        let ending = |rule: &RawRule| {
            let last = file.body(rule).last().filter(|token| token.kind == Kind::Punctuation)?;
            let mark = match &*plain(&text[last.span]) {
                "。" => '.',
                mark @ (";" | "." | ",") => mark.chars().next()?,
                _ => return None,
            };
            let gap = &text[file.code[rule.body.end - 2].span.after().to(last.span.before())];
            Some((mark, gap.is_empty(), gap.contains(['\n', '\r'])))
        };
        let open: Vec<usize> =
            (0..file.rules.len()).filter(|&index| file.rules[index].separator.is_none()).collect();
        let endings: Vec<_> = open.iter().map(|&index| ending(&file.rules[index])).collect();
        let Some((&last, others)) = endings.split_last() else { return };
        let mark = endings.iter().flatten().next().map(|ending| ending.0);
        let same = |ending: &Option<(char, bool, bool)>| ending.is_some_and(|e| Some(e.0) == mark);
        let every = endings.iter().all(same) && mark != Some(',');
        let touching =
            !others.is_empty() && others.iter().all(|e| same(e) && e.is_some_and(|e| e.1 || e.2));
        let last_too = same(&last) || last.is_some_and(|(mark, touches, _)| mark == '.' && touches);
        let mut kept = Vec::new();
        for (at, (&index, ending)) in open.iter().zip(&endings).enumerate() {
            let Some((mark, touches, alone)) = *ending else { continue };
            let rule = &mut file.rules[index];
            let span = file.code[rule.body.end - 1].span;
            if every || alone && mark == ';' || touching && (at < others.len() || last_too) {
                rule.body.end -= 1;
                rule.terminator = Some(span);
            } else if touches {
                kept.push(span);
            }
        }
        if kept.len() > 1 && 2 * kept.len() > open.len() {
            let mark = &text[kept[0]];
            let message = format!(
                "`{mark}` is read as a terminal, not as the end of the rule, because not every rule ends with it"
            );
            let quoted = kept.iter().map(|&span| Edit::new(span, format!(" '{}'", &text[span])));
            let note = Problem::new(ProblemKind::Doubt, kept[0], message).fix(
                "Remove it from the ends of rules",
                kept.iter().map(|&span| Edit::new(span, "")),
            );
            found.report(note.fix("Quote it as a terminal", quoted));
        }
    }
}
