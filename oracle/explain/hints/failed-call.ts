import type { FailedCall, Whereabouts } from "../../incident.js";
import { hiddenFunctionAdvice, homeOfHiddenFunction } from "../causes/hidden-function.js";
import { missingImportAdvice } from "../causes/missing-import.js";
import { tooNewAdvice } from "../causes/too-new.js";
import { describeOwner } from "../describe.js";
import { evalsIn } from "../evals.js";
import type { Examined } from "../examine.js";
import type { Advice } from "../explanation.js";
import { about, isRead, isWrite, pointTo, type Sighting } from "../overview.js";
import { byPosition } from "../positions.js";
import { macroCallOf, sightingAt, sightingsOf } from "./shared.js";

type Failed<Kind> = Extract<FailedCall, { kind: Kind }> & Whereabouts;

export function failedCallHint(incident: FailedCall & Whereabouts, program: Examined): Advice | undefined {
  switch (incident.kind) {
    case "not-callable":
      return calledVariable(incident, program);
    case "exit-status":
      return exitStatus(incident, program);
    case "method-too-new":
      return methodTooNew(incident, program);
    case "twin-type":
      return twinType(incident, program);
    case "twin-function":
      return twinFunction(incident, program);
  }
}

/** The names that are read on the line of the call that failed, its callee first. */
function readsNear({ at }: Whereabouts, { overview }: Examined): Sighting[] {
  const own = overview.statements.filter(({ site }) => site.text.path === undefined);
  const reads = own
    .flatMap((each) => overview.in(each))
    .filter((each) => isRead(each) && each.occurrence.line === at?.line);
  const isCallee = ({ occurrence }: Sighting): number => Number(byPosition(occurrence, at!) === 0);
  return reads.sort((a, b) => isCallee(b) - isCallee(a));
}

function calledVariable(incident: Failed<"not-callable">, program: Examined): Advice | undefined {
  const { overview } = program;
  const assignmentsTo = (read: Sighting): Sighting[] =>
    overview.ofVariable(read).filter((each) => isWrite(each) && each.defines !== "function");
  const [first, ...others] = readsNear(incident, program);
  // A function such as `map` may have been given the variable to call.
  const suspects = !first || assignmentsTo(first).length > 0 ? [first] : others;
  for (const call of suspects) {
    const [assignment] = call ? assignmentsTo(call) : [];
    if (!call || !assignment) continue;
    const { name } = call.occurrence;
    const definition = overview.ofVariable(call).find(({ defines }) => defines === "function");
    if (definition) {
      return {
        ...about(assignment),
        message: `the local function \`${name}\` is a variable like any other, and this assignment replaced it`,
        label: `assigns the \`${name}\` of ${describeOwner(call.occurrence.scope)}`,
        related: [
          ...pointTo(definition, "the function", assignment),
          ...pointTo(call, `by now of type ${incident.type}`, assignment),
        ],
        fix: "give the variable another name",
      };
    }
    const home = homeOfHiddenFunction(assignment, overview);
    if (home) return hiddenFunctionAdvice(call, assignment, home, incident.type);
  }
  return undefined;
}

function exitStatus({ type }: Failed<"exit-status">, program: Examined): Advice | undefined {
  const span = macroCallOf("@main", program)?.span;
  return (
    span && {
      name: "main",
      ...span,
      message: `Julia calls \`main\` after the last statement, and its result, of type ${type}, is no exit status`,
      label: "this makes `main` the entry point",
      related: [],
      fix: "return `nothing` or an integer from `main`",
    }
  );
}

function methodTooNew(incident: Failed<"method-too-new">, program: Examined): Advice | undefined {
  const [call] = readsNear(incident, program);
  if (!call) return undefined;
  const evals = evalsIn(call.statement, program.overview);
  return tooNewAdvice(
    call,
    "method",
    evals.findLast(({ spot }) => byPosition(spot.node, call.occurrence) < 0),
  );
}

function twinType({ name, given, wanted, ...where }: Failed<"twin-type">, program: Examined): Advice | undefined {
  const [first, ...later] = sightingsOf(name, program).filter(({ defines }) => defines === "type");
  const subject = readsNear(where, program)[0] ?? later.at(-1);
  if (!subject) return undefined;
  const isAgain = given === wanted;
  return {
    ...about(subject),
    message: isAgain
      ? `defining \`${name}\` again made a new type, and what was made for one of the two does not fit the other`
      : `${given}.${name} and ${wanted}.${name} are different types, and the method is for the second`,
    label: `no method here is for this \`${name}\``,
    related: [...pointTo(first, `one \`${name}\``, subject), ...pointTo(later.at(-1), `another \`${name}\``, subject)],
    fix: isAgain
      ? "define the type once, or make its methods and values again after the last definition"
      : "define the type in one module, and import it in the other",
  };
}

function twinFunction(
  { name, called, other, ...where }: Failed<"twin-function">,
  program: Examined,
): Advice | undefined {
  const { overview } = program;
  const call = sightingAt(name, where.at, program);
  const definitionIn = (module: string): Sighting | undefined =>
    overview.ofGlobal(name, module).find(({ defines }) => defines === "function");
  if (!called) {
    const maker = call && overview.makerOf(call);
    if (!maker || maker.defines !== "function") return undefined;
    return {
      ...about(maker),
      message: `this makes a local function \`${name}\`, which hides every method of the one in ${other}`,
      label: `local to ${describeOwner(maker.occurrence.scope)}`,
      related: [
        ...pointTo(definitionIn(other), "the global function", maker),
        ...pointTo(call, "calls the local one", maker),
      ],
      fix: "give the local function another name, or define the method at top level",
    };
  }
  // Base's came first; otherwise the later of the two failed to extend the earlier.
  const orderOf = (module: string): number => definitionIn(module)?.order ?? -1;
  const [original, copy] = orderOf(called) < orderOf(other) ? [called, other] : [other, called];
  const definition = definitionIn(copy);
  return (
    definition && {
      ...missingImportAdvice(definition, original),
      related: pointTo(call, `calls ${called}.${name}`, definition),
    }
  );
}
