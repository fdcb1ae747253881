import type { Limits } from "../../oracle/limits.js";
import { findOracleRegime } from "../../oracle/mistakes/index.js";
import { DEFAULT_REGIME, findRegime } from "../../oracle/regimes/index.js";
import { excerpt } from "../protocol/faults.js";
import { askOracle, askOracleForBindings } from "./oracle-engine.js";

export interface ServeOptions {
  /** Answers every request in this regime, whatever it asks for. A bare mistake is made over what it asks for. */
  regime?: string;
  limits?: Partial<Limits>;
}

/** The oracle's reply to one line of the worker protocol. Never throws. */
export function answerRequest(line: string, options: ServeOptions = {}): string {
  let request: unknown;
  try {
    request = JSON.parse(line);
  } catch {
    return refuseLine(line, "it is not JSON");
  }
  if (typeof request !== "object" || request === null || Array.isArray(request)) {
    return refuse(null, "it is not a JSON object");
  }
  const {
    id: given,
    source,
    regime: asked,
    level = "outcome",
    asReleased = false,
  } = request as Record<string, unknown>;
  const id = typeof given === "number" || typeof given === "string" ? given : null;
  const name = options.regime ?? asked ?? DEFAULT_REGIME;
  if (typeof source !== "string") return refuse(id, '"source" must be a string');
  if (typeof name !== "string") return refuse(id, '"regime" must be a string');
  const regime = findOracleRegime(name, typeof asked === "string" ? findRegime(asked)?.name : undefined)?.name;
  if (!regime) return refuse(id, `unknown regime "${excerpt(name)}"`);
  if (level !== "outcome" && level !== "bindings") return refuse(id, '"level" must be "outcome" or "bindings"');
  if (typeof asReleased !== "boolean") return refuse(id, '"asReleased" must be true or false');
  if (asReleased && level === "bindings") return refuse(id, '"asReleased" is for the outcome level');

  const answer =
    level === "outcome"
      ? askOracle({ source, regime, asReleased }, options.limits)
      : askOracleForBindings({ source, regime }, options.limits);
  if (answer.status === "finished") {
    if ("bindings" in answer) return JSON.stringify({ id, ...answer.bindings });
    const { stdout, error, warnings } = answer.outcome;
    return JSON.stringify({ id, stdout, error, warnings });
  }
  return JSON.stringify({ id, [answer.status === "unsupported" ? "unsupported" : "internalError"]: answer.reason });
}

/** Refuses a line that could not be parsed, under its id if it starts with one. */
export function refuseLine(start: string, problem: string): string {
  const id = /^\s*\{\s*"id"\s*:\s*(\d{1,15})\s*[,}]/.exec(start)?.[1];
  return refuse(id === undefined ? null : Number(id), problem);
}

function refuse(id: number | string | null, problem: string): string {
  return JSON.stringify({ id, unsupported: `bad request: ${problem}` });
}
