// How the extension finds its server. The rule for Windows is run on this machine's paths.

import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { root } from "./editor.mjs";

test("cfg.server.path may leave out .exe on Windows", async (context) => {
  const folder = mkdtempSync(join(tmpdir(), "cfg-program-"));
  context.after(() => rmSync(folder, { recursive: true }));
  const source = join(root, "editors/vscode/src/program.ts");
  const outfile = join(folder, "program.mjs");
  createRequire(source)("esbuild").buildSync({ entryPoints: [source], format: "esm", outfile });
  const { locate } = await import(outfile);

  const [bare, program] = [join(folder, "server"), join(folder, "server.exe")];
  mkdirSync(bare);
  writeFileSync(program, "");
  process.env.PATH = folder;
  for (const name of [bare, program, `"${program}"`, "server"]) assert.equal(locate(name, "win32"), program);
  assert.equal(locate(bare, "linux"), undefined);
});
