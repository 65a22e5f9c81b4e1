// The page: its buttons and keys, and what it opens first.
import "../../panel/panel";
import "./page.css";
import { undo } from "@codemirror/commands";
import { make } from "../../panel/dom";
import { choose, dialog } from "./dialogs";
import { type Stored, drafts, forget, lastOpen } from "./drafts";
import { FIRST, MENU } from "./examples";
import { pickFile, takeDrops } from "./files";
import { fromFragment } from "./link";
import { attempt, causeOf, notice, tell } from "./notice";
import { workOffline } from "./offline";
import { Session } from "./session";
import { share } from "./share";

const [text, panel, name] = [
  make("div", { id: "text" }),
  make("section", { ariaLabel: "Views" }),
  make("span", { id: "name" }),
];
const session = new Session(text, panel, (own) => {
  name.textContent = own;
  document.title = `${own} · cfg-lsp`;
});
const { editor, actions } = session;

function button(label: string, title: string, work: () => unknown): HTMLElement {
  return make("button", { title, onclick: () => attempt(async () => work()) }, label);
}

async function openExample(): Promise<void> {
  const chosen = await choose("Examples", MENU);
  if (chosen) session.open(chosen);
}

function titled(draft: Stored): Stored & { title: string } {
  const line = draft.text.split("\n", 50).find((own) => /^[^#\s]/.test(own)) ?? draft.text.trim();
  const time = new Date(draft.time).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
  return { ...draft, title: `${draft.name}, ${time}: \`${line.slice(0, 30).replaceAll("`", "'") || " "}\`` };
}

async function removeDraft(others: Stored[]): Promise<void> {
  const chosen = await choose("Delete which?", others.map(titled));
  if (chosen && (await choose(`Delete ${chosen.name} for good?`, [{ title: "Delete" }]))) forget(chosen);
}

async function openMenu(): Promise<void> {
  session.store();
  const others = drafts().filter((own) => !session.draft?.is(own));
  const stored = others.map((own) => ({ title: titled(own).title, run: () => session.open(own) }));
  const chosen = await choose<{ title: string; run(): unknown }>("Open", [
    { title: "A file…", run: () => pickFile((file) => session.openFile(file)) },
    { title: "A new, empty grammar", run: () => session.open({ ...FIRST, text: "", query: { view: "cyk" } }) },
    ...(others.length > 0
      ? ["Your other grammars in this browser", ...stored, { title: "Delete one…", run: () => removeDraft(others) }]
      : []),
  ]);
  await chosen?.run();
}

async function explain(): Promise<void> {
  const found = await editor.explain(editor.selection[0]);
  if (found) await dialog("About this symbol", () => [found.element]);
  else tell(["put the cursor on the symbol to explain"]);
}

const offer = (): Promise<void> => actions.offer(session.faults.source, editor.selection);
const convert = (to: string) => (): Promise<void> => actions.rewrite({ rewrite: "convert", to });

const top = make(
  "header",
  { id: "top" },
  make("h1", {}, "cfg-lsp"),
  name,
  button("Examples", "Grammars by topic", openExample),
  button("Open", "A file, a new grammar, or one of your own. You can also drop a file on the page.", openMenu),
  button("Download", "The grammar, or the view as SVG or LaTeX", () => session.download()),
  button("Share", "A link to this grammar and view, or an exercise", () =>
    share(session.helper, editor.version, session.current),
  ),
);
const tools = make(
  "div",
  { id: "tools", role: "group", ariaLabel: "Edit the grammar" },
  button("→", "Type an arrow. -> works too.", () => editor.type("→")),
  button("|", "Type a bar", () => editor.type("|")),
  button("ε", "Type the empty word. epsilon works too.", () => editor.type("ε")),
  button("CNF", "Rewrite in Chomsky normal form", convert("cnf")),
  button("GNF", "Rewrite in Greibach normal form", convert("gnf")),
  button("Undo", "Undo (Ctrl+Z)", () => undo(editor.view)),
  button("Rewrite…", "Every fix and rewrite at the cursor (Ctrl+.)", offer),
  button("Rename", "Rename the symbol at the cursor (F2)", () => actions.rename()),
  button("Explain", "What is known of the symbol at the cursor (F1)", explain),
);
const grammar = make(
  "section",
  { id: "grammar", ariaLabel: "The grammar" },
  tools,
  text,
  session.faults.summary,
  session.faults.list,
);
document.body.replaceChildren(top, notice, make("div", { id: "halves" }, grammar, panel));

text.addEventListener("keydown", (event) => {
  const keys: Record<string, () => Promise<void>> =
    event.ctrlKey || event.metaKey ? { ".": offer } : { F1: explain, F2: () => actions.rename() };
  const work = keys[event.key];
  if (!work) return;
  event.preventDefault();
  attempt(work);
});
takeDrops((file) => session.openFile(file));
addEventListener("pagehide", () => session.store());
document.addEventListener("visibilitychange", () => session.store());
addEventListener("beforeunload", (event) => {
  session.store();
  if (session.isUnsaved) event.preventDefault();
});

/** The fragment is then taken off the address, so that a reload finds the user's edits and not the link. */
async function follow(): Promise<void> {
  const fragment = location.hash;
  let failure: string | undefined;
  const shared = fragment
    ? await fromFragment(fragment).catch((error: unknown) => void (failure = causeOf(error)))
    : undefined;
  if (shared ?? !session.draft) session.open(shared ?? lastOpen() ?? FIRST);
  if (failure) return tell([failure]);
  if (!shared) return;
  history.replaceState(null, "", location.pathname + location.search);
  if (drafts().length > 0) tell(["this grammar is from a link. Your own are kept under Open"]);
}

addEventListener("hashchange", () => attempt(follow));
attempt(follow);
session.faults.list.addEventListener("checked", workOffline, { once: true });
