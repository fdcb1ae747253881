import type { CaseResult } from "../harness/suite/results.js";

/**
 * What a result means for the reader, worst first: its verdict, seen through whatever foretold or explains it.
 * `unsupported` is the engine's own answer, where `lacking` was declared beforehand and `blocked` was found out.
 */
export const STANDINGS = [
  "failure",
  "blocked",
  "unsupported",
  "surprise-pass",
  "unread",
  "known-failure",
  "known-bug",
  "host-bug",
  "lacking",
  "pass",
] as const;

export type Standing = (typeof STANDINGS)[number];

export function standingOf(result: CaseResult): Standing {
  if (result.verdict === "pass") return result.baseline?.status === "surprise-pass" ? "surprise-pass" : "pass";
  if (result.knownBug) return result.knownBug.host === undefined ? "known-bug" : "host-bug";
  if (result.lacking) return "lacking";
  if (result.baseline) return "known-failure";
  if (result.blockedBy) return "blocked";
  if (result.unread) return "unread";
  return result.verdict === "unsupported" ? "unsupported" : "failure";
}
