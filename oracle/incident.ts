import type { BindingComplaint } from "./regimes/binding-messages.js";
import type { UndefinedCause } from "./runtime/exceptions.js";
import type { Position } from "./syntax/ast.js";

/** What the run knew about the error that ended it. It is plain data, in which a module is its path. */
export type Incident = Whereabouts & (UnsetLocal | UnsetGlobal | FailedCall | RefusedBinding);

export interface Whereabouts {
  /** Where it happened. Code that went through a macro or `eval` has no place. */
  at?: Position;
  /** The nearest place among the callers. */
  calledAt?: Position;
}

export interface UnsetLocal {
  kind: "unset-local";
  name: string;
  madeAt?: Position;
  /** Hygiene renamed it, so it is a macro's own. */
  isMacros: boolean;
}

export interface UnsetGlobal {
  kind: "unset-global";
  name: string;
  module: string;
  cause?: UndefinedCause;
  /** The module that lends the name, or those that clash on it. */
  sources: string[];
  /** The other modules whose own global of this name has a value. */
  elsewhere: string[];
  /** Hygiene renamed the name that was read, or tied it to the macro's module; or renamed an assignment to it. */
  hygiene?: "read" | "assignment";
  /** The code that called `eval` has a local of this name, which was made here. */
  localOfCaller?: Position;
}

export type FailedCall =
  | { kind: "not-callable"; type: string }
  /** The result of `@main`'s function could not be made an exit status. */
  | { kind: "exit-status"; type: string }
  /** The method exists in a later world than the caller's. */
  | { kind: "method-too-new"; name: string }
  /** A method would fit, but is for another type of the same name. */
  | { kind: "twin-type"; name: string; given: string; wanted: string }
  /** Another function of the same name has a method that fits, or is Base's. `called` is absent for a local function. */
  | { kind: "twin-function"; name: string; called?: string; other: string };

export interface RefusedBinding {
  kind: "refused-binding";
  complaint: BindingComplaint;
  name: string;
  module: string;
  owner: string;
}
