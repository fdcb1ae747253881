import { isExpr, type Expr, type Node } from "../syntax/ast.js";
import { isFunctionDefinition, itemsOf, withoutEscapes } from "../syntax/shapes.js";

// Which names hygiene takes for a macro's own variables. Julia decides this from the shape of the code, before and
// apart from scope resolution, so `x += 1` binds nothing here, and a loop's variable counts outside the loop too.

export interface BoundNames {
  /** Variables, which get fresh names. */
  readonly variables: string[];
  /** A named function's keyword arguments and escaped arguments, which keep their spelling. */
  readonly keywords: string[];
  /** A type's own name and `new`, which stay as they are whatever else binds them. */
  readonly fixed: string[];
}

/** The names that a form brings into scope, or undefined for a form that binds none by its header. */
export function namesBoundByHeader(form: Expr): BoundNames | undefined {
  const [first, second] = form.args;
  if (!first) return undefined;
  if (isFunctionDefinition(form) || form.head === "macro") {
    return first.kind === "expr" || form.head === "->" ? signatureNames(first, form.head === "->") : undefined;
  }
  switch (form.head) {
    case "where":
      return variables(form.args.slice(1).flatMap(typeParameterName));
    case "=":
      return isExpr(first, "curly") ? variables(first.args.slice(1).flatMap(typeParameterName)) : undefined;
    case "let":
      return variables(itemsOf(first).flatMap(targetNames));
    case "for":
    case "generator":
      return variables([]);
    case "try":
      return variables(second?.kind === "symbol" ? [second.name] : []);
    case "struct":
      return second && typeNames(second, ["new"]);
    case "abstract":
    case "primitive":
      return typeNames(first, []);
    default:
      return undefined;
  }
}

function variables(names: string[]): BoundNames {
  return { variables: names, keywords: [], fixed: [] };
}

function typeNames(header: Node, fixed: string[]): BoundNames {
  const own = isExpr(header, "<:") ? (header.args[0] ?? header) : header;
  const [name, ...parameters] = isExpr(own, "curly") ? own.args : [own];
  const plain = name && withoutEscapes(name);
  return {
    variables: parameters.flatMap(typeParameterName),
    keywords: [],
    fixed: plain?.kind === "symbol" ? [plain.name, ...fixed] : fixed,
  };
}

function typeParameterName(parameter: Node): string[] {
  let name: Node | undefined = parameter;
  if (isExpr(parameter, "<:") || isExpr(parameter, ">:")) name = parameter.args[0];
  if (isExpr(parameter, "comparison")) name = parameter.args[2];
  return name?.kind === "symbol" ? [name.name] : [];
}

function signatureNames(signature: Node, isArrow: boolean): BoundNames {
  const names = variables([]);
  let core = signature;
  while (core.kind === "expr" && core.args[0] && (core.head === "where" || (core.head === "::" && !isArrow))) {
    if (core.head === "where") names.variables.push(...core.args.slice(1).flatMap(typeParameterName));
    core = core.args[0];
  }
  if (isExpr(core, "call")) {
    const [callee, ...parameters] = core.args;
    if (isExpr(callee, "::")) addParameter(callee, names.variables, names);
    if (isExpr(callee, "curly")) names.variables.push(...oldStyleParameters(callee));
    for (const parameter of parameters) addParameter(parameter, names.variables, names);
  } else if (isArrow || isExpr(core, "tuple")) {
    addParameter(core, names.variables, variables([]));
  }
  return names;
}

/** Hygiene still reads `f{T}(x)` as 0.6 did, where it declared `T`. */
function oldStyleParameters(callee: Expr): string[] {
  return callee.args.slice(1).flatMap(typeParameterName);
}

function addParameter(parameter: Node | undefined, into: string[], names: BoundNames): void {
  if (parameter?.kind === "symbol") into.push(parameter.name);
  if (parameter?.kind !== "expr") return;
  const [first] = parameter.args;
  switch (parameter.head) {
    case "escape":
      if (first?.kind === "symbol") names.keywords.push(first.name);
      return;
    case "::":
      if (parameter.args.length === 2) addParameter(first, into, names);
      return;
    case "kw":
    case "=":
    case "...":
      return addParameter(first, into, names);
    case "tuple":
      for (const part of parameter.args) addParameter(part, into, names);
      return;
    case "parameters":
      for (const part of parameter.args) addParameter(part, isExpr(part, "...") ? into : names.keywords, names);
  }
}

/** The variable that a declaration, an assignment or a definition is about. */
function subjectOf(node: Node): Node {
  if (node.kind !== "expr" || !node.args[0]) return node;
  const hasSubject = node.head === "::" ? node.args.length === 2 : SUBJECT_FIRST.has(node.head);
  return hasSubject ? subjectOf(node.args[0]) : node;
}

const SUBJECT_FIRST = new Set(["=", "call", "curly", "where", "..."]);

export function subjectName(node: Node): string[] {
  const subject = subjectOf(node);
  return subject.kind === "symbol" ? [subject.name] : [];
}

function targetNames(target: Node): string[] {
  const subject = subjectOf(target);
  return isExpr(subject, "tuple") ? subject.args.flatMap(targetNames) : subjectName(subject);
}

export interface BodyNames {
  readonly assigned: Set<string>;
  readonly globals: Set<string>;
}

/** What `form` assigns or declares at any depth, leaving out escaped code and the insides of inner functions. */
export function namesBoundInBody(form: Node): BodyNames {
  const names: BodyNames = { assigned: new Set(), globals: new Set() };
  collect(form, true, names);
  return names;
}

function collect(node: Node, isRoot: boolean, names: BodyNames): void {
  if (node.kind !== "expr" || node.head === "escape" || !node.args[0]) return;
  const assign = (found: string[]): void => found.forEach((name) => names.assigned.add(name));
  let inner = node.args;
  if (node.head === "hygienic-scope") {
    for (const handedBack of escapedParts(node.args[0], 0)) collect(handedBack, isRoot, names);
    return;
  } else if (isFunctionDefinition(node)) {
    if (!isRoot) return assign(node.head === "->" ? [] : subjectName(node.args[0]));
  } else if (node.head === "=" || node.head === ":=") {
    assign(targetNames(node.args[0]));
    inner = node.args.slice(1);
  } else if (node.head === "local") {
    assign(node.args.flatMap(subjectName));
  } else if (node.head === "global") {
    for (const name of node.args.flatMap(subjectName)) names.globals.add(name);
  } else if (node.head === "tuple") {
    inner = node.args.flatMap((field) => (isExpr(field, "=") ? field.args.slice(1) : [field]));
  }
  for (const part of inner) collect(part, false, names);
}

/** The code that an inner macro hands back to its caller with `esc`, from `depth` macros further in. */
function escapedParts(node: Node, depth: number): Node[] {
  if (node.kind !== "expr" || node.head === "module" || node.head === "toplevel") return [];
  if (node.head === "escape" && depth === 0) return node.args.slice(0, 1);
  const innerDepth = depth + (node.head === "hygienic-scope" ? 1 : node.head === "escape" ? -1 : 0);
  return node.args.flatMap((part) => escapedParts(part, innerDepth));
}
