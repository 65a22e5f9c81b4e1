"""How many right answers are proved within a fifth of a second."""

import json
import random
import statistics
import tempfile
from pathlib import Path

from measure import agree, ours, verdict

EXERCISES = [
    "S → aSb | ab | c",
    "S → (S)S | [S]S | ε",
    "S → aSbS | bSaS | ε",
    "S → 0S0 | 1S1 | 0 | 1",
    "E → E+T | E-T | T; T → T*F | F; F → (E) | -F | n",
    "S → aAb | bBa; A → aAb | S | ε; B → bBa | c",
    "S → AB | C; A → aAb | ε; B → cB | ε; C → aCc | D; D → bD | ε",
    "S → wEdS | {L} | s; L → L.S | S; E → E<n | n",
    "S → Sab | aSb | A; A → Ac | d",
    "L → (T) | x; T → T,L | L",
    "S → AA | 0; A → SS | 1",
    "B → B^C | C; C → C&D | D; D → !D | (B) | t",
    "S → ABA; A → aA | ε; B → bBc | ε",
    "S → Aa | bSc; A → Sd | Ae | f",
    "S → aaSb | aSb | aS | b",
]
FORMS = [
    ["cnf"],
    ["cnf", "--method", "sipser"],
    ["gnf"],
    ["simplified"],
    ["no-left-recursion"],
    ["left-factored"],
]


def disguised(choose: random.Random, text: str) -> str:
    """With other names, in another order, and with one use of a variable unfolded."""
    info = json.loads(ours("info", "-", "--json", text=text, times=1).out)
    names = dict(zip(info["variables"], choose.sample(range(100, 999), len(info["variables"])), strict=True))
    rules = [
        (
            f"V{names[p['head']]}",
            [f"V{names[s['variable']]}" if "variable" in s else f"'{s['terminal']}'" for s in p["body"]],
        )
        for p in info["productions"]
    ]
    choose.shuffle(rules)
    at, place = next(
        (at, place) for at, rule in enumerate(rules) for place, own in enumerate(rule[1]) if own[0] == "V"
    )
    head, body = rules[at]
    rules[at : at + 1] = [
        (head, body[:place] + own + body[place + 1 :]) for used, own in rules if used == body[place]
    ]
    return f"%start V{names[info['start']]}\n" + "".join(
        f"{head} -> {' '.join(body)}\n" for head, body in rules
    )


def proofs() -> None:
    choose, proved, count = random.Random(1), [], 0
    with tempfile.TemporaryDirectory() as folder:
        reference = Path(folder) / "reference.cfg"
        for exercise in EXERCISES:
            reference.write_text(exercise + "\n")
            for form in FORMS:
                answer = disguised(choose, ours("convert", reference, "--to", *form, times=1).out)
                own = ours("equiv", reference, "-", "--seconds", 0.19, text=answer, times=1)
                agree(f"{exercise} in {form}", own.status in (0, 3))
                proved += [own.seconds] * (own.status == 0 and own.seconds <= 0.2)
                count += 1
    print(
        f"proved within 0.2 s: {len(proved)} of {count} (target 70%: {verdict(len(proved) >= 0.7 * count)}); "
        f"median {statistics.median(proved):.3f} s"
    )
