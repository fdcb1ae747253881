import { runEntryPoint } from "./evaluate/entry-point.js";
import { Includes, type ReadFile } from "./evaluate/include.js";
import { FileLocals } from "./evaluate/file-locals.js";
import { incidentOf } from "./evaluate/incident.js";
import { describeError, describeWarning, plainName } from "./evaluate/report.js";
import { Session } from "./evaluate/session.js";
import { LimitExceeded, Unsupported } from "./failures.js";
import type { Incident } from "./incident.js";
import { expectNoWaitingTasks } from "./library/index.js";
import { Unknowable } from "./library/metaprogramming/unknowable.js";
import { DEFAULT_LIMITS, describeLimit, type Limits } from "./limits.js";
import { findOracleRegime } from "./mistakes/index.js";
import { withBugs } from "./mistakes/releases/index.js";
import type { Outcome, WarningKind } from "./outcome.js";
import { DEFAULT_REGIME, type Regime } from "./regimes/index.js";
import { bugsOf, describeBug, type KnownBug, type ReleaseBug } from "./regimes/release-bugs.js";
import type { Lambda } from "./resolve/core.js";
import { hookOf } from "./resolve/hook.js";
import { Thrown, UndefinedVariable, type Value } from "./runtime/index.js";
import type { Position } from "./syntax/ast.js";
import { isStackOverflow } from "./syntax/nesting.js";

export interface EvaluateOptions {
  /** Defaults to `DEFAULT_REGIME`. */
  regime?: Regime | string;
  limits?: Partial<Limits>;
  /** Imitate the known bugs of the regime's release. Otherwise the oracle gives the rules' answer. */
  asReleased?: boolean;
  /** Imitate just these. */
  bugs?: readonly ReleaseBug[];
  /** The lines on which the entries of a session start, in order. An error then ends only its own entry. */
  entryLines?: readonly number[];
  /** For `include`, which is otherwise `unsupported`. */
  readFile?: ReadFile;
  /** Is shown each top-level statement that runs, once its names are resolved. */
  onResolved?: (statement: Lambda) => void;
}

/** What a program, or one entry of a session, did. */
export interface Finished {
  outcome: Outcome;
  /** The warnings and the error, as the regime's release words them. */
  stderr: string;
  /** After an `UndefVarError`: where the global was read, or where the local was made. */
  undefinedAt?: Position;
  /** What the error had to do with names, for the hint under it. */
  incident?: Incident;
}

export type Evaluation =
  /** With `entries`, the outcome has all their output and warnings, and the error of the last. */
  | ({ status: "finished"; entries?: (Finished & { line: number })[] } & Finished)
  /** `reason` reads like "ccall at 3:1". `stdout` is what was printed until then. */
  | { status: "unsupported"; reason: string; stdout: string }
  /** With `outOfStack`, JavaScript's stack ran out before the limit was reached. */
  | { status: "limit"; limit: keyof Limits; reason: string; stdout: string; outOfStack?: true };

/** Runs a program, one top-level statement at a time, until its end or its first uncaught error. */
export function evaluate(source: string, options: EvaluateOptions = {}): Evaluation {
  const limits = options.limits ? { ...DEFAULT_LIMITS, ...options.limits } : DEFAULT_LIMITS;
  const regime = regimeOf(options.regime);
  const bugs = options.bugs ?? (options.asReleased ? bugsOf(regime) : []);
  const session = new Session(withBugs(regime, bugs), limits, options.onResolved, new Includes(options.readFile));
  try {
    if (source.length > limits.fileSize) throw new LimitExceeded("fileSize");
    if (session.switches.fileIsLocalScope) session.file = new FileLocals(source, session);
    const { entryLines } = options;
    return {
      status: "finished",
      ...(entryLines?.length ? runEntries(source, entryLines, session) : runProgram(source, session)),
    };
  } catch (failure) {
    const { stdout } = session;
    if (failure instanceof Unsupported) {
      const { what, at } = failure;
      return { status: "unsupported", reason: at?.line ? `${what} at ${at.line}:${at.column}` : what, stdout };
    }
    // Recursion through the library, as in `map`, uses JavaScript's own stack.
    const exceeded = isStackOverflow(failure) ? new LimitExceeded("callDepth", true) : failure;
    if (!(exceeded instanceof LimitExceeded)) throw failure;
    const { limit, outOfStack } = exceeded;
    return outOfStack
      ? { status: "limit", limit, reason: "calls or data nested too deeply for the stack", stdout, outOfStack }
      : { status: "limit", limit, reason: describeLimit(limit, limits), stdout };
  }
}

/**
 * The known bugs that make a real Julia depart from `byTheRules`, which is what `evaluate` gave for the same arguments,
 * and what that Julia does instead. `run` is for a host that runs large programs apart.
 */
export function bugsThatChange(
  source: string,
  options: EvaluateOptions,
  byTheRules: Evaluation,
  run: typeof evaluate = evaluate,
): { bugs: KnownBug[]; evaluation: Evaluation } | undefined {
  const all = bugsOf(regimeOf(options.regime));
  if (byTheRules.status !== "finished" || all.length === 0) return undefined;
  const summary = (each: Evaluation): string =>
    each.status === "finished" ? JSON.stringify([each.outcome.stdout, each.stderr]) : each.reason;
  const imitate = (bugs: readonly ReleaseBug[]): Evaluation => run(source, { ...options, bugs });
  const evaluation = imitate(all);
  if (summary(evaluation) === summary(byTheRules)) return undefined;
  const needed = all.reduce((kept, bug) => {
    const without = kept.filter((other) => other !== bug);
    return summary(imitate(without)) === summary(evaluation) ? without : kept;
  }, all);
  return { bugs: needed.map(describeBug), evaluation };
}

function regimeOf(regime: Regime | string = DEFAULT_REGIME): Regime {
  const found = typeof regime === "string" ? findOracleRegime(regime) : regime;
  if (!found) throw new RangeError(`There is no regime named ${JSON.stringify(regime)}.`);
  return found;
}

function runProgram(source: string, session: Session): Finished {
  return observe(session, () => {
    session.topLevel.source(hookOf(session.regime)?.program?.(source) ?? source, session.main, "program");
    if (session.regime.context === "file") runEntryPoint(session);
    expectNoWaitingTasks(session);
  });
}

function runEntries(
  source: string,
  starts: readonly number[],
  session: Session,
): Omit<Evaluation & { status: "finished" }, "status"> {
  const lines = source.split("\n");
  const { topLevel } = session;
  topLevel.setsAns = false;
  const entries = starts.map((line, index) => {
    const [first, end = Infinity] = [index === 0 ? 1 : line, starts[index + 1]];
    const text = lines.slice(first - 1, end - 1).join("\n");
    const entry = observe(session, () =>
      topLevel.mainNames.setAns(topLevel.source(text, session.main, "program", first)),
    );
    if (entry.outcome.error) topLevel.mainNames.setErr(new Unknowable("the value of `err`"));
    return { line, ...entry };
  });
  expectNoWaitingTasks(session);
  const { outcome, undefinedAt, incident } = entries.at(-1)!;
  return {
    outcome: {
      stdout: session.stdout,
      error: outcome.error,
      warnings: entries.flatMap((each) => each.outcome.warnings),
    },
    stderr: entries.map(({ stderr }) => stderr).join(""),
    ...(undefinedAt && { undefinedAt }),
    ...(incident && { incident }),
    entries,
  };
}

function observe(session: Session, run: () => void): Finished {
  const [printed, warned] = [session.stdout.length, session.warnings.length];
  let exception: Value | undefined;
  try {
    run();
  } catch (failure) {
    if (!(failure instanceof Thrown)) throw failure;
    exception = failure.exception;
    session.machine.exceptions.length = 0;
  }
  const error = exception === undefined ? null : describeError(exception, session);
  const given = session.warnings.slice(warned);
  const warnings = given.map(({ kind, name }) =>
    NAMELESS_WARNINGS.has(kind) ? { kind } : { kind, name: plainName(name) },
  );
  const lines = [
    ...given.map((warning) => describeWarning(warning, session)),
    ...(error ? [`ERROR: ${error.message}`] : []),
  ];
  const at = exception instanceof UndefinedVariable ? exception.at : undefined;
  const incident = exception === undefined ? undefined : incidentOf(exception, session);
  return {
    outcome: { stdout: session.stdout.slice(printed), error, warnings },
    stderr: lines.map((line) => `${line}\n`).join(""),
    ...(at && { undefinedAt: { line: at.line, column: at.column } }),
    ...(incident && { incident }),
  };
}

/** Julia's text for these names no variable. */
const NAMELESS_WARNINGS = new Set<WarningKind>([
  "deprecated-local-const",
  "deprecated-global-const",
  "deprecated-underscore-read",
]);
