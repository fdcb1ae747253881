import type { Assign, Core, Lambda, Name, Reference, Temp } from "../resolve/core.js";
import { forEachNode, lambdasOf } from "../resolve/walk.js";

/** A name in resolved code. Desugaring may have made several from one that was written. */
export interface Mention {
  readonly name: Name;
  readonly use: "read" | "write" | "declare";
  readonly lambda: Lambda;
  /** For a write that makes something other than a variable. */
  readonly defines?: "function" | "type" | "constant";
}

export function mentionsIn(statement: Lambda): Mention[] {
  const mentions: Mention[] = [];
  const listed = new Set<Core>();
  forEachNode(statement, (node, lambda) => {
    const add = (target: Reference | Temp | string | null, use: Mention["use"], more?: Partial<Mention>): void => {
      if (typeof target === "object" && target?.kind === "name") mentions.push({ name: target, use, lambda, ...more });
    };
    switch (node.kind) {
      case "name":
        return listed.has(node) ? undefined : add(node, "read");
      case "assign":
        return add(node.target, "write", { defines: definedBy(node) });
      case "declare-local":
      case "declare-global":
      case "declare-const":
      case "declare-type":
        return add(node.target, "declare");
      case "list-locals":
        return node.names.forEach((name) => listed.add(name));
      case "only-if-used":
        return void (node.value.kind === "name" && listed.add(node.value));
      case "function":
        add(node.owner, "write", { defines: "function" });
        for (const inner of lambdasOf(node)) {
          for (const name of [inner.self, ...inner.staticParameters, ...inner.parameters])
            add(name, "write", { lambda: inner });
        }
    }
  });
  return mentions;
}

function definedBy({ target, constant }: Assign): Mention["defines"] {
  if (target.kind === "name" && target.variable?.origin === "global.type-name") return "type";
  return constant ? "constant" : undefined;
}

/** While a type is being defined it is held in a local, which is no variable of the program's. */
export function isLocal(name: Name): name is Name & { variable: NonNullable<Name["variable"]> } {
  return name.variable !== null && name.variable.origin !== "global.type-name";
}
