"""The server over the real protocol, and growth with the size of the file."""

import json
import re
import statistics
import subprocess
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

import peers
from measure import CORPUS, PROGRAM, agree, ours, verdict

TYPED = " NEW_NAME 'word'"


class Session:
    """An editor with one file open, and its cursor at the end of a rule in the middle."""

    def __init__(self, text: str, uri: str = "file:///grammar.cfg", mark: str = "->") -> None:
        self.process = subprocess.Popen([PROGRAM, "--stdio"], stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        self.uri, self.version, self.requests = uri, 0, 0
        lines = text.split("\n")
        self.line = next(at for at in range(len(lines) // 2, len(lines)) if mark in lines[at])
        self.column = len(lines[self.line])
        resolves = {"textDocument": {"codeAction": {"resolveSupport": {"properties": ["edit"]}}}}
        self.request("initialize", {"capabilities": resolves})
        self.send("initialized", {})
        self.send(
            "textDocument/didOpen",
            {"textDocument": {"uri": self.uri, "languageId": "cfgrammar", "version": 0, "text": text}},
        )
        self.wait(b'"version":0')

    def send(self, method: str, params: Any, **more: int) -> None:
        body = json.dumps({"jsonrpc": "2.0", "method": method, "params": params, **more}).encode()
        assert self.process.stdin
        self.process.stdin.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
        self.process.stdin.flush()

    def wait(self, mark: bytes) -> bytes:
        """The next whole message that holds `mark`."""
        assert self.process.stdout
        while True:
            body = self.process.stdout.read(int(self.process.stdout.readline().split(b":")[1]) + 2)
            if mark + b"}" in body or mark + b"," in body:
                return body

    def request(self, method: str, params: Any) -> None:
        self.requests += 1
        self.send(method, params, id=self.requests)
        agree(f"{method} has a result", b'"result":null' not in self.wait(b'"id":%d' % self.requests))

    def position(self, column: int) -> dict[str, int]:
        return {"line": self.line, "character": column}

    def press(self) -> None:
        """Types `TYPED` one key at a time, and then deletes it."""
        typed = self.version % (len(TYPED) + 1)
        start, key = (self.column + typed, TYPED[typed]) if typed < len(TYPED) else (self.column, "")
        self.version += 1
        change = {
            "range": {"start": self.position(start), "end": self.position(self.column + typed)},
            "text": key,
        }
        self.send(
            "textDocument/didChange",
            {"textDocument": {"uri": self.uri, "version": self.version}, "contentChanges": [change]},
        )

    def keystroke(self) -> None:
        self.press()
        self.wait(b'"version":%d' % self.version)

    def hover(self) -> None:
        self.request("textDocument/hover", {"textDocument": {"uri": self.uri}, "position": self.position(0)})

    def actions(self) -> None:
        where = {"start": self.position(0), "end": self.position(0)}
        self.request(
            "textDocument/codeAction",
            {"textDocument": {"uri": self.uri}, "range": where, "context": {"diagnostics": []}},
        )

    def memory(self, field: str) -> float:
        status = Path(f"/proc/{self.process.pid}/status").read_text()
        return int(re.findall(rf"{field}:\s*(\d+)", status)[0]) / 1024


def timed(action: Callable[[], None]) -> float:
    start = time.perf_counter()
    action()
    return time.perf_counter() - start


def typing() -> None:
    for name in ["atis", "commandtalk"]:
        path = CORPUS / "nltk" / f"{name}.cfg"
        load = float(peers.python("nltk_load", path).out)
        session = Session(path.read_text(encoding="latin-1"))
        times: dict[str, list[float]] = {"keystroke": [], "hover": [], "code actions": []}
        for count in range(170):
            times["keystroke"].append(timed(session.keystroke))
            # Half of the pauses end just after the search has begun, so that it is running.
            time.sleep(0.11 if count % 2 else 0.02)
            times["hover"].append(timed(session.hover))
            times["code actions"].append(timed(session.actions))
        print(
            f"{name}: NLTK loads it in {load * 1000:.0f} ms; the server's peak is {session.memory('VmHWM'):.0f} MiB"
        )
        for what, all_times in times.items():
            slow, target = sorted(all_times)[int(0.95 * len(all_times))], 100 if what == "keystroke" else 300
            print(
                f"{name}, {what}: median {statistics.median(all_times) * 1000:.1f} ms, 95th percentile {slow * 1000:.1f} ms; ratio {load / slow:.1f} (target {target}: {verdict(load / slow >= target)})",
                flush=True,
            )
        session.process.kill()


def scale() -> None:
    text = (CORPUS / "nltk" / "commandtalk.cfg").read_text(encoding="latin-1")
    session = Session(text)
    time.sleep(2)
    peak = session.memory("VmHWM")
    print(f"commandtalk open and searched: peak {peak:.0f} MiB (target 150: {verdict(peak < 150)})")
    for edits in range(1, 10_001):
        session.keystroke() if edits % 5 == 0 else session.press()
        if edits in (1000, 5000, 10_000):
            print(f"after {edits} edits, every fifth awaited: {session.memory('VmRSS'):.0f} MiB", flush=True)
    session.process.kill()

    rules = "".join(line for line in text.splitlines(keepends=True) if not line.startswith("%"))
    copies = [re.sub(r"\b[A-Z]\w*", rf"\g<0>{copy}", rules) for copy in range(10)]
    with tempfile.TemporaryDirectory() as folder:
        runs = []
        for count in (1, 10):
            path = Path(folder) / f"{count}.cfg"
            path.write_text(
                "TOP -> "
                + " | ".join(f"SIGMA{copy}" for copy in range(count))
                + "\n"
                + "".join(copies[:count])
            )
            runs.append(ours("check", path, "--json", times=3))
    slower, larger = runs[1].seconds / runs[0].seconds, runs[1].mebibytes / runs[0].mebibytes
    print(f"check: {runs[0]}; at ten times the size {runs[1]}")
    print(
        f"time {slower:.1f} and memory {larger:.1f} times (target 12: {verdict(max(slower, larger) <= 12)})"
    )
