import type { Context, Switches } from "../regimes/index.js";
import type { Hook } from "../resolve/hook.js";

/** One way to get one rule wrong. It is made by changing the statement between passes, or by changing switches. */
export interface Mistake extends Hook {
  readonly id: string;
  /** Said to an engine's author, such as "your loop variables leak". */
  readonly summary: string;
  /** The id of the spec rule that it breaks. */
  readonly rule: string;
  /** The step of spec/algorithm.md that it gets wrong, where that is not its rule's. */
  readonly step?: string;
  /** It cannot change a program whose text does not match. That spares a diagnosis most of its runs. */
  readonly needs: RegExp;
  /** The context to try it in, where it changes nothing in a file. */
  readonly context?: Context;
  readonly switches?: (base: Switches) => Partial<Switches>;
}

/** Text that defines a function, or might: a comprehension's body is one too. */
export const FUNCTION = /\b(function|do|macro)\b|->|\)(::\S+)?( +where .*)? *=(?!=)|[[(].*\bfor\b|@/s;

/** Text that opens a scope other than a function's. */
export const BLOCK = /\b(for|while|let|try|struct)\b|@/;
