import { statSync } from "node:fs";
import { resolve } from "node:path";
import { UserError } from "../user-error.js";

const reserved: string[] = [];

/** Notes that this process will replace a file, so that it is refused as an input before any work is done. */
export function reserveOutput(path: string): void {
  reserved.push(path);
}

export function refuseToReadOutput(path: string): void {
  const output = reserved.find((each) => isSameFile(each, path === "-" ? "/dev/stdin" : path));
  if (output !== undefined) {
    throw new UserError(`--out ${output} would replace a file that this command reads. Name another file.`);
  }
}

/** Sees through links, and through letter case where the file system does. */
export function isSameFile(one: string, other: string): boolean {
  if (resolve(one) === resolve(other)) return true;
  try {
    const [a, b] = [statSync(one, { bigint: true }), statSync(other, { bigint: true })];
    return a.isFile() && a.ino !== 0n && a.ino === b.ino && a.dev === b.dev;
  } catch {
    return false;
  }
}
