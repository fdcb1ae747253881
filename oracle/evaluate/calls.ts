import { Unsupported } from "../failures.js";
import { callValue } from "../library/index.js";
import { GeneratedBody } from "../macros/builtins/generated.js";
import {
  ANY,
  DataType,
  familyOf,
  JuliaFunction,
  matchSignature,
  methodError,
  Thrown,
  TYPE,
  TypeVar,
  UnionAll,
  UnmatchedCall,
} from "../runtime/index.js";
import type { Keywords, Type, Value } from "../runtime/index.js";
import { Frame } from "./frame.js";
import { ClosureFunction, mostSpecific, ProgramFunction, type Match } from "./functions.js";
import { startGenerated } from "./generated.js";
import type { Session } from "./session.js";

/** Gives the frame of the program's method for a call, or the result where the library answers it. */
export function startCall(session: Session, callee: Value, args: readonly Value[], keywords?: Keywords): Frame | Value {
  const matches = programMethods(session, callee, args, keywords !== undefined);
  if (matches.length > 0) {
    const match = mostSpecific(matches);
    if (!match) throw methodError(callee, args);
    if (isLibraryCallee(callee)) refuseUncertainOverride(match, callee);
    const cells = match.method.cells ?? (callee as ClosureFunction).cells;
    return new Frame(match.method.lambda, session.codeOf(match.method.lambda), match.method.module, cells, {
      callee,
      args,
      keywords,
      match,
    });
  }
  if (callee instanceof JuliaFunction && callee.native) return callee.native(session, args, keywords);
  if (callee instanceof ProgramFunction)
    throw keywords ? methodError(callee, args) : new Thrown(new UnmatchedCall(callee, args));
  if (callee instanceof GeneratedBody) return startGenerated(session, callee, args);
  return callValue(session, callee, args, keywords);
}

const NO_MATCHES: readonly Match[] = [];

export function programMethods(
  session: Session,
  callee: Value,
  args: readonly Value[],
  hasKeywords: boolean,
): readonly Match[] {
  const isFunction = callee instanceof JuliaFunction;
  const table =
    callee instanceof ProgramFunction ? callee.table : isFunction ? session.extensions.get(callee) : session.callables;
  if (!table?.size) return NO_MATCHES;
  session.stepsLeft -= table.size;
  const matches: Match[] = [];
  table.collectMatches(isFunction ? args : [callee, ...args], hasKeywords, session.world, matches);
  return matches;
}

/** Calls the code of a method with keywords, whose values come first in `args`. */
export function enterBody(session: Session, caller: Frame, args: readonly Value[]): Frame {
  const { callee, match } = caller.invocation!;
  const method = match.method.body!;
  const staticValues = matchSignature(method.signature, callee instanceof JuliaFunction ? args : [callee, ...args]);
  if (!staticValues) throw methodError(callee, args);
  const invocation = { callee, args, keywords: undefined, match: { method, staticValues } };
  return new Frame(
    method.lambda,
    session.codeOf(method.lambda),
    method.module,
    method.cells ?? caller.cells,
    invocation,
  );
}

function isLibraryCallee(callee: Value): boolean {
  return callee instanceof JuliaFunction
    ? !(callee instanceof ProgramFunction)
    : (familyOf(callee)?.isBuiltin ?? false);
}

/** The library has no signatures to compare with. A method for the program's own types, or for concrete ones, wins. */
function refuseUncertainOverride({ method: { signature } }: Match, callee: Value): void {
  const name = callee instanceof JuliaFunction ? callee.name : "a built-in type";
  const types = signature.vararg ? [...signature.parameters, signature.vararg] : signature.parameters;
  const isConcrete = (type: Type): boolean =>
    type instanceof DataType && !type.mentionsVariables && (type.family.kind !== "abstract" || type.family === TYPE);
  // Base has methods of these for any second argument, with which an untyped first one is ambiguous.
  const mayClash = types[0] === ANY && types.length > 1 && ["convert", "print", "show"].includes(name);
  if ((types.some(mentionsProgramType) && !mayClash) || types.every(isConcrete)) return;
  throw new Unsupported(`a method for abstract types added to ${name}`);
}

function mentionsProgramType(type: Value): boolean {
  if (type instanceof UnionAll) return mentionsProgramType(type.body);
  if (type instanceof TypeVar) return mentionsProgramType(type.upper);
  return type instanceof DataType && (!type.family.isBuiltin || type.parameters.some(mentionsProgramType));
}
