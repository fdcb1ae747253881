import type { Regime } from "../../oracle/regimes/index.js";
import type { Engine, EngineInfo } from "../protocol/engine.js";
import type { Case } from "../suite/case.js";
import type { LeftOut } from "../suite/results.js";
import { planRun, selectRegimes } from "../suite/select.js";
import { UserError } from "../user-error.js";
import { record, type RecordOptions, type RecordSummary } from "./record.js";

/** The contexts that a Julia provides by itself. */
const RECORDED_CONTEXTS: readonly Regime["context"][] = ["file", "repl"];

export interface RecordCasesOptions extends Omit<RecordOptions, "julia"> {
  /** Regimes of the engine's release. By default its file and its REPL. */
  regimes?: readonly string[];
}

/** Runs new and edited cases on a real Julia, and saves its answers beside them. The engine is left open. */
export async function recordCases(
  engine: Engine,
  cases: readonly Case[],
  { regimes = [], ...options }: RecordCasesOptions = {},
): Promise<RecordSummary & { leftOut: LeftOut[] }> {
  // juliaup's `+channel` only chooses the Julia.
  if (process.env.JLSCOPE_JULIA_FLAGS?.replace(/^\s*\+\S+/, "").trim()) {
    throw new UserError("Julia's flags can change an outcome. Unset JLSCOPE_JULIA_FLAGS to record.");
  }
  const { questions, leftOut } = planRun(cases, regimesToRecord(engine.info, selectRegimes(regimes)));
  return { ...(await record(engine, questions, { ...options, julia: engine.info.version ?? "" })), leftOut };
}

function regimesToRecord({ name, version, juliaRelease, regime, relaxed }: EngineInfo, asked: Regime[]): Regime[] {
  if (juliaRelease === undefined || relaxed.length > 0) {
    throw new UserError(`Only a real Julia can be recorded, and ${name} is not one. Use --engine julia.`);
  }
  if (regime === undefined) throw new UserError(`jlscope has no regime for Julia ${version}, so cannot record it.`);
  const own = selectRegimes(RECORDED_CONTEXTS.map((context) => `julia-${juliaRelease}-${context}`));
  const foreign = asked.find((each) => !own.includes(each));
  if (foreign) {
    throw new UserError(`Julia ${version} records ${own.map((each) => each.name).join(" and ")}, not ${foreign.name}.`);
  }
  return asked.length > 0 ? asked : own;
}
