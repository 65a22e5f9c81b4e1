// What a host of the panel asks of the engine.
import type { Query } from "./messages";

export function isComparison(query: Query): boolean {
  return query.view === "equiv" || query.view === "mark";
}

/** The panel's query, with the other grammar if it compares. Without one, the file's own formula is meant. */
export function withOther(query: Query, other: { name: string; text: string } | undefined): Query {
  if (!isComparison(query)) return query;
  const { form } = query;
  if (!other) return { view: "language", form };
  const { name, text } = other;
  return form ? { view: "mark", reference: text, name, form } : { view: "equiv", other: text, name };
}

export interface Export {
  label: string;
  suffix: string;
  query: Query;
  render?: string;
}

/** `current` is what the panel shows, and `name` that of the grammar. */
export function exportsOf(current: Query, name: string): Export[] {
  return [
    { label: "The panel's view as SVG", suffix: "svg", query: current, render: "svg" },
    { label: "The panel's view as LaTeX", suffix: "tex", query: current, render: "latex" },
    { label: "The panel's view as Markdown", suffix: "md", query: current, render: "markdown" },
    { label: "The panel's trees in brackets", suffix: "mrg", query: current, render: "brackets" },
    {
      label: "All views as an HTML report",
      suffix: "html",
      query: { view: "report", word: current.word, title: name },
    },
    { label: "The grammar for JFLAP", suffix: "jff", query: { view: "export" } },
    { label: "The pushdown automaton for JFLAP", suffix: "jff", query: { view: "pda", format: "jff" } },
    { label: "The pushdown automaton as DOT", suffix: "dot", query: { view: "pda", format: "dot" } },
  ];
}
