import { Unsupported } from "../../failures.js";
import { ANY, isa, typeOf, type JuliaModule, type Keywords, type Runtime, type Value } from "../../runtime/index.js";
import { plainType } from "../data/library-types.js";
import { isAscii } from "../data/text.js";
import { anything, isJuliaType } from "../kinds.js";
import { Unknowable } from "../metaprogramming/unknowable.js";
import { callBase, lookUp, perRun, traitsOf } from "../registry.js";
import { constant, method, type Table } from "../table.js";

/** One of Test's own type, which prints a summary. */
class DefaultSet {
  /** Those of the sets within it included. */
  passes = 0;

  constructor(
    readonly description: string,
    readonly showsTiming: boolean,
  ) {}
}

const HEADING = "Test Summary:";

function printSummary(runtime: Runtime, { description, passes, showsTiming }: DefaultSet): void {
  if (showsTiming)
    throw new Unsupported("the timings in the summary of a test set, which `showtiming=false` leaves out,");
  if (!isAscii(description)) throw new Unsupported("the width of this description");
  if (passes === 0 && traitsOf(runtime).timesTestSets) throw new Unsupported("the summary of an empty test set");
  const row = (label: string, cells: string): string =>
    `${label.padEnd(Math.max(description.length, HEADING.length))} |${cells}\n`;
  const count = String(passes);
  const columns = (pass: string, total: string): string =>
    ` ${pass.padStart(Math.max(count.length, 4))}  ${total.padStart(Math.max(count.length, 5))}${traitsOf(runtime).timesTestSets ? "  " : ""}`;
  const [titles, counts] = passes === 0 ? ["", " No tests"] : [columns("Pass", "Total"), columns(count, count)];
  callBase(runtime, "print", row(HEADING, titles) + row(description, counts));
}

function defaultSet(runtime: Runtime, description: string, options: Keywords = new Map()): DefaultSet {
  const { timesTestSets } = traitsOf(runtime);
  const showsTiming = options.get("showtiming") ?? timesTestSets;
  const others = [...options.keys()].filter((name) => name !== "showtiming" || !timesTestSets);
  if (others.length > 0 || typeof showsTiming !== "boolean") throw new Unsupported("these options of a test set");
  return new DefaultSet(description, showsTiming);
}

/** The open sets, outermost first. One of a program's own type is a value, and prints only what the program says. */
const openSets = perRun((): (DefaultSet | Value)[] => []);

/** A set without a type has that of the set around it. */
function start(runtime: Runtime, [given, description]: readonly Value[], options?: Keywords): null {
  if (typeof description !== "string") throw new Unsupported("this description of a test set");
  const parent = openSets(runtime).at(-1);
  const type = given ?? (parent === undefined || parent instanceof DefaultSet ? null : typeOf(parent));
  const set = type === null ? defaultSet(runtime, description, options) : runtime.call(type, [description], options);
  if (!(set instanceof DefaultSet) && !isa(set, lookUp("Test.AbstractTestSet") as typeof ANY))
    throw new Unsupported("a test set of another type");
  openSets(runtime).push(set);
  return null;
}

function finish(runtime: Runtime): null {
  const finished = openSets(runtime).pop()!;
  const parent = openSets(runtime).at(-1);
  if (!(finished instanceof DefaultSet)) callBase(runtime, "Test.finish", finished);
  else if (parent instanceof DefaultSet) parent.passes += finished.passes;
  else printSummary(runtime, finished);
  return null;
}

/** What the macros of Test call. */
export function testing(): Table {
  const result = new Unknowable("the result of a test");
  const testModule = (): JuliaModule => lookUp("Test") as JuliaModule;
  return {
    "Test.AbstractTestSet": constant(() => plainType("AbstractTestSet", "abstract", ANY, testModule())),
    /** The program adds the methods of these two. */
    "Test.finish": () => undefined,
    "Test.record": () => undefined,
    "(passed test)": constant(
      () => new Unknowable("the result of a test", plainType("Pass", "struct", ANY, testModule())),
    ),
    "(start test set)": start,
    "(finish test set)": method([], finish),
    "(record test)": method([anything], (runtime, outcome) => {
      if (outcome !== true) throw new Unsupported("a test that fails");
      const set = openSets(runtime).at(-1);
      if (set instanceof DefaultSet) set.passes++;
      else if (set !== undefined) callBase(runtime, "Test.record", set, lookUp("(passed test)")!);
      return result;
    }),
    "(is expected)": method([anything, isJuliaType], (_, exception, type) => isa(exception, type)),
    "(test results)": method([], () => result),
  };
}
