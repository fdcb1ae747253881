import { Unsupported } from "../failures.js";
import type { FailedCall, Incident, UnsetGlobal, Whereabouts } from "../incident.js";
import { isCallable } from "../library/kinds.js";
import { Task } from "../library/tasks/scheduler.js";
import { complaintOf } from "../program/complaints.js";
import type { Variable } from "../resolve/core.js";
import { pathOf } from "../program/module.js";
import { isBaseExport } from "../regimes/base-names.js";
import * as R from "../runtime/index.js";
import type { Position } from "../syntax/ast.js";
import type { Frame } from "./frame.js";
import { ProgramFunction } from "./functions.js";
import type { Instruction } from "./instructions.js";
import { plainName } from "./report.js";
import type { Session } from "./session.js";

/** Reads from a finished session what its uncaught exception had to do with names, if anything. */
export function incidentOf(thrown: R.Value, session: Session): Incident | undefined {
  const exception = innermost(thrown);
  if (!(exception instanceof R.Struct)) return undefined;
  const site = session.throwSites.get(exception);
  const instruction = site?.frame.code.instructions[site.next - 1];
  const callers = framesFrom(site?.frame.caller);
  const whereabouts: Whereabouts = {
    at: placeOf(instruction),
    calledAt: callers.map(({ code, next }) => placeOf(code.instructions[next - 1])).find(Boolean),
  };

  const complaint = complaintOf(exception);
  if (complaint) {
    const [module, owner, at] = [pathOf(complaint.module), pathOf(complaint.owner), placed(complaint.at)];
    return { kind: "refused-binding", ...complaint, ...whereabouts, module, owner, at: at ?? whereabouts.at };
  }
  if (exception instanceof R.UndefinedVariable) {
    const name = plainName(exception.name);
    if (exception.scope !== "global")
      return {
        kind: "unset-local",
        name,
        madeAt: placed(exception.at),
        isMacros: name !== exception.name,
        ...whereabouts,
      };
    const isTied = instruction?.op === "read-global" && instruction.at.kind === "global-reference";
    const frames = framesFrom(site?.frame);
    return {
      ...unsetGlobal(exception, isTied, frames, session),
      ...whereabouts,
      at: placed(exception.at) ?? whereabouts.at,
    };
  }
  const [callee, args] = exception.type === R.EXCEPTIONS.MethodError ? exception.fields : [];
  if (callee === undefined || !(args instanceof R.Tuple)) return undefined;
  try {
    const call = failedCall(callee, args.items, site?.world, session);
    return call && { ...call, ...whereabouts };
  } catch (failure) {
    // Matching other methods may need more of the type system than the run did.
    if (failure instanceof Unsupported) return undefined;
    throw failure;
  }
}

/** Looks through what `include`, `wait` and `@sync` wrap an exception in. */
function innermost(exception: R.Value): R.Value {
  if (!(exception instanceof R.Struct)) return exception;
  if (exception.type === R.EXCEPTIONS.LoadError) return innermost(exception.fields[2] ?? null);
  const { task, exceptions } = (exception instanceof R.ApproximateException && exception.knownFields) || {};
  if (exceptions instanceof R.JuliaArray) return innermost(exceptions.items[0] ?? null);
  return task instanceof Task ? innermost(task.result) : exception;
}

function framesFrom(first: Frame | null | undefined): Frame[] {
  const frames: Frame[] = [];
  for (let frame = first; frame; frame = frame.caller) frames.push(frame);
  return frames;
}

function placed(at: Position | undefined): Position | undefined {
  return at?.line ? { line: at.line, column: at.column } : undefined;
}

function placeOf(instruction: Instruction | undefined): Position | undefined {
  return instruction && "at" in instruction ? placed(instruction.at) : undefined;
}

function unsetGlobal(error: R.UndefinedVariable, isTied: boolean, frames: Frame[], session: Session): UnsetGlobal {
  const name = plainName(error.name);
  const module = error.module ?? session.main;
  const isRenamed = (other: string): boolean => other !== name && plainName(other) === name;
  const variablesOf = (frame: Frame | undefined): Variable[] => [...(frame?.code.registers.keys() ?? [])];
  const holders = session.globals.modules.filter((each) => each.ownBinding(name)?.valueIn() !== undefined);
  const wasRenamed =
    variablesOf(frames[0]).some((variable) => isRenamed(variable.name)) ||
    session.globals.modules.some(({ bindings }) =>
      [...bindings.values()].some((each) => isRenamed(each.name) && each.valueIn() !== undefined),
    );
  const evalDepth = frames.findIndex(({ lambda }) => lambda.role === "statement");
  const callers = evalDepth < 0 ? [] : frames.slice(evalDepth + 1);
  return {
    kind: "unset-global",
    name,
    module: pathOf(module),
    cause: error.cause,
    sources: error.sources.map(pathOf),
    elsewhere: holders.filter((each) => each !== module).map(pathOf),
    hygiene: wasRenamed ? "assignment" : isTied || name !== error.name ? "read" : undefined,
    localOfCaller: placed(callers.flatMap(variablesOf).find((variable) => variable.name === name)?.at),
  };
}

function failedCall(
  callee: R.Value,
  args: readonly R.Value[],
  world: number | undefined,
  session: Session,
): FailedCall | undefined {
  if (!isCallable(callee)) return { kind: "not-callable", type: R.typeOf(callee).family.name };
  const { name, module } = callee instanceof R.JuliaFunction ? callee : (R.familyOf(callee) ?? {});
  if (!name || !module) return undefined;
  // With no code running, only the end of a script calls anything.
  if (world === undefined && name === "Int32") return { kind: "exit-status", type: R.typeOf(args[0]!).family.name };
  const fits = (other: R.Value): boolean => isCallable(other) && session.hasProgramMethod(other, args);
  session.world = world ?? session.world;
  const didFit = fits(callee);
  session.catchUp();
  if (fits(callee)) return didFit ? undefined : { kind: "method-too-new", name };

  const twin = twinType(callee, args, session);
  if (twin) return twin;
  const isLocal = callee instanceof R.JuliaFunction && callee.isClosure;
  const holder = session.globals.modules.find((each) => fits(each.ownBinding(name)?.valueIn() ?? null));
  const hidesBase = callee instanceof ProgramFunction && isBaseExport(name, session.regime);
  const other = holder ? pathOf(holder) : hidesBase && "Base";
  return other ? { kind: "twin-function", name, called: isLocal ? undefined : pathOf(module), other } : undefined;
}

/** Finds a method that fits but for a type that has the name of an argument's type, or of the type that was called. */
function twinType(callee: R.Value, args: readonly R.Value[], session: Session): FailedCall | undefined {
  const isFunction = callee instanceof R.JuliaFunction;
  const table =
    callee instanceof ProgramFunction ? callee.table : isFunction ? session.extensions.get(callee) : session.callables;
  const values = isFunction ? args : [callee, ...args];
  for (const { signature } of table?.currentMethods() ?? []) {
    if (signature.parameters.length !== values.length) continue;
    const misfits = values.flatMap((value, index) => {
      const parameter = signature.parameters[index]!;
      if (!(parameter instanceof R.TypeVar) && R.isa(value, parameter)) return [];
      const isOfType = parameter instanceof R.DataType && parameter.family === R.TYPE;
      const [given, wanted] = isOfType ? [value, parameter.parameters[0]!] : [R.typeOf(value), parameter];
      return { given: R.familyOf(given), wanted: R.familyOf(wanted) };
    });
    const [{ given, wanted } = {}] = misfits;
    if (
      given &&
      wanted &&
      misfits.every((each) => each.given !== each.wanted && each.given?.name === each.wanted?.name && each.given)
    )
      return { kind: "twin-type", name: given.name, given: pathOf(given.module), wanted: pathOf(wanted.module) };
  }
  return undefined;
}
