//! Whether an answer has the form that its exercise asks for.

use crate::page::{Block, code, line, prose, strong};
use crate::phrases::clipped;
use crate::rewrite::Target;
use crate::views::shared::answer::Answer;
use crate::{Result, Snapshot};
use cfg_theory::analysis::Trimmed;
use cfg_theory::tables::Ll;
use cfg_theory::{Budget, ambiguity};
use serde_json::json;

const AMBIGUITY_STEPS: u64 = 40_000_000;

/// The third value is that nothing is proved either way.
fn check_unambiguous(
    snapshot: &Snapshot,
    name: &str,
    answer: &mut Answer,
    budget: &Budget,
) -> Result<()> {
    // The comparison may have used up the time, but only if it is undecided.
    let own = Budget::steps(AMBIGUITY_STEPS);
    let (fits, verdict) = match ambiguity::decide(
        snapshot.grammar(),
        1,
        if answer.outcome.is_some() { budget } else { &own },
    )? {
        ambiguity::Verdict::Unambiguous(_) => {
            (Some(true), line![strong("Right form"), format!(": {name} is unambiguous.")])
        }
        ambiguity::Verdict::Ambiguous(findings) => {
            let word = code(clipped(snapshot.word(&findings[0].word)));
            (
                Some(false),
                line![strong("Wrong form"), format!(": in {name}, "), word, " has two trees."],
            )
        }
        ambiguity::Verdict::Unknown { .. } => (
            None,
            line![
                strong("Form undecided"),
                format!(": no word of {name} was found to have two trees, but there is no proof.")
            ],
        ),
    };
    answer.page.push(Block::Verdict(fits, verdict));
    (answer.json["form"], answer.json["in_form"]) = (json!(Target::Unambiguous), json!(fits));
    answer.json["offences"] = json!([]);
    answer.outcome =
        if fits == Some(true) || answer.outcome == Some(false) { answer.outcome } else { fits };
    Ok(())
}

pub(super) fn check_form(
    snapshot: &Snapshot,
    name: &str,
    form: Target,
    answer: &mut Answer,
    budget: &Budget,
) -> Result<()> {
    if form == Target::Ll1 {
        // Without a table no offence is found, which must not pass for having the form.
        Ll::new(&Trimmed::new(snapshot.grammar()).grammar)?;
    }
    if form == Target::Unambiguous {
        return check_unambiguous(snapshot, name, answer, budget);
    }
    let (fits, offences) =
        (!form.is_needed(snapshot), Vec::from_iter(form.offences(snapshot).take(100)));
    let said = |&(id, reason): &(_, &str)| format!("`{}` {reason}", snapshot.production(id));
    let verdict = match offences.first() {
        _ if fits => {
            line![
                strong("Right form"),
                format!(": {name} {}.", form.already().replace("already ", ""))
            ]
        }
        None => {
            line![strong("Wrong form"), format!(": NLTK does not load {name} as the same grammar.")]
        }
        Some(first) => {
            let more = if offences.len() > 1 { ", and there are more" } else { "" };
            line![
                strong("Wrong form"),
                prose(&format!(": for `{}`, {}{more}.", form.name(), said(first)))
            ]
        }
    };
    answer.page.push(Block::Verdict(Some(fits), verdict));
    (answer.json["form"], answer.json["in_form"]) = (json!(form), json!(fits));
    answer.json["offences"] = offences.iter().map(said).collect();
    answer.outcome = if fits { answer.outcome } else { Some(false) };
    Ok(())
}
