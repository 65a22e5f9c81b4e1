"""Installs the peers and runs them, each in a process of its own."""

import shutil
import subprocess
import sys

from measure import HERE, ROOT, Run, run

PYTHON = ROOT / ".tools" / "peers" / "bin" / "python"


def install() -> None:
    if not PYTHON.exists():
        subprocess.run([sys.executable, "-m", "venv", PYTHON.parents[1]], check=True)
    subprocess.run([PYTHON, "-m", "pip", "install", "--quiet", "-r", HERE / "requirements.txt"], check=True)
    if (
        not all(map(shutil.which, ["time", "flex", "bison"]))
        or run(["perl", "-MMarpa::R2", "-e1"]).status != 0
    ):
        subprocess.run(["apt-get", "update"], check=True)
        subprocess.run(["apt-get", "install", "-y", "time", "flex", "bison", "libmarpa-r2-perl"], check=True)


def python(job: str, argument: object, text: str = "", limit: float = 600) -> Run:
    return run([PYTHON, HERE / "python_peers.py", job, argument], text, limit)


def marpa(grammar: str, word: str) -> Run:
    return run(["perl", HERE / "marpa.pl", grammar], word)
