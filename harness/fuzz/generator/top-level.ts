import { literal, type Node } from "../../../oracle/syntax/ast.js";
import { set } from "./assignments.js";
import { body } from "./body.js";
import {
  assign,
  block,
  call,
  form,
  letBlock,
  longFunction,
  macroCall,
  member,
  println,
  shortFunction,
  typed,
} from "./build.js";
import { guarded, read, show } from "./reads.js";
import { Scope } from "./scope.js";
import {
  isTopLevel,
  withinBlock,
  withinExpression,
  withinForm,
  withinFunction,
  type Idiom,
  type Site,
} from "./site.js";

/** A module sees none of the globals around it, and its functions keep seeing its own. */
function moduleForm(site: Site): Node[] {
  const { program, focus } = site;
  const name = program.unique("M");
  const inner: Site = { ...withinForm(site), scope: new Scope("top"), inModule: true, anchors: [] };
  const statements = program.chance(0.5) ? [show(inner)] : [];
  statements.push(set(inner), ...inner.statement(inner));
  if (!site.inModule && program.chance(0.25)) statements.push(...moduleForm(inner), show(inner));
  const uses = [println(member(name, focus))];
  if (program.tries(0.5, "function")) {
    const getter = program.unique("get");
    statements.push(shortFunction(call(getter), [read(withinExpression(inner))]));
    const imports = program.tries(0.5, "import");
    if (imports) uses.push(form(program.pick(["using", "import"]), form(":", form(".", ".", name), form(".", getter))));
    uses.push(println(call(imports ? getter : member(name, getter))));
  }
  if (program.shape.regime.switches.moduleAssignment !== "error" && program.chance(0.4)) {
    uses.unshift(assign(member(name, focus), program.fresh()));
  }
  program.room -= uses.length;
  return [form("module", literal(true), name, block(statements)), ...uses];
}

/** A field is no variable, and a struct's body is a scope for its constructors. */
function structForm(site: Site): Node[] {
  const { program, focus } = site;
  const name = program.unique("S");
  const inner = withinBlock(site);
  const field = program.chance(0.5) ? focus : "a";
  // A bare assignment in a struct's body is reserved syntax.
  const assigns = program.chance(0.6) ? [form("if", literal(true), block([set(inner, focus, program.fresh())]))] : [];
  const method = withinExpression(inner);
  const parameters = program.chance(0.5) ? [program.pick([focus, "i"])] : [];
  for (const parameter of parameters) method.scope.bind(parameter, "argument");
  const steps = program.tries(0.7, "closure") ? body({ ...method, depth: inner.depth + 1 }) : [];
  const constructor = (steps.length > 0 ? longFunction : shortFunction)(call(name, ...parameters), [
    ...steps,
    call("new", read(method)),
  ]);
  program.room -= 3 + 2 * assigns.length;
  const definition = form("struct", literal(false), name, block([field, ...assigns, constructor]));
  const use = (): Node =>
    println(form(".", call(name, ...parameters.map(() => program.fresh())), member(name, field).args[1] as Node));
  return [definition, use(), ...(steps.length > 0 ? [use()] : [])];
}

/** A macro's body is a function's, and runs while the statement that calls it is expanded. */
function macroBody(site: Site): Node[] {
  const { program } = site;
  const name = program.unique("m");
  const definition = form("macro", call(name), block([...body(withinFunction(site)), program.fresh()]));
  const use = (): Node => println(macroCall(`@${name}`));
  program.room -= 3;
  return [definition, use(), ...(program.chance(0.4) ? [set(site)] : []), use()];
}

/**
 * A constant has a name of its own, as compiled code may keep the old value of one that is redefined.
 * It is hidden by a local, or redefined and then read at top level.
 */
function constant(site: Site): Node[] {
  const { program } = site;
  const name = program.unique("c");
  const declaration = form("const", assign(name, program.fresh()));
  site.scope.write(name);
  program.room -= 3;
  if (program.chance(0.5)) {
    const inner = withinBlock({ ...site, focus: name });
    return [declaration, letBlock([], [set(inner, name, program.fresh()), println(name)]), println(name)];
  }
  const other = assign(name, program.tries(0.5, "float") ? literal(program.fresh() + 0.5) : program.fresh());
  return [declaration, guarded(program, form("global", other), "change"), println(name)];
}

function typedGlobal(site: Site): Node[] {
  const name = site.program.unique("t");
  const inner = withinBlock(site);
  site.program.room -= 3;
  const change = form("global", assign(name, site.program.fresh()));
  return [assign(typed(name, "Float64"), site.program.fresh()), letBlock([], [change, ...body(inner)]), println(name)];
}

/** A `const` field is no declaration of a variable, and cannot be assigned. */
function constantField(site: Site): Node[] {
  const { program, focus } = site;
  const [type, object] = [program.unique("S"), program.unique("object")];
  const change = (field: string): Node => guarded(program, assign(member(object, field), program.fresh()), "change");
  program.room -= 17;
  return [
    form("struct", literal(true), type, block([form("const", focus), "a"])),
    assign(object, call(type, program.fresh(), program.fresh())),
    ...[focus, "a"].flatMap((field) => [change(field), println(member(object, field))]),
    set(site),
  ];
}

/** A module without a name has globals of its own too. */
function anonymousModule(site: Site): Node[] {
  const { program, focus } = site;
  const name = program.unique("box");
  const within = (code: Node): Node => call(member("Core", "eval"), name, form("quote", code));
  const shown = (): Node => within(guarded(program, println(focus), focus));
  program.room -= 4;
  return [set(site, name, call("Module")), shown(), within(assign(focus, program.fresh())), shown()];
}

/** A global that exists without a value. */
function bareGlobal(site: Site): Node[] {
  site.program.room -= 1;
  return [form("global", site.focus), ...site.statement(site)];
}

export const TOP_LEVEL: readonly Idiom[] = [
  { weight: 16, needs: ["module", "field"], fits: isTopLevel, make: moduleForm },
  { weight: 14, needs: ["macro", "macro-call"], fits: isTopLevel, make: macroBody },
  { weight: 18, needs: ["struct", "function", "if", "field"], fits: isTopLevel, make: structForm },
  { weight: 10, needs: ["const", "let", "try", "global"], fits: isTopLevel, make: constant },
  {
    weight: 4,
    needs: ["const-field", "const", "struct", "field", "try"],
    fits: (site) => isTopLevel(site) && site.program.syntax.bareConst !== "nowhere",
    make: constantField,
  },
  {
    weight: 2,
    needs: ["anonymous-module", "eval", "quote", "field", "try"],
    fits: (site) => site.program.hasModernTuples,
    make: anonymousModule,
  },
  { weight: 3, needs: ["global"], fits: isTopLevel, make: bareGlobal },
  {
    weight: 8,
    needs: ["type-annotation", "let", "global"],
    fits: (site) => isTopLevel(site) && site.program.shape.regime.switches.typedGlobals,
    make: typedGlobal,
  },
];
