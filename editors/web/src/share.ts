// The dialog that makes a link.
import { make } from "../../panel/dom";
import { askFor, dialog } from "./dialogs";
import { type Shared, toFragment } from "./link";

/** A link that is longer may be cut by a mail or chat program. */
const LONG = 2000;

/** Says whether the user wants an exercise instead. */
async function showLink(title: string, about: string, shared: Shared, other?: string): Promise<boolean> {
  const link = location.origin + location.pathname + (await toFragment(shared));
  const field = make("input", { value: link, readOnly: true, ariaLabel: "Link", onfocus: () => field.select() });
  const copied = async (): Promise<void> => {
    field.select();
    const isCopied = await navigator.clipboard?.writeText(link).then(
      () => true,
      () => false,
    );
    copy.textContent = isCopied ? "Copied" : "Selected; copy it yourself";
  };
  const copy = make("button", { onclick: copied }, "Copy");
  const warning =
    link.length > LONG
      ? ` It has ${link.length.toLocaleString("en")} characters, and some programs cut such links.`
      : "";
  const chosen = await dialog<true>(title, (end) => [
    make("p", {}, about + warning),
    field,
    copy,
    ...(other ? [make("button", { onclick: () => end(true) }, other)] : []),
  ]);
  return chosen ?? false;
}

/** `formula` gives the language that the file describes, if any. */
export async function share(shared: Shared, formula: () => Promise<string | null>): Promise<void> {
  const about = "The link itself holds the grammar, the word and the view. Nothing is uploaded.";
  if (!(await showLink("Share", about, shared, "Make an exercise…"))) return;
  const known = typeof shared.query.formula === "string" ? shared.query.formula : await formula();
  const language = await askFor("The language that the exercise asks for", known ?? "", "{ a^n b^n | n ≥ 0 }");
  if (!language?.trim()) return;
  const exercise = {
    name: "exercise.cfg",
    text: `# language: ${language.trim()}\n# Write your rules below.\n`,
    query: { view: "language", form: shared.query.form },
  };
  await showLink(
    "Share an exercise",
    "The link opens this language with no rules, and marks the rules as they are typed.",
    exercise,
  );
}
