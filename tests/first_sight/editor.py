"""Asks the language server for the quick fixes of a text, as an editor does."""

import json
import re
import subprocess
from typing import Any

URI = "file:///sample.cfg"


def applied(text: str, edits: list[Any]) -> str:
    """The positions count bytes."""
    data = text.encode()
    lines = [0, *(end.end() for end in re.finditer(rb"\r\n|\r|\n", data)), len(data)]

    def span(edit: Any) -> tuple[int, int]:
        start, end = (lines[at["line"]] + at["character"] for at in map(edit["range"].get, ("start", "end")))
        return start, end

    for edit in sorted(edits, key=span)[::-1]:
        data = data[: span(edit)[0]] + edit["newText"].encode() + data[span(edit)[1] :]
    return data.decode()


def quick_fixes(program: str, text: str, codes: set[str]) -> list[tuple[str, str]]:
    """The title and the result of each fix of a diagnostic with one of these codes."""
    with subprocess.Popen([program, "--stdio"], stdin=subprocess.PIPE, stdout=subprocess.PIPE) as server:
        requests, answers = server.stdin, server.stdout
        assert requests and answers

        def tell(**message: Any) -> None:
            body = json.dumps({"jsonrpc": "2.0", **message}).encode()
            requests.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
            requests.flush()

        def wait(key: str, value: Any) -> Any:
            while True:
                length = int(answers.readline().split(b":")[1])
                answers.readline()
                if (message := json.loads(answers.read(length))).get(key) == value:
                    return message

        actions = {"codeActionLiteralSupport": {"codeActionKind": {"valueSet": ["quickfix"]}}}
        capabilities = {
            "general": {"positionEncodings": ["utf-8"]},
            "textDocument": {"codeAction": {**actions, "resolveSupport": {"properties": ["edit"]}}},
        }
        tell(id=-1, method="initialize", params={"capabilities": capabilities})
        wait("id", -1)
        tell(method="initialized", params={})
        document = {"uri": URI, "languageId": "cfg", "version": 1, "text": text}
        tell(method="textDocument/didOpen", params={"textDocument": document})
        found = wait("method", "textDocument/publishDiagnostics")["params"]["diagnostics"]
        fixes: dict[str, str] = {}
        for number, diagnostic in enumerate([one for one in found if one["code"] in codes][:10]):
            params = {"textDocument": {"uri": URI}, "range": diagnostic["range"]}
            context = {"diagnostics": [], "only": ["quickfix"]}
            tell(id=number, method="textDocument/codeAction", params={**params, "context": context})
            for action in wait("id", number)["result"]:
                if "edit" in action and any(
                    cured["code"] in codes for cured in action.get("diagnostics", [])
                ):
                    fixes.setdefault(applied(text, action["edit"]["changes"][URI]), action["title"])
        server.kill()
    return [(title, fixed) for fixed, title in fixes.items() if not title.startswith("Allow")]
