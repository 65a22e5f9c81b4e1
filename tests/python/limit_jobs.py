"""For each row of docs/limits.md, a job just inside the limit and one just outside."""

from dataclasses import dataclass, field

PAGES = ["text", "json", "markdown", "latex", "html", "svg"]
LINES = ["text", "json"]


@dataclass
class Job:
    name: str
    # It makes the grammar, which is called `g` and the suffix.
    grammar: object
    # `{g}` is the grammar, and `{w}` a file that holds `word`.
    command: str
    # What the answer or its notes must say. Without it, the job must be answered and name no limit.
    says: str = ""
    formats: list = field(default_factory=lambda: PAGES)
    word: object = ""
    suffix: str = ".cfg"
    # The same question to the server, if it is not just the diagnostics.
    view: dict = None
    # Other files beside the grammar, by name.
    beside: dict = field(default_factory=dict)


def doubling(depth, last="ε"):
    return "".join(f"A{n} → A{n + 1} A{n + 1}\n" for n in range(depth)) + f"A{depth} → {last}\n"


def rules(count):
    return "".join(f"N{n} -> 'w{n % 1000}' N{(n + 1) % count} | 'end'\n" for n in range(count))


def units(count):
    return "".join(f"N{n} -> N{n + 1} | 'a{n}' N{n}\n" for n in range(count)) + f"N{count} -> 'z'\n"


def keywords(count):
    return "S -> " + " | ".join(f"'k{n}'" for n in range(count)) + "\n"


def filled(size, line):
    return "S -> 'a'\n" + line * ((size - 9) // len(line))


def nested(depth):
    return f"%ebnf\nS -> {'(' * depth}'a'{')*' * depth}\n"


def wide(count):
    return (
        "S -> S S | 'a' | "
        + " | ".join(f"V{n}" for n in range(count))
        + "\n"
        + "".join(f"V{n} -> S S\n" for n in range(count))
    )


def importing(name, count, says):
    text = "start: " + " | ".join(f"A{n}" for n in range(count)) + "\n"
    text += "".join(f"%import .m{n}.A{n}\n" for n in range(count))
    beside = {f"m{n}.lark": f'A{n}: "a{n}"\n' for n in range(count)}
    return Job(name, text, "check {g}", says, LINES, suffix=".lark", beside=beside)


def sampling(name, count, says):
    beside = {f"{n}.txt": "a" for n in range(count)}
    return Job(name, "# accept-file: *.txt\nS → a", "check {g}", says, LINES, beside=beside)


def doubled_pattern(depth):
    return "start: A0\n" + "".join(f"A{n}: A{n + 1} A{n + 1}\n" for n in range(depth)) + f'A{depth}: "a"\n'


def cases(count):
    return "L = { a^n | " + " and ".join(f"(n ≠ {2 * k} or n = {2 * k + 1})" for k in range(count)) + " }"


def doubtful(size):
    return "S -> N0 S | $\n" + "".join(f"N{n} -> w N{n + 1} | $\n" for n in range(size // 25))


def subsets(count):
    """Its LR automaton has a state for each set of these variables."""
    names = range(count)
    rules = "".join(
        f"a{n} : " + " | ".join([*(f"T{other} a{n}" for other in names if other != n), f"T{n}"]) + " ;\n"
        for n in names
    )
    tokens = " ".join(f"T{n}" for n in names)
    return f"%token {tokens}\n%%\ns : " + " | ".join(f"a{n}" for n in names) + " ;\n" + rules


def on_text(name, grammar, word, command, says="", formats=PAGES):
    show, kind = command.split()[0], command.split()[-1] if "--kind" in command else None
    view = {"view": "text", "name": "w", "show": show, "kind": kind}
    return Job(name, grammar, command + " {g} --input {w}", says, formats, word, view=view)


def pair(name, inside, outside, command, says, formats=PAGES, **more):
    return [
        Job(f"{name}, inside", inside, command, "", formats, **more),
        Job(f"{name}, outside", outside, command, says, formats[:2], **more),
    ]


LIST, SUMS, TREES = "S → Sa | a", "S → SS | a", [*PAGES, "brackets"]
WEIGHTED = "S -> S S [0.4] | 'a' [0.6]"
JOBS = [
    *pair(
        "a file of comments",
        lambda: filled(64 << 20, "# " + "x" * 61 + "\n"),
        lambda: filled(65 << 20, "#\n"),
        "check {g}",
        "64 MiB",
        LINES,
    ),
    Job("a million rules", lambda: rules(1_000_000), "check {g}", formats=["json"]),
    Job(
        "a full file of the shortest rules",
        lambda: filled(64 << 20, "S->a\n"),
        "check {g}",
        "limit",
        ["json"],
    ),
    Job("a full file of one rule", lambda: "S -> " + "a" * ((64 << 20) - 9), "info {g}", "limit", ["json"]),
    *pair("nesting", nested(200), nested(201), "railroad {g}", "200 nested", view={"view": "railroad"}),
    *pair(
        "a count",
        "S -> 'a'{1,1000}",
        "S -> 'a'{1,1001}",
        "railroad {g}",
        "at most 1000",
        view={"view": "railroad"},
    ),
    *pair(
        "a count in ABNF",
        'a = 1*100000"a"',
        'a = 1*100001"a"',
        "cyk {g} aaa",
        "at most 100000",
        suffix=".abnf",
        view={"view": "cyk", "word": "aaa"},
    ),
    *pair(
        "counts written out",
        "a = " + '100000"a" ' * 29,
        "a = " + '100000"a" ' * 31,
        "cyk {g} aaa",
        "3000000 symbols",
        LINES,
        suffix=".abnf",
    ),
    *pair(
        "classes",
        *[
            "root ::= " + " | ".join(f"[\\u{0x4E00 + n:X}-\\u{0x5E00 + n:X}]" for n in range(count))
            for count in (1000, 2001)
        ],
        "check {g}",
        "2000 different",
        LINES,
        suffix=".gbnf",
    ),
    *pair(
        "templates",
        *[
            "start: " + " | ".join(f't{{"a{n}"}}' for n in range(count)) + "\nt{x}: x x\n"
            for count in (1999, 2001)
        ],
        "check {g}",
        "2000 uses",
        LINES,
        suffix=".lark",
    ),
    *pair(
        "conflicts",
        *["%%\ns : " + " | ".join(["'a'"] * count) + " ;\n" for count in (44, 3000)],
        "check {g}",
        "limit",
        LINES,
        suffix=".y",
    ),
    *pair(
        "a rewrite",
        units(1350),
        units(1450),
        "convert {g} --to no-unit",
        "3000000 symbols",
        PAGES[:5],
        view={"view": "steps", "to": "no-unit"},
    ),
    on_text("a word, inside", LIST, "a" * 1_000_000, "cyk --trees 1", formats=[*TREES[:5], "brackets"]),
    on_text("a word, outside", LIST, "a" * 1_000_001, "cyk", "1000000 tokens", LINES),
    *pair(
        "a pattern",
        "%token x /[ab]*a[ab]{11}/\nS -> x",
        "%token x /[ab]*a[ab]{22}/\nS -> x",
        "cyk {g} aaaaaaaaaaaaaa",
        "2 MiB",
    ),
    on_text("a table in memory", "S → SSS | a", "a" * 200_001, "cyk", "limit", ["json"]),
    on_text("counting, inside", SUMS, "a" * 300, "cyk"),
    on_text("counting, outside", SUMS, "a" * 600, "cyk", "not counted", LINES),
    on_text("weighing, inside", WEIGHTED, "a " * 300, "cyk", formats=LINES),
    on_text("weighing, outside", WEIGHTED, "a " * 10_001, "cyk", "not weighed", ["json"]),
    *pair(
        "a tree",
        doubling(22),
        doubling(23),
        "cyk {g} ε",
        "10000000 nodes",
        [*TREES[:5], "brackets"],
        view={"view": "cyk", "word": ""},
    ),
    Job(
        "many trees",
        doubling(21, "ε | B\nB → ε"),
        "cyk {g} ε --trees 1000 --no-count",
        "10000000 nodes",
        LINES,
        view={"view": "cyk", "word": ""},
    ),
    Job("many small trees", doubling(12, "ε | B\nB → ε"), "cyk {g} ε --trees 1000 --no-count", formats=LINES),
    Job(
        "a weighted tree",
        doubling(22, "ε [1.0]").replace("\nA", " [1.0]\nA"),
        "cyk {g} ε",
        formats=LINES,
        view={"view": "cyk", "word": ""},
    ),
    on_text("a printed table, inside", SUMS, "a" * 1000, "cyk --table --no-count"),
    on_text("a printed table, outside", SUMS, "a" * 1001, "cyk --table", "is 1000", LINES),
    on_text(
        "a printed table with full cells", wide(200), "a " * 1000, "cyk --table --no-count", "limit", LINES
    ),
    on_text(
        "a derivation, inside",
        "S → AS | a\nA → B\nB → C\nC → D\nD → E\nE → F\nF → G\nG → a",
        "a" * 1000,
        "derive",
    ),
    on_text("a derivation, outside", LIST, "a" * 1001, "derive", "is 1000", LINES),
    Job(
        "a derivation of ε", doubling(22), "derive {g} ε", "limit", LINES, view={"view": "derive", "word": ""}
    ),
    Job(
        "pumping, inside",
        LIST,
        "pump {g} " + "a" * 1000,
        formats=PAGES[:5],
        view={"view": "pump", "word": "a" * 1000},
    ),
    Job("a run, inside", LIST, "pda {g} " + "a" * 1000, view={"view": "pda", "word": "a" * 1000}),
    Job("a run, outside", LIST, "pda {g} " + "a" * 1001, "is 1000", LINES),
    *pair(
        "a generated word",
        doubling(13, "a | B\nB → a"),
        doubling(14, "a"),
        "words {g}",
        "10000 tokens",
        PAGES[:5],
        view={"view": "words"},
    ),
    Job(
        "a long witness",
        doubling(13, "a | B\nB → a"),
        "ambiguity {g}",
        formats=PAGES[:5],
        view={"view": "ambiguity"},
    ),
    Job(
        "words, inside",
        "S → aS | bS | ε",
        "words {g} --limit 1000000",
        formats=PAGES[:5],
        view={"view": "words", "limit": 1_000_000},
    ),
    Job("words, outside", "S → aS | bS | ε", "words {g} --limit 1000001", "1000000 words", LINES),
    Job(
        "long words",
        doubling(12, "a | b"),
        "words {g} --limit 1000000",
        "limit",
        ["json"],
        view={"view": "words", "limit": 1_000_000},
    ),
    Job(
        "random words",
        "S → aS | bS | ε",
        "words {g} --random 1000000",
        formats=LINES,
        view={"view": "words", "random": 1_000_000},
    ),
    Job("long random words", doubling(13, "a | b"), "words {g} --random 1000000", "limit", ["json"]),
    *pair(
        "a formula's numbers",
        "L = { a^n | n ≤ 100000 }",
        "L = { a^n | n ≤ 100001 }",
        "words {g}",
        "100000",
        LINES,
        view={"view": "words"},
    ),
    *pair(
        "a formula's brackets",
        *[f"# language: {'(' * depth}a{')*' * depth}" for depth in (20, 25)],
        "words {g}",
        "24",
        LINES,
        view={"view": "words"},
    ),
    Job(
        "listing a formula",
        "L = { w ∈ {a,b,c}* | #a(w) = #b(w) = #c(w) }",
        "words {g} --limit 1000000",
        "not listed",
        ["json"],
    ),
    Job(
        "splits, inside",
        "L = { a^n b^n c^n | n ≥ 0 }",
        "pump {g} a^pb^pc^p -p 12",
        view={"view": "pumping", "word": "a^p b^p c^p", "p": 12},
    ),
    Job("splits, outside", "L = { a^n b^n c^n | n ≥ 0 }", "pump {g} a^pb^pc^p -p 13", "12", LINES),
    on_text("a trace, inside", LIST, "a" * 249_000, "trace --kind lalr1"),
    on_text("a trace, outside", LIST, "a" * 251_000, "trace --kind lalr1", "500000 steps", LINES),
    *pair(
        "an LR table",
        keywords(1400),
        keywords(1420),
        "tables {g} --kind lalr1",
        "is 2000000",
        view={"view": "tables", "kind": "lalr1"},
    ),
    *pair(
        "an LL table",
        keywords(1400),
        keywords(1420),
        "tables {g} --kind ll1",
        "is 2000000",
        view={"view": "tables", "kind": "ll1"},
    ),
    Job(
        "FIRST sets",
        lambda: "".join(f"N{n} -> 'w{n}' | N{n + 1}\n" for n in range(50_000)),
        "tables {g}",
        "limit",
        LINES,
        view={"view": "tables"},
    ),
    *pair(
        "diagnostics",
        *["".join(f"N{n} -> 'a'\n" for n in range(count)) for count in (1001, 1002)],
        "check {g}",
        "the limit is 1000",
        LINES,
    ),
    importing("imports, inside", 64, ""),
    importing("imports, outside", 65, "64"),
    *pair(
        "Lark's patterns", doubled_pattern(10), doubled_pattern(30), "check {g}", "MiB", LINES, suffix=".lark"
    ),
    *pair("a yacc automaton", subsets(8), subsets(24), "check {g}", "limit", ["json"], suffix=".y"),
    sampling("samples, inside", 1000, ""),
    sampling("samples, outside", 1001, "1000"),
    *pair(
        "a formula's length",
        "# language: " + "a" * 999,
        "# language: " + "a" * 1001,
        "words {g}",
        "1000",
        LINES,
    ),
    *pair("a formula's cases", cases(4), cases(9), "words {g}", "256 cases", LINES),
    Job("an open number", "L = { a^(n-m) | n = m^2 + 90000 }", "cyk {g} a", "so open", LINES),
    Job("far words", "L = { a^(n!) | n ≥ 0 }", "words {g}", "not listed", LINES),
    Job(
        "a language line",
        "# language: { w ∈ {a,b}* | #a(w) > #b(w) }\nS → a | aS | Sa | bSS | SbS | SSb",
        "check {g}",
        "",
        ["json"],
    ),
    Job(
        "many cures",
        "S -> "
        + " | ".join(f"N{n}" for n in range(70))
        + "\n"
        + "".join(f"N{n} -> N{n} N{n} | 'a{n}'\n" for n in range(70)),
        "convert {g} --to unambiguous",
        "60 cures",
        ["text"],
    ),
    *[
        Job(
            f"LL(1) with {count} variables",
            "".join(f"N{n} -> 'a' 'b' | 'a' N{n + 1}\n" for n in range(count - 1))
            + f"N{count - 1} -> 'b' 'c'\n",
            "convert {g} --to ll1",
            "",
            ["text"],
        )
        for count in (2000, 2001)
    ],
    *[
        Job(
            f"other readings of {size} bytes",
            lambda size=size: doubtful(size),
            "check {g} --max-diagnostics 1000000",
            "",
            ["json"],
        )
        for size in (60_000, 80_000, 2_000_000, 2_500_000)
    ],
]
