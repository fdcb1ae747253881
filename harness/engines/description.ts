import type { Dialect } from "../protocol/wording/dialect.js";
import type { EngineInfo } from "../protocol/engine.js";
import type { Context } from "../../oracle/regimes/index.js";

export interface JuliaStart {
  kind: "julia";
  flags: readonly string[];
  driver?: string;
  context: Context;
}

/** An outside engine, as an engine file or the command line describes it. */
export interface EngineDescription {
  start: { kind: "command" | "worker"; command: readonly string[] } | JuliaStart;
  /** Outranks what the engine says of itself. */
  info: Partial<EngineInfo>;
  dialect: Dialect;
  /** Where it is started. The default is the current folder. */
  cwd?: string;
  env?: Record<string, string>;
  timeoutSeconds?: number;
  startupSeconds?: number;
}

export interface EngineSettings extends EngineDescription {
  jobs: number;
  timeoutSeconds: number;
}
