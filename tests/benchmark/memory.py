"""Peak memory of the jobs whose answers are longest."""

import random
import tempfile
from pathlib import Path

import texts
from measure import ROOT, agree, ours, verdict


def peaks() -> None:
    doubling = "".join(f"A{n} → A{n + 1} A{n + 1}\n" for n in range(21)) + "A21 → ε\n"
    million = "".join(f"N{n} -> 'w{n % 1000}' N{(n + 1) % 10**6} | 'end'\n" for n in range(10**6))
    json = (ROOT / "examples" / "json.cfg").read_text()
    text = texts.json_text(random.Random(1), 2 * texts.MEGABYTE)
    jobs = [
        ("a trace of 100,000 tokens", "S → Sa | a", "trace --kind lalr1 --input -", "a" * 100_000, 300),
        ("a million words", "S → aS | bS | ε", "words --limit 1000000", "", 300),
        ("a tree of 6 million nodes", doubling, "cyk ε --json", "", 300),
        ("2 MB of JSON, with its tree", json, "cyk --input - --json", text, 150),
        ("2 MB of JSON, the verdict", json, "cyk --input - --no-count", text, 20),
        ("check on a million rules", million, "check", "", 500),
        ("the JSON text `1`", json, "cyk 1 --no-count", "", 20),
    ]
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "g.cfg"
        for title, grammar, command, given, target in jobs:
            path.write_text(grammar)
            name, *more = command.split()
            run = ours(name, path, *more, text=given, times=1)
            agree(f"{title} is answered", run.status == 0)
            print(f"{title}: {run} (target {target} MiB: {verdict(run.mebibytes <= target)})", flush=True)
