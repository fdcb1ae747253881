import { Unsupported } from "../../failures.js";
import { again, block, nameAt } from "../../resolve/build.js";
import type { Core, FunctionDefinition, Lambda } from "../../resolve/core.js";
import { forEachChild, nameOfNode } from "../../resolve/walk.js";
import { replace, sitesOf, type Place } from "../places.js";
import { intrinsic } from "./intrinsic.js";

// Julia keeps the body of a local method with keywords in a hidden local, which the method's definition assigns.

function isWithin(place: Place | null, outer: Place): boolean {
  return place !== null && (place.scope === outer.scope || isWithin(place.parent, outer));
}

/**
 * "keyword-body-undefined": the function cannot be made if that local is in a scope which its first definition cannot
 * see, and the method cannot be called until its own definition has run. Julia's error names the hidden local.
 */
export function refuseUndefinedKeywordBodies(statement: Lambda): void {
  const sites = sitesOf(statement, "function");
  const before = new Map<FunctionDefinition, Core[]>();
  for (const { node, place } of sites) {
    const body = node.methods.at(-1)?.body?.lambda;
    const creator = body && sites.find((each) => each.node === node.closure?.creator);
    if (!body || !creator || creator.node === node) continue;
    const step = (act: () => unknown): Core => intrinsic(() => (act(), null), [], body);
    const refuse = (): never => {
      throw new Unsupported("an error of Julia's over the hidden body of a method with keywords", node);
    };
    let isDefined = false;
    const onCreation = isWithin(creator.place, place) ? () => (isDefined = false) : refuse;
    before.set(creator.node, [...(before.get(creator.node) ?? []), step(onCreation)]);
    before.set(node, [step(() => (isDefined = true))]);
    body.scope.body = block([step(() => isDefined || refuse()), body.scope.body]);
  }
  // The definitions themselves stay where they are, since closures and hoisted methods point to them.
  for (const { node } of sitesOf(statement, "block")) {
    const steps = node.body.flatMap((each) => [...((each.kind === "function" && before.get(each)) || []), each]);
    node.body.splice(0, Infinity, ...steps);
  }
}

/**
 * "keyword-signature-in-loop": the hidden local is a function, so its signature is evaluated before the top-level loop
 * that holds it, even for a global method. The loop's own locals and types have no values then.
 */
export function readKeywordSignaturesEarly(statement: Lambda): void {
  const loops = [...sitesOf(statement, "for"), ...sitesOf(statement, "while")];
  for (const { node: loop } of loops.filter(({ place }) => place.lambda === statement)) {
    const reads: Core[] = [];
    const types = new Set<string>();
    const visit = (node: Core): void => {
      const name = nameOfNode(node);
      if (node.kind === "declare-global" && node.origin === "global.type-name") types.add(node.target.name);
      const body = node.kind === "function" && !node.closure ? node.methods.at(-1)?.body : undefined;
      if (body && name && types.has(name.name)) reads.push(again(name));
      for (const variable of body?.signature?.captures ?? [])
        reads.push({ ...nameAt(variable.name, variable.at, true), variable });
      forEachChild(node, visit);
    };
    visit(loop);
    if (reads.length > 0) replace(loop, (original) => block([...reads, original]));
  }
}
