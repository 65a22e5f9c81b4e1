//! A LaTeX document whose tables and trees can be pasted into homework or slides.

use super::diagram::{Diagram, LINE, Placed};
use super::tex::{breakable, document, escaped};
use super::{Block, Inline, Line, Page, Role, Table, TreePicture};
use crate::long::collected;
use std::fmt::{self, Write};
use unicode_width::UnicodeWidthStr;

/// The width of the page, and what a column takes beside its text, in characters of typewriter type.
const PAGE: usize = 94;
const GAP: usize = 3;
/// Outside tables, a longer word may be broken.
const LONG: usize = 40;
const POINTS_PER_CHARACTER: f64 = 5.25;
/// A table with more columns is split, and one with fewer wraps its cells.
const MOST_WRAPPED: usize = 6;
/// In a table that is split, a wider cell is wrapped too.
const WIDEST: usize = 30;
/// TeX cannot measure a larger picture, and on one page nobody could read it.
const MOST_NODES: usize = 400;

impl Page {
    pub fn latex(&self) -> String {
        collected(|out| self.write_latex(out))
    }

    pub fn write_latex(&self, out: &mut dyn Write) -> fmt::Result {
        let blocks = self.unfolded();
        document(|out| apart(blocks.iter(), "\n", |own, out| block(own, out), out), out)
    }
}

fn apart<T>(
    items: impl Iterator<Item = T>,
    gap: &str,
    write: impl Fn(T, &mut dyn Write) -> fmt::Result,
    out: &mut dyn Write,
) -> fmt::Result {
    items.enumerate().try_for_each(|(at, item)| {
        out.write_str(if at > 0 { gap } else { "" }).and_then(|()| write(item, out))
    })
}

fn block(block: &Block, out: &mut dyn Write) -> fmt::Result {
    match block {
        Block::Heading(title) => writeln!(out, "\\subsection*{{{}}}", escaped(title)),
        Block::Paragraph(text) | Block::Verdict(_, text) => writeln!(out, "{}", line(text, LONG)),
        Block::List(lines) if lines.is_empty() => Ok(()),
        Block::List(lines) => {
            out.write_str("\\begin{itemize}\n")?;
            lines.iter().try_for_each(|text| writeln!(out, "\\item{{}} {}", line(text, LONG)))?;
            out.write_str("\\end{itemize}\n")
        }
        Block::Code(text) | Block::Picture(_, text) => code(text, out),
        Block::Table(table) => self::table(table, out),
        Block::Triangle(triangle) => table(&triangle.table(), out),
        Block::Trees { trees, .. } => apart(trees.iter(), "\n", tree, out),
        Block::Diagram(diagram) => out.write_str(&self::diagram(diagram)),
        Block::Details(..) | Block::Stepper(_) => Ok(()),
    }
}

fn code(text: &str, out: &mut dyn Write) -> fmt::Result {
    let line = |line: &str, out: &mut dyn Write| {
        let spell =
            if line.split(' ').any(|word| word.width() > LONG) { breakable } else { escaped };
        out.write_str("\\mbox{}")?;
        line.split_inclusive(' ').try_for_each(|word| out.write_str(&spell(word)))
    };
    out.write_str("\\begin{flushleft}\\ttfamily\n")?;
    apart(text.lines(), "\\\\\n", line, out)?;
    out.write_str("\n\\end{flushleft}\n")
}

/// Text that is wider than `room` may be broken inside its words.
fn fitting(text: &str, room: usize) -> String {
    if text.split(' ').any(|word| word.width() > room) { breakable(text) } else { escaped(text) }
}

fn line(line: &Line, room: usize) -> String {
    let part = |inline: &Inline| match inline {
        Inline::Text(text) => fitting(text, room),
        Inline::Strong(text) => format!("\\textbf{{{}}}", fitting(text, room)),
        Inline::Code(text, _) => format!("\\texttt{{{}}}", fitting(text, room)),
    };
    line.iter().map(part).collect()
}

/// In characters of typewriter type. Capitals and signs of other fonts are wider than that.
fn width(line: &Line) -> usize {
    let part = |inline: &Inline| {
        let (Inline::Text(text) | Inline::Strong(text) | Inline::Code(text, _)) = inline;
        let is_code = matches!(inline, Inline::Code(..));
        let is_wide = |c: &char| {
            !c.is_ascii() || !is_code && (c.is_ascii_uppercase() || "mw#%&@+=<>".contains(*c))
        };
        text.chars().count() + text.chars().filter(is_wide).count()
    };
    line.iter().map(part).sum()
}

/// A table that is too wide is split into several, each of which repeats the first column.
fn table(table: &Table, out: &mut dyn Write) -> fmt::Result {
    let mut widths = vec![0; table.columns()];
    for row in rows(table) {
        widths.iter_mut().zip(&row).for_each(|(most, cell)| *most = width(cell).max(*most));
    }
    let total = |columns: &[usize], most: usize| {
        columns.iter().map(|&at| widths[at].min(most) + GAP).sum::<usize>()
    };
    let all = Vec::from_iter(0..widths.len());
    if widths.len() <= MOST_WRAPPED || total(&all, PAGE) <= PAGE {
        let most = (1..=PAGE).rev().find(|&most| total(&all, most) <= PAGE).unwrap_or(1);
        return part(rows(table), &all, &widths, most, out);
    }
    let mut groups = vec![vec![0]];
    for column in 1..widths.len() {
        match groups
            .last_mut()
            .filter(|group| total(group, WIDEST) + total(&[column], WIDEST) <= PAGE)
        {
            Some(group) => group.push(column),
            None => groups.push(vec![0, column]),
        }
    }
    // Each part would make all the rows again.
    let all = Vec::from_iter(rows(table));
    groups.iter().try_for_each(|columns| part(all.iter(), columns, &widths, WIDEST, out))
}

fn rows(table: &Table) -> impl Iterator<Item = Vec<Line>> {
    let header = Vec::from_iter(table.header.iter().map(|title| vec![Inline::Text(title.clone())]));
    let rows = table.rows.iter().map(|row| row.into_iter().map(|cell| cell.line).collect());
    (!header.is_empty()).then_some(header).into_iter().chain(rows)
}

/// Rules run only as far as the cells do, which gives a CYK table its steps.
fn part(
    mut rows: impl Iterator<Item = impl AsRef<[Line]>>,
    columns: &[usize],
    widths: &[usize],
    most: usize,
    out: &mut dyn Write,
) -> fmt::Result {
    let row = |cells: &[Line]| {
        let room = |at: usize| if widths[at] > most { most / 2 } else { usize::MAX };
        let own =
            Vec::from_iter(columns.iter().filter_map(|&at| Some(line(cells.get(at)?, room(at)))));
        format!("\\cline{{1-{}}}\n{} \\\\\n", own.len().max(1), own.join(" & "))
    };
    let wrapped = format!(
        ">{{\\raggedright\\arraybackslash}}p{{{:.0}pt}}|",
        most as f64 * POINTS_PER_CHARACTER
    );
    let kinds = String::from_iter(
        columns.iter().map(|&at| if widths[at] > most { &wrapped } else { "l|" }),
    );
    writeln!(out, "\\begin{{longtable}}[l]{{|{kinds}}}")?;
    rows.try_for_each(|cells| out.write_str(&row(cells.as_ref())))?;
    out.write_str("\\hline\n\\end{longtable}\n")
}

fn tree(tree: &TreePicture, out: &mut dyn Write) -> fmt::Result {
    let width: usize = tree.nodes.iter().map(|node| node.title().width() + 2).sum();
    if tree.len() > MOST_NODES || width > 6 * MOST_NODES {
        return code(&tree.bracketed(), out);
    }
    let node = |node: &super::TreeNode, out: &mut dyn Write| {
        let font = if node.role == Role::Variable { "textit" } else { "texttt" };
        write!(
            out,
            "[{{\\{font}{{{}}}}}{}",
            escaped(&node.title()),
            if node.mark > 0 { ", draw" } else { "" }
        )
    };
    let nested = collected(|text| tree.write_nested(node, text));
    out.write_str(&fitted(&format!("\\begin{{forest}}\n{nested}\n\\end{{forest}}\n")))
}

fn fitted(picture: &str) -> String {
    format!(
        "\\begin{{adjustbox}}{{max width=\\linewidth,max totalheight=0.9\\textheight}}\n{picture}\\end{{adjustbox}}\n"
    )
}

/// TikZ, at a scale where ten-point typewriter type is as wide as the type of the drawing.
fn diagram(diagram: &Diagram) -> String {
    // A page is wider than a panel, and cannot be scrolled.
    let across =
        Diagram { across: diagram.across || diagram.outline, outline: false, ..diagram.clone() };
    let Placed { boxes, curves, .. } = across.place();
    let point = |(x, y): &(f64, f64)| format!("({x},{y})");
    let text =
        |lines: &[String]| Vec::from_iter(lines.iter().map(|line| escaped(line))).join("\\\\");
    let mut tikz = format!(
        "\\begin{{tikzpicture}}[x=0.62pt,y=-0.62pt,>=latex,every node/.style={{align=left,inner sep=0,font=\\ttfamily\\fontsize{{10}}{{{:.1}}}\\selectfont}}]\n",
        0.62 * LINE
    );
    for (arrow, (points, _)) in diagram.arrows.iter().zip(&curves) {
        let cubic = |p: &[(f64, f64)]| {
            format!(" .. controls {} and {} .. {}", point(&p[0]), point(&p[1]), point(&p[2]))
        };
        let style = if arrow.faded { "->,gray,dashed" } else { "->" };
        tikz += &format!(
            "\\draw[{style}] {}{};\n",
            point(&points[0]),
            String::from_iter(points[1..].chunks(3).map(cubic))
        );
    }
    for (arrow, (_, centre)) in
        diagram.arrows.iter().zip(&curves).filter(|pair| !pair.0.lines.is_empty())
    {
        tikz += &format!(
            "\\node[fill=white,inner sep=1pt] at {} {{{}}};\n",
            point(centre),
            text(&arrow.lines)
        );
    }
    for (node, (centre, (width, height))) in diagram.nodes.iter().zip(&boxes) {
        let styles = [
            ("state", ",circle"),
            ("final", ",double"),
            ("start", ",very thick"),
            ("faded", ",gray,dashed"),
            ("clash", ",red"),
        ];
        let style = String::from_iter(
            styles.iter().filter(|style| node.class.contains(style.0)).map(|style| style.1),
        );
        tikz += &format!(
            "\\node[draw{style},minimum width={:.1}pt,minimum height={:.1}pt] at {} {{{}}};\n",
            0.62 * width,
            0.62 * height,
            point(centre),
            text(&node.lines)
        );
    }
    fitted(&(tikz + "\\end{tikzpicture}\n"))
}
