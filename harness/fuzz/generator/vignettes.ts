import type { Node } from "../../../oracle/syntax/ast.js";
import type { Feature } from "../../suite/features.js";
import { set } from "./assignments.js";
import {
  arrow,
  assign,
  block,
  call,
  forLoop,
  form,
  header,
  letBlock,
  node,
  println,
  range,
  shortFunction,
  tryCatch,
  tuple,
} from "./build.js";
import { guarded, show } from "./reads.js";
import { fromIdioms, withinBlock, type Idiom, type Site } from "./site.js";

/** A few lines about the name `v`, which is theirs alone. `n` gives new numbers. */
type Make = (site: Site, v: string, n: () => number) => Node[];

/** `lines` counts those that `set` and `show` do not. */
function vignette(needs: Feature[], lines: number, make: Make): Idiom {
  return {
    weight: 1,
    needs,
    make(outer) {
      const { program } = outer;
      const focus = program.unique("v");
      program.room -= lines;
      return make({ ...outer, focus }, focus, () => program.fresh());
    },
  };
}

/** Inside a block that declares the name, and gives it no value. */
function unassigned(site: Site): Site {
  const inner = withinBlock(site);
  inner.scope.declare(site.focus, "local");
  return inner;
}

function commaLoop(site: Site, v: string, ...statements: Node[]): Node {
  const { program } = site;
  const items = [assign(v, range(program.fresh(), program.fresh())), assign(program.unique("j"), range(1, 2))];
  return form("for", header(items), block([println(v), ...statements]));
}

const lazy = (site: Site, element: Node | string, values: Node, change: () => Node): Node[] => {
  const name = site.program.unique("lazy");
  return [set(site, name, form("generator", element, assign("u", values))), change(), println(call("sum", name))];
};

const DEFINES: Feature[] = ["function", "closure"];

const VIGNETTES: readonly Idiom[] = [
  vignette(["let"], 0, (site, v, n) => [set(site, v, n()), letBlock([node(v)], [show(unassigned(site))])]),
  vignette(["let", "local"], 1, (site, v, n) => [
    set(site, v, n()),
    letBlock([], [show(unassigned(site)), form("local", assign(v, n()))]),
  ]),
  vignette(["let"], 3, (site, v, n) => [set(site, v, n()), letBlock([assign(v, n()), assign("u", v)], [println("u")])]),
  vignette(["let"], 3, (site, v, n) => [set(site, v, n()), letBlock([assign(v, call("+", v, 100))], [println(v)])]),
  vignette(["try"], 5, (site, v, n) => [tryCatch([call("throw", n())], v, [println(v)]), show(site)]),
  vignette(["try"], 4, (site, v, n) => [set(site, v, n()), tryCatch([call("throw", n())], v, []), show(site)]),
  vignette(["for"], 4, (site, v, n) => [commaLoop(site, v, assign(v, n()))]),
  vignette(["for", "break"], 4, (site, v) => [commaLoop(site, v, form("break"))]),
  vignette(["for"], 3, (site, v) => [set(site, v, 2), forLoop(v, call(":", 1, v), [println(v)]), show(site)]),
  vignette(["for", "anonymous-function", "closure", "array"], 8, ({ program }, v, n) => {
    const list = program.unique("fs");
    const sibling = (): Node => forLoop(v, range(n(), n()), [call("push!", list, arrow([], [v]))]);
    return [assign(list, form("vect")), sibling(), sibling(), forLoop("k", list, [println(call("k"))])];
  }),
  vignette([...DEFINES, "try"], 3, (site, v, n) => {
    const operator = site.program.pick(["⊕", "⊗"]);
    const definition = shortFunction(call(operator, "u", v), [call("+", v, 100 * n())]);
    return [definition, guarded(site.program, println(call(operator, n(), n())), v), show(site)];
  }),
  vignette(["let", "global", "assignment-value"], 3, (site, v, n) => [
    letBlock([], [assign("u", form("global", assign(v, n()))), println("u")]),
    show(site),
  ]),
  vignette(["array", "index", "assignment-value"], 3, (site, v, n) => {
    const list = site.program.unique("list");
    const update = form(site.program.pick(["=", "+="]), form("ref", list, v), call("+", assign(v, 2), 100));
    return [assign(list, form("vect", n(), n())), set(site, v, 1), update, println(list)];
  }),
  vignette(["array", "index", "destructuring", "tuple"], 3, (site, v, n) => {
    const list = site.program.unique("list");
    const [element, value] = [form("ref", list, v), n()];
    const both = site.program.chance(0.5)
      ? assign(tuple(element, v), tuple(value, 2))
      : assign(tuple(v, element), tuple(2, value));
    return [assign(list, form("vect", n(), n())), set(site, v, 1), both, println(list)];
  }),
  vignette([...DEFINES, "destructuring", "tuple"], 3, (site, v, n) => {
    const name = site.program.unique("get");
    const both = assign(tuple(v, "u"), tuple(n(), call(name)));
    return [set(site, v, n()), shortFunction(call(name), [v]), both, println("u")];
  }),
  vignette(["generator"], 1, (site, v, n) => [
    set(site, v, n()),
    ...lazy(site, v, range(1, 2), () => set(site, v, n())),
  ]),
  vignette(["generator"], 1, (site, v) => [
    set(site, v, 2),
    ...lazy(site, "u", call(":", 1, v), () => set(site, v, 3)),
  ]),
  vignette([...DEFINES, "default-argument"], 2, (site, v, n) => {
    const name = site.program.unique("get");
    const definition = shortFunction(call(name, form("kw", "u", v)), ["u"]);
    return [set(site, v, n()), definition, set(site, v, n()), println(call(name))];
  }),
  vignette([...DEFINES, "keyword-argument"], 2, (site, v, n) => {
    const name = site.program.unique("get");
    const definition = shortFunction(call(name, form("parameters", form("kw", "u", v), form("kw", v, n()))), ["u"]);
    return [set(site, v, n()), definition, set(site, v, n()), println(call(name))];
  }),
  vignette(DEFINES, 4, (site, _v, n) => {
    const name = site.program.unique("multi");
    const methods = [shortFunction(call(name), [n()]), shortFunction(call(name, "u"), ["u"])];
    return [...methods, println(call(name)), println(call(name, n()))];
  }),
  vignette([...DEFINES, "try"], 3, ({ program }, _v, n) => {
    const name = program.unique("get");
    return [guarded(program, println(call(name)), name), shortFunction(call(name), [n()]), println(call(name))];
  }),
  vignette(DEFINES, 3, (site, _v, n) => {
    const [first, second] = [site.program.unique("get"), site.program.unique("get")];
    return [shortFunction(call(first), [call(second)]), shortFunction(call(second), [n()]), println(call(first))];
  }),
];

/** A `local` at top level lasts for its statement. */
const AT_TOP_LEVEL: readonly Idiom[] = [
  vignette(["local"], 4, (site, v, n) => [block([form("local", assign(v, n())), println(v)]), show(site)]),
  vignette(["local"], 1, (site, v, n) => [set(site, v, n()), form("local", assign(v, n())), show(site)]),
];

/** A rule of one construct that needs so exact an arrangement that chance seldom makes it. */
export function someVignette(site: Site): Node[] {
  if (site.depth >= site.program.shape.depth) return [];
  return fromIdioms(site, site.depth === 0 ? [...VIGNETTES, ...AT_TOP_LEVEL] : VIGNETTES);
}
