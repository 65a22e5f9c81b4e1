//! Membership: the verdict, the number of trees, the CYK table and the trees.

use super::{Answer, Shown, WordParser};
use crate::error::fail;
use crate::page::{Block, Line, Triangle, TriangleCell, code, line, prose, strong};
use crate::phrases::{clipped, spelled};
use crate::{Result, Snapshot};
use cfg_notation::Tokenized;
use cfg_theory::parse::{Chart, Parse};
use cfg_theory::{Budget, Count, Refusal, Terminal};
use serde_json::json;

/// The steps for filling the table of one word, and for counting its trees.
const PARSE_STEPS: u64 = 8_000_000_000;
const COUNT_STEPS: u64 = 200_000_000;
/// The longest words whose table is given on request, unasked, and with reasons.
const LONGEST_TABLE: usize = 1000;
const LONGEST_DRAWN: usize = 40;
const REASONS_IN_A_CELL: usize = 12;

#[derive(Clone, Copy, Debug)]
pub struct CykOptions {
    /// `None` shows the table on the page if it is small.
    pub table: Option<bool>,
    pub count: bool,
    pub trees: usize,
    /// The page is for an editor, which has room for wide tables.
    pub roomy: bool,
}

impl CykOptions {
    pub const EDITOR: CykOptions = CykOptions { table: None, count: true, trees: 20, roomy: true };

    /// The budget for one word.
    pub fn budget() -> Budget {
        Budget::steps(PARSE_STEPS)
    }
}

/// `accepted, 2 trees` or `rejected: …`, for a list of words. It reads the JSON of [`cyk`].
pub fn verdict(answer: &Answer) -> String {
    match (answer.json["reason"].as_str(), answer.json["trees"].as_str()) {
        (Some(reason), _) => format!("rejected: {reason}"),
        (None, Some("1")) => "accepted, 1 tree".into(),
        (None, Some("infinite")) => "accepted, infinitely many trees".into(),
        (None, Some(count)) => format!("accepted, {count} trees"),
        (None, None) => "accepted".into(),
    }
}

pub fn cyk(
    parser: &WordParser,
    text: &str,
    options: CykOptions,
    budget: &Budget,
) -> Result<Answer> {
    let snapshot = parser.snapshot;
    let (word, parse) = parser.parse(text, false, budget)?;
    let length = word.tokens.len();
    if options.table == Some(true) && length > LONGEST_TABLE {
        return fail(format!(
            "the word has {length} tokens; the limit for printing a table is {LONGEST_TABLE}"
        ));
    }
    let mut answer = Answer { outcome: Some(parse.accepted()), ..Answer::default() };
    let count = match options.count.then(|| budget.part(COUNT_STEPS, |part| parse.count(part))) {
        Some(Err(Refusal::OutOfBudget)) => {
            answer.notes.push(
                "the trees were not counted: that would pass the work limit for counting".into(),
            );
            None
        }
        count => count.transpose()?,
    };
    answer.json = json!({ "accepted": parse.accepted(), "tokens": word.tokens, "trees": count.as_ref().map(Count::to_string) });
    let verdict = describe(snapshot, &word, &parse, count.as_ref(), &mut answer.json);
    answer.page.push(Block::Verdict(answer.outcome, verdict));

    if options.table.unwrap_or(length <= LONGEST_DRAWN) {
        let own = parse
            .chart()
            .is_none()
            .then(|| parser.parser.chart(&word.symbols, budget))
            .transpose()?;
        if let Some(chart) = parse.chart().or(own.as_ref()) {
            let triangle = triangle(snapshot, chart, &word, options.roomy);
            if options.table.is_some() || options.roomy {
                let cells = |row: &Vec<TriangleCell>| {
                    row.iter().map(|cell| cell.variables.clone()).collect::<Vec<_>>()
                };
                answer.json["table"] = json!(triangle.rows.iter().map(cells).collect::<Vec<_>>());
            }
            if length > 0
                && (options.table.is_some() || options.roomy || triangle.fits_a_terminal())
            {
                answer.page.push(Block::Triangle(triangle));
            }
        }
    }
    match parse
        .trees(if length > LONGEST_DRAWN && options.roomy { 1 } else { options.trees }, budget)
    {
        Ok(trees) => show_trees(snapshot, &trees, count.as_ref(), &mut answer),
        Err(Refusal::Cancelled) => return Err(Refusal::Cancelled.into()),
        Err(refusal) => answer.notes.push(format!("no tree is shown: {refusal}")),
    }
    // The table of a large grammar fills a screen, and it is the tree that answers the question.
    if options.roomy
        && let [_, Block::Triangle(_), Block::Trees { .. }] = answer.page.0[..]
    {
        answer.page.0.swap(1, 2);
        answer.page.0.insert(2, Block::Heading("CYK table".into()));
    }
    Ok(answer)
}

fn describe(
    snapshot: &Snapshot,
    word: &Tokenized,
    parse: &Parse,
    count: Option<&Count>,
    json: &mut serde_json::Value,
) -> Line {
    let shown = code(clipped(spelled(&word.tokens, snapshot.words_are_spaced())));
    let Some(failure) = parse.failure() else {
        let trees = match count {
            None => " is in the language".into(),
            Some(Count::Infinite) => " has infinitely many parse trees".into(),
            Some(count) => {
                format!(" has {count} parse tree{}", if *count == 1.into() { "" } else { "s" })
            }
        };
        return line![strong("Accepted"), ": ", shown, trees, "."];
    };
    let unknown = word
        .tokens
        .iter()
        .zip(&word.symbols)
        .filter(|(_, symbol)| **symbol == Terminal::UNKNOWN.into());
    let unknown: indexmap::IndexSet<&str> = unknown.map(|(token, _)| &**token).collect();
    let mut reason = snapshot.failure(word, &failure);
    let later: Vec<_> = unknown
        .iter()
        .filter(|&&token| word.tokens.get(failure.position).is_none_or(|at| at != token))
        .map(|token| format!("`{token}`"))
        .collect();
    if !later.is_empty() {
        reason += &format!("; the grammar has no terminal {}", crate::phrases::some(later, 5));
    }
    json["reason"] = json!(reason);
    json["prefix"] = json!(failure.position);
    json["expected"] = json!(snapshot.tokens(&failure.expected));
    json["could_end"] = json!(failure.could_end);
    json["unknown"] = json!(Vec::from_iter(unknown));
    line![strong("Rejected"), ": ", prose(&reason), "."]
}

fn triangle(snapshot: &Snapshot, chart: &Chart, word: &Tokenized, with_reasons: bool) -> Triangle {
    let (grammar, length, spaced) =
        (snapshot.grammar(), word.tokens.len(), snapshot.words_are_spaced());
    let mut rows: Vec<Vec<TriangleCell>> =
        (0..length).map(|more| vec![TriangleCell::default(); length - more]).collect();
    for end in 1..=length {
        let mut column: Vec<_> =
            chart.column(end).filter(|&(_, variable)| !grammar.is_helper(variable)).collect();
        column.sort_by_key(|&(start, variable)| (start, snapshot.names().variable(variable)));
        for (start, variable) in column {
            let cell = &mut rows[end - start - 1][start];
            cell.variables.push(snapshot.name(variable));
            let room = if with_reasons { REASONS_IN_A_CELL - cell.reasons.len() } else { 0 };
            for (id, cuts) in
                (room > 0).then(|| chart.reasons(variable, start..end, room)).into_iter().flatten()
            {
                let parts: Vec<String> = cuts
                    .windows(2)
                    .map(|pair| spelled(&word.tokens[pair[0]..pair[1]], spaced))
                    .collect();
                let split = if parts.len() > 1 {
                    line![" over ", code(parts.join(" · "))]
                } else {
                    vec![]
                };
                cell.reasons.push((line![snapshot.production_link(id), split], cuts));
            }
        }
    }
    Triangle { tokens: word.tokens.clone(), rows }
}

fn show_trees(
    snapshot: &Snapshot,
    trees: &[cfg_theory::Tree],
    count: Option<&Count>,
    answer: &mut Answer,
) {
    let caption = |number: usize| match count {
        Some(count) if *count == 1.into() => None,
        Some(Count::Finite(count)) => Some(format!("Tree {number} of {count}")),
        _ => Some(format!("Tree {number}")),
    };
    let pictures: Vec<_> = trees
        .iter()
        .zip(1..)
        .map(|(tree, number)| Shown::new(snapshot, tree).picture(caption(number), |_| (0, "")))
        .collect();
    if let Some(first) = pictures.first() {
        answer.json["tree"] = json!(first.bracketed());
        answer.page.push(Block::Trees { trees: pictures, side_by_side: false });
    }
}
