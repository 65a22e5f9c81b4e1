//! A page's tables and drawings as one SVG picture.

use super::drawing::{COLUMN, Drawing, escaped};
use super::text::widths;
use super::{Block, Page, Table};
use crate::long::collected;
use std::fmt::{self, Write};

/// For a picture that stands alone. In HTML, `views.css` styles the same classes.
const STYLE: &str = "text{font:14px monospace;text-anchor:middle;dominant-baseline:central;fill:#1f2328}\
path,rect{fill:none;stroke:#57606a;stroke-width:1.2}.tip{fill:#57606a}.terminal text{fill:#0a6b2d}.variable text{fill:#0550ae}\
.variable rect{fill:#eef4fd}.terminal rect{fill:#edf8f0}.mark1 rect{fill:#ffe3a3}.mark2 rect{fill:#d9c8ff}.conflict{fill:#ffd7d5}.faded{opacity:.4}\
.settled{fill:#fff3c4}.label rect{fill:#fff;stroke:none}.lines text{text-anchor:start}.items rect{fill:#f6f8fa}.clash rect{fill:#ffebe9;stroke:#cf222e}\
.items text:first-of-type{font-weight:bold}.start rect{stroke-width:2.5}";

const ROW: f64 = 28.0;
const GAP: f64 = 24.0;

/// A drawing. That of a table has only its size, since its cells are written one by one.
type Part = (Drawing, Option<(Table, Vec<f64>)>);

fn measured(table: Table) -> Part {
    let widths = Vec::from_iter(
        widths(&table).into_iter().map(|width| (width as f64 * COLUMN + 20.0).round()),
    );
    let rows = table.rows.len() + usize::from(!table.header.is_empty());
    let (width, height) = (widths.iter().sum::<f64>() + 4.0, rows as f64 * ROW + 4.0);
    (Drawing { width, height, ..Drawing::default() }, Some((table, widths)))
}

fn cells(table: &Table, widths: &[f64], out: &mut dyn Write) -> fmt::Result {
    let header = Vec::from_iter(table.header.iter().map(|title| super::line![&**title].into()));
    for (index, row) in
        (!header.is_empty()).then_some(header).into_iter().chain(table.rows.iter()).enumerate()
    {
        let (mut x, y) = (2.0, 2.0 + index as f64 * ROW);
        for (cell, width) in row.iter().zip(widths) {
            write!(
                out,
                "<rect{} x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{ROW}\"/>",
                cell.class()
            )?;
            write!(
                out,
                "<text x=\"{}\" y=\"{}\">{}</text>",
                x + width / 2.0,
                y + ROW / 2.0,
                escaped(&super::plain(&cell.line))
            )?;
            x += width;
        }
    }
    Ok(())
}

impl Page {
    /// The tables, trees and diagrams, one below the other. `None` if there are none.
    pub fn svg(&self) -> Option<String> {
        Some(collected(|out| self.write_svg(out))).filter(|text| !text.is_empty())
    }

    /// Writes nothing if there are none.
    pub fn write_svg(&self, out: &mut dyn Write) -> fmt::Result {
        let (mut all, mut placed) =
            (Drawing { title: "Grammar".into(), ..Drawing::default() }, Vec::new());
        for block in self.unfolded() {
            let row: Vec<Part> = match &*block {
                Block::Table(table) => vec![measured(table.clone())],
                Block::Triangle(triangle) => vec![measured(triangle.table())],
                Block::Trees { trees, .. } => {
                    trees.iter().filter_map(|tree| Some((tree.drawing()?, None))).collect()
                }
                Block::Picture(drawing, _) => vec![(drawing.clone(), None)],
                Block::Diagram(diagram) => vec![(diagram.drawing(), None)],
                _ => vec![],
            };
            let (mut x, y) = (0.0, if all.height > 0.0 { all.height + GAP } else { 0.0 });
            for part in row {
                let Drawing { width, height, .. } = part.0;
                (all.width, all.height) = (all.width.max(x + width), all.height.max(y + height));
                placed.push((x, y, part));
                x += width + GAP;
            }
        }
        if all.height == 0.0 {
            return Ok(());
        }
        writeln!(out, "{}<style>{STYLE}</style>", all.opening())?;
        for (x, y, (drawing, table)) in placed {
            write!(out, "<g transform=\"translate({x} {y})\">{}", drawing.body)?;
            table.iter().try_for_each(|(table, widths)| cells(table, widths, out))?;
            out.write_str("</g>\n")?;
        }
        out.write_str("</svg>\n")
    }
}
