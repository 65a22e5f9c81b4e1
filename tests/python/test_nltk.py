"""cfg-lsp and NLTK agree on what a file means, whichever of them it was written for."""

import json
import random
import subprocess

import nltk
import pytest

from conftest import CORPUS, PROGRAM, ROOT

FORMS = ["cnf", "gnf", "no-epsilon", "no-left-recursion", "left-factored", "nltk"]
CASES = [(ROOT / "examples" / "english.cfg", form) for form in FORMS]
CASES += [(path, "nltk") for path in sorted((ROOT / "examples").glob("*.cfg"))]
CASES += [(CORPUS / "nltk" / f"{name}.cfg", "cnf") for name in ["atis", "commandtalk", "spanish1"]]


def run(text, *arguments):
    return subprocess.run([PROGRAM, *arguments], input=text, capture_output=True, text=True, check=False)


def ours(text):
    """The start and the productions, or None where the file has an error."""
    answer = run(text, "info", "-", "--json")
    if answer.returncode != 0:
        return None
    info = json.loads(answer.stdout)
    return info["start"], [
        (p["head"], [("variable" in s, *s.values()) for s in p["body"]]) for p in info["productions"]
    ]


def load(text):
    return nltk.grammar.read_grammar(text, nltk.grammar.standard_nonterm_parser, probabilistic="[0." in text)


def theirs(text):
    start, productions = load(text)
    unique = dict.fromkeys(productions)
    return str(start), [(str(p.lhs()), [(not isinstance(s, str), str(s)) for s in p.rhs()]) for p in unique]


def shape(grammar):
    """What renaming the variables and reordering the rules leave alone."""
    return sorted([name if not is_variable else "" for is_variable, name in body] for _, body in grammar[1])


@pytest.mark.parametrize(("path", "form"), CASES, ids=lambda value: getattr(value, "name", value))
def test_loads_in_nltk(path, form):
    text = subprocess.check_output([PROGRAM, "convert", path, "--to", form], text=True)
    assert theirs(text) == ours(text)
    start, productions = load(text)
    assert form != "cnf" or nltk.CFG(start, productions, calculate_leftcorners=False).is_chomsky_normal_form()


NAMES = [
    "S",
    "A",
    "B",
    "AB",
    "A1",
    "NP",
    "x",
    "ab",
    "eps",
    "lambda",
    "ε",
    "ID",
    "number",
    "A-B",
    "A/B",
    "S^<A>",
    "é",
    "1",
]
QUOTED = [
    "'a'",
    '"b"',
    "'AB'",
    "'+'",
    "'|'",
    "'#'",
    "''",
    '"it\'s"',
    "'a b'",
    "'\\'",
    "'->'",
    "'0'",
    "'ε'",
    "'[0-9]'",
]
OURS_ALONE = ["S₁", "E'", "<a b>", "'it\\'s'", "+", "(", ")", "‘c’", "[0-2]", "%empty", "$"]


def random_file(choose, symbols, arrows):
    symbols = choose.sample(symbols, 6) + [choose.choice(QUOTED[:3])]
    heads = [symbol for symbol in symbols if symbol[0].isalpha() or symbol[0] == "<"] or ["S"]
    lines = []
    for _ in range(choose.randint(1, 4)):
        bodies = [
            " ".join(choose.choices(symbols, k=choose.randint(0, 3))) for _ in range(choose.randint(1, 3))
        ]
        lines.append(f"{choose.choice(heads)} {choose.choice(arrows)} {' | '.join(bodies)}")
    lines.append(f"{heads[0]} -> {symbols[-1]}")
    lines.insert(0, choose.choice(["", "# a comment", f"%start {heads[0]}"]))
    return "\n".join(lines) + "\n"


def test_a_file_of_nltks_means_the_same_or_has_a_note():
    choose, same = random.Random(1), 0
    for _ in range(400):
        text = random_file(choose, NAMES + QUOTED, ["->"])
        if ours(text) == theirs(text):
            same += 1
        else:
            assert ours(text) is not None, text
            assert "notation" in [
                found["code"] for found in json.loads(run(text, "check", "-", "--json").stdout)
            ], text
    assert same > 100


def test_what_is_written_for_nltk_loads_as_the_same_grammar():
    choose, written = random.Random(2), 0
    for _ in range(400):
        text = random_file(choose, NAMES + QUOTED + OURS_ALONE, ["->", "->", "->", "→"])
        if before := ours(text):
            answer = run(text, "convert", "-", "--to", "nltk")
            assert answer.returncode == 0, text + answer.stderr
            assert theirs(answer.stdout) == ours(answer.stdout), text + answer.stdout
            assert shape(theirs(answer.stdout)) == shape(before), text + answer.stdout
            written += 1
    assert written > 300
