// Links, drafts, working offline, and workers that die.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { after, afterEach, test } from "node:test";
import { deflateSync } from "node:zlib";
import { startSite } from "./page.mjs";

const site = await startSite();
after(() => site.stop());
afterEach(() => site.leave());

const linkTo = (shared) => `${site.url}#1.${deflateSync(JSON.stringify(shared)).toString("base64url")}`;
const UNDECIDED = "S → A | B; A → aAb | ab; B → aBbb | abb";

test("a link opens the grammar, the word and the view in a new profile", async () => {
  const teacher = await site.visit();
  await teacher.write("E → E + T | T\nT → id");
  await teacher.press("Build a parser");
  await teacher.page.getByRole("tab", { name: "Parser trace" }).click();
  await teacher.page.getByRole("textbox", { name: "Word" }).fill("id + id");
  await teacher.page.getByRole("combobox", { name: "Parser" }).selectOption("LALR(1)");
  await (await teacher.settled()).press("Share");
  await teacher.dialog.waitFor();
  await teacher.picture("page-share");
  const student = await (await site.visit(await teacher.link())).settled();
  assert.equal(await student.text(), await teacher.text());
  assert.equal(await student.view.innerText(), await teacher.view.innerText());
  assert.match(await student.faults.innerText(), /left-recursive/);
});

test("an exercise has the language and no rules, and marks what is typed", async () => {
  const teacher = await site.visit();
  await teacher.write("# language: { a^n b^n | n ≥ 1 }\nS → aSb | ab");
  await teacher.press("Share", "Make an exercise…", "OK");
  const student = await (await site.visit(await teacher.link())).settled();
  assert.equal(await student.text(), "# language: { a^n b^n | n ≥ 1 }\n# Write your rules below.\n");
  await student.picture("page-exercise");
  await student.editor.press("Control+End");
  await student.page.keyboard.type("S -> aSb | a");
  await student.view.locator(".verdict.no").waitFor();
  await student.page.keyboard.type("b");
  await student.view.locator(".verdict.yes").waitFor();
});

test("an exercise needs a formula that can be read", async () => {
  const teacher = await (await site.visit()).settled();
  await teacher.press("Share", "Make an exercise…");
  for (const [formula, said] of [
    ["{ a^n | n >= ", /cannot be read/],
    ["strings with equal a and b", /at strings/],
    ["a^n b^n", /whose words are/],
  ]) {
    await teacher.dialog.getByRole("textbox").fill(formula);
    await teacher.page.keyboard.press("Enter");
    await teacher.dialog.getByText(said).waitFor();
  }
});

test("a link holds the other grammar of a comparison", async () => {
  const user = await (await site.visit()).settled();
  await user.press("Check");
  await user.page.getByRole("tab", { name: "Is my answer right?" }).click();
  const [chooser] = await Promise.all([user.page.waitForEvent("filechooser"), user.press("Compare with…")]);
  await chooser.setFiles({ name: "b.cfg", mimeType: "text/plain", buffer: Buffer.from("S → aSb | ε") });
  await user.view.getByText("Different").waitFor();
  await user.press("Share");
  const other = await (await site.visit(await user.link())).settled();
  assert.equal(await other.view.innerText(), await user.view.innerText());
});

test("the links and drafts of format 1 still open", async () => {
  for (const { fragment, name, text, query, shows } of JSON.parse(
    readFileSync(new URL("links.json", import.meta.url)),
  )) {
    const user = await (await site.visit(site.url + fragment)).settled();
    assert.deepEqual([await user.text(), await user.page.locator("#name").textContent()], [text, name]);
    assert.ok((await user.view.innerText()).includes(shows), name);
    const asked = await user.page.evaluate(() => JSON.parse(sessionStorage.getItem("cfg-lsp/open")).query);
    // The panel turns a comparison with the file's own formula into `language` later.
    for (const [key, value] of Object.entries(query))
      assert.equal(asked[key], value === "language" ? "equiv" : value, name);
  }
  const value = '{"format":1,"name":"old.cfg","text":"S → b","query":{"view":"cyk","word":"b"},"time":1}';
  const origins = [{ origin: new URL(site.url).origin, localStorage: [{ name: "cfg-lsp/draft/abc", value }] }];
  const user = await (await site.visit(site.url, { storageState: { cookies: [], origins } })).settled();
  assert.equal(await user.text(), "S → b");
});

test("a draft survives a reload, a link, an example and another tab", async () => {
  const user = await site.visit();
  const context = user.page.context();
  await user.write("S → mine");
  await user.page.reload();
  assert.equal(await (await user.settled()).text(), "S → mine");

  const other = await (await site.visit(site.url, { context })).settled();
  await other.write("S → other");
  await user.write("S → mine | more");
  const link = linkTo({ name: "theirs.cfg", text: "S → theirs", query: { view: "cyk" } });
  assert.equal(await user.changed(() => user.page.goto(link)), "S → theirs");
  await user.write("S → theirs | edited");
  await user.page.reload();
  assert.equal(await (await user.settled()).text(), "S → theirs | edited");
  await user.press("Examples", "Arithmetic");
  await user.press("Open");
  await user.picture("page-open");
  assert.deepEqual(await user.dialog.locator(".option code").allInnerTexts(), [
    "S → theirs | edited",
    "S → mine | more",
    "S → other",
  ]);
  assert.equal(await user.changed(() => user.dialog.getByText("mine | more").click()), "S → mine | more");
});

test("storage that is full is reported", async () => {
  const user = await (await site.visit()).settled();
  await user.page.evaluate(() => {
    for (let size = 1 << 22; size > 0; size >>= 1) {
      try {
        localStorage.setItem(String(size), "x".repeat(size));
      } catch {
        // The next is smaller.
      }
    }
  });
  await user.write("S → a");
  await user.notice.getByText("will not survive a reload").waitFor();
});

test("a bad link gets a message, and the draft stays", async () => {
  const user = await site.visit();
  await user.write("S → mine");
  const good = linkTo({ name: "a.cfg", text: "S → aSb | ab", query: { view: "cyk" } });
  for (const [link, message] of [
    [good.slice(0, -5), "damaged"],
    [good.replace(/(#1\..{20})./, "$1_"), "damaged"],
    [linkTo({ text: 7 }), "damaged"],
    [good.replace("#1.", "#2."), "later release"],
    [linkTo({ name: "a.cfg", text: "a".repeat(50e6), query: { view: "cyk" } }), "too large"],
    [good + "A".repeat(300_000), "too large"],
  ]) {
    await user.page.goto("about:blank");
    await user.page.goto(link);
    await user.notice.getByText(message).waitFor();
    assert.equal(await user.text(), "S → mine");
  }
});

test("text from a link stays text", async () => {
  const markup = "<img src=x onerror=alert(1)><script>alert(1)</script>";
  const text = `S -> "${markup}" | S S | <b>\n# language: ${markup}`;
  for (const view of ["cyk", "railroad", "ambiguity", "graph", "report", markup]) {
    const user = await (
      await site.visit(linkTo({ name: markup, text, query: { view, word: markup, focus: "" } }))
    ).settled();
    assert.equal(await user.text(), text);
    assert.equal(await user.page.locator("body :is(img, script, b)").count(), 0);
  }
});

test("it works offline after one visit, and picks up a new release", async () => {
  const user = await site.visit();
  await user.write("S → a | A");
  await user.page.waitForFunction(() => navigator.serviceWorker.controller);
  const { port } = site.server.address();
  site.server.closeAllConnections();
  await new Promise((resolve) => site.server.close(resolve));
  await user.page.reload();
  assert.match(await (await user.settled()).faults.innerText(), /has no rule/);

  const edit = (name, from, to) =>
    writeFileSync(join(site.folder, name), readFileSync(join(site.folder, name), "utf8").replace(from, to));
  edit("index.html", 'lang="en"', 'lang="en-GB"');
  edit("offline.js", /"[0-9a-f]{10}"/g, '"next"');
  await new Promise((resolve) => site.server.listen(port, "127.0.0.1", resolve));
  await user.page.reload();
  await Promise.all([user.page.waitForEvent("load"), user.press("Reload")]);
  assert.equal(await user.page.locator("html").getAttribute("lang"), "en-GB");
  assert.equal(await (await user.settled()).text(), "S → a | A");
});

test("an edit ends a long search", async () => {
  const user = await (await site.visit()).settled();
  await user.write(UNDECIDED);
  await (await user.settled()).press("Check");
  await user.page.locator('[role="tabpanel"][aria-busy="true"]').waitFor({ state: "attached" });
  await user.page.waitForTimeout(300);
  const ended = Promise.any(
    user.page.workers().map((worker) => new Promise((resolve) => worker.once("close", resolve))),
  );
  await user.write("S → SS | a");
  await ended;
  await user.view.getByText("Ambiguous", { exact: true }).waitFor();
});

test("a worker that dies or traps is restarted, and the text stays", async () => {
  const kill = () => void setTimeout(() => self.close());
  const trap = () => void (JSON.parse = () => new WebAssembly.Memory({ initial: 1, maximum: 1 }).grow(1));
  for (const harm of [kill, trap]) {
    const user = await site.visit();
    await user.write("S → a");
    await user.settled();
    for (const worker of user.page.workers()) await worker.evaluate(harm).catch(() => undefined);
    await user.page.keyboard.type("A");
    await user.notice.getByText("has been restarted").waitFor();
    await user.page.keyboard.type("B");
    await user.faults.filter({ hasText: "B is read as a variable" }).waitFor();
    assert.equal(await user.text(), "S → aAB");
  }
});
