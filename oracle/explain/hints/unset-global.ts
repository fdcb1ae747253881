import type { UnsetGlobal, Whereabouts } from "../../incident.js";
import { clashAdvice } from "../causes/import-clash.js";
import { tooNewAdvice } from "../causes/too-new.js";
import { inOtherModule } from "../causes/other-module.js";
import {
  causeOfAbsence,
  likeliestNamesake,
  supplierOf,
  unsetGlobalAdvice,
  type Cause,
} from "../causes/unset-global.js";
import { describeOwner } from "../describe.js";
import { evalsIn } from "../evals.js";
import type { Examined } from "../examine.js";
import type { Advice } from "../explanation.js";
import { isCertain, isRead, isWrite, pointTo, runsLater, type Sighting } from "../overview.js";
import { byPosition, spanOf } from "../positions.js";
import { assignGlobal, isImplicit } from "../remedies.js";
import { macroHint } from "./macros.js";
import { findingAt, macroCallOf, sightingAt, sightingsOf } from "./shared.js";

type Unset = UnsetGlobal & Whereabouts;

export function unsetGlobalHint(incident: Unset, program: Examined): Advice | undefined {
  const { name, module, cause, hygiene } = incident;
  const { overview, explanation } = program;
  if (name.startsWith("@")) return missingMacro(incident, program);
  const isUnplaced = (each: Sighting): boolean =>
    isRead(each) && each.occurrence.uncertain && each.occurrence.scope.name === module;
  const read =
    sightingAt(name, incident.at, program) ?? (incident.at ? undefined : sightingsOf(name, program).find(isUnplaced));

  if (read && cause === "ambiguous") return clashAdvice(read, incident.sources);
  if (read && cause === "too-new") {
    const earlier = evalsIn(read.statement, overview).findLast(
      ({ spot }) => byPosition(spot.node, read.occurrence) < 0,
    );
    return tooNewAdvice(read, "global", earlier);
  }
  const hasNamesake = overview.named(name).some(isWrite);
  const ofMacro = hygiene && (hygiene === "assignment" || hasNamesake) && macroHint(name, hygiene, incident, program);
  if (ofMacro) return ofMacro;
  if (incident.localOfCaller) return localUnderEval(incident, program);
  const evalMethod = explanation.findings.find(({ kind }) => kind === "eval-redefined");
  if (evalMethod && !hasNamesake) return evalMethod;
  if (!read) return qualifiedRead(incident, program);
  const advice = unsetGlobalAdvice(
    read,
    `\`${name}\` is a global here, and it has no value`,
    causeOf(read, incident, program),
  );
  const finding = findingAt([read], ["unassigned-global"], program);
  return finding?.fix === advice.fix ? finding : advice;
}

function causeOf(read: Sighting, { name, module, sources, elsewhere }: Unset, { overview }: Examined): Cause {
  const home = sources[0] ?? module;
  const writes = overview.ofGlobal(name, home).filter((each) => each.occurrence.use === "write" && isCertain(each));
  const write = writes.findLast(({ order }) => order < read.order) ?? writes[0];
  const other = likeliestNamesake(read, overview);
  const followsLocal = other && isImplicit(other) && other.order < read.order;
  if (write && (write.order < read.order || !followsLocal)) {
    const what = write.defines === "function" || write.defines === "type" ? "definition" : "assignment";
    const fix = `make sure that ${runsLater(write) ? "its function is called" : `the ${what} runs`} before the read`;
    return { related: pointTo(write, `this ${what} had not run`, read), fix };
  }
  if (home !== module)
    return { related: [], fix: `the name comes from ${home}, which gives it no value: assign it there` };
  const [holder] = elsewhere;
  if (holder && other?.statement !== read.statement)
    return inOtherModule(
      read,
      holder,
      overview.ofGlobal(name, holder).find(isWrite) ?? overview.ofGlobal(name, holder)[0],
    );
  return causeOfAbsence(read, overview);
}

function localUnderEval({ name, module, localOfCaller, calledAt }: Unset, program: Examined): Advice | undefined {
  const finding = program.explanation.findings.find((each) => each.kind === "eval-of-local" && each.name === name);
  const local = sightingAt(name, localOfCaller, program);
  if (finding || !local || !calledAt) return finding;
  return {
    name,
    ...calledAt,
    length: 1,
    message: `\`eval\` runs code in the global scope of ${module}, and cannot see the local \`${name}\``,
    label: `the code that this runs reads the global \`${name}\``,
    related: [
      { ...spanOf(local.occurrence), label: `this \`${name}\` is local to ${describeOwner(local.occurrence.scope)}` },
    ],
    fix: "put the local's value into the code with `$`, or keep such values in a `Dict` and look them up by name",
  };
}

/** `Mod.name`, or code that has no place. */
function qualifiedRead({ name, module, elsewhere, at, calledAt }: Unset, program: Examined): Advice | undefined {
  const [holder] = elsewhere;
  const local = sightingsOf(name, program).find(
    (each) => isWrite(each) && each.statement.site.module.path === module && each.occurrence.madeAt,
  );
  const place = at ?? calledAt;
  if (!place || !(holder || local)) return undefined;
  const other = local ?? program.overview.ofGlobal(name, holder!).find(isWrite);
  const owner = local ? `local to ${describeOwner(local.occurrence.scope)}` : `a global of ${holder}`;
  const remedy = local && assignGlobal(local, program.overview);
  return {
    name,
    ...place,
    length: 1,
    message: `${module} has no global \`${name}\` with a value; the one that has been assigned is ${owner}`,
    label: `this looks \`${name}\` up in ${module}`,
    related: other ? [{ ...spanOf(other.occurrence), label: owner }] : [],
    fix: remedy
      ? `${remedy} to assign the global`
      : local
        ? "only a global can be reached through its module"
        : `write \`${holder}.${name}\``,
  };
}

function missingMacro({ name }: Unset, program: Examined): Advice | undefined {
  const call = macroCallOf(name, program);
  if (!call) return undefined;
  const { module, regime } = call.statement.site;
  const supplier = module.macros.has(name) ? undefined : supplierOf(name, regime);
  return {
    name,
    ...call.span,
    message: `${module.path} had no macro \`${name}\` when this statement was expanded`,
    label: "macros are expanded before any of their statement runs",
    related: [],
    fix: supplier ?? "define or import it in an earlier top-level statement",
  };
}
