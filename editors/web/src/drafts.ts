// The user's grammars in the browser's storage. Each has a key of its own, so that nothing overwrites another.
import { type Shared, asShared } from "./link";

const PREFIX = "cfg-lsp/draft/";
/** The key of the draft that this tab has open. */
const OPEN = "cfg-lsp/open";

export interface Stored extends Shared {
  key: string;
  /** When it was last changed. */
  time: number;
}

function read(key: string): Stored | undefined {
  try {
    const value = JSON.parse(localStorage.getItem(key) ?? "null");
    const shared = asShared(value);
    return shared && { ...shared, key, time: Number(value.time) };
  } catch {
    return undefined;
  }
}

/** A browser may refuse all storage. */
function orElse<T>(work: () => T, otherwise: T): T {
  try {
    return work();
  } catch {
    return otherwise;
  }
}

/** The latest first. */
export function drafts(): Stored[] {
  const keys = orElse(() => Object.keys(localStorage), []).filter((key) => key.startsWith(PREFIX));
  return keys.flatMap((key) => read(key) ?? []).sort((a, b) => b.time - a.time);
}

/** What this tab had open before it was reloaded, or else the latest draft. */
export function lastOpen(): Shared | Stored | undefined {
  const open = orElse(() => JSON.parse(sessionStorage.getItem(OPEN) ?? "null"), null);
  return (typeof open === "string" ? read(open) : asShared(open)) ?? drafts()[0];
}

export function forget({ key }: Stored): void {
  localStorage.removeItem(key);
}

/** The grammar in the editor. An example or a link becomes a draft only once it is edited. */
export class Draft {
  private key: string | undefined;
  /** As it was opened or last stored. */
  private text: string;

  constructor(opened: Shared | Stored) {
    this.key = "key" in opened ? opened.key : undefined;
    this.text = opened.text;
  }

  is({ key }: Stored): boolean {
    return key === this.key;
  }

  /** Throws if the storage is full or refused. With `isOwn`, it is kept even if it was never edited. */
  store(now: Shared, isOwn = false): void {
    const stored = this.key === undefined ? undefined : read(this.key);
    const isEdited = now.text !== this.text;
    if (isEdited || stored?.text === this.text || (isOwn && !stored)) {
      // If another tab has changed it since, both versions are kept.
      const key = stored?.text === this.text ? stored.key : PREFIX + Math.random().toString(36).slice(2);
      const time = stored && !isEdited ? stored.time : Date.now();
      localStorage.setItem(key, JSON.stringify({ format: 1, ...asShared(now), time }));
      [this.key, this.text] = [key, now.text];
    }
    orElse(() => sessionStorage.setItem(OPEN, JSON.stringify(this.key ?? asShared(now))), undefined);
  }
}
