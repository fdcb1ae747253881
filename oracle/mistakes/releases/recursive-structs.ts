import { block } from "../../resolve/build.js";
import type { Core, Lambda, Name, Primitive } from "../../resolve/core.js";
import { forEachChild, forEachNode } from "../../resolve/walk.js";
import { replace } from "../places.js";

function mentions(node: Core, type: Name): boolean {
  let isFound = node.kind === "name" && node.variable === type.variable;
  forEachChild(node, (child) => (isFound ||= mentions(child, type)));
  return isFound;
}

/** "recursive-struct-renewed": a field that names the struct means the new type, so it never equals the old field. */
export function renewRecursiveStructs(statement: Lambda): void {
  const definitions: Primitive[] = [];
  forEachNode(
    statement,
    (node) => node.kind === "primitive" && node.operation === "finish-type" && definitions.push(node),
  );
  for (const definition of definitions) {
    const [type, ...fieldTypes] = definition.args as [Name, ...Core[]];
    if (fieldTypes.some((field) => mentions(field, type))) replace(definition, (finish) => block([finish, type]));
  }
}
