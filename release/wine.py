"""Runs the command-line and protocol tests under Wine, on the program in the Windows archive.

The tests are themselves built for Windows, so paths, pipes and processes are those of Windows.
"""

import json
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

from platforms import PLATFORMS
from toolchain import ROOT, TOOLS, environment, run

# Wine 8 lacks this library, from which Rust takes its random numbers.
RANDOM = """
unsigned char SystemFunction036(void *, unsigned long);
__declspec(dllexport) int ProcessPrng(void *data, unsigned long long length) {
  return SystemFunction036(data, length);
}
"""


def main() -> None:
    windows = PLATFORMS["win32-x64"]
    variables = environment(windows) | {"WINEPREFIX": str(TOOLS / "wine"), "WINEDEBUG": "-all"}
    variables |= {"LC_ALL": "C.UTF-8", "WINEDLLOVERRIDES": "mscoree,mshtml="}
    build = ["cargo-zigbuild", "test", "--release", "--locked", "--test", "cli", "--no-run"]
    build += ["--target", windows.target, "--message-format", "json-render-diagnostics"]
    made = map(json.loads, subprocess.check_output(build, env=variables, cwd=ROOT).splitlines())
    tests = next(m["executable"] for m in made if m.get("executable") and m["profile"]["test"])
    run(["wineboot", "--init"], variables)
    drive = TOOLS / "wine" / "drive_c"
    with tempfile.TemporaryDirectory(dir=drive) as scratch:
        library = drive / "windows" / "system32" / "bcryptprimitives.dll"
        if not library.exists():
            source = Path(scratch) / "random.c"
            source.write_text(RANDOM)
            zig: list[str | Path] = ["python", "-m", "ziglang", "cc", "-target", "x86_64-windows-gnu"]
            run([*zig, "-shared", source, "-ladvapi32", "-o", library], variables)
        folder = Path(sys.argv[1] if len(sys.argv) > 1 else ROOT / "dist")
        with zipfile.ZipFile(max(folder.glob(f"cfg-lsp-*-{windows.name}.zip"))) as archive:
            archive.extractall(scratch)
        program = next(Path(scratch).glob(f"*/{windows.program}")).relative_to(drive)
        run(["wine", tests], variables | {"CFG_LSP": f"C:/{program}"})


main()
