// Where the `cfg-lsp` program is.

import { statSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join } from "node:path";

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** The first file that `name` can mean: itself, or one on the PATH. On Windows `.exe` may be left out. */
export function locate(name: string, platform: string = process.platform): string | undefined {
  // Explorer's "Copy as path" adds the quotes.
  const path = name.replace(/^"(.*)"$/, "$1").replace(/^~(?=[/\\])/, () => homedir());
  const places = [path, ...(process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, path))];
  return places.flatMap((place) => (platform === "win32" ? [`${place}.exe`, place] : [place])).find(isFile);
}
