//! A LaTeX document whose tables and trees can be pasted into homework or slides.

use super::diagram::{Diagram, LINE, Placed};
use super::{Block, Inline, Line, Page, Role, Table, TreePicture};
use cfg_notation::visible;

const PREAMBLE: &str = "\\documentclass{article}\n\\usepackage[T1]{fontenc}\n\\usepackage[margin=2cm]{geometry}\n\\usepackage{adjustbox,amssymb,forest,longtable}\n\\setlength{\\parindent}{0pt}\n\\setlength{\\parskip}{1ex}\n\\begin{document}\n\n";

const MATH: &[(char, &str)] = &[
    ('⋖', "\\lessdot"),
    ('≐', "\\doteq"),
    ('⋗', "\\gtrdot"),
    ('⊆', "\\subseteq"),
    ('⟦', "[\\!["),
    ('⟧', "]\\!]"),
    ('α', "\\alpha"),
    ('β', "\\beta"),
    ('γ', "\\gamma"),
    ('Σ', "\\Sigma"),
    ('≠', "\\neq"),
    ('␣', "\\sqcup"),
    ('ε', "\\varepsilon"),
    ('ϵ', "\\epsilon"),
    ('λ', "\\lambda"),
    ('Λ', "\\Lambda"),
    ('δ', "\\delta"),
    ('→', "\\rightarrow"),
    ('⟶', "\\rightarrow"),
    ('⇒', "\\Rightarrow"),
    ('⇐', "\\Leftarrow"),
    ('∅', "\\emptyset"),
    ('•', "\\bullet"),
    ('⊢', "\\vdash"),
    ('⊣', "\\dashv"),
    ('≤', "\\leq"),
    ('≥', "\\geq"),
    ('∧', "\\wedge"),
    ('∨', "\\vee"),
    ('∪', "\\cup"),
    ('∩', "\\cap"),
    ('′', "'"),
    ('⊥', "\\bot"),
];

impl Page {
    pub fn latex(&self) -> String {
        let blocks: Vec<String> = self.unfolded().iter().map(|block| self::block(block)).collect();
        format!("{PREAMBLE}{}\n\\end{{document}}\n", blocks.join("\n"))
    }
}

fn block(block: &Block) -> String {
    match block {
        Block::Heading(title) => format!("\\subsection*{{{}}}\n", escaped(title)),
        Block::Paragraph(text) | Block::Verdict(_, text) => line(text) + "\n",
        Block::List(lines) => {
            let items: String =
                lines.iter().map(|text| format!("\\item{{}} {}\n", line(text))).collect();
            format!("\\begin{{itemize}}\n{items}\\end{{itemize}}\n")
        }
        Block::Code(text) | Block::Picture(_, text) => {
            let lines: Vec<String> =
                text.lines().map(|line| format!("\\mbox{{}}{}", escaped(line))).collect();
            format!(
                "\\begin{{flushleft}}\\ttfamily\n{}\n\\end{{flushleft}}\n",
                lines.join("\\\\\n")
            )
        }
        Block::Table(table) => self::table(table),
        Block::Triangle(triangle) => table(&triangle.table()),
        Block::Trees { trees, .. } => trees.iter().map(tree).collect::<Vec<_>>().join("\\qquad\n"),
        Block::Diagram(diagram) => self::diagram(diagram),
        Block::Details(..) | Block::Stepper(_) => String::new(),
    }
}

fn escaped(text: &str) -> String {
    let mut escaped = String::new();
    for c in visible(text).chars() {
        match c {
            '#' | '$' | '%' | '&' | '_' | '{' | '}' => escaped.extend(['\\', c]),
            '\\' => escaped += "\\textbackslash{}",
            '^' => escaped += "\\textasciicircum{}",
            '~' => escaped += "\\textasciitilde{}",
            '\'' => escaped += "\\textquotesingle{}",
            // Braces stop ligatures, and keep brackets from being read as options.
            '[' | ']' | '<' | '>' | '-' | '`' | '*' => escaped.extend(['{', c, '}']),
            '₀'..='₉' => escaped += &format!("$_{}$", c as u32 - '₀' as u32),
            _ => match MATH.iter().find(|known| known.0 == c) {
                Some((_, command)) => escaped += &format!("${command}$"),
                None => escaped.push(c),
            },
        }
    }
    escaped
}

fn line(line: &Line) -> String {
    let part = |inline: &Inline| match inline {
        Inline::Text(text) => escaped(text),
        Inline::Strong(text) => format!("\\textbf{{{}}}", escaped(text)),
        Inline::Code(text, _) => format!("\\texttt{{{}}}", escaped(text)),
    };
    line.iter().map(part).collect()
}

/// Rules run only as far as the cells do, which gives a CYK table its steps.
fn table(table: &Table) -> String {
    let header = (!table.header.is_empty())
        .then(|| table.header.iter().map(|title| escaped(title)).collect::<Vec<_>>());
    let rows = header
        .into_iter()
        .chain(table.rows.iter().map(|row| row.iter().map(|cell| line(&cell.line)).collect()));
    let rows: String = rows
        .map(|cells| format!("\\cline{{1-{}}}\n{} \\\\\n", cells.len(), cells.join(" & ")))
        .collect();
    format!(
        "\\begin{{longtable}}[l]{{|{}}}\n{rows}\\hline\n\\end{{longtable}}\n",
        "l|".repeat(table.columns())
    )
}

fn tree(tree: &TreePicture) -> String {
    let node = |node: &super::TreeNode| {
        let font = if node.role == Role::Variable { "textit" } else { "texttt" };
        format!(
            "[{{\\{font}{{{}}}}}{}",
            escaped(&node.title()),
            if node.mark > 0 { ", draw" } else { "" }
        )
    };
    fitted(&format!("\\begin{{forest}}\n{}\n\\end{{forest}}\n", tree.nested(node, "]")))
}

fn fitted(picture: &str) -> String {
    format!(
        "\\begin{{adjustbox}}{{max width=\\linewidth,max totalheight=0.9\\textheight}}\n{picture}\\end{{adjustbox}}\n"
    )
}

/// TikZ, at a scale where ten-point typewriter type is as wide as the type of the drawing.
fn diagram(diagram: &Diagram) -> String {
    let Placed { boxes, curves, .. } = diagram.place();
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
