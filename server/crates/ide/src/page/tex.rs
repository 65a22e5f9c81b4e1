//! Text as LaTeX sets it, and the preamble that it needs.

use cfg_notation::visible;
use std::fmt::{self, Write};

const PACKAGES: &str = r"\usepackage[margin=2cm]{geometry}
\usepackage{adjustbox,amssymb,array,forest,longtable}
\setlength{\parindent}{0pt}
\setlength{\parskip}{1ex}
";

/// `\uni` sets a character in the first of these fonts that is installed and has it, and otherwise prints
/// its number.
const FONTS: &str = r"\usepackage{fontspec}
\newcount\unifonts \newif\ifunifound
\newcommand\unifont[1]{\IfFontExistsTF{#1}{\advance\unifonts 1
  \expandafter\newfontface\csname unifont\the\unifonts\endcsname{#1}[Scale=0.9]}{}}
\unifont{DejaVu Sans Mono}\unifont{DejaVuSansMono.ttf}\unifont{Noto Sans CJK SC}\unifont{FandolSong-Regular.otf}
\unifont{WenQuanYi Micro Hei}\unifont{Microsoft YaHei}\unifont{PingFang SC}\unifont{DejaVu Sans}
\newcount\unitried
\newcommand\unitry[2]{\advance\unitried 1
  \ifnum\unitried>\unifonts \texttt{U+#2}\else
    \csname unifont\the\unitried\endcsname
    \iffontchar\font`#1 #1\else\unitry{#1}{#2}\fi\fi}
\DeclareRobustCommand\uni[2]{\leavevmode{\unitried=0 \unitry{#1}{#2}}\allowbreak{}}
";

/// A longer run of characters without a space may be broken anywhere.
const LONGEST_UNBROKEN: usize = 8;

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
    ('ζ', "\\zeta"),
    ('η', "\\eta"),
    ('θ', "\\theta"),
    ('ι', "\\iota"),
    ('κ', "\\kappa"),
    ('μ', "\\mu"),
    ('ν', "\\nu"),
    ('ξ', "\\xi"),
    ('π', "\\pi"),
    ('ρ', "\\rho"),
    ('σ', "\\sigma"),
    ('τ', "\\tau"),
    ('υ', "\\upsilon"),
    ('φ', "\\varphi"),
    ('χ', "\\chi"),
    ('ψ', "\\psi"),
    ('ω', "\\omega"),
    ('Γ', "\\Gamma"),
    ('Δ', "\\Delta"),
    ('Θ', "\\Theta"),
    ('Ξ', "\\Xi"),
    ('Π', "\\Pi"),
    ('Φ', "\\Phi"),
    ('Ψ', "\\Psi"),
    ('Ω', "\\Omega"),
    ('↔', "\\leftrightarrow"),
    ('⇔', "\\Leftrightarrow"),
    ('←', "\\leftarrow"),
    ('↑', "\\uparrow"),
    ('∈', "\\in"),
    ('∉', "\\notin"),
    ('−', "-"),
    ('∀', "\\forall"),
    ('∃', "\\exists"),
    ('≡', "\\equiv"),
    ('∘', "\\circ"),
    ('⊥', "\\bot"),
];

/// The first line names the engine. That is pdfLaTeX unless the body has a character that it lacks.
/// For that, `body` is written twice.
pub(super) fn document(
    body: impl Fn(&mut dyn Write) -> fmt::Result,
    out: &mut dyn Write,
) -> fmt::Result {
    /// Takes text until some has such a character.
    struct Plain;
    impl Write for Plain {
        fn write_str(&mut self, text: &str) -> fmt::Result {
            if text.contains("\\uni{") { Err(fmt::Error) } else { Ok(()) }
        }
    }
    let (engine, fonts) = match body(&mut Plain) {
        Err(_) => ("xelatex", FONTS),
        Ok(()) => ("pdflatex", "\\usepackage[T1]{fontenc}\n"),
    };
    write!(
        out,
        "% !TeX program = {engine}\n\\documentclass{{article}}\n{fonts}{PACKAGES}\\begin{{document}}\n\\raggedright\n\n"
    )?;
    body(out)?;
    out.write_str("\n\\end{document}\n")
}

/// For a place that may be narrower than the text.
pub(super) fn breakable(text: &str) -> String {
    let word = |word: &str| match word.chars().count() > LONGEST_UNBROKEN {
        true => {
            Vec::from_iter(word.chars().map(|c| escaped(&c.to_string()))).join("\\allowbreak{}")
        }
        false => escaped(word),
    };
    Vec::from_iter(text.split(' ').map(word)).join(" ")
}

pub(super) fn escaped(text: &str) -> String {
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
                None if c.is_ascii() || ('¡'..='ÿ').contains(&c) || "…†–—‘’“”".contains(c) => {
                    escaped.push(c)
                }
                None if c.is_whitespace() => escaped.push(' '),
                None => escaped += &format!("\\uni{{{c}}}{{{:04X}}}", c as u32),
            },
        }
    }
    escaped
}
