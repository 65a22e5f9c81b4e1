// The panel's tabs, in VS Code and in the page. The views themselves come from Rust as HTML.
import "../../server/crates/ide/assets/views.css";
import "../../server/crates/ide/assets/views.js";
import "../../server/crates/ide/assets/stepper.js";
import "../../server/crates/ide/assets/zoom.js";
import "./panel.css";
import { type FromPanel, type Query, TABS, type ToPanel } from "./messages";
import { makeControls } from "./controls";
import { make, prose } from "./dom";

const GROUPS = [...new Set(TABS.map((tab) => tab.group))];

/** The tab of each view that a control chooses. */
const HOMES: Record<string, string> = {
  mark: "equiv",
  language: "equiv",
  texts: "words",
  pumping: "pump",
  derivation: "derive",
  rounds: "tables",
};

/** Builds the panel inside `root`. Its host answers `send` through the function that is returned. */
export function mountPanel(root: HTMLElement, send: (message: FromPanel) => void): (message: ToPanel) => void {
  const { word, controls } = makeControls(ask, () => send({ type: "command", name: "compare" }));
  let current = 0;
  let isNewQuestion = false;
  /** The tab that was last open in each group. */
  const recent = new Map<string, number>();
  const groups = GROUPS.map((group) =>
    make("button", { onclick: () => turn(recent.get(group) ?? TABS.findIndex((tab) => tab.group === group)) }, group),
  );
  const tabs = TABS.map(({ title }, at) => make("button", { role: "tab", onclick: () => turn(at) }, title));
  const bar = make("div", { className: "controls" });
  const samples = make("div", { className: "samples" });
  const notice = make("p", { role: "status", className: "quiet" });
  const view = make("main", { role: "tabpanel" });
  const exporter = make("button", { onclick: () => send({ type: "command", name: "export" }) }, "Export…");
  const groupList = make("nav", { className: "groups", ariaLabel: "What to do" }, ...groups);
  const tabList = make("div", { role: "tablist", onkeydown: step }, ...tabs);
  root.classList.add("panel");
  root.append(make("header", {}, groupList, tabList, bar, samples), notice, view);

  function ask(): void {
    isNewQuestion = true;
    const tab = TABS[current] ?? TABS[0];
    const query: Query = { view: tab.view };
    for (const name of tab.controls) Object.assign(query, controls[name].read());
    // These two views have something to show without a word.
    if (query.word === "" && (query.view === "pump" || query.view === "pda")) delete query.word;
    send({ type: "query", query });
  }

  function select(at: number): void {
    if (at !== current) view.replaceChildren();
    current = at;
    const { group, controls: own } = TABS[at] ?? TABS[0];
    recent.set(group, at);
    groups.forEach((button, index) => (button.ariaCurrent = String(GROUPS[index] === group)));
    tabs.forEach((tab, index) => {
      const hidden = TABS[index]?.group !== group;
      Object.assign(tab, { hidden, ariaSelected: String(index === at), tabIndex: index === at ? 0 : -1 });
    });
    bar.replaceChildren(...own.map((name) => controls[name].element), exporter);
    samples.hidden = !bar.contains(word);
  }

  function turn(at: number): void {
    select(at);
    ask();
  }

  function step(event: KeyboardEvent): void {
    const move = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (move === undefined) return;
    turn((current + move + tabs.length) % tabs.length);
    tabs[current]?.focus();
  }

  function open({ query, stay, fresh }: ToPanel & { type: "open" }): void {
    if (fresh) for (const control of Object.values(controls)) control.reset?.();
    const name = HOMES[query.view] ?? query.view;
    const at = TABS.findIndex((tab) => tab.view === name);
    select(Math.max(0, at));
    if (typeof query.word === "string") word.value = query.word;
    for (const name of TABS[current]?.controls ?? []) controls[name].write?.(query);
    if (query.view === "ambiguity") send({ type: "query", query });
    else ask();
    if (query.view === "cyk" && !stay && document.hasFocus()) word.focus();
  }

  function offer(words: string[], fresh: boolean): void {
    const choose = (text: string) => (): void => {
      word.value = text;
      ask();
    };
    const buttons = words.map((text) => make("button", { title: text, onclick: choose(text) }, text));
    samples.replaceChildren(...(words.length > 0 ? ["Try", ...buttons] : []));
    if (fresh) word.value = words[0] ?? "";
  }

  function receive(data: ToPanel): void {
    if (data.type === "open") return open(data);
    if (data.type === "samples") return offer(data.words, data.fresh);
    view.ariaBusy = String(data.type === "busy");
    if (data.type === "busy") return;
    // While the file is broken, the last good view stays, faded. That of another question does not.
    if (isNewQuestion && data.type === "error") view.replaceChildren();
    isNewQuestion = false;
    view.classList.toggle("stale", data.type === "error");
    notice.className = data.type === "error" ? "verdict no" : "quiet";
    notice.replaceChildren(...prose(data.type === "error" ? data.message : data.notes.join("\n")));
    if (data.type === "result") view.innerHTML = data.html;
  }

  view.addEventListener("click", (event) => {
    if (!(event.target instanceof Element)) return;
    const [from, to] = event.target.closest("[data-text]")?.getAttribute("data-text")?.split(" ").map(Number) ?? [];
    const selects = from !== undefined && to !== undefined;
    if (selects) {
      word.focus();
      word.setSelectionRange(from, to);
    }
    const link = event.target.closest("[data-line]");
    if (!link) return;
    event.preventDefault();
    event.stopPropagation();
    send({
      type: "jump",
      line: Number(link.getAttribute("data-line")),
      column: Number(link.getAttribute("data-column")),
      stay: selects,
    });
  });

  return receive;
}
