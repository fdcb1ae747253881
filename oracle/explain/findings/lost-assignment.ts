import { isExpr, type Node } from "../../syntax/ast.js";
import { lastName } from "../../syntax/shapes.js";
import { isBaseValue } from "../base-values.js";
import { describeOwner } from "../describe.js";
import type { Finding } from "../explanation.js";
import { about, isCertain, isRead, isWrite, pointTo, runsLater, spotOf } from "../overview.js";
import type { Overview, Sighting } from "../overview.js";
import { remembered } from "../remembered.js";
import { assignGlobal, isImplicit, loopOverOuter, outlastBlock } from "../remedies.js";
import { around, assignmentOf, callOf, isWithin, type Spot } from "../spots.js";
import type { Analysis } from "../statement.js";
import { globalLabel } from "./shared.js";
import { isWholeProgram } from "./whole-program.js";

/** A new local takes a value that seems meant for the variable that it hides. Nothing fails; the value is just lost. */
export function lostAssignments(statement: Analysis, overview: Overview): Finding[] {
  return overview.in(statement).flatMap((maker) => {
    if (overview.makerOf(maker) !== maker || !isCertain(maker) || maker.defines) return [];
    const { rule } = maker.occurrence;
    if (rule === "loop.variable") return lastValueOfLoop(maker, overview) ?? [];
    if (rule === "function.argument") return reboundArgument(maker, overview) ?? [];
    return (isImplicit(maker) && (readAsBases(maker, overview) ?? unreadLocal(maker, overview))) || [];
  });
}

/** `x = 1` in a function or a `let`, where only the global `x` is ever read. */
function unreadLocal(maker: Sighting, overview: Overview): Finding | undefined {
  const { name, scope } = maker.occurrence;
  const isPlain = assignmentOf(spotOf(maker)) === spotOf(maker)?.parent;
  if (!isPlain || overview.ofVariable(maker).some(isRead) || !overview.globalDefinition(maker)) return undefined;
  const uses = overview.ofGlobal(name, maker.statement.site.module.path);
  const isKnown = overview.globalDefinition(maker)!.order < maker.order || isWholeProgram(maker.statement, overview);
  const isWanted = isKnown && lastRead(uses) > maker.order;
  const remedy = isWanted && assignGlobal(maker, overview);
  if (!remedy) return undefined;
  return {
    kind: "lost-assignment",
    ...about(maker),
    message: `this assigns a new local \`${name}\`, which nothing reads, and leaves the global as it was`,
    label: `local to ${describeOwner(scope)}`,
    related: globalLabel(maker, overview),
    fix: `${remedy} to assign the global`,
  };
}

/** `v = ...` as the only use of an argument of `f!`, whose name promises to change what it is given. */
function reboundArgument(argument: Sighting, overview: Overview): Finding | undefined {
  const { name, scope, captured } = argument.occurrence;
  const all = overview.ofVariable(argument);
  const write = all[1]!;
  if (!scope.name?.endsWith("!") || captured || all.length < 2) return undefined;
  const [assignment, body, definition] = around(spotOf(write));
  const isOwnLine =
    assignment !== undefined &&
    assignment === assignmentOf(spotOf(write)) &&
    body?.node.head === "block" &&
    definition?.node.head === "function";
  const isUnused = all.every((each) => each === argument || isWithin(spotOf(each), assignment?.node));
  if (!isOwnLine || !isUnused || !isCertain(write)) return undefined;
  return {
    kind: "lost-assignment",
    ...about(write),
    message: `this gives the local \`${name}\` another value, which the caller does not see`,
    label: "changes the variable, not the object that was passed",
    related: pointTo(argument, "an argument is a local of its function", write),
    fix: `return the new value; or, for an array, change it in place with \`${name} .= ...\``,
  };
}

/** The order of a global's last read. A function can read it at any time. */
const lastRead = remembered((uses: readonly Sighting[]): number =>
  uses.some((each) => isRead(each) && runsLater(each)) ? Infinity : (uses.findLast(isRead)?.order ?? -1),
);

/** After the block that has the local, its name is read as a value, and silently means a function of Base's. */
function readAsBases(maker: Sighting, overview: Overview): Finding | undefined {
  const { name, scope } = maker.occurrence;
  if (overview.globalHome(maker) !== "Base" || isBaseValue(name)) return undefined;
  const read = overview.nextNamesake(
    maker,
    ({ occurrence, statement }) => occurrence.binding === "global" || statement !== maker.statement,
  );
  if (!read || read.occurrence.binding !== "global" || read.lambda.role !== maker.lambda.role || !isCertain(read))
    return undefined;
  const isNext = read.statement === maker.statement ? read.lambda === maker.lambda : !runsLater(maker);
  if (!isNext || read.occurrence.use !== "read" || callOf(spotOf(read)) || isFunctionArgument(spotOf(read)))
    return undefined;
  const remedy = outlastBlock(maker, read);
  return {
    kind: "lost-assignment",
    ...about(read),
    message: `here \`${name}\` is Base's function, since the variable ended with ${describeOwner(scope)}`,
    label: "from Base",
    related: pointTo(maker, `local to ${describeOwner(scope)}`, read),
    fix: remedy
      ? `${remedy}, so that the variable outlasts it`
      : "give the variable another name, and make it a global",
  };
}

/** It stands where a function is often meant: first among several arguments, after `|>`, or as a keyword's value. */
function isFunctionArgument(spot: Spot | undefined): boolean {
  const outer = spot?.parent?.node;
  if (!isExpr(outer, "call")) return outer?.head === "kw";
  const callee = lastName(outer.args[0]!) ?? "";
  return (
    ["|>", "∘"].includes(callee) || (spot!.index === 1 && outer.args.length > 2 && /^(?!print|isa$)\w/.test(callee))
  );
}

/** `i = 0; for i in v ... end; i`: the outer variable holds a placeholder, and is first read after the loop. */
function lastValueOfLoop(variable: Sighting, overview: Overview): Finding | undefined {
  const { name, scope } = variable.occurrence;
  const loop = around(spotOf(variable)).find(({ node }) => node.head === "for");
  const read = loop && overview.nextNamesake(variable, (other) => !isWithin(spotOf(other), loop.node));
  if (!read || read.occurrence.use !== "read" || runsLater(read) !== runsLater(variable)) return undefined;
  const outer = overview.ofVariable(read);
  const [setting, second] = outer;
  if (!setting || setting.order > variable.order || second !== read || outer.slice(1).some(isWrite)) return undefined;
  const isAround = setting.statement === variable.statement || !runsLater(variable);
  if (!isAround || !isCertain(read) || !isPlaceholder(setting)) return undefined;
  const isLocal = read.occurrence.binding === "local";
  const remedy = isLocal && loopOverOuter(variable);
  return {
    kind: "lost-assignment",
    ...about(variable),
    message: `${describeOwner(scope)} has its own \`${name}\`, so the value from its last pass is lost`,
    label: "a new local on each pass",
    related: [
      ...pointTo(setting, `the outer \`${name}\``, variable),
      ...pointTo(read, "reads the outer one", variable),
    ],
    fix: remedy
      ? `${remedy} to assign the outer variable`
      : `give the loop's variable another name, and write \`${isLocal ? "" : "global "}${name} = ...\` in the loop`,
  };
}

function isPlaceholder(setting: Sighting): boolean {
  if (setting.occurrence.use === "declare") return true;
  const assignment = spotOf(setting)?.parent?.node;
  const isConstant = (node?: Node): boolean =>
    node?.kind === "literal" || (node?.kind === "symbol" && node.name === "nothing");
  return !setting.defines && isWrite(setting) && isExpr(assignment, "=") && isConstant(assignment.args[1]);
}
