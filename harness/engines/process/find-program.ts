import { lstatSync } from "node:fs";
import { basename, delimiter, resolve } from "node:path";
import which from "which";

/** The executable file that a command's first word names: a path from `folder`, or a name on the PATH. */
export function findProgram(word: string, folder = ".", path = process.env.PATH ?? ""): string | undefined {
  const folders = basename(word) === word ? path.split(delimiter) : [""];
  for (const entry of folders) {
    const candidate = resolve(folder, entry.replace(/^"(.*)"$/, "$1"), word);
    const found = which.sync(candidate, { nothrow: true }) ?? storeAlias(candidate);
    if (found !== undefined) return found;
  }
  return undefined;
}

/** An app from the Windows Store, such as juliaup, is a link that can be run but that `stat` may not follow. */
function storeAlias(path: string): string | undefined {
  if (process.platform !== "win32") return undefined;
  const alias = /\.exe$/i.test(path) ? path : `${path}.exe`;
  try {
    return lstatSync(alias).isDirectory() ? undefined : alias;
  } catch {
    return undefined;
  }
}
