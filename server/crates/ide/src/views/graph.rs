//! The dependency graph: an arrow from each variable to those that its rules use. A row holds the
//! variables at one distance from the root, each near those that lead to it.

use super::Answer;
use crate::Snapshot;
use crate::page::drawing::{Drawing, box_width};
use crate::page::{Block, Page, code, line};
use cfg_theory::Variable;
use indexmap::{IndexMap, IndexSet};
use serde_json::{Value, json};

const MOST_NODES: usize = 40;
const ROW: f64 = 76.0;
const GAP: f64 = 44.0;
/// A wider row wraps.
const WIDEST_ROW: f64 = 900.0;

/// The variables that the rules of `head` name.
fn uses(snapshot: &Snapshot, head: Variable) -> Vec<Variable> {
    let (grammar, mut seen, mut pending) = (snapshot.grammar(), IndexSet::new(), vec![head]);
    while let Some(head) = pending.pop() {
        let used = snapshot
            .productions_of(head)
            .iter()
            .flat_map(|&id| grammar.productions[id].variables());
        pending
            .extend(used.filter(|&variable| seen.insert(variable) && grammar.is_helper(variable)));
    }
    seen.into_iter().filter(|&variable| !grammar.is_helper(variable)).collect()
}

/// Breadth first from each root in turn, with each variable's distance.
fn select(snapshot: &Snapshot, roots: &[Variable]) -> IndexMap<Variable, usize> {
    let (mut depths, mut next) = (IndexMap::new(), 0);
    for &root in roots {
        depths.entry(root).or_insert(0);
        while let Some((&head, &depth)) =
            depths.get_index(next).filter(|_| depths.len() < MOST_NODES)
        {
            next += 1;
            for used in uses(snapshot, head) {
                depths.entry(used).or_insert(depth + 1);
            }
        }
    }
    depths.truncate(MOST_NODES);
    depths
}

pub(super) fn graph(snapshot: &Snapshot, focus: Option<&str>) -> Answer {
    let roots = snapshot.focused(focus);
    let mut depths = select(
        snapshot,
        &roots[..roots.len().min(if focus.is_some_and(|name| !name.is_empty()) {
            1
        } else {
            MOST_NODES
        })],
    );
    depths.sort_by(|_, a, _, b| a.cmp(b));
    let width = |variable: Variable| box_width(&snapshot.name(variable));
    let mut rows: Vec<(usize, f64, Vec<Variable>)> = Vec::new();
    for (&variable, &depth) in &depths {
        match rows.last_mut().filter(|row| row.0 == depth && row.1 < WIDEST_ROW) {
            Some(row) => {
                row.1 += width(variable) + GAP;
                row.2.push(variable);
            }
            None => rows.push((depth, width(variable) + GAP, vec![variable])),
        }
    }
    let total = rows.iter().map(|row| row.1).fold(0.0, f64::max) + 2.0 * GAP;
    let mut centres = IndexMap::new();
    for (index, (_, used, row)) in rows.iter().enumerate() {
        let mut x = (total - used) / 2.0;
        for &variable in row {
            centres.insert(
                variable,
                ((x + (width(variable) + GAP) / 2.0).round(), 40.0 + index as f64 * ROW),
            );
            x += width(variable) + GAP;
        }
    }

    let mut drawing = Drawing {
        width: total,
        height: rows.len() as f64 * ROW,
        title: "Dependency graph".into(),
        body: String::new(),
    };
    let faded = |variable: Variable| if snapshot.useful().holds(variable) { "" } else { " faded" };
    let (mut listing, mut edges) = (String::new(), Vec::new());
    for (&head, &from) in &centres {
        let used = uses(snapshot, head);
        for (&target, &to) in used.iter().filter_map(|target| centres.get_key_value(target)) {
            let fade = if faded(head).is_empty() { faded(target) } else { faded(head) };
            arrow(&mut drawing, fade, (from, width(head)), (to, width(target)));
        }
        let names: Vec<String> = used.iter().map(|&variable| snapshot.name(variable)).collect();
        listing += &format!(
            "{}{}: {}\n",
            snapshot.name(head),
            if faded(head).is_empty() { "" } else { " (useless)" },
            names.join(", ")
        );
        edges.push((snapshot.name(head), json!(names)));
    }
    for (&variable, &centre) in &centres {
        let class = format!(
            "variable{}{}",
            faded(variable),
            if variable == snapshot.grammar().start { " start" } else { "" }
        );
        drawing.node(
            &class,
            &snapshot.name(variable),
            centre,
            Some(snapshot.position(snapshot.place(variable).start)),
        );
    }
    let mut page = Page(vec![Block::Picture(drawing, listing)]);
    match (roots.first(), snapshot.variables().count()) {
        (None, _) => page.say("No variable has that in its name."),
        (Some(&root), count) if count > centres.len() => {
            page.say(line![
                format!("These are the {} of {count} variables nearest to ", centres.len()),
                code(snapshot.name(root)),
                ". Give a name to start from another."
            ]);
        }
        _ => page
            .say("An arrow leads to each variable that a rule uses. Useless variables are faded."),
    }
    Answer::new(page, json!({ "uses": Value::from_iter(edges) }))
}

/// Between two boxes, each given by its centre and width. Arrows that go up swing out to the left.
fn arrow(
    drawing: &mut Drawing,
    class: &str,
    ((x1, y1), w1): ((f64, f64), f64),
    ((x2, y2), w2): ((f64, f64), f64),
) {
    let half = Drawing::BOX_HEIGHT / 2.0;
    let [start, a, b, end] = if (x1, y1) == (x2, y2) {
        let side = x1 + w1 / 2.0;
        [(side, y1 + 6.0), (side + 28.0, y1 + 18.0), (side + 28.0, y1 - 18.0), (side, y1 - 6.0)]
    } else if y1 == y2 {
        let edge = if x1 < x2 { -half } else { half };
        [
            (x1, y1 + edge),
            (x1.midpoint(x2) - edge, y1 + 3.0 * edge),
            (x1.midpoint(x2) + edge, y1 + 3.0 * edge),
            (x2, y2 + edge),
        ]
    } else if y1 < y2 {
        let landing = x2 + ((x1 - x2) / 8.0).clamp(-w2 / 3.0, w2 / 3.0);
        [(x1, y1 + half), (x1, y1 + 3.0 * half), (landing, y2 - 3.0 * half), (landing, y2 - half)]
    } else {
        let (from, to) = (x1 - w1 / 2.0, x2 - w2 / 2.0);
        [(from, y1), (from - GAP, y1 - half), (to - GAP, y2 + half), (to, y2)]
    };
    drawing.path(
        &format!("edge{class}"),
        &format!(
            "M{:.0} {:.0}C{:.0} {:.0} {:.0} {:.0} {:.0} {:.0}",
            start.0, start.1, a.0, a.1, b.0, b.1, end.0, end.1
        ),
    );
    let angle = (end.1 - b.1).atan2(end.0 - b.0);
    let [left, right] = [0.4, -0.4]
        .map(|turn: f64| (end.0 - 8.0 * (angle + turn).cos(), end.1 - 8.0 * (angle + turn).sin()));
    drawing.path(
        &format!("tip{class}"),
        &format!(
            "M{:.1} {:.1}L{:.1} {:.1}L{:.1} {:.1}z",
            end.0, end.1, left.0, left.1, right.0, right.1
        ),
    );
}
