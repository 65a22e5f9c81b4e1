//! Markdown, for hovers and notes.

use super::{Block, Inline, Line, Page, Table};
use cfg_notation::visible;

impl Page {
    pub fn markdown(&self) -> String {
        let blocks = self.unfolded().into_iter().map(|block| match &*block {
            Block::Heading(title) => format!("## {}\n", escaped(title)),
            Block::Paragraph(text) | Block::Verdict(_, text) => line(text) + "\n",
            Block::List(lines) => lines.iter().map(|text| format!("- {}\n", line(text))).collect(),
            Block::Table(table) => self::table(table),
            Block::Triangle(triangle) => table(&triangle.table()),
            Block::Diagram(diagram) if diagram.listing.is_empty() => String::new(),
            other => {
                let text = Page(vec![other.clone()]).text();
                let fence = fence(&text, 3);
                format!("{fence}text\n{text}{fence}\n")
            }
        });
        blocks.collect::<Vec<_>>().join("\n")
    }
}

fn escaped(text: &str) -> String {
    let mut escaped = String::new();
    for c in visible(text).chars() {
        escaped.extend("\\`*_[]<>&#~$!".contains(c).then_some('\\'));
        escaped.push(c);
    }
    escaped
}

/// More backquotes than any run in `text`.
fn fence(text: &str, least: usize) -> String {
    "`".repeat(text.split(|c| c != '`').map(|run| run.len() + 1).fold(least, usize::max))
}

fn line(line: &Line) -> String {
    let part = |inline: &Inline| match inline {
        Inline::Text(text) => escaped(text),
        Inline::Strong(text) => format!("**{}**", escaped(text)),
        Inline::Code(text, _) if text.is_empty() => String::new(),
        Inline::Code(text, _) => {
            let (fence, space) = (fence(text, 1), if text.contains('`') { " " } else { "" });
            format!("{fence}{space}{}{space}{fence}", visible(text))
        }
    };
    line.iter().map(part).collect()
}

fn table(table: &Table) -> String {
    let row = |mut cells: Vec<String>| {
        cells.resize(table.columns(), String::new());
        format!(
            "| {} |\n",
            cells.iter().map(|cell| cell.replace('|', "\\|")).collect::<Vec<_>>().join(" | ")
        )
    };
    let header = [
        row(table.header.iter().map(|title| escaped(title)).collect()),
        row(vec!["---".into(); table.columns()]),
    ];
    header
        .into_iter()
        .chain(
            table.rows.iter().map(|cells| row(cells.iter().map(|cell| line(&cell.line)).collect())),
        )
        .collect()
}
