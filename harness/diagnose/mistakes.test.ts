import { describe, expect, test } from "vitest";
import { evaluate } from "../../oracle/index.js";
import { findOracleRegime, MISTAKES, stepOf } from "../../oracle/mistakes/index.js";
import { answerRequest } from "../engines/serve.js";
import { requireOracleRegime, requireRegime } from "../input/regime-name.js";
import { readText } from "../input/text.js";
import { packagePath } from "../package-root.js";
import { selectRegimes } from "../suite/select.js";
import { catches, WITNESSES, witnessesOf } from "./testing.js";

test.each(MISTAKES)("a case that cites $rule catches $id", (mistake) => {
  expect(witnessesOf(mistake)).not.toEqual([]);
});

test("each step that a mistake names is in the specification", () => {
  const steps = new Set();
  let path = [];
  for (const [, marks, number] of readText(packagePath("spec", "algorithm.md")).matchAll(/^(## | *)(\d+)\. /gm)) {
    path = [...path.slice(0, marks === "## " ? 0 : 1 + marks.length / 3), number];
    steps.add(path.join("."));
  }
  expect(MISTAKES.map(stepOf).filter((step) => step && !steps.has(step))).toEqual([]);
});

test("none changes a program that lacks the text it needs", () => {
  const missed = MISTAKES.flatMap((mistake) =>
    WITNESSES.filter((each) => !mistake.needs.test(each.source) && catches(each, mistake)).map(({ id }) => [
      mistake.id,
      id,
    ]),
  );
  expect(missed).toEqual([]);
});

describe("names", () => {
  const LEAKS = "mistake-loop-variable-leaks";
  const source = "s = 0\nfor i in 1:2\n    s = i\nend\nprintln(i, s)";

  test.each([
    [LEAKS, "20\n"],
    [`${LEAKS}@julia-1.5-repl`, "22\n"],
    [`${LEAKS}+repl-rule-in-files`, "22\n"],
  ])("%s is a regime of the oracle", (regime, stdout) => {
    expect(evaluate(source, { regime })).toMatchObject({ outcome: { stdout, error: null } });
  });

  test("a mistake that shows only at the prompt is made there by default", () => {
    expect(findOracleRegime("mistake-file-rule-in-repl").context).toBe("repl");
  });

  test("a worker makes its mistake under the regime that is asked for", () => {
    const request = JSON.stringify({ id: 1, regime: "julia-1.5-repl", source });
    expect(JSON.parse(answerRequest(request, { regime: LEAKS })).stdout).toBe("22\n");
  });

  test("no glob selects one, and nothing is judged by one", () => {
    expect(selectRegimes(["all"]).filter(({ fault }) => fault)).toEqual([]);
    expect(() => selectRegimes(["mistake-*"])).toThrow("Unknown mistake");
    expect(() => requireRegime(LEAKS)).toThrow("wrong on purpose");
  });

  test.each([
    ["mistake-loop-variable-leak", `Did you mean "${LEAKS}"?`],
    [`${LEAKS}+`, 'Unknown mistake "mistake-"'],
    [`${LEAKS}@1.5`, 'Did you mean "julia-1.5-file"?'],
    [`${LEAKS}@${LEAKS}`, "Unknown regime"],
  ])("%s is refused", (name, message) => {
    expect(() => requireOracleRegime(name)).toThrow(message);
  });
});
