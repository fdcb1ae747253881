import type { Core, Lambda, Name, ScopeBlock } from "../resolve/core.js";
import { forEachChild, lambdasOf } from "../resolve/walk.js";

/** A scope, and those around it. */
export interface Place {
  readonly scope: ScopeBlock;
  readonly lambda: Lambda;
  readonly parent: Place | null;
}

/** A node and the innermost scope that holds it. A scope's place is its own. */
export interface Site<Node = Core> {
  readonly node: Node;
  readonly place: Place;
}

export function topOf(statement: Lambda): Place {
  return { scope: statement.scope, lambda: statement, parent: null };
}

/** Every node within a place, in the order of the text. The list is made first, so the nodes may then be changed. */
export function sitesIn(root: Place): Site[] {
  const sites: Site[] = [];
  const enter = (place: Place): void => {
    const visit = (node: Core): void => {
      if (node.kind === "scope") return enter({ scope: node, lambda: place.lambda, parent: place });
      sites.push({ node, place });
      if (node.kind === "function") {
        for (const lambda of lambdasOf(node)) enter({ scope: lambda.scope, lambda, parent: place });
      } else if (node.kind !== "is-defined" && node.kind !== "list-locals") forEachChild(node, visit);
    };
    sites.push({ node: place.scope, place });
    visit(place.scope.body);
  };
  enter(root);
  return sites;
}

type OfKind<Kind> = Extract<Core, { kind: Kind }>;

export function sitesOf<Kind extends Core["kind"]>(statement: Lambda, kind: Kind): Site<OfKind<Kind>>[] {
  return sitesIn(topOf(statement)).filter((site): site is Site<OfKind<Kind>> => site.node.kind === kind);
}

/** The name that a node reads, assigns, declares or defines. */
export function nameIn(node: Core): Name | undefined {
  const subject = node.kind === "function" ? node.owner : "target" in node ? node.target : node;
  return typeof subject !== "string" && subject.kind === "name" ? subject : undefined;
}

export function namesIn(place: Place): Name[] {
  return sitesIn(place).flatMap(({ node }) => nameIn(node) ?? []);
}

/** The names that `=` assigns. */
export function assignedNames(statement: Lambda): Site<Name>[] {
  return sitesOf(statement, "assign").flatMap(({ node: { target }, place }) =>
    target.kind === "name" ? [{ node: target, place }] : [],
  );
}

/** The scope around the construct that a place belongs to. One construct may open several scopes. */
export function outside(place: Place): Place {
  let outer = place;
  while (outer.parent && outer.scope.construct === place.scope.construct) outer = outer.parent;
  return outer;
}

/** The outermost scope of the function or statement that a place is in. */
export function bodyOf(place: Place): Place {
  return place.parent?.lambda === place.lambda ? bodyOf(place.parent) : place;
}

/** Turns a node into another where it stands, which spares every kind of parent a way to swap its children. */
export function replace<Node extends Core>(node: Node, replacement: (original: Node) => Core): void {
  Object.assign(node, replacement({ ...node }));
}
