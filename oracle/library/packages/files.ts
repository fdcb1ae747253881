import { STRING } from "../../runtime/index.js";
import { utf8Bytes } from "../data/text.js";
import { isFunction, isString } from "../kinds.js";
import { Unknowable } from "../metaprogramming/unknowable.js";
import { method, type Guard, type Table } from "../table.js";

/** A path in a temporary folder, which exists only in memory. It lets a program write a file to `include`. */
export class TemporaryPath extends Unknowable {
  constructor(
    readonly folder: Map<string, string>,
    /** Empty for the folder itself. */
    readonly file = "",
  ) {
    super("the name of a temporary file", STRING);
  }

  beside(file: string): TemporaryPath | undefined {
    return /^\w[\w.-]*$/.test(file) ? new TemporaryPath(this.folder, file) : undefined;
  }
}

const isPath: Guard<TemporaryPath> = (value) => value instanceof TemporaryPath;

export const FILES: Table = {
  mktempdir: [
    method([], () => new TemporaryPath(new Map())),
    method([isFunction], (runtime, use) => runtime.call(use, [new TemporaryPath(new Map())])),
  ],
  tempname: method([], () => new TemporaryPath(new Map(), "#")),
  joinpath: method([isPath, isString], (_, path, file) => (path.file ? undefined : path.beside(file))),
  write: method([isPath, isString], (runtime, { folder, file }, text) => {
    runtime.allocate(text.length);
    return file ? (folder.set(file, text), BigInt(utf8Bytes(text).length)) : undefined;
  }),
};
