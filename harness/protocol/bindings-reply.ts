import type { BindingsAnswer } from "./engine.js";
import { crash, excerpt } from "./faults.js";
import { validator } from "../input/schema.js";
import { UserError } from "../user-error.js";
import type { Bindings } from "./bindings.js";

const validate = validator<Bindings>("protocol.schema.json", "bindingsFields");

export const RAN_THE_PROGRAM = crash("ran the program, where it was asked for its bindings");

/** Reads a reply that is no refusal. A null counts as an absent key. */
export function readBindingsReply(value: Record<string, unknown>): BindingsAnswer {
  const [occurrences, statements] = [value.occurrences ?? undefined, value.statements ?? undefined];
  const bad = (problem: string): BindingsAnswer => crash(`${problem} It was ${excerpt(JSON.stringify(value))}`);
  if (occurrences === undefined && statements === undefined) {
    return "stdout" in value
      ? RAN_THE_PROGRAM
      : bad('sent a bad reply: it has neither "occurrences" nor "statements".');
  }
  try {
    const bindings = validate({ value: { occurrences, statements }, place: () => "sent a bad reply" });
    return { status: "finished", bindings };
  } catch (problem) {
    if (!(problem instanceof UserError)) throw problem;
    return bad(problem.message);
  }
}
