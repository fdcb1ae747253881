import { FileLocals } from "./evaluate/file-locals.js";
import { describeError, describeWarning, plainName } from "./evaluate/report.js";
import { Session } from "./evaluate/session.js";
import { LimitExceeded, Unsupported } from "./failures.js";
import { expectNoWaitingTasks } from "./library/index.js";
import { DEFAULT_LIMITS, describeLimit, type Limits } from "./limits.js";
import { findOracleRegime } from "./mistakes/index.js";
import { withBugs } from "./mistakes/releases/index.js";
import type { Outcome, OutcomeError, WarningKind } from "./outcome.js";
import { DEFAULT_REGIME, type Regime } from "./regimes/index.js";
import { bugsOf, describeBug, type KnownBug, type ReleaseBug } from "./regimes/release-bugs.js";
import type { Lambda } from "./resolve/core.js";
import { Thrown, UndefinedVariable } from "./runtime/index.js";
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
  /** Is shown each top-level statement that runs, once its names are resolved. */
  onResolved?: (statement: Lambda) => void;
}

export type Evaluation =
  /** `stderr` holds the warnings and the error as the regime's release words them. */
  | {
      status: "finished";
      outcome: Outcome;
      stderr: string;
      /** After an `UndefVarError`: where the global was read, or where the local was made. */
      undefinedAt?: Position;
    }
  /** `reason` reads like "ccall at 3:1". `stdout` is what was printed until then. */
  | { status: "unsupported"; reason: string; stdout: string }
  /** With `outOfStack`, JavaScript's stack ran out before the limit was reached. */
  | { status: "limit"; limit: keyof Limits; reason: string; stdout: string; outOfStack?: true };

/** Runs a program, one top-level statement at a time, until its end or its first uncaught error. */
export function evaluate(source: string, options: EvaluateOptions = {}): Evaluation {
  const limits = options.limits ? { ...DEFAULT_LIMITS, ...options.limits } : DEFAULT_LIMITS;
  const regime = regimeOf(options.regime);
  const bugs = options.bugs ?? (options.asReleased ? bugsOf(regime) : []);
  const session = new Session(withBugs(regime, bugs), limits, options.onResolved);
  try {
    if (source.length > limits.fileSize) throw new LimitExceeded("fileSize");
    return runProgram(source, session);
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

function runProgram(source: string, session: Session): Evaluation {
  try {
    if (session.switches.fileIsLocalScope) session.file = new FileLocals(source, session);
    session.topLevel.source(source, session.main, "program");
    expectNoWaitingTasks(session);
    return finished(session, null);
  } catch (failure) {
    if (!(failure instanceof Thrown)) throw failure;
    const { exception } = failure;
    const evaluation = finished(session, describeError(exception, session));
    const at = exception instanceof UndefinedVariable ? exception.at : undefined;
    return at ? { ...evaluation, undefinedAt: { line: at.line, column: at.column } } : evaluation;
  }
}

function finished(session: Session, error: OutcomeError | null): Evaluation & { status: "finished" } {
  const warnings = session.warnings.map(({ kind, name }) =>
    NAMELESS_WARNINGS.has(kind) ? { kind } : { kind, name: plainName(name) },
  );
  const lines = session.warnings.map((warning) => describeWarning(warning, session));
  if (error) lines.push(`ERROR: ${error.message}`);
  return {
    status: "finished",
    outcome: { stdout: session.stdout, error, warnings },
    stderr: lines.map((line) => `${line}\n`).join(""),
  };
}

/** Julia's text for these names no variable. */
const NAMELESS_WARNINGS = new Set<WarningKind>([
  "deprecated-local-const",
  "deprecated-global-const",
  "deprecated-underscore-read",
]);
