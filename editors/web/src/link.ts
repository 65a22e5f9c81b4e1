// A grammar, a word and a view in the fragment of a link. `docs/browser.md` describes the format.
import type { Query } from "../../panel/messages";

export interface Shared {
  name: string;
  text: string;
  query: Query;
  /** The grammar that it is compared with. */
  other?: { name: string; text: string };
}

const FORMAT = 1;
const MOST_CHARACTERS = 200_000;
const MOST_BYTES = 2 << 20;
/** The arguments that the panel has a control for. A link cannot set any other. */
const ARGUMENTS = "word kind to method form formula focus p tree limit counts random seed".split(" ");

class TooLarge extends Error {}

async function piped(
  bytes: Uint8Array<ArrayBuffer>,
  through: GenericTransformStream,
): Promise<Uint8Array<ArrayBuffer>> {
  const reader = new Blob([bytes]).stream().pipeThrough<Uint8Array<ArrayBuffer>>(through).getReader();
  const parts = [];
  for (let length = 0, part = await reader.read(); !part.done; part = await reader.read()) {
    length += part.value.length;
    if (length > MOST_BYTES) throw new TooLarge();
    parts.push(part.value);
  }
  return new Uint8Array(await new Blob(parts).arrayBuffer());
}

/** Whatever is stored or sent is checked on its way in. */
export function asShared(value: unknown): Shared | undefined {
  const { name, text, query, other } = Object(value) as Record<string, unknown>;
  const second = Object(other) as Record<string, unknown>;
  const given = Object(query) as Record<string, unknown>;
  if (typeof name !== "string" || typeof text !== "string" || typeof given.view !== "string") return undefined;
  const plain = ARGUMENTS.filter((key) => ["string", "number", "boolean"].includes(typeof given[key]));
  return {
    name: name.slice(0, 100),
    // Only the comparison needs it, and it may be a teacher's solution.
    other:
      given.view === "equiv" && typeof second.name === "string" && typeof second.text === "string"
        ? { name: second.name.slice(0, 100), text: second.text }
        : undefined,
    text,
    query: { view: given.view, ...Object.fromEntries(plain.map((key) => [key, given[key]])) },
  };
}

/** With its `#`. */
export async function toFragment(shared: Shared): Promise<string> {
  const json = new TextEncoder().encode(JSON.stringify(asShared(shared)));
  const packed = json.length <= MOST_BYTES ? await piped(json, new CompressionStream("deflate")) : undefined;
  const digits = btoa(Array.from(packed ?? [], (byte) => String.fromCharCode(byte)).join(""));
  const fragment = `#${FORMAT}.${digits.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
  if (!packed || fragment.length > MOST_CHARACTERS)
    throw new Error("this grammar is too large for a link. Download it, and send the file");
  return fragment;
}

export async function fromFragment(fragment: string): Promise<Shared> {
  // A mail program may take the full stop or the bracket after a link for a part of it.
  const [, format, digits] = /^#(\d+)\.([\w-]+)[.,;)\]]?$/.exec(fragment) ?? [];
  if (Number(format) > FORMAT)
    throw new Error("this link was made by a later release. Reload the page while you are online");
  try {
    if (fragment.length > MOST_CHARACTERS) throw new TooLarge();
    const packed = Uint8Array.from(atob((digits ?? "").replaceAll("-", "+").replaceAll("_", "/")), (own) =>
      own.charCodeAt(0),
    );
    const json = new TextDecoder("utf-8", { fatal: true }).decode(
      await piped(packed, new DecompressionStream("deflate")),
    );
    const shared = asShared(JSON.parse(json));
    if (shared) return shared;
  } catch (error) {
    const limits = `${MOST_CHARACTERS.toLocaleString("en")} characters, and ${MOST_BYTES >> 20} MiB of text`;
    if (error instanceof TooLarge)
      throw new Error(`this link is too large, and was not opened. The limit is ${limits}`);
  }
  throw new Error("this link is damaged, and was not opened. It may have been cut short, so ask for it again");
}
