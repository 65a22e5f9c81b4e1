// The one line at which the page tells the user something.
import { make, prose } from "../../panel/dom";
import { Cancelled } from "./engine";

export const notice = make("div", { id: "notice", role: "alert" });

/** The engine's messages are clauses. */
export function sentence(text: string): string {
  return text.replace(/^[a-z]/, (first) => first.toUpperCase()).replace(/(?<![.?])$/, ".");
}

let outlastsEdits = false;

/** For what stays true, until the user dismisses it. */
export function warn(message: string, ...buttons: HTMLElement[]): void {
  tell([message], ...buttons);
  outlastsEdits = true;
}

export function clearAfterEdit(): void {
  if (!outlastsEdits) tell([]);
}

export function tell(messages: string[], ...buttons: HTMLElement[]): void {
  outlastsEdits = false;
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
