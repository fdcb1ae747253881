import { DEFAULT_REGIME } from "../../oracle/regimes/index.js";
import type { Engine } from "../protocol/engine.js";
import { excerpt } from "../protocol/faults.js";
import { requireRegime } from "../input/regime-name.js";
import { UserError } from "../user-error.js";
import type { Bindings, ExpectedBindings } from "../protocol/bindings.js";
import { compareBindings } from "../bindings/compare.js";
import { expectedBindings } from "../bindings/expected.js";
import { RAN_THE_PROGRAM } from "../protocol/bindings-reply.js";

// Every name in these is a global, so a wrong answer is the wiring's fault.
export const BINDINGS_PROBE = "x = 1\ny = x\n";
/** Its first name is one code point, two UTF-16 units and four bytes long. */
const WIDE_PROBE = "𝑥 = y\n";

function expectedOf(source: string): ExpectedBindings {
  return expectedBindings(source, requireRegime(DEFAULT_REGIME)) as ExpectedBindings;
}

/** Notes on what looks miswired. Throws if the engine does not answer at this level at all. */
export async function smokeCheckBindings(engine: Engine, regime: string): Promise<string[]> {
  const answer = await engine.analyse!({ source: BINDINGS_PROBE, regime });
  const on = "Smoke check: on `x = 1` and `y = x`,";
  if (answer === RAN_THE_PROGRAM || answer.status === "unsupported") {
    const what =
      answer.status === "unsupported" ? `answered unsupported (${excerpt(answer.reason)})` : "ran it instead";
    throw new UserError(
      `Engine ${engine.info.name} gives no bindings: asked for those of a two-line program, it ${what}. ` +
        'A request with "level": "bindings" needs "occurrences" or "statements" in its reply: see docs/analysers.md.',
    );
  }
  if (answer.status === "timeout")
    return [`${on} there was ${answer.reason}. End each reply with a newline, and flush it.`];
  if (answer.status !== "finished") return [`${on} ${answer.reason}`];
  const { bindings } = answer;
  if (compareBindings(expectedOf(BINDINGS_PROBE), bindings).length > 0) {
    return [`${on} the engine answered ${excerpt(JSON.stringify(bindings), 400)}. ${remedy(bindings)}`];
  }
  const wide = bindings.occurrences && (await engine.analyse!({ source: WIDE_PROBE, regime }));
  const column = wide?.status === "finished" && wide.bindings.occurrences?.find(({ name }) => name === "y")?.column;
  if (!column || column === 5) return [];
  return [`Smoke check: in \`𝑥 = y\`, the engine put \`y\` in column ${column}, not 5. Columns count code points.`];
}

function remedy({ occurrences, statements }: Bindings): string {
  const places = [
    ...(occurrences ?? []).flatMap(({ line, column }) => [line, column]),
    ...(statements ?? []).map(({ line }) => line),
  ];
  if (places.includes(0)) return "Lines and columns count from 1.";
  return occurrences
    ? "It should list x at 1:1, y at 2:1 and x at 2:5, all global."
    : "Line 1 should write x, and line 2 should read x and write y.";
}
