import type { OutcomeWarning, UndefinedScope } from "../../oracle/outcome.js";
import { requireRegime } from "../input/regime-name.js";
import { validator } from "../input/schema.js";
import { UserError } from "../user-error.js";
import { anyOf, findError, findUnsupported, stripOutput, type Dialect } from "./wording/dialect.js";
import type { Answer, EngineError, NoAnswer, Relaxation } from "./engine.js";
import { crash, excerpt } from "./faults.js";
import { readReason } from "./wording/julia-messages.js";
import { plainName, readWarnings } from "./wording/stderr.js";

// These types mirror spec/schemas/protocol.schema.json, which does the checking.

const PROTOCOL_VERSION = 1;

/** A line from a worker, not yet checked. */
export type Message = Record<string, unknown>;

interface Greeting {
  name?: string;
  version?: string;
  regime?: string;
  cannotReport?: Relaxation[];
  lacks?: string[];
}

interface ReportedError {
  kind: string;
  name?: string | null;
  reason?: string | string[] | null;
  scope?: UndefinedScope | null;
  message?: string | null;
  phase?: "parse" | "lowering" | null;
}

interface OutcomeReply {
  stdout: string;
  stderr?: string;
  error: ReportedError | null;
  warnings: { kind: string; name?: string | null }[];
}

const validateGreeting = validator<Greeting>("protocol.schema.json", "greeting");
const validateOutcome = validator<OutcomeReply>("protocol.schema.json", "outcome");

/** Throws a `UserError` for a greeting that this jlscope cannot follow. */
export function readGreeting(value: Message | undefined): Greeting {
  if (value === undefined) return {};
  if (typeof value.protocol === "number" && value.protocol > PROTOCOL_VERSION) {
    throw new UserError(
      `The worker speaks protocol ${value.protocol}, and this jlscope speaks ${PROTOCOL_VERSION}. Upgrade jlscope.`,
    );
  }
  const greeting = validateGreeting({ value, place: () => "The worker's greeting" });
  return { ...greeting, regime: greeting.regime && requireRegime(greeting.regime).name };
}

/** The answer, if a reply to any kind of request holds no result. A null counts as an absent key. */
export function readRefusal({ unsupported = null, internalError = null }: Message): NoAnswer | undefined {
  if (internalError !== null) {
    return crash(`reported a fault of its own: ${typeof internalError === "string" ? internalError : "(no text)"}`);
  }
  if (typeof unsupported === "string") return { status: "unsupported", reason: unsupported };
  return unsupported === null ? undefined : crash('sent a bad reply: "unsupported" must be a string.');
}

export function readOutcomeReply(value: Message, dialect: Dialect): Answer {
  if (!("stdout" in value) && ("occurrences" in value || "statements" in value)) {
    return crash("answered with bindings, where it was asked to run the program. Add --level bindings.");
  }
  let reply: OutcomeReply;
  try {
    reply = validateOutcome({ value, place: () => "sent a bad reply" });
  } catch (problem) {
    if (!(problem instanceof UserError)) throw problem;
    return crash(`${problem.message} It was ${excerpt(JSON.stringify(value))}`);
  }
  const { stdout, stderr = "", error, warnings } = reply;
  const errorText = error ? `${error.kind}: ${error.message ?? ""}` : "";
  const unsupported = error && findUnsupported(errorText, dialect);
  if (unsupported) return { status: "unsupported", reason: unsupported };
  const named = warnings.map(({ kind, name }): OutcomeWarning => (name ? { kind, name } : { kind }));
  return {
    status: "finished",
    outcome: {
      stdout: stripOutput(stdout, dialect),
      error: error && (findError(errorText, dialect) ?? completeError(error)),
      warnings: named.concat(readWarnings(stderr, dialect.warnings)),
    },
  };
}

function completeError({ kind, name, reason, scope, message, phase }: ReportedError): EngineError {
  const error: EngineError = { kind };
  if (name) error.name = plainName(name);
  if (reason) Object.assign(error, anyOf([reason].flat()));
  else if (kind === "syntax" && (phase || message?.startsWith("syntax: "))) {
    Object.assign(error, readReason(message?.replace(/^syntax: /, "") ?? "", phase ?? undefined));
  } else if (kind === "syntax") error.unread = true;
  if (scope) error.scope = scope;
  if (message) error.message = message;
  return error;
}
