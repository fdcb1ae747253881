import {
  accessSync,
  appendFileSync,
  constants,
  existsSync,
  mkdirSync,
  realpathSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { createRequire } from "node:module";
import { dirname, resolve, sep } from "node:path";
import writeFileAtomic from "write-file-atomic";
import { ignoreFileSizeSignal } from "./file-size-signal.js";
import { UserError } from "../user-error.js";
import { describeFileError } from "./file-errors.js";

const require = createRequire(import.meta.url);

/** Foresees the usual failures of `writeText`, so that a long run is not made in vain. It writes nothing. */
export function requireWritable(path: string): void {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (stats) accessSync(path, constants.W_OK);
    if (stats?.isFile() === false) return;
    // The new text is written beside the file.
    let folder = dirname(realPath(path));
    while (!existsSync(folder) && dirname(folder) !== folder) folder = dirname(folder);
    accessSync(`${folder}${sep}.`, constants.W_OK);
  } catch (error) {
    throw cannotWrite(path, error);
  }
}

function cannotWrite(path: string, error: unknown): UserError {
  return new UserError(`Cannot write ${path}: ${describeFileError(error)}`);
}

function realPath(path: string): string {
  return existsSync(path) ? realpathSync(path) : resolve(path);
}

function writing<Result>(path: string, write: () => Result): Result {
  ignoreFileSizeSignal();
  try {
    mkdirSync(dirname(path), { recursive: true });
    return write();
  } catch (error) {
    throw cannotWrite(path, error);
  }
}

/** Replaces a file all at once, so that an interruption or a full disk leaves the old text. Makes missing folders. */
export function writeText(path: string, text: string): void {
  writing(path, () => {
    // Renaming over a device or a pipe would replace it.
    if (statSync(path, { throwIfNoEntry: false })?.isFile() === false) return writeFileSync(path, text);
    // The library's own write takes a short one for a whole one.
    writeFileAtomic.sync(path, "", { tmpfileCreated: (temporary) => writeFileSync(temporary, text) });
  });
}

export function appendText(path: string, text: string): void {
  writing(path, () => appendFileSync(path, text));
}

/** A lock this old was left by a process that was killed. */
const STALE_LOCK_MILLISECONDS = 30_000;

/** Keeps other processes' updates out while `update` reads a file and writes it again. It should be quick. */
export function whileLocked<Result>(path: string, update: () => Result): Result {
  const release = writing(path, () => lock(path));
  try {
    return update();
  } finally {
    release();
  }
}

function lock(path: string): () => void {
  // Loaded late, since loading it sets up signal handlers.
  const { lockSync } = require("proper-lockfile") as typeof import("proper-lockfile");
  for (;;) {
    try {
      return lockSync(realPath(path), { realpath: false, stale: STALE_LOCK_MILLISECONDS });
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "ELOCKED") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
    }
  }
}
