import { LimitExceeded, Unsupported } from "../failures.js";
import { TemporaryPath } from "../library/packages/files.js";
import type { Value } from "../runtime/index.js";

/** Gives the text of a file, by a path that is absolute or relative to the program's folder. */
export type ReadFile = (path: string) => string | undefined;

/** Each level takes JavaScript's own stack, near whose end V8 may abort rather than throw. */
const DEEPEST = 100;

/** Finds the files that a program includes. A relative path starts from the file that is being included. */
export class Includes {
  private current: TemporaryPath | string = "";
  private depth = 0;

  constructor(private readonly readFile?: ReadFile) {}

  include(given: Value, run: (source: string) => Value): Value {
    const outer = this.current;
    const path = typeof given === "string" ? this.resolve(given) : given instanceof TemporaryPath ? given : undefined;
    const source = typeof path === "string" ? this.readFile?.(path) : path?.folder.get(path.file);
    if (source === undefined) throw new Unsupported("include of a file that the oracle has not been given");
    if (this.depth === DEEPEST) throw new LimitExceeded("callDepth", true);
    this.depth++;
    this.current = path!;
    try {
      return run(source);
    } finally {
      this.depth--;
      this.current = outer;
    }
  }

  private resolve(path: string): TemporaryPath | string | undefined {
    if (/^(?:[/\\]|[A-Za-z]:)/.test(path)) return path;
    const { current } = this;
    return typeof current === "string" ? current.replace(/[^/\\]*$/, "") + path : current.beside(path);
  }
}
