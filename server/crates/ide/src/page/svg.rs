//! A page's tables and drawings as one SVG picture.

use super::drawing::{COLUMN, Drawing, escaped};
use super::text::widths;
use super::{Block, Page, Table};

/// For a picture that stands alone. In HTML, `views.css` styles the same classes.
const STYLE: &str = "text{font:14px monospace;text-anchor:middle;dominant-baseline:central;fill:#1f2328}\
path,rect{fill:none;stroke:#57606a;stroke-width:1.2}.tip{fill:#57606a}.terminal text{fill:#0a6b2d}.variable text{fill:#0550ae}\
.variable rect{fill:#eef4fd}.terminal rect{fill:#edf8f0}.mark1 rect{fill:#ffe3a3}.mark2 rect{fill:#d9c8ff}.conflict{fill:#ffd7d5}.faded{opacity:.4}\
.settled{fill:#fff3c4}.label rect{fill:#fff;stroke:none}.lines text{text-anchor:start}.items rect{fill:#f6f8fa}.clash rect{fill:#ffebe9;stroke:#cf222e}\
.items text:first-of-type{font-weight:bold}.start rect{stroke-width:2.5}";

fn table(table: &Table) -> Drawing {
    const ROW: f64 = 28.0;
    let rows = table.texts();
    let widths: Vec<f64> =
        widths(&rows).into_iter().map(|width| (width as f64 * COLUMN + 20.0).round()).collect();
    let mut drawing = Drawing {
        width: widths.iter().sum::<f64>() + 4.0,
        height: rows.len() as f64 * ROW + 4.0,
        ..Drawing::default()
    };
    for (index, row) in rows.iter().enumerate() {
        let (mut x, y) = (2.0, 2.0 + index as f64 * ROW);
        let cells =
            (index + table.rows.len()).checked_sub(rows.len()).map(|index| &table.rows[index]);
        for (column, (text, width)) in row.iter().zip(&widths).enumerate() {
            let class = cells.map_or("", |cells| cells[column].class());
            drawing.body +=
                &format!("<rect{class} x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{ROW}\"/>");
            drawing.body += &format!(
                "<text x=\"{}\" y=\"{}\">{}</text>",
                x + width / 2.0,
                y + ROW / 2.0,
                escaped(text)
            );
            x += width;
        }
    }
    drawing
}

impl Page {
    /// The tables, trees and diagrams, one below the other. `None` if there are none.
    pub fn svg(&self) -> Option<String> {
        const GAP: f64 = 24.0;
        let mut all = Drawing {
            title: "Grammar".into(),
            body: format!("<style>{STYLE}</style>\n"),
            ..Drawing::default()
        };
        for block in self.unfolded() {
            let row: Vec<Drawing> = match &*block {
                Block::Table(rows) => vec![table(rows)],
                Block::Triangle(triangle) => vec![table(&triangle.table())],
                Block::Trees { trees, .. } => {
                    trees.iter().filter_map(|tree| tree.drawing()).collect()
                }
                Block::Picture(drawing, _) => vec![drawing.clone()],
                Block::Diagram(diagram) => vec![diagram.drawing()],
                _ => vec![],
            };
            let (mut x, y) = (0.0, if all.height > 0.0 { all.height + GAP } else { 0.0 });
            for drawing in row {
                all.place(&drawing, x, y);
                x += drawing.width + GAP;
            }
        }
        (all.height > 0.0).then(|| all.element() + "\n")
    }
}
