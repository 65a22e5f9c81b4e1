// The fields and menus above a view. Each gives its view some arguments.

import type { Query, TABS } from "./messages";
import { make } from "./dom";

/** Something to operate, and the arguments that it gives its view. */
export interface Control {
  element: HTMLElement;
  read(): object;
  /** Takes its value from a query that has one. */
  write?(query: Query): void;
  reset?(): void;
}

const FORMS = {
  CNF: "cnf",
  GNF: "gnf",
  "No useless symbols": "no-useless",
  "No ε-productions": "no-epsilon",
  "No unit productions": "no-unit",
  Simplified: "simplified",
  "No left recursion": "no-left-recursion",
  "Left-factored": "left-factored",
  "LL(1)": "ll1",
  Unambiguous: "unambiguous",
};
const LR = { "LR(0)": "lr0", "SLR(1)": "slr1", "LALR(1)": "lalr1", "LR(1)": "lr1" };
const BOTTOM_UP = { ...LR, "Operator precedence": "operator" };

/** Each value as the one argument `key`. */
function each(key: string, values: Record<string, string>): Record<string, object> {
  return Object.fromEntries(Object.entries(values).map(([title, value]) => [title, { [key]: value }]));
}

export function makeControls(
  ask: () => void,
  compare: () => void,
): { word: HTMLTextAreaElement; controls: Record<(typeof TABS)[number]["controls"][number], Control> } {
  const choice = (label: string, options: Record<string, object>): Control => {
    const titles = Object.keys(options).map((title) => make("option", {}, title));
    const select = make("select", { onchange: ask }, ...titles);
    const write = (query: Query): void => {
      const all = Object.entries(options).map(([title, own]) => ({ title, given: Object.entries(own) }));
      const fitting = all.filter(
        ({ given }) => given.length > 0 && given.every(([key, value]) => query[key] === value),
      );
      select.value = fitting.sort((a, b) => b.given.length - a.given.length)[0]?.title ?? select.value;
    };
    return {
      element: make("label", {}, label, select),
      read: () => options[select.value] ?? {},
      write,
      reset: () => (select.selectedIndex = 0),
    };
  };
  const word = make("textarea", { rows: 1, placeholder: "ε", spellcheck: false, oninput: ask });
  const focus = make("input", { placeholder: "part of a name", spellcheck: false, oninput: ask });
  const formula = make("input", { placeholder: "the file's own, or another formula", spellcheck: false, oninput: ask });
  const choose = (): void => {
    formula.value = "";
    compare();
  };
  const filled = (field: HTMLInputElement, key: string): Pick<Control, "write" | "reset"> => ({
    write: ({ [key]: value }) => (field.value = typeof value === "string" ? value : field.value),
    reset: () => (field.value = ""),
  });
  const everySplit = [2, 3, 4, 5].map((p): [string, object] => [`Every split, for p = ${p}`, { view: "pumping", p }]);
  const controls = {
    formula: {
      element: make("label", { className: "wide row" }, "Language", formula),
      read: () => (formula.value.trim() ? { view: "language", formula: formula.value } : {}),
      ...filled(formula, "formula"),
    },
    splits: choice("Show", { "The usual": {}, ...Object.fromEntries(everySplit) }),
    word: { element: make("label", { className: "wide" }, "Word", word), read: () => ({ word: word.value }) },
    focus: {
      element: make("label", { className: "wide" }, "Variable", focus),
      read: () => ({ focus: focus.value }),
      ...filled(focus, "focus"),
    },
    kind: choice("Table", {
      "FIRST, FOLLOW and LL(1)": {},
      "FIRST and FOLLOW, with reasons": { view: "rounds" },
      ...each("kind", BOTTOM_UP),
    }),
    tree: choice("Tree", {
      First: {},
      Second: { view: "derivation", tree: 2 },
      Third: { view: "derivation", tree: 3 },
    }),
    automaton: choice("Items", each("kind", { "LR(0) and SLR(1)": "slr1", "LALR(1)": "lalr1", "LR(1)": "lr1" })),
    parser: choice("Parser", { "One that fits": {}, ...each("kind", { "LL(1)": "ll1", ...BOTTOM_UP }) }),
    to: choice("Rewrite", {
      ...each("to", FORMS),
      "CNF (Hopcroft)": { to: "cnf", method: "hopcroft" },
      "CNF (Sipser)": { to: "cnf", method: "sipser" },
    }),
    form: choice("Form", each("kind", { CNF: "cnf", GNF: "gnf" })),
    wanted: choice("Form", { Any: {}, ...each("form", FORMS) }),
    listing: choice("Show", {
      "The shortest words": { limit: 50 },
      "Derivations by length": { counts: true },
      "Random words": { random: 20, seed: 1 },
      "Random texts, from the patterns": { view: "texts", random: 20, seed: 1 },
    }),
    compare: { element: make("button", { onclick: choose }, "Compare with…"), read: () => ({}) },
  };
  return { word, controls };
}
