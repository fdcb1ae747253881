import type { Outcome, OutcomeError } from "../../oracle/outcome.js";
import type { Bindings, Level } from "./bindings.js";

export interface Program {
  source: string;
  regime: string;
}

export type NoAnswer =
  | { status: "unsupported"; reason: string }
  | { status: "timeout"; reason: string }
  | { status: "crash"; reason: string };

/** An error as it was read from an engine's words. */
export interface EngineError extends OutcomeError {
  /** The message stands for any of these. `reason` is the first. */
  reasons?: string[];
  /** No pattern knew the message of this syntax error, so `reason` is a guess or absent. */
  unread?: true;
}

export interface EngineOutcome extends Outcome {
  error: EngineError | null;
}

export type Answer = { status: "finished"; outcome: EngineOutcome } | NoAnswer;

export type BindingsAnswer = { status: "finished"; bindings: Bindings } | NoAnswer;

/** A part of an outcome that an engine cannot report, and that is therefore not compared. */
export type Relaxation = "warnings" | "output-before-error" | "syntax-reasons" | "error-names" | "error-kinds";

export interface EngineInfo {
  name: string;
  version?: string;
  /** The regime that it is judged against when none is asked for. */
  regime?: string;
  /** The level that it is judged at when none is asked for. At `bindings`, it runs no programs. */
  level?: Level;
  /** For a real Julia: its release, such as "1.5". Only then are that release's known bugs expected of it. */
  juliaRelease?: string;
  /** For an engine that runs on Julia through a driver: that Julia's release. */
  hostRelease?: string;
  relaxed: Relaxation[];
  /** Feature tags that it lacks. */
  lacks: string[];
}

export interface Engine {
  readonly info: EngineInfo;
  /** How many programs it can usefully run at once. */
  readonly jobs: number;
  /** jlscope wired it up itself, so it needs no smoke check. */
  readonly builtIn?: boolean;
  /** Never rejects for a fault of the engine's: that is a `timeout` or a `crash`. Extra calls wait their turn. */
  run(program: Program): Promise<Answer>;
  /** As `run`, for the bindings level. An engine that cannot be asked, such as a command, lacks it. */
  analyse?(program: Program): Promise<BindingsAnswer>;
  /** Ends every process and removes every temporary file. */
  close(): Promise<void>;
}
