import { macroTraits, type MacroTraits } from "../../../oracle/regimes/macro-traits.js";
import { literal, type Node } from "../../../oracle/syntax/ast.js";
import type { Feature } from "../../suite/features.js";
import { set } from "./assignments.js";
import { body } from "./body.js";
import {
  ABSENT,
  arrow,
  assign,
  block,
  call,
  forLoop,
  form,
  letBlock,
  longFunction,
  macroCall,
  member,
  println,
  shortFunction,
  tryCatch,
  type Piece,
} from "./build.js";
import { twoValues } from "./loops.js";
import { read } from "./reads.js";
import {
  isTopLevel,
  withinBlock,
  withinExpression,
  withinForm,
  withinFunction,
  type Idiom,
  type Site,
} from "./site.js";

// Base's macros that make a scope or a closure, and some that look as though they did. Each task is waited for at
// once, so the output does not depend on the scheduler.

const has =
  (trait: keyof MacroTraits) =>
  ({ program }: Site): boolean =>
    macroTraits(program.shape.regime)[trait];

const NO_JUMPS = { mayBreak: false, mayReturn: false };

function task(site: Site, name: Piece): Node {
  return macroCall(name, block(body({ ...withinFunction(site), ...NO_JUMPS })));
}

function synced(site: Site): Node[] {
  const inner = withinBlock(site, NO_JUMPS);
  const own = site.program.chance(0.5) ? body(inner) : [];
  return [macroCall("@sync", block([...own, task(inner, "@async")]))];
}

function threaded(site: Site): Node[] {
  const values = twoValues(site);
  const inner = { ...withinFunction(site), ...NO_JUMPS };
  const variable = site.program.chance(0.5) ? site.focus : "i";
  inner.scope.bind(variable);
  return [macroCall(member("Threads", "@threads"), forLoop(variable, values, body(inner)))];
}

/** The measurement is dropped. */
function measured(site: Site): Node[] {
  const code = block([...body({ ...withinForm(site), ...NO_JUMPS }), site.program.fresh()]);
  return [macroCall(site.program.pick(["@elapsed", "@timed"]), code)];
}

/** `@time` is left by an error, before it can print a measurement. */
function timed(site: Site): Node[] {
  const code = block([...body(withinBlock(site, NO_JUMPS)), call("throw", site.program.fresh())]);
  site.program.room -= 3;
  return [tryCatch([macroCall("@time", code)], ABSENT, [])];
}

/** A test set of the program's own kind prints no summary, and so no timings. */
function testSet(site: Site): Node[] {
  const { program, focus } = site;
  const kind = program.unique("Quiet");
  program.hoisted.push(
    form("using", form(".", "Test")),
    form("struct", literal(false), form("<:", kind, member("Test", "AbstractTestSet")), block(["description"])),
    shortFunction(call(member("Test", "finish"), form("::", kind)), [0]),
  );
  program.room -= 5;
  const inner = withinBlock(site, NO_JUMPS);
  if (!program.tries(0.4, "for")) return [macroCall("@testset", kind, block(body(inner)))];
  const values = twoValues(site);
  const variable = program.pick([focus, "i"]);
  inner.scope.bind(variable);
  return [macroCall("@testset", kind, forLoop(variable, values, body(inner)))];
}

/** A scoped value follows the calls, where a `let` follows the text. `with` takes a closure, and `@with` opens no scope. */
function scopedValue(site: Site): Node[] {
  const { program } = site;
  const [name, getter] = [program.unique("s"), program.unique("get")];
  program.hoisted.push(
    form("using", form(".", "Base", "ScopedValues")),
    form("const", assign(name, call("ScopedValue", program.fresh()))),
    shortFunction(call(getter), [form("ref", name)]),
  );
  program.room -= 8;
  const [binding, shown] = [call("=>", name, program.fresh()), (): Node => println(call(getter))];
  const scoped = program.chance(0.5)
    ? call("with", arrow([], [shown(), ...body({ ...withinFunction(site), ...NO_JUMPS })]), binding)
    : macroCall("@with", binding, block([shown(), ...body({ ...withinForm(site), ...NO_JUMPS })]));
  return [scoped, letBlock([assign(name, call("ScopedValue", program.fresh()))], [shown()])];
}

/** The generator's locals are not those of the code that it gives, which has its own. */
function generatedFunction(site: Site): Node[] {
  const { program, focus } = site;
  const name = program.unique("made");
  const parameter = program.pick([focus, "a"]);
  const steps = parameter !== focus && program.chance(0.6) ? [assign(focus, program.fresh())] : [];
  const result = withinExpression(site);
  result.scope.bind(parameter, "argument");
  const code = [...(program.chance(0.4) ? [set(result, focus, program.fresh())] : []), read(result)];
  program.room -= 5 + steps.length;
  const definition = longFunction(call(name, parameter), [...steps, form("quote", block(code))]);
  return [macroCall("@generated", definition), println(call(name, program.fresh()))];
}

const TASKS: Feature[] = ["scope-macro", "macro-call", "closure"];

export const MACRO_SCOPES: readonly Idiom[] = [
  { weight: 5, needs: TASKS, fits: has("syncOpensLet"), make: (site) => [call("wait", task(site, "@async"))] },
  { weight: 3, needs: TASKS, fits: has("syncOpensLet"), make: synced },
  {
    weight: 4,
    needs: [...TASKS, "field"],
    fits: has("hasSpawn"),
    make: (site) => [call("wait", task(site, member("Threads", "@spawn")))],
  },
  { weight: 5, needs: [...TASKS, "field", "for"], fits: has("hasSpawn"), make: threaded },
  { weight: 5, needs: ["scope-macro", "macro-call"], fits: has("syncOpensLet"), make: measured },
  { weight: 2, needs: ["scope-macro", "macro-call", "try"], fits: has("syncOpensLet"), make: timed },
  {
    weight: 4,
    needs: ["scope-macro", "macro-call", "import", "struct", "field", "function", "type-annotation"],
    fits: (site) => !site.inModule && has("hasSpawn")(site),
    make: testSet,
  },
  {
    weight: 3,
    needs: [
      "scoped-value",
      "macro-call",
      "import",
      "const",
      "function",
      "index",
      "let",
      "anonymous-function",
      "closure",
    ],
    fits: (site) => !site.inModule && has("hasScopedValues")(site),
    make: scopedValue,
  },
  {
    weight: 6,
    needs: ["generated-function", "macro-call", "function", "quote"],
    fits: (site) => isTopLevel(site) && has("hasSpawn")(site),
    make: generatedFunction,
  },
];
