"""Runs cfg-lsp and its peers side by side: `python3 tests/benchmark [PART...]`.

It installs the peers, builds the release binary, checks that the answers agree, and prints ratios
and peak memory. The exit status is 1 if answers differ; a missed target is printed as missed.
"""

import subprocess
import sys

import ambiguity
import browser
import conflicts
import editing
import judging
import marking
import memory
import parsing
import peers
import texts
import weights
from measure import CORPUS, ROOT

PARTS = {
    "sentences": parsing.sentences,
    "long": parsing.long_words,
    "text": texts.real_text,
    "weights": weights.viterbi,
    "treebank": weights.induced,
    "memory": memory.peaks,
    "cnf": parsing.normal_form,
    "judge": judging.judge,
    "typing": editing.typing,
    "page": browser.page,
    "scale": editing.scale,
    "ambiguity": ambiguity.race,
    "yacc": conflicts.yacc,
    "marking": marking.proofs,
}


def main(names: list[str]) -> None:
    if not set(names) <= set(PARTS):
        sys.exit(f"the parts are: {', '.join(PARTS)}")
    if not CORPUS.is_dir():
        sys.exit(f"the corpus is not at {CORPUS}; set CFG_CORPUS")
    subprocess.run(["cargo", "build", "--release", "--locked"], cwd=ROOT, check=True)
    peers.install()
    for name in names or PARTS:
        print(f"\n## {name}", flush=True)
        PARTS[name]()


main(sys.argv[1:])
