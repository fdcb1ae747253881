import { bindingMessage, type BindingComplaint } from "../regimes/binding-messages.js";
import type { Regime } from "../regimes/index.js";
import { errorException, type JuliaModule, type Thrown, type Value } from "../runtime/index.js";
import type { Position } from "../syntax/ast.js";

/** Why a global could not be declared, assigned or given a method. */
export interface Complaint {
  readonly complaint: BindingComplaint;
  readonly name: string;
  readonly module: JuliaModule;
  /** The module that the name is borrowed from, or else `module`. */
  readonly owner: JuliaModule;
  readonly at: Position;
}

const COMPLAINTS = new WeakMap<object, Complaint>();

export function complain(about: Complaint, regime: Regime): Thrown {
  const { text, isExact } = bindingMessage(about.complaint, about.name, about.module.name, about.owner.name, regime);
  const thrown = errorException(text, isExact);
  COMPLAINTS.set(thrown.exception as object, about);
  return thrown;
}

export function complaintOf(exception: Value): Complaint | undefined {
  return COMPLAINTS.get(exception as object);
}
