//! Rules copied from LaTeX: `S &\to aSb \mid \varepsilon \\`.

use crate::read::convention::{Convention, Found};
use crate::read::marks::Role;
use crate::read::outline::Outline;
use crate::text::span::Span;

const ARROWS: [&str; 7] =
    ["to", "rightarrow", "longrightarrow", "Rightarrow", "Longrightarrow", "mapsto", "Coloneqq"];
const BARS: [&str; 3] = ["mid", "vert", "|"];
const SPACING: [&str; 17] = [
    "\\", ",", ";", ":", "!", " ", "quad", "qquad", "item", "[", "]", "(", ")", "left", "right",
    "noindent", "newline",
];
const FONTS: [&str; 12] = [
    "text", "texttt", "textit", "textbf", "textsf", "textrm", "mathtt", "mathit", "mathbf",
    "mathsf", "mathrm", "mbox",
];

pub(super) struct Latex;

/// The name of the command that `text` starts with.
fn command(text: &str) -> Option<&str> {
    let rest = text.strip_prefix('\\')?;
    let letters = rest.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(rest.len());
    rest.get(..letters.max(1)).filter(|name| !name.contains(['\n', '\r']))
}

fn has(text: &str, names: &[&str]) -> bool {
    text.match_indices('\\')
        .any(|(at, _)| command(&text[at..]).is_some_and(|name| names.contains(&name)))
}

impl Convention for Latex {
    fn reshape(&self, file: &Outline, found: &mut Found) {
        let text = file.text;
        let arrows = file.loose().into_iter().any(|line| has(&text[line], &ARROWS));
        // In a rule that has bars of its own, `\mid` may be a terminal.
        let bars = || file.may_have("\\") && !text.contains('|') && has(text, &["mid"]);
        if !(arrows || bars()) || found.pins.last(&["arrow"]).is_some() {
            return;
        }
        let marks = found.marks.count();
        for line in file.lines() {
            mark_line(file, line, arrows, found);
        }
        if found.marks.count() > marks {
            found.assume("written in LaTeX", "", "");
            found.choices.layout.fixed = true;
        }
    }
}

fn mark_line(file: &Outline, line: Span, arrows: bool, found: &mut Found) {
    let written = &file.text[line];
    let in_math = written.trim_start_matches("\\item").trim_start().starts_with('$');
    let aligned = written.contains('&') && file.text.contains("\\\\");
    // Where the `}` of each open font command is.
    let mut closers = Vec::new();
    file.scan(line, |at, _| {
        let rest = &file.text[at..line.range().end];
        let mut mark = |from: usize, to: usize, role| {
            found.marks.add(Span::new(at + from, at + to), role);
            to
        };
        let Some(name) = command(rest) else {
            let skipped = closers.contains(&at)
                || rest.starts_with('$') && in_math
                || rest.starts_with('&') && aligned;
            return if skipped { mark(0, 1, Role::Skipped) } else { 0 };
        };
        let (length, after) = (1 + name.len(), &rest[1 + name.len()..]);
        match name {
            _ if arrows && ARROWS.contains(&name) => mark(0, length, Role::Arrow),
            _ if BARS.contains(&name) => mark(0, length, Role::Bar),
            _ if SPACING.contains(&name) => mark(0, length, Role::Skipped),
            "begin" | "end" => {
                let groups = after.split_inclusive('}').take_while(|group| group.starts_with('{'));
                mark(0, length + groups.map(str::len).sum::<usize>(), Role::Skipped)
            }
            _ if FONTS.contains(&name) && after.starts_with('{') => {
                let unescaped = |&(end, _): &(usize, &str)| !rest[..end].ends_with('\\');
                closers.extend(rest.match_indices('}').find(unescaped).map(|(end, _)| at + end));
                mark(0, length + 1, Role::Skipped)
            }
            "{" | "}" | "#" | "$" | "&" | "%" => {
                mark(0, 1, Role::Skipped);
                mark(1, 2, Role::Name)
            }
            "langle" => mark(
                0,
                rest.find("\\rangle").map_or(length, |end| end + "\\rangle".len()),
                Role::Name,
            ),
            _ if name.starts_with(char::is_alphabetic) => mark(0, length, Role::Name),
            _ => 0,
        }
    });
}

#[cfg(test)]
mod tests {
    use crate::read::examples::*;

    const NESTED: &str = "S = 'a' S 'b' | A; A = 'c' A | ε";

    #[test]
    fn arrows_bars_and_the_empty_word() {
        reads("S \\to aSb \\mid A\nA \\rightarrow cA \\mid \\varepsilon\n", NESTED);
        reads("S -> aSb \\mid A\nA -> cA \\mid \\lambda\n", NESTED);
    }

    #[test]
    fn environments_and_math_mode() {
        reads(
            "\\begin{align*}\nS &\\to aSb \\\\\n  &\\mid A \\\\\nA &\\to c\\,A \\;|\\; \\epsilon\n\\end{align*}\n",
            NESTED,
        );
        reads("\\item $S \\to aSb \\mid A$\n\\item $A \\to cA \\mid \\epsilon$\n", NESTED);
    }

    #[test]
    fn fonts_escapes_and_other_commands() {
        reads(
            "E \\to E \\times E \\mid \\{ E \\} \\mid \\texttt{num}\n",
            "E = E '\\times' E | '{' E '}' | 'num'",
        );
        reads(
            "\\langle e \\rangle \\to x \\langle e \\rangle \\mid y\n",
            "\\langle e \\rangle = 'x' \\langle e \\rangle | 'y'",
        );
    }
}
