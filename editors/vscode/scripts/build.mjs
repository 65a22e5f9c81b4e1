// Bundles the extension into dist/. With --package it also builds the server, puts it inside, and
// writes cfg-lsp.vsix for this platform. --program, --target and --out are for another platform.
import { execFileSync } from "node:child_process";
import { copyFileSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { createVSIX } from "@vscode/vsce";
import { build } from "esbuild";

const text = /** @type {const} */ ({ type: "string" });
const { values } = parseArgs({ options: { package: { type: "boolean" }, program: text, target: text, out: text } });

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
rmSync("dist", { recursive: true, force: true });
const options = { bundle: true, minify: true, outdir: "dist" };
await build({ ...options, entryPoints: ["src/extension.ts"], platform: "node", external: ["vscode"] });
await build({ ...options, entryPoints: ["webview/panel.ts"], target: "chrome124" });

function buildServer() {
  execFileSync("cargo", ["build", "--release", "--locked", "--package", "cfg-lsp"], { stdio: "inherit" });
  const metadata = execFileSync("cargo", ["metadata", "--no-deps", "--format-version", "1"], { encoding: "utf8" });
  const name = process.platform === "win32" ? "cfg-lsp.exe" : "cfg-lsp";
  return join(JSON.parse(metadata).target_directory, "release", name);
}

if (values.package) {
  const program = values.program ?? buildServer();
  copyFileSync(program, join("dist", basename(program)));
  copyFileSync("../../LICENSE", "dist/LICENSE");
  await createVSIX({
    packagePath: values.out ?? "cfg-lsp.vsix",
    target: values.target ?? `${process.platform}-${process.arch}`,
    dependencies: false,
    allowMissingRepository: true,
    skipLicense: true,
  });
}
