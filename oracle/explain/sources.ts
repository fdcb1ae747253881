import type { Limits } from "../limits.js";
import type { Regime } from "../regimes/index.js";
import { syntaxOptions } from "../regimes/syntax-options.js";
import type { Explanation } from "./explanation.js";
import { readStatements, type Statement } from "./read/index.js";
import { SourceText } from "./source-text.js";

/**
 * Finds the file that `include(written)` names in the file `from`, which is undefined for the program itself. One file
 * must always have one `path`. Undefined leaves the `include` unfollowed.
 */
export type ReadIncluded = (written: string, from: string | undefined) => { path: string; source: string } | undefined;

/** One reading of one file, and what has been found in it. */
export interface Source {
  readonly text: SourceText;
  readonly statements: readonly Statement[];
  readonly result: Explanation;
  readonly includedBy?: Source;
}

/** Each level of `include` takes some of the stack. */
const DEEPEST_INCLUDE = 50;

/** The program's text, and the files that it includes. */
export class Sources {
  readonly all: Source[] = [];
  private readonly results = new Map<SourceText, Explanation>();
  private size = 0;

  constructor(
    private readonly regime: Regime,
    private readonly limits: Limits,
    private readonly readIncluded: ReadIncluded | undefined,
  ) {}

  read(source: string, path?: string, includedBy?: Source): Source {
    const syntax = syntaxOptions(this.regime, this.limits);
    const text = new SourceText(source, syntax.lookAlikes, path);
    const lists = { occurrences: [], findings: [], notes: [], errors: [], warnings: [], statements: [], included: [] };
    const result: Explanation = { regime: this.regime.name, ...lists };
    const read = { text, statements: readStatements(text, syntax, result.errors), result, includedBy };
    this.size += source.length;
    this.all.push(read);
    this.results.set(text, result);
    return read;
  }

  /** Undefined for a file that cannot be read, that includes itself, or that would pass a limit. */
  include(written: string, from: Source): Source | undefined {
    const file = this.readIncluded?.(written, from.text.path);
    if (!file || this.size + file.source.length > this.limits.fileSize) return undefined;
    let depth = 0;
    for (let outer: Source | undefined = from; outer; outer = outer.includedBy) {
      if (outer.text.path === file.path || ++depth > DEEPEST_INCLUDE) return undefined;
    }
    return this.read(file.source, file.path, from);
  }

  resultOf(text: SourceText): Explanation {
    return this.results.get(text)!;
  }
}
