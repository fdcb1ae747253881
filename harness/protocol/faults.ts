import type { NoAnswer } from "./engine.js";

export const DEFAULT_TIMEOUT_SECONDS = 10;

/** The most that an engine may print for one program, on each stream. */
export const MAX_OUTPUT_BYTES = 16 * 2 ** 20;

/** A longer delay would overflow Node's timers, which then fire at once. */
const MAX_DELAY_MILLISECONDS = 2 ** 31 - 1;

export function after(seconds: number, action: () => void): NodeJS.Timeout {
  return setTimeout(action, Math.min(seconds * 1000, MAX_DELAY_MILLISECONDS));
}

/** The kind of an error that an engine does not describe in any known way. No case expects it. */
export const UNKNOWN_ERROR = "unknown";

export const CLOSED: NoAnswer = { status: "crash", reason: "the engine was closed before it answered" };

export const FLOODED: NoAnswer = crash(`flooded its output with more than ${MAX_OUTPUT_BYTES / 2 ** 20} MB`);

export function timedOut(seconds: number): NoAnswer {
  return { status: "timeout", reason: `no answer within ${seconds} s (raise the limit with --timeout)` };
}

/** `what` completes "the engine ...". */
export function crash(what: string, stderr = ""): NoAnswer {
  const detail = stderr.trim() === "" ? "" : `\n${abridge(stderr.trim())}`;
  return { status: "crash", reason: `the engine ${what}${detail}` };
}

const KEPT_AT_EACH_END = 750;

/** Keeps both ends of a long stderr: a crash's cause comes before its backtrace, but after a log. */
export function abridge(text: string): string {
  if (text.length <= 2 * KEPT_AT_EACH_END) return text;
  return `${text.slice(0, KEPT_AT_EACH_END)}\n...\n${text.slice(-KEPT_AT_EACH_END)}`;
}

export function excerpt(text: string, length = 200): string {
  return text.length > length ? `${text.slice(0, length)}...` : text;
}
