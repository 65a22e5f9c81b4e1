// Menus and questions. Each is a modal dialog, which works alike by keyboard, mouse and touch.
import { make, prose } from "../../panel/dom";

/** `fill` gives the content, and is handed the function that ends the dialog. Escape gives `undefined`. */
export function dialog<T>(title: string, fill: (end: (result: T) => void) => Node[]): Promise<T | undefined> {
  return new Promise((resolve) => {
    const box = make("dialog", { ariaLabel: title, onkeydown: step });
    const end = (result: T | undefined): void => {
      box.close();
      box.remove();
      resolve(result);
    };
    const close = make("button", { className: "close", onclick: () => end(undefined) }, "Close");
    box.append(make("div", {}, make("h2", {}, ...prose(title)), ...fill(end), close));
    box.onclose = () => end(undefined);
    box.onclick = ({ target }) => void (target === box && end(undefined));
    document.body.append(box);
    box.showModal();
  });
}

/** The arrow keys move as Tab does. */
function step(event: KeyboardEvent): void {
  const move = { ArrowUp: -1, ArrowDown: 1 }[event.key];
  if (!move || !(event.target instanceof HTMLButtonElement)) return;
  const buttons = [...(event.target.closest("dialog")?.querySelectorAll("button") ?? [])];
  buttons.at((buttons.indexOf(event.target) + move) % buttons.length)?.focus();
  event.preventDefault();
}

/** A string among the options is a heading. */
export function choose<T extends { title: string }>(title: string, options: (T | string)[]): Promise<T | undefined> {
  return dialog<T>(title, (end) =>
    options.map((option) =>
      typeof option === "string"
        ? make("h3", {}, ...prose(option))
        : make("button", { className: "option", onclick: () => end(option) }, ...prose(option.title)),
    ),
  );
}

export function askFor(title: string, value: string, placeholder = ""): Promise<string | undefined> {
  return dialog<string>(title, (end) => {
    const field = make("input", { value, placeholder, ariaLabel: title, spellcheck: false, autocapitalize: "off" });
    field.onfocus = () => field.select();
    field.onkeydown = (event) => {
      if (event.key !== "Enter" || event.isComposing) return;
      // The key must not reach whatever gets the focus next.
      event.preventDefault();
      end(field.value);
    };
    return [field, make("button", { onclick: () => end(field.value) }, "OK")];
  });
}
