import type { MessagePort, ResourceLimits } from "node:worker_threads";
import type { EvaluateOptions, Evaluation } from "../../oracle/index.js";

/** The options may hold no function. */
export interface Request {
  source: string;
  options: EvaluateOptions;
}

export type Reply = { evaluation: Evaluation } | { failure: string; code?: string };

/** What the supervisor is started with. */
export interface Channel {
  port: MessagePort;
  /** Its one element becomes 1 once a reply is waiting at the port. */
  replied: Int32Array;
  /** What the oracle's thread runs, and with how much memory. */
  script: string;
  room: ResourceLimits;
}
