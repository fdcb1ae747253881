import { readFileSync } from "node:fs";
import type { ResourceLimits } from "node:worker_threads";
import { DEFAULT_LIMITS, type Limits } from "../../oracle/limits.js";

const MB = 2 ** 20;
/** Enough for the library's longest way from one call to the next, and for the passes over one level of syntax. */
const STACK_BYTES_PER_CALL = 3072;
const STACK_BYTES_PER_LEVEL = 8192;
const HEAP_BYTES_PER_ELEMENT = 100;

/** By default V8 reserves far more address space for a thread's code, and aborts the process if it cannot have it. */
export const SMALL_CODE_RANGE = { codeRangeSizeMb: 16 };
/** What two threads take besides the oracle's stack and heap. Most of it is the C library's arenas. */
const OVERHEAD_MB = 400;
const LEAST_MB = 64;

/** A stack and a heap that fit the limits. Undefined if the process may not take that much more address space. */
export function roomFor(limits: Partial<Limits> | undefined): ResourceLimits | undefined {
  const { callDepth, nesting, allocation } = { ...DEFAULT_LIMITS, ...limits };
  const spare = freeAddressSpaceMb() - OVERHEAD_MB;
  if (spare < LEAST_MB) return undefined;
  const within = (bytes: number, least: number, most: number): number =>
    Math.floor(Math.min(Math.max(Math.ceil(bytes / MB), least), most, spare / 2));
  return {
    ...SMALL_CODE_RANGE,
    stackSizeMb: within(callDepth * STACK_BYTES_PER_CALL + nesting * STACK_BYTES_PER_LEVEL, 16, 1024),
    maxOldGenerationSizeMb: within(allocation * HEAP_BYTES_PER_ELEMENT, 512, 16_384),
  };
}

/** What `ulimit -v` leaves. Only Linux enforces it. */
function freeAddressSpaceMb(): number {
  try {
    const limit = /^Max address space +(\d+)/m.exec(readFileSync("/proc/self/limits", "utf8"))?.[1];
    if (limit === undefined) return Infinity;
    const usedKb = /^VmSize:\s+(\d+)/m.exec(readFileSync("/proc/self/status", "utf8"))?.[1];
    return Number(limit) / MB - Number(usedKb ?? 0) / 1024;
  } catch {
    return Infinity;
  }
}
