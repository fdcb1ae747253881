import type { RuleId } from "../rules.js";
import { block, scope } from "../resolve/build.js";
import type { Construct, Core, Form, Lambda } from "../resolve/core.js";
import { replace, sitesOf, type Place, type Site } from "./places.js";

// Ways to take scopes and declarations away, or to add them.

export function remove(node: Core): void {
  replace(node, () => block([]));
}

export function dropDeclarations(statement: Lambda, kind: "declare-local" | "declare-global", origin: RuleId): void {
  for (const { node } of sitesOf(statement, kind)) if (node.origin === origin) remove(node);
}

/** Before names are resolved: these constructs open no scope, and so declare nothing. */
export function flatten(statement: Lambda, ...forms: Form[]): void {
  const isFlat = ({ place }: Site): boolean => forms.includes(place.scope.construct.form);
  for (const { node } of sitesOf(statement, "declare-local").filter(isFlat)) remove(node);
  for (const { node } of sitesOf(statement, "scope").filter(isFlat)) replace(node, ({ body }) => block([body]));
}

/** Puts a new scope around a node, and gives its place. */
export function enclose({ node, place }: Site, of: Construct): Place {
  const around = scope(of, { ...node });
  replace(node, () => block([around]));
  return { scope: around, lambda: place.lambda, parent: place };
}

const INLINE = new WeakSet<Lambda>();

/** Marks a function that the engine runs in place, so that its mistakes with closures spare it. */
export function inline(lambda: Lambda): void {
  INLINE.add(lambda);
}

export function isInline(lambda: Lambda): boolean {
  return INLINE.has(lambda);
}
