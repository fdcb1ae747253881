import type { Limits } from "../../oracle/limits.js";
import { readMistakeName } from "../../oracle/mistakes/index.js";
import type { Level } from "../protocol/bindings.js";
import type { Engine } from "../protocol/engine.js";
import { mistakenEngine, oracleEngine } from "./oracle-engine.js";

export type { Answer, BindingsAnswer, Engine, EngineInfo, Program, Relaxation } from "../protocol/engine.js";
export { smokeCheck, type SmokeResult } from "./smoke.js";

export interface EngineOptions {
  /** `oracle` (the default), `julia`, a preset, a misinterpreter, or the path of an engine file. */
  engine?: string;
  /** A command to run for each program, such as `prog {file}`. It replaces that of a preset or an engine file. */
  cmd?: string;
  /** A command that starts a worker. It replaces that of a preset or an engine file. */
  worker?: string;
  /** The regime that will be asked for, if it is known. A worker's first, trial program uses it. */
  regime?: string;
  /** The level that will be asked for, likewise. */
  level?: Level;
  jobs?: number;
  /** The time limit for one program. The oracle counts steps instead. */
  timeoutSeconds?: number;
  /** For the oracle. */
  limits?: Partial<Limits>;
}

/** Throws a `UserError` if the engine cannot be found or started. Call `close` on the result when done. */
export async function openEngine(options: EngineOptions = {}): Promise<Engine> {
  const { engine = "oracle", cmd, worker } = options;
  if (cmd === undefined && worker === undefined) {
    if (engine === "oracle") return oracleEngine(options.limits);
    if (readMistakeName(engine) && !/\.(ya?ml|json)$|[/\\]/i.test(engine))
      return mistakenEngine(engine, options.limits);
  }
  // Loaded late, so that a run on the oracle does not pay for process handling.
  const { openOutsideEngine } = await import("./outside-engine.js");
  return openOutsideEngine(options);
}
