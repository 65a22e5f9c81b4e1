"""The platforms that files are made for."""

import platform
import sys
from dataclasses import dataclass


@dataclass(frozen=True)
class Platform:
    # As VS Code calls it.
    name: str
    # Rust's target on a machine of the same system, and where Zig links for it from another.
    native: str
    foreign: str

    @property
    def system(self) -> str:
        return self.name.split("-")[0]

    @property
    def program(self) -> str:
        return "cfg-lsp.exe" if self.system == "win32" else "cfg-lsp"

    @property
    def needs_zig(self) -> bool:
        """On Linux too, since Zig can link against an older C library than this machine has."""
        return self.system == "linux" or self.system != sys.platform

    @property
    def target(self) -> str:
        return self.foreign if self.needs_zig else self.native


PLATFORMS = {
    each.name: each
    for each in [
        Platform("linux-x64", "x86_64-unknown-linux-gnu", "x86_64-unknown-linux-gnu"),
        Platform("linux-arm64", "aarch64-unknown-linux-gnu", "aarch64-unknown-linux-gnu"),
        Platform("win32-x64", "x86_64-pc-windows-msvc", "x86_64-pc-windows-gnullvm"),
        Platform("darwin-arm64", "aarch64-apple-darwin", "aarch64-apple-darwin"),
        Platform("darwin-x64", "x86_64-apple-darwin", "x86_64-apple-darwin"),
    ]
}


def usual() -> list[str]:
    """Those that this machine can also run, be it under Wine or QEMU."""
    if platform.system() == "Linux":
        return ["linux-x64", "win32-x64", "linux-arm64"]
    return [name for name, each in PLATFORMS.items() if each.system == sys.platform]
