"""Bison's own example files have the productions that `bison --xml` lists."""

import json
import os
import subprocess
from pathlib import Path
from xml.etree import ElementTree

import pytest

from conftest import PROGRAM

EXAMPLES = sorted(Path(os.environ.get("BISON_EXAMPLES", "/usr/share/doc/bison/examples")).rglob("*.y"))


def test_the_examples_are_installed():
    assert len(EXAMPLES) >= 8


def bison(path, folder):
    command = ["bison", "-Wnone", f"--xml={folder}/out.xml", "-o", f"{folder}/out", path]
    header = [] if "%language" in path.read_text() else [f"--header={folder}/out.h"]
    subprocess.run(command + header, check=True, cwd=folder)
    rules = ElementTree.parse(folder / "out.xml").findall("grammar/rules/rule")
    rules = [(rule.findtext("lhs"), [symbol.text for symbol in rule.findall("rhs/symbol")]) for rule in rules]
    heads = {head for head, _ in rules}
    start = next(symbol for symbol in rules[0][1] if symbol in heads)
    own = [(head, body) for head, body in rules if not head.startswith(("$", "@"))]
    return start, [
        (head, [(s in heads, s) for s in body if not s.startswith(("$@", "@"))]) for head, body in own
    ]


def numbered(productions):
    """Bison calls a token by its alias, so terminals are compared by the order of their first uses."""
    numbers = {}
    return [
        (
            head,
            [name if is_variable else numbers.setdefault(name, len(numbers)) for is_variable, name in body],
        )
        for head, body in productions
    ]


def ours(path):
    info = json.loads(subprocess.check_output([PROGRAM, "info", path, "--json"]))
    bodies = [(p["head"], [("variable" in s, *s.values()) for s in p["body"]]) for p in info["productions"]]
    return info["start"], bodies


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: f"{path.parent.parent.name}-{path.parent.name}")
def test_the_same_productions(path, tmp_path):
    (start, productions), (own_start, own) = bison(path, tmp_path), ours(path)
    assert (own_start, numbered(own)) == (start, numbered(productions))
