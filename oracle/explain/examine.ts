import { DEFAULT_LIMITS, describeLimit, type Limits } from "../limits.js";
import { DEFAULT_REGIME, findRegime, type Regime } from "../regimes/index.js";
import { hintForError } from "./error-hints.js";
import { errorOf } from "./errors.js";
import type { Explanation } from "./explanation.js";
import { findingsIn } from "./findings/index.js";
import { annotate, boxedCaptures } from "./notes.js";
import { Overview } from "./overview.js";
import { byPosition } from "./positions.js";
import { ProgramWalk } from "./program.js";
import { Sources, type ReadIncluded } from "./sources.js";

/** An explanation keeps a record of every name in the text, so less text fills the heap. */
export const EXPLAIN_LIMITS: Limits = { ...DEFAULT_LIMITS, fileSize: 500_000 };

export interface ExplainOptions {
  /** Defaults to `DEFAULT_REGIME`. */
  regime?: Regime | string;
  /** Only `nesting` and `fileSize` apply, since nothing runs. Included files count towards the size. */
  limits?: Partial<Limits>;
  /** Without it, no `include` is followed. */
  readIncluded?: ReadIncluded;
}

/** An explanation, and what it was made from. */
export interface Examined {
  readonly explanation: Explanation;
  readonly overview: Overview;
  readonly regime: Regime;
  readonly source: string;
}

export function examine(source: string, options: ExplainOptions): Examined {
  const { regime: given = DEFAULT_REGIME } = options;
  const regime = typeof given === "string" ? findRegime(given) : given;
  if (!regime) throw new RangeError(`There is no regime named ${JSON.stringify(given)}.`);
  const limits = { ...EXPLAIN_LIMITS, ...options.limits };
  const overview = new Overview();
  const sources = new Sources(regime, limits, options.readIncluded);
  const isTooLarge = source.length > limits.fileSize;
  const main = sources.read(isTooLarge ? "" : source);
  const explanation = main.result;
  if (isTooLarge)
    explanation.errors.push({ kind: "limit", message: describeLimit("fileSize", limits), line: 1, column: 1 });

  const walk = new ProgramWalk(regime, sources, overview);
  walk.run(main);
  overview.hasGaps =
    sources.all.some(({ result }) => result.errors.length > 0) || overview.statements.some(({ failure }) => failure);
  for (const statement of overview.statements) {
    const { findings, notes, errors } = sources.resultOf(statement.site.text);
    const { failure, written } = statement;
    try {
      const hint = hintForError(statement, overview);
      if (failure) errors.push({ ...errorOf(failure, written), ...(hint && { hint }) });
      annotate(statement, overview);
      for (const finding of findingsIn(statement, overview, walk.ambiguous.get(statement) ?? []))
        findings.push(finding);
      for (const note of boxedCaptures(statement, overview)) notes.push(note);
    } catch (tooDeep) {
      errors.push(errorOf(tooDeep, written));
    }
  }
  for (const { text, result } of sources.all) {
    const { occurrences, findings, notes, errors, warnings, statements } = result;
    for (const list of [occurrences, findings, notes, errors, warnings]) list.sort(byPosition);
    statements.sort((a, b) => a.line - b.line);
    const isNew = !explanation.included.some(({ path }) => path === text.path);
    if (text.path !== undefined && isNew) explanation.included.push({ path: text.path, findings, errors });
  }
  return { explanation, overview, regime, source };
}
