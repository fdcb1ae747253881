import type { WrittenOutcome } from "../../../harness/suite/case.js";
import { BODIES, BRANCHES, HEADERS, OPERANDS, type Form } from "./forms.js";

/** One rule, as a program in which `FORM` stands for a form around `body`. */
export interface Check {
  /** `FORM` stands for the form's words. */
  about: string;
  rule: string;
  program: string;
  body: string;
  passes?: 2;
  /** What the rule demands under the default regime. */
  outcome: (form: Form) => WrittenOutcome;
}

const printed = (...lines: unknown[]): string => lines.map((line) => `${line}\n`).join("");
const prints =
  (...lines: unknown[]): Check["outcome"] =>
  () => ({ stdout: printed(...lines) });
const thenUndefined =
  (name: string, ...lines: unknown[]): Check["outcome"] =>
  () => ({ stdout: printed(...lines), error: { kind: "UndefVarError", name } });

const inMain = (...lines: string[]): string =>
  `function main()\n${lines.map((line) => ` ${line}\n`).join("")}end\nmain()`;
const overGlobal = (program: string): string => `x = 0\n${program}\nprintln(x)`;
const CALLED_LATE = inMain("closures = []", "FORM", "closures[1]()", "closures[2]()");
const CAPTURE = "function bump()\n x += 1\n println(x)\nend\npush!(closures, bump)\nx = 10";

const ON_BODIES: Record<string, Check> = {
  "new-local": {
    about: "A name that is first assigned in FORM is a local of that alone, and leaves a global as it is.",
    rule: "local.assigned",
    program: overGlobal(inMain("FORM", "println(x)")),
    body: "x = 1\nprintln(x)",
    outcome: prints(1, 0, 0),
  },
  enclosing: {
    about: "Code in FORM reads and assigns an enclosing local.",
    rule: "local.enclosing",
    program: inMain("x = 1", "FORM", "println(x)"),
    body: "println(x)\nx = 2",
    outcome: prints(1, 2),
  },
  local: {
    about: "`local` in FORM makes a new variable, whether a local or a global has the name.",
    rule: "local.declared",
    program: overGlobal(inMain("y = 1", "FORM", "println(x + y)")),
    body: "local x = 10\nlocal y = 20\nprintln(x + y)",
    outcome: prints(30, 1, 0),
  },
  global: {
    about: "`global` in FORM makes an assignment reach the global.",
    rule: "global.declared",
    program: overGlobal(inMain("FORM")),
    body: "global x\nx = 1",
    outcome: prints(1),
  },
  "inherited-global": {
    about: "A function's `global` holds in FORM within it.",
    rule: "global.inherited",
    program: overGlobal(inMain("global x", "FORM")),
    body: "x = 1",
    outcome: prints(1),
  },
  typed: {
    about: "An assignment in FORM converts to the type of the enclosing local.",
    rule: "typed.local",
    program: inMain("x::Float64 = 0", "FORM", "println(x)"),
    body: "x = 1",
    outcome: prints("1.0"),
  },
  unassigned: {
    about: "Each time that code in FORM runs, its locals start without a value.",
    rule: "local.lifetime",
    program: inMain("runs = [0]", "FORM"),
    body: "runs[1] += 1\nif runs[1] == 1\n x = 1\nend\nprintln(x)",
    passes: 2,
    outcome: thenUndefined("x", 1),
  },
  captured: {
    about: "Each time that code in FORM runs, its closures capture a new variable, and not a copy of it.",
    rule: "closure.capture",
    program: CALLED_LATE,
    body: `x = 1\n${CAPTURE}`,
    passes: 2,
    outcome: prints(11, 11),
  },
  "local-function": {
    about: "A function that is defined in FORM is local to it, and hides a global function.",
    rule: "function.local-method",
    program: `g() = 0\n${inMain("FORM", "println(g())")}\nprintln(g())`,
    body: "g() = 1\nprintln(g())",
    outcome: prints(1, 0, 0),
  },
  deep: {
    about: "Three scopes down, within a closure, FORM still assigns outer locals and keeps its own.",
    rule: "closure.capture",
    program: inMain(
      "x = 1",
      "function inner()",
      " for k in 1:1",
      "  FORM",
      "  println(x)",
      "  println(y)",
      " end",
      "end",
      "inner()",
    ),
    body: "x = 2\ny = 3",
    outcome: thenUndefined("y", 2),
  },
  "top-level": {
    about: "At top level, a name that is first assigned in FORM does not become a global.",
    rule: "local.lifetime",
    program: "FORM\nprintln(x)",
    body: "x = 1\nprintln(x + 1)",
    outcome: thenUndefined("x", 2),
  },
  "existing-global": {
    about: "At top level, code in FORM assigns the name of a global.",
    rule: "soft.existing-global",
    program: overGlobal("FORM"),
    body: "x = 1\nprintln(x + 1)",
    outcome: ({ isSoft }) => ({
      stdout: printed(2, 0),
      warnings: isSoft ? [{ kind: "ambiguous-soft-scope", name: "x" }] : [],
    }),
  },
};

const ON_HEADERS: Record<string, Check> = {
  "hides-local": {
    about: "The variable of FORM hides an enclosing local.",
    rule: "local.lifetime",
    program: inMain("x = 0", "FORM", "println(x)"),
    body: "println(x + 10)",
    outcome: prints(11, 0),
  },
  "hides-global": {
    about: "The variable of FORM hides a global, and is gone afterwards.",
    rule: "local.lifetime",
    program: overGlobal(inMain("FORM", "println(x)")),
    body: "println(x + 10)",
    outcome: prints(11, 0, 0),
  },
  "top-level": {
    about: "At top level, the variable of FORM hides a global.",
    rule: "local.lifetime",
    program: overGlobal("FORM"),
    body: "println(x + 10)",
    outcome: prints(11, 0),
  },
  captured: {
    about: "The variable of FORM is new each time, and a closure captures it rather than its value.",
    rule: "closure.capture",
    program: CALLED_LATE,
    body: CAPTURE,
    passes: 2,
    outcome: prints(11, 11),
  },
};

const ON_OPERANDS: Record<string, Check> = {
  "new-local": {
    about: "An assignment in FORM makes a local of the scope around it.",
    rule: "local.assigned",
    program: overGlobal(inMain("let", " FORM", " println(x)", "end", "println(x)")),
    body: "x = 1",
    outcome: prints(1, 0, 0),
  },
  enclosing: {
    about: "An assignment in FORM reaches a local of an enclosing scope, and converts to its type.",
    rule: "local.enclosing",
    program: inMain("x::Float64 = 1", "let", " FORM", "end", "println(x)"),
    body: "x = 2",
    outcome: prints("2.0"),
  },
};

const ON_BRANCHES: Record<string, Check> = {
  ...ON_OPERANDS,
  local: {
    about: "`local` in FORM holds for the whole scope around it.",
    rule: "local.declared",
    program: inMain("x = 1", "let", " FORM", " println(x)", "end", "println(x)"),
    body: "local x = 2",
    outcome: prints(2, 1),
  },
  global: {
    about: "`global` in FORM holds for the whole scope around it.",
    rule: "global.declared",
    program: overGlobal(inMain("FORM", "x += 1")),
    body: "global x = 1",
    outcome: prints(2),
  },
};

/** Each check is made on each form of its kind. */
export const KINDS = {
  body: { forms: BODIES, checks: ON_BODIES },
  header: { forms: HEADERS, checks: ON_HEADERS },
  branch: { forms: BRANCHES, checks: ON_BRANCHES },
  operand: { forms: OPERANDS, checks: ON_OPERANDS },
};
