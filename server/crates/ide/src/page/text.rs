//! Plain text, for terminals and scratch windows.

use super::{Block, Inline, Line, Page, Table, TreePicture, Triangle};
use cfg_notation::visible;
use unicode_width::UnicodeWidthStr;

/// Wider tables and pairs of trees are laid out downwards.
const WIDTH: usize = 160;

impl Page {
    /// Only the paragraphs that give the answer, on one line.
    pub fn verdicts(&self) -> String {
        let verdicts = self.0.iter().filter(|block| matches!(block, Block::Verdict(..))).map(block);
        String::from_iter(verdicts).trim_end().replace('\n', " ")
    }

    pub fn text(&self) -> String {
        let blocks: Vec<String> = self
            .unfolded()
            .iter()
            .map(|block| self::block(block))
            .filter(|text| !text.is_empty())
            .collect();
        blocks.join("\n")
    }
}

fn block(block: &Block) -> String {
    match block {
        Block::Heading(title) => {
            format!("{}\n{}\n", visible(title), "─".repeat(title.width().min(WIDTH)))
        }
        Block::Paragraph(text) => line(text) + "\n",
        // A verdict names tokens such as `,` and `or` in the middle of a sentence.
        Block::Verdict(_, text) => {
            let quoted = |inline: &Inline| match inline {
                Inline::Code(code, _) => Inline::Text(format!("`{code}`")),
                other => other.clone(),
            };
            line(&text.iter().map(quoted).collect()) + "\n"
        }
        Block::List(lines) => lines.iter().map(|text| format!("- {}\n", line(text))).collect(),
        Block::Code(text) | Block::Picture(_, text) => {
            text.lines().map(|line| format!("{}\n", visible(&line.replace('\t', " ")))).collect()
        }
        Block::Table(table) => self::table(table),
        Block::Triangle(triangle) => self::triangle(triangle),
        Block::Trees { trees, side_by_side } => self::trees(trees, *side_by_side),
        Block::Diagram(diagram) => self::block(&Block::Code(diagram.listing.clone())),
        Block::Details(..) | Block::Stepper(_) => String::new(),
    }
}

/// Outside tables, a production that leads somewhere says where.
fn line(line: &Line) -> String {
    let part = |inline: &Inline| match inline {
        Inline::Code(text, Some(position)) if text.contains('→') => {
            format!("{} (line {})", visible(text), position.line)
        }
        Inline::Text(text) | Inline::Strong(text) | Inline::Code(text, _) => {
            visible(text).into_owned()
        }
    };
    line.iter().map(part).collect()
}

pub(super) fn widths(rows: &[Vec<String>]) -> Vec<usize> {
    let mut widths = vec![0; rows.iter().map(Vec::len).max().unwrap_or(0)];
    for row in rows {
        widths.iter_mut().zip(row).for_each(|(width, text)| *width = text.width().max(*width));
    }
    widths
}

fn padded(text: &str, width: usize) -> String {
    format!("{text}{}", " ".repeat(width.saturating_sub(text.width())))
}

fn table(table: &Table) -> String {
    let rows = table.texts();
    let widths = widths(&rows);
    if !table.header.is_empty()
        && widths.iter().rev().skip(1).map(|width| width + 2).sum::<usize>() > WIDTH
    {
        let entry = |row: &Vec<String>| {
            let filled = rows[0].iter().zip(row).skip(1).filter(|(_, text)| !text.is_empty());
            format!(
                "{}\n{}",
                row[0],
                filled.map(|(title, text)| format!("  {title}: {text}\n")).collect::<String>()
            )
        };
        return rows[1..].iter().map(entry).collect();
    }
    let mut lines: Vec<String> = (rows.iter())
        .map(|row| {
            row.iter()
                .zip(&widths)
                .map(|(text, &width)| padded(text, width.min(WIDTH)))
                .collect::<Vec<_>>()
                .join("  ")
                .trim_end()
                .into()
        })
        .collect();
    if !table.header.is_empty() {
        lines.insert(
            1,
            widths.iter().map(|&width| "─".repeat(width.min(60))).collect::<Vec<_>>().join("  "),
        );
    }
    lines.iter().flat_map(|line| [line, "\n"]).collect()
}

impl Triangle {
    pub(crate) fn fits_a_terminal(&self) -> bool {
        widths(&self.table().texts()).iter().map(|width| width + 3).sum::<usize>() <= WIDTH
    }
}

fn triangle(triangle: &Triangle) -> String {
    if !triangle.fits_a_terminal() {
        let cells = triangle.rows.iter().enumerate().flat_map(|(more, row)| {
            row.iter().enumerate().map(move |(start, cell)| (start, start + more, cell))
        });
        let filled = cells.filter(|(.., cell)| !cell.variables.is_empty());
        return filled
            .map(|(start, last, cell)| {
                format!("{}–{}: {}\n", start + 1, last + 1, visible(&cell.entries().join(", ")))
            })
            .collect();
    }
    let rows = triangle.table().texts();
    let widths = widths(&rows);
    let rule = |cells: usize, [left, middle, right]: [&str; 3], corner: &str| {
        let mut text = format!("{} {left}", " ".repeat(widths[0]));
        for (index, width) in widths[1..=cells].iter().enumerate() {
            text += &"─".repeat(width + 2);
            text += if index + 1 < cells {
                middle
            } else if corner.is_empty() {
                right
            } else {
                corner
            };
        }
        text + "\n"
    };
    let mut text = String::new();
    for (index, row) in rows.iter().enumerate() {
        let is_tokens = index + 1 == rows.len();
        text += &match index {
            0 => rule(1, ["┌", "┬", "┐"], ""),
            _ if is_tokens => rule(index, ["└", "┴", "┘"], ""),
            _ => rule(index + 1, ["├", "┼", "┐"], ""),
        };
        let border = if is_tokens { "   " } else { " │ " };
        text += row
            .iter()
            .zip(&widths)
            .map(|(cell, &width)| padded(cell, width) + border)
            .collect::<String>()
            .trim_end();
        text += "\n";
    }
    text
}

fn trees(trees: &[TreePicture], side_by_side: bool) -> String {
    let columns: Vec<Vec<String>> = trees
        .iter()
        .map(|tree| tree.caption.iter().cloned().chain(tree.outline()).collect())
        .collect();
    let width = columns.iter().flatten().map(|line| line.width() + 4).max().unwrap_or(0);
    if !side_by_side || width * columns.len() > WIDTH {
        return columns.iter().map(|lines| lines.join("\n") + "\n").collect::<Vec<_>>().join("\n");
    }
    let row = |index: usize| {
        columns
            .iter()
            .map(|lines| padded(lines.get(index).map_or("", |line| line), width))
            .collect::<String>()
    };
    (0..columns.iter().map(Vec::len).max().unwrap_or(0))
        .map(|index| format!("{}\n", row(index).trim_end()))
        .collect()
}
