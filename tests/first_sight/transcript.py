"""Reads a transcript: what the author of a file meant, in a notation that leaves no doubt.

    Sum -> Sum "+" Term | Term
    Term -> ( "0".."9" ) + | Name | ""
    Name -> %opaque

The first head is the start. White space separates all tokens. A terminal is a JSON string, and
any other word is a variable. `%opaque` stands for a body that the file gives only in prose.

Run on a transcript, this prints what a labeller should look over.
"""

import json
import re
import sys
from dataclasses import dataclass, field
from pathlib import Path

STRING = r'"(?:[^"\\]|\\.)*"'
TOKEN = re.compile(rf"{STRING}\.\.{STRING}(?=\s|$)|{STRING}(?=\s|$)|\S+")

# A variable is its name, and a terminal is its text after a `"`.
Body = tuple[str, ...]


@dataclass
class Transcript:
    heads: list[str] = field(default_factory=list)
    rules: dict[str, list[Body]] = field(default_factory=dict)
    opaque: list[str] = field(default_factory=list)

    def helper(self, bodies: list[Body]) -> str:
        name = f"%{len(self.rules)}"
        self.rules[name] = bodies
        return name

    def alternatives(self, tokens: list[str]) -> list[Body]:
        """Takes tokens from the front, up to a closing bracket."""
        bodies: list[list[str]] = [[]]
        while tokens and tokens[0] != ")":
            token, body = tokens.pop(0), bodies[-1]
            if token == "|":
                bodies.append([])
            elif token == "(":
                body.append(self.helper(self.alternatives(tokens)))
                tokens.pop(0)
            elif token in ("*", "+", "?"):
                item = body.pop()
                name = self.helper([(item,) if token == "+" else ()])
                self.rules[name].append((item,) if token == "?" else (item, name))
                body.append(name)
            elif ends := re.fullmatch(rf"({STRING})\.\.({STRING})", token):
                first, last = (ord(json.loads(end)) for end in ends.groups())
                body.append(self.helper([('"' + chr(c),) for c in range(first, last + 1)]))
            elif token.startswith('"'):
                body.extend('"' + text for text in [json.loads(token)] if text)
            else:
                body.append(token)
        return [tuple(body) for body in bodies]

    def undefined(self) -> list[str]:
        used = {symbol for bodies in self.rules.values() for body in bodies for symbol in body}
        return sorted(s for s in used - {*self.rules, *self.opaque} if not s.startswith('"'))


def read(text: str) -> Transcript:
    transcript = Transcript()
    for line in filter(str.strip, text.split("\n")):
        try:
            head, arrow, *tokens = TOKEN.findall(line)
            if arrow != "->":
                raise ValueError("expected ->")
            if head not in transcript.heads:
                transcript.heads.append(head)
            if tokens == ["%opaque"]:
                transcript.opaque.append(head)
                continue
            transcript.rules.setdefault(head, []).extend(transcript.alternatives(tokens))
            if tokens:
                raise ValueError("a bracket is not open")
        except (IndexError, TypeError, ValueError) as error:
            raise ValueError(f"{line!r}: {error}") from error
    return transcript


if __name__ == "__main__":
    for path in sys.argv[1:]:
        meant = read(Path(path).read_text(encoding="utf-8"))
        symbols = {symbol for bodies in meant.rules.values() for body in bodies for symbol in body}
        print(f"{path}: start {meant.heads[0]}, {len(meant.heads)} heads")
        print("  without a rule:", *meant.undefined()[:40])
        print("  never used:", *[head for head in meant.heads[1:] if head not in symbols][:40])
        print("  terminals:", *sorted(s[1:] for s in symbols if s.startswith('"'))[:150])
