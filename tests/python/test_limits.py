"""Nothing aborts under a cap of 2 GB, just inside a limit or just outside, in any format or in the server."""

import json
import subprocess

import pytest

from conftest import PROGRAM
from limit_jobs import JOBS

# Enough of an answer to find its notes in.
KEPT = 1 << 20


CAPPED = ["sh", "-c", 'ulimit -d 2000000; ulimit -t 200; exec "$0" "$@"', PROGRAM]


def text_of(job):
    return job.grammar() if callable(job.grammar) else job.grammar


def answer(job, form, folder):
    """The exit status, and the start and the end of all that was printed."""
    words = [word.format(g=folder / f"g{job.suffix}", w=folder / "w") for word in job.command.split()]
    command = [*CAPPED, *words, "--format", form]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT) as process:
        first, last = process.stdout.read(KEPT), b""
        while more := process.stdout.read(KEPT):
            last = more
    return process.returncode, (first + last).decode(errors="replace")


@pytest.mark.parametrize("job", JOBS, ids=lambda job: job.name)
def test_the_command_line(job, tmp_path):
    (tmp_path / f"g{job.suffix}").write_text(text_of(job))
    for name, text in {"w": job.word, **job.beside}.items():
        (tmp_path / name).write_text(text)
    for form in job.formats:
        status, said = answer(job, form, tmp_path)
        assert status in ((0, 1, 2, 3) if job.says else (0, 1)), f"{form}: {said[:300]}"
        # A note in the page is no part of the JSON.
        if form == job.formats[0]:
            assert job.says in said if job.says else "limit" not in said, said[:300]
    (tmp_path / f"g{job.suffix}").unlink()


class Server:
    def __init__(self):
        self.process = subprocess.Popen([*CAPPED, "--stdio"], stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        self.requests = 0

    def send(self, method, params, **more):
        body = json.dumps({"jsonrpc": "2.0", "method": method, "params": params, **more}).encode()
        self.process.stdin.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
        self.process.stdin.flush()

    def wait(self, *marks):
        while True:
            header = self.process.stdout.readline()
            assert header, f"the server ended with {self.process.wait()}"
            body = self.process.stdout.read(int(header.split(b":")[1]) + 2)
            if any(mark in body[:200] + body[-200:] for mark in marks):
                return body

    def request(self, method, params):
        self.requests += 1
        self.send(method, params, id=self.requests)
        return self.wait(b'"id":%d}' % self.requests, b'"id":%d,' % self.requests)


@pytest.mark.parametrize("job", JOBS, ids=lambda job: job.name)
def test_the_server(job):
    server, uri = Server(), f"file:///g{job.suffix}"
    try:
        server.request("initialize", {"capabilities": {}})
        document = {"uri": uri, "languageId": "cfgrammar", "version": 0, "text": text_of(job)}
        server.send("textDocument/didOpen", {"textDocument": document})
        server.wait(b"publishDiagnostics", b"showMessage")
        for render in ["text", "html"] if job.view else []:
            argument = {**job.view, "uri": uri, "render": render, "text": job.word}
            reply = server.request(
                "workspace/executeCommand", {"command": "cfg.view", "arguments": [argument]}
            )
            # An internal error is a panic.
            assert b'"code":-32603' not in reply[:200] and b'"code":-32602' not in reply[:200], reply[:300]
        place = {"textDocument": {"uri": uri}, "position": {"line": 0, "character": 0}}
        assert b'"result"' in server.request("textDocument/hover", place)[:200]
    finally:
        server.process.kill()
        server.process.wait()
