"""The tools that build for one platform. They are installed once, in a cache folder."""

import os
import shutil
import subprocess
import sys
import venv
from pathlib import Path

from platforms import Platform

ROOT = Path(__file__).resolve().parent.parent
CACHE = Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache"))
TOOLS = Path(os.environ.get("TOOLS", CACHE / "cfg-lsp-tools"))


def python_tools() -> Path:
    """The folder that holds maturin, and a Python that has Zig."""
    folder = TOOLS / "release"
    programs = folder / ("Scripts" if sys.platform == "win32" else "bin")
    if not programs.exists():
        venv.create(folder, with_pip=True)
    requirements = ROOT / "release" / "requirements.txt"
    subprocess.run([programs / "python", "-m", "pip", "install", "--quiet", "-r", requirements], check=True)
    return programs


def has_library(target: str) -> bool:
    """Whether Rust has its standard library for a target, once rustup has been asked for it."""
    command = ["rustc", "--print", "target-libdir", "--target", target]
    folder = Path(subprocess.check_output(command, text=True).strip())
    if not folder.exists() and shutil.which("rustup"):
        subprocess.run(["rustup", "target", "add", target], capture_output=True, check=False)
    return folder.exists()


def rust_with_source() -> Path:
    """The same version of Rust from conda-forge, which can compile its standard library."""
    version = subprocess.check_output(["rustc", "--version"], text=True).split()[1]
    folder = TOOLS / f"rust-{version}"
    if not (folder / "lib" / "rustlib" / "src").exists():
        if not shutil.which("micromamba"):
            sys.exit("error: rustup could not add the target, and micromamba is not installed")
        command = ["micromamba", "create", "--yes", "--quiet", "--channel", "conda-forge", "--prefix"]
        subprocess.run([*command, folder, f"rust={version}", f"rust-src={version}"], check=True)
    return folder / "bin"


def environment(platform: Platform) -> dict[str, str]:
    """The variables under which maturin and cargo-zigbuild build for this platform."""
    folders, variables = [python_tools()], dict(os.environ)
    if not has_library(platform.target):
        folders.append(rust_with_source())
        variables |= {"RUSTC_BOOTSTRAP": "1", "CARGO_UNSTABLE_BUILD_STD": "std"}
    if platform.needs_zig:
        # mimalloc records the date, which Zig takes for an error.
        variables["CFLAGS"] = variables.get("CFLAGS", "") + " -Wno-date-time"
    if platform.target.endswith("msvc"):
        # A fresh Windows has no Visual C++ runtime.
        variables["RUSTFLAGS"] = "-C target-feature=+crt-static"
    variables.setdefault("CARGO_TARGET_DIR", str(ROOT / "target" / "platforms"))
    variables["PATH"] = os.pathsep.join([*map(str, folders), variables["PATH"]])
    return variables


def run(command: list[str | Path], variables: dict[str, str] | None = None, folder: Path = ROOT) -> None:
    """Windows looks a program up on the old PATH, and knows `npm` only as `npm.cmd`."""
    program = shutil.which(command[0], path=(variables or os.environ)["PATH"])
    if program is None:
        sys.exit(f"error: {command[0]} is not installed")
    if subprocess.run([program, *command[1:]], env=variables, cwd=folder, check=False).returncode:
        sys.exit(f"error: {command[0]} failed")
