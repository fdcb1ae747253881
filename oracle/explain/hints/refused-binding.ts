import type { RefusedBinding, Whereabouts } from "../../incident.js";
import type { Position } from "../../syntax/ast.js";
import { relativePath } from "../causes/other-module.js";
import type { Examined } from "../examine.js";
import type { Advice } from "../explanation.js";
import { about, isRead, isWrite, pointTo, type Sighting } from "../overview.js";
import { spanOf } from "../positions.js";
import { findingAt, sightingAt } from "./shared.js";

type Refused = RefusedBinding & Whereabouts;
type Reason = Pick<Advice, "message" | "related" | "fix">;

/** For a global that could not be assigned, declared or given a method: what had already taken its name. */
export function refusedBindingHint(incident: Refused, program: Examined): Advice | undefined {
  const { name, module, at } = incident;
  if (incident.complaint === "otherModule") return at && fromOutside(incident, at);
  const writes = program.overview.ofGlobal(name, module).filter(isWrite);
  // A macro such as `@kwdef` may leave no place.
  const subject = sightingAt(name, at, program) ?? writes.at(-1);
  if (!subject) return undefined;
  const redefinition = findingAt(
    writes.filter(({ statement }) => statement === subject.statement),
    ["type-redefined"],
    program,
  );
  if (redefinition) return redefinition;
  const earlier = writes.find((each) => each.statement !== subject.statement);
  const reason =
    incident.owner === module ? takenByOwn(incident, subject, earlier) : takenByImport(incident, subject, program);
  return reason && { ...about(subject), label: "refused", ...reason };
}

function fromOutside({ name, module }: Refused, at: Position): Advice {
  return {
    name,
    ...at,
    length: 1,
    message: `in this release, only code within ${module} can assign its global \`${name}\``,
    label: "refused",
    related: [],
    fix: `call a function of that module which says \`global ${name}\`, or write \`@eval ${module} ${name} = ...\``,
  };
}

function takenByOwn(
  { name, complaint }: Refused,
  subject: Sighting,
  earlier: Sighting | undefined,
): Reason | undefined {
  if (!earlier) return undefined;
  const sort = earlier.defines ?? "variable";
  const related = pointTo(earlier, `this makes \`${name}\` a ${sort}`, subject);
  const renaming = "give one of the two another name";
  switch (complaint) {
    case "assignConstant":
    case "replaceConstant": {
      const canRebind = sort === "constant" && subject.statement.site.regime.switches.constants === "rebind";
      return {
        message: `\`${name}\` is a ${sort}${sort === "constant" ? "" : ", and so a constant"}, which this cannot replace`,
        related,
        fix:
          sort === "constant"
            ? `leave out \`const\` there to make it a variable${canRebind ? ", or repeat `const` at top level" : ""}`
            : renaming,
      };
    }
    case "alreadyVariable":
      return { message: `\`${name}\` is already a variable, and cannot become a constant`, related, fix: renaming };
    case "notAFunction": {
      const fix =
        sort === "variable" ? `${renaming}, or assign an anonymous function: \`${name} = (...) -> ...\`` : renaming;
      return { message: `\`${name}\` is already a ${sort}, and only a function or a type takes methods`, related, fix };
    }
    default:
      return undefined;
  }
}

function takenByImport(
  { name, module, owner, complaint }: Refused,
  subject: Sighting,
  program: Examined,
): Reason | undefined {
  const { overview } = program;
  const imports = overview
    .importsOf(name, module)
    .filter(({ text, line }) => text.path === undefined && line <= subject.occurrence.line);
  const use = overview
    .ofGlobal(name, module)
    .find((each) => isRead(each) && each.statement.written.line <= subject.occurrence.line);
  const last = imports.at(-1);
  const related = last
    ? [{ ...spanOf(last), label: `this \`${last.keyword}\` takes the name from ${owner}` }]
    : pointTo(use, `this use ties the name to ${owner}`, subject);
  const how = last ? "imported" : "already used";
  if (complaint === "assignImport" || complaint === "alreadyImported")
    return {
      message: `\`${name}\` was ${how}, so it is ${owner}'s and cannot be assigned here`,
      related,
      fix: "give the variable another name",
    };
  if (complaint !== "extendImport") return undefined;
  if (last?.keyword === "using" && imports.some(({ keyword }) => keyword === "import")) {
    const message = `in this release, a \`using\` of \`${name}\` after its \`import\` takes away the right to add methods`;
    return { message, related, fix: "remove that `using`" };
  }
  const importing = `\`import ${relativePath(module, owner)}: ${name}\``;
  return {
    message: `\`${name}\` is ${owner}'s, and only \`import\` gives the right to add methods to it`,
    related,
    fix: `write ${importing} before the definition to extend it, or give the function another name`,
  };
}
