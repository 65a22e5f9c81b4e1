"""The LaTeX export of each view compiles."""

import subprocess

import pytest

from conftest import PROGRAM

# Terminals that LaTeX would take for commands, and a useless rule.
GRAMMAR = "%left '&'\nE -> E '&' E | T_1\nT_1 -> '{' E '}' | '\\x' | '%#$^~' | 'é'\nU -> E\n"
ANSWER = "S -> T R\nR -> '&' T R | ε\nT -> '{' S '}' | '\\x' | '%#$^~' | 'é'\n"
WORD = "{ \\x } & %#$^~"
KINDS = ["ll1", "slr1", "lr1", "operator"]
VIEWS = [
    *([name, WORD] for name in ["cyk", "derive", "pump", "pda"]),
    *([name] for name in ["info", "ambiguity", "words", "tables", "railroad", "graph"]),
    *(["tables", "--kind", kind] for kind in KINDS),
    *(["trace", WORD, "--kind", kind] for kind in KINDS),
    ["automaton", "--kind", "lalr1"],
    ["equiv", "answer.cfg", "--form", "cnf"],
    ["convert", "--to", "gnf", "--steps"],
    ["convert", "--to", "cnf", "--why"],
]


@pytest.mark.parametrize("view", VIEWS, ids=lambda view: "-".join(a for a in view if a != WORD))
def test_it_compiles(view, tmp_path):
    (tmp_path / "g.cfg").write_text(GRAMMAR)
    (tmp_path / "answer.cfg").write_text(ANSWER)
    command = [PROGRAM, "--format", "latex", view[0], "g.cfg", *view[1:]]
    export = subprocess.run(command, cwd=tmp_path, capture_output=True, check=False)
    assert export.returncode in (0, 1), export.stderr
    (tmp_path / "view.tex").write_bytes(export.stdout)
    latex = ["pdflatex", "-halt-on-error", "-interaction=nonstopmode", "-no-shell-escape", "view.tex"]
    result = subprocess.run(latex, cwd=tmp_path, capture_output=True, check=False)
    assert result.returncode == 0, result.stdout[-1500:]
    assert (tmp_path / "view.pdf").stat().st_size > 1000
