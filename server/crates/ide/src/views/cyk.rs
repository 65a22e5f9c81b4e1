//! Membership: the verdict, the number of trees, the CYK table and the trees.

use super::fault::Fault;
use super::input::{Given, Input};
use super::triangle::triangle;
use super::{Answer, Shown, WordParser};
use crate::error::fail;
use crate::excerpt::excerpt;
use crate::page::{Block, TriangleCell, code, line, prose, strong};
use crate::{Position, Result};
use cfg_theory::parse::Parse;
use cfg_theory::{Budget, Count, Refusal, Tree};
use serde_json::{Value, json};

/// The steps for filling the table of one word, and for counting its trees.
const PARSE_STEPS: u64 = 8_000_000_000;
const COUNT_STEPS: u64 = 200_000_000;
/// The longest words whose table is given on request, unasked, and with reasons.
const LONGEST_TABLE: usize = 1000;
const LONGEST_DRAWN: usize = 40;
/// The longest text whose tree is printed unasked, and whose tokens come with their texts.
const LONGEST_PRINTED: usize = 1000;
const LONGEST_WITH_TEXTS: usize = 10_000;
/// A count with more digits is rounded in a sentence.
const MOST_DIGITS: usize = 1000;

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
        (Some(reason), _) => {
            let hint = answer.json["hint"].as_str().map(|hint| format!("; {hint}"));
            format!("rejected: {reason}{}", hint.unwrap_or_default())
        }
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
    test(parser, text.into(), options, false, budget)
}

/// The whole of a file, to be parsed.
#[derive(Clone, Copy, Debug)]
pub struct Text<'t> {
    pub name: &'t str,
    pub text: &'t str,
    /// If it is long, the answer has no list of tokens and no tree.
    pub brief: bool,
}

pub fn cyk_text(
    parser: &WordParser,
    text: Text,
    options: CykOptions,
    budget: &Budget,
) -> Result<Answer> {
    test(parser, Given { text: text.text, file: Some(text.name) }, options, text.brief, budget)
}

/// A part of the answer that is left out, with a note, if it passes a limit.
fn optional<T>(
    result: cfg_theory::Result<T>,
    missing: &str,
    answer: &mut Answer,
) -> Result<Option<T>> {
    match result {
        Ok(value) => return Ok(Some(value)),
        Err(Refusal::Cancelled) => return Err(Refusal::Cancelled.into()),
        Err(refusal) => answer.notes.push(format!("{missing}: {refusal}")),
    }
    Ok(None)
}

fn test(
    parser: &WordParser,
    given: Given,
    options: CykOptions,
    brief: bool,
    budget: &Budget,
) -> Result<Answer> {
    let parsed = parser.parse(given, budget)?;
    let (input, parse) = &parsed;
    let (length, brief) = (input.len(), brief && input.len() > LONGEST_PRINTED);
    if options.table == Some(true) && length > LONGEST_TABLE {
        return fail(format!(
            "the word has {length} tokens; the limit for printing a table is {LONGEST_TABLE}"
        ));
    }
    let mut answer = Answer { outcome: Some(parse.accepted()), ..Answer::default() };
    let count = match options.count.then(|| budget.part(COUNT_STEPS, |part| parse.count(part))) {
        Some(count) => optional(count, "the trees were not counted", &mut answer)?,
        None => None,
    };
    let digits = count.as_ref().map(Count::to_string);
    answer.json = json!({ "accepted": parse.accepted(), "tokens": null, "trees": digits });
    if !brief {
        answer.json["tokens"] = (0..length).map(|at| input.name(at)).collect();
    }
    if input.is_text && !brief && length <= LONGEST_WITH_TEXTS {
        answer.json["texts"] = (0..length).map(|at| input.text_of(at)).collect();
    }
    match parser.fault(&parsed, budget) {
        Some(fault) => reject(input, fault, &mut answer),
        None => {
            let verdict =
                line![strong("Accepted"), ": ", input.title(), how_many(digits.as_deref()), "."];
            answer.page.push(Block::Verdict(Some(true), verdict));
        }
    }
    if (input.is_text || given.file.is_some())
        && parse.accepted()
        && count.as_ref().is_some_and(|count| *count != 1.into())
    {
        point_at_ambiguity(input, parse, &mut answer, budget)?;
    }

    // For real text the tree says more than the table.
    let is_small = length <= LONGEST_DRAWN && (options.roomy || !input.is_text);
    let table_at = answer.page.0.len();
    if options.table.unwrap_or(is_small) {
        show_table(parser, input, parse, options, &mut answer, budget)?;
    }
    let most = if length > LONGEST_DRAWN && options.roomy { 1 } else { options.trees };
    if brief && most > 0 && parse.accepted() {
        answer.page.say(prose("The tree is long, so it is printed only with `--trees 1`."));
    }
    let trees = optional(
        parse.trees(if brief { 0 } else { most }, budget),
        "no tree is shown",
        &mut answer,
    )?;
    show_trees(input, &trees.unwrap_or_default(), digits.as_deref(), &mut answer);
    // The table of a large grammar fills a screen, and it is the tree that answers the question.
    if options.roomy
        && let [Block::Triangle(_), Block::Trees { .. }] = answer.page.0[table_at..]
    {
        answer.page.0.swap(table_at, table_at + 1);
        answer.page.0.insert(table_at + 1, Block::Heading("CYK table".into()));
    }
    Ok(answer)
}

fn rounded(digits: &str) -> String {
    match digits.len() > MOST_DIGITS {
        true => format!("about {}.{}e{}", &digits[..1], &digits[1..3], digits.len() - 1),
        false => digits.into(),
    }
}

fn how_many(digits: Option<&str>) -> String {
    match digits {
        None => " is in the language".into(),
        Some("infinite") => " has infinitely many parse trees".into(),
        Some("1") => " has 1 parse tree".into(),
        Some(digits) => format!(" has {} parse trees", rounded(digits)),
    }
}

fn reject(input: &Input, mut fault: Fault, answer: &mut Answer) {
    let (unknown, json) = (fault.name_unknown(input), &mut answer.json);
    let reason = fault.reason(input);
    json["reason"] = json!(reason);
    json["prefix"] = json!(fault.failure.position);
    json["expected"] = json!(input.snapshot.tokens(&fault.failure.expected));
    json["could_end"] = json!(fault.failure.could_end);
    json["unknown"] = json!(unknown);
    answer
        .page
        .push(Block::Verdict(Some(false), line![strong("Rejected"), ": ", prose(&reason), "."]));
    fault.locate(input, answer);
}

fn point_at_ambiguity(
    input: &Input,
    parse: &Parse,
    answer: &mut Answer,
    budget: &Budget,
) -> Result<()> {
    let found = budget.part(COUNT_STEPS, |part| parse.smallest_ambiguity(part));
    let Some((variable, tokens)) =
        optional(found, "the ambiguity was not located", answer)?.flatten()
    else {
        return Ok(());
    };
    let (name, Given { text, file }) = (input.snapshot.name(variable), input.given);
    let Some(span) = input.span(tokens.clone()).filter(|_| !tokens.is_empty()) else {
        answer.page.say(line![code(name), " derives ε in more than one way."]);
        return Ok(());
    };
    let [start, end] = [span.start, span.end].map(|offset| Position::in_text(text, offset));
    answer.json["ambiguity"] = json!({
        "variable": name, "text": &text[span],
        "line": start.line, "column": start.column, "end_line": end.line, "end_column": end.column,
    });
    answer.page.say(line!["The smallest stretch with two trees is this ", code(name), ":"]);
    answer.page.push(Block::Code(excerpt(file, text, span)));
    Ok(())
}

fn show_table(
    parser: &WordParser,
    input: &Input,
    parse: &Parse,
    options: CykOptions,
    answer: &mut Answer,
    budget: &Budget,
) -> Result<()> {
    let own = parse
        .chart()
        .is_none()
        .then(|| parser.parser().chart(&input.names().symbols, budget))
        .transpose()?;
    let Some(chart) = parse.chart().or(own.as_ref()) else { return Ok(()) };
    let triangle = triangle(input.snapshot, chart, input.names(), options.roomy);
    let is_wanted = options.table.is_some() || options.roomy;
    if is_wanted {
        let cells = |row: &Vec<TriangleCell>| {
            Value::from_iter(row.iter().map(|cell| cell.variables.clone()))
        };
        answer.json["table"] = triangle.rows.iter().map(cells).collect();
    }
    if input.len() > 0 && (is_wanted || triangle.fits_a_terminal()) {
        answer.page.push(Block::Triangle(triangle));
    }
    Ok(())
}

fn show_trees(input: &Input, trees: &[Tree], digits: Option<&str>, answer: &mut Answer) {
    let caption = |number: usize| match digits {
        Some("1") => None,
        None | Some("infinite") => Some(format!("Tree {number}")),
        Some(digits) => Some(format!("Tree {number} of {}", rounded(digits))),
    };
    let picture = |(tree, number)| Shown::over(input, tree).picture(caption(number), |_| (0, ""));
    let pictures = Vec::from_iter(trees.iter().zip(1..).map(picture));
    if let Some(first) = pictures.first() {
        answer.json["tree"] = json!(first.bracketed());
        answer.page.push(Block::Trees { trees: pictures, side_by_side: false });
    }
}
