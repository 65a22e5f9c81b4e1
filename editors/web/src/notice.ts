// The one line at which the page tells the user something.
import { make } from "../../panel/dom";
import { Cancelled } from "./engine";

export const notice = make("div", { id: "notice", role: "alert" });

/** The engine's messages are clauses. */
export function sentence(text: string): string {
  return text.replace(/^[a-z]/, (first) => first.toUpperCase()).replace(/(?<![.?])$/, ".");
}

/** What stands between backticks is set as code. It all stays text. */
export function prose(text: string): (Node | string)[] {
  return text.split(/`([^`]+)`/).map((part, at) => (at % 2 === 1 ? make("code", {}, part) : part));
}

export function tell(messages: string[], ...buttons: HTMLElement[]): void {
  const close = make("button", { onclick: () => tell([]) }, "Dismiss");
  const text = make("p", {}, ...prose(messages.map(sentence).join(" ")));
  notice.replaceChildren(...(messages.length > 0 ? [text, ...buttons, close] : []));
}

export function causeOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Starts `work`, and tells the user if it fails. */
export function attempt(work: () => Promise<unknown>): void {
  work().catch((error: unknown) => {
    if (!(error instanceof Cancelled)) tell([causeOf(error)]);
  });
}
