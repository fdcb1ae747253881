import { LimitExceeded, Unsupported } from "../failures.js";
import { convert } from "../library/index.js";
import { Unknowable } from "../library/metaprogramming/unknowable.js";
import type { Limits } from "../limits.js";
import type { WarningKind } from "../outcome.js";
import { Globals } from "../program/globals.js";
import { ProgramModule } from "../program/module.js";
import type { Regime, Switches } from "../regimes/index.js";
import type { WarningModules } from "../regimes/warning-messages.js";
import type { Closure, Lambda } from "../resolve/core.js";
import {
  ANY,
  exception,
  Thrown,
  type Coroutine,
  type Inspector,
  type JuliaFunction,
  type JuliaModule,
  type Keywords,
  type TypeFamily,
  type Struct,
  type Value,
} from "../runtime/index.js";
import type { Runtime } from "../runtime/runtime.js";
import { NOWHERE, type Node, type Position } from "../syntax/ast.js";
import { programMethods, startCall } from "./calls.js";
import { compile } from "./compile.js";
import { coroutine } from "./coroutine.js";
import type { FileLocals } from "./file-locals.js";
import { Frame } from "./frame.js";
import { MethodTable, type ClosureType } from "./functions.js";
import { hostOf } from "./host.js";
import { Includes } from "./include.js";
import { inspectorFor } from "./inspector.js";
import type { Code } from "./instructions.js";
import { Machine } from "./machine.js";
import { TopLevel } from "./top-level.js";

export interface Warning {
  readonly kind: WarningKind;
  readonly name: string;
  readonly at: Position;
  readonly modules?: WarningModules;
}

/** All the state of one program's run. Nothing outlives it. */
export class Session implements Runtime {
  readonly switches: Switches;
  /** That of the task which is running. */
  machine = new Machine(this);
  readonly globals: Globals;
  readonly topLevel: TopLevel;
  readonly main: ProgramModule;
  stdout = "";
  readonly warnings: Warning[] = [];
  stepsLeft: number;
  /** Where each exception was first thrown. `next` is the frame's at that time. */
  readonly throwSites = new WeakMap<Struct, { readonly frame: Frame; readonly next: number; readonly world: number }>();

  /** The definitions that the running code can see. Each definition starts a new world. */
  world = 0;
  private latestWorld = 0;

  /** The program's methods for functions of the library. */
  readonly extensions = new Map<JuliaFunction, MethodTable>();
  /** The program's constructors, and its methods for callable objects. */
  readonly callables = new MethodTable();
  readonly closureTypes = new Map<Closure, ClosureType>();
  /** While its field types are evaluated, they can name it through its module. */
  unfinishedType: TypeFamily | undefined;
  /** Types that are bound to their names, and whose field types have not been evaluated. */
  readonly fieldless = new Set<TypeFamily>();
  file: FileLocals | undefined;

  private readonly compiled = new Map<Lambda, Code>();
  private allocated = 0;
  private lastId = 0;

  constructor(
    readonly regime: Regime,
    readonly limits: Readonly<Limits>,
    /** Is shown each top-level statement once it is resolved. */
    readonly observer?: (statement: Lambda) => void,
    readonly includes = new Includes(),
  ) {
    this.switches = regime.switches;
    this.stepsLeft = limits.steps;
    this.globals = new Globals(hostOf(this));
    this.main = this.globals.main;
    this.topLevel = new TopLevel(this);
  }

  get inspector(): Inspector {
    return inspectorFor(this);
  }

  codeOf(lambda: Lambda): Code {
    let code = this.compiled.get(lambda);
    if (!code) this.compiled.set(lambda, (code = compile(lambda, this)));
    return code;
  }

  newWorld(): number {
    return ++this.latestWorld;
  }

  catchUp(): void {
    this.world = this.latestWorld;
  }

  /** Unless globals have a world age, top-level code always sees the newest methods. */
  beforeTopLevelCall(): void {
    if (!this.switches.bindingWorldAge) this.catchUp();
  }

  warn(kind: WarningKind, name: string, at: Position = NOWHERE, modules?: WarningModules): void {
    this.allocate(WARNING_COST);
    this.warnings.push({ kind, name, at, modules });
  }

  call(callee: Value, args: readonly Value[], keywords?: Keywords): Value {
    this.step(1);
    const started = startCall(this, callee, args, keywords?.size ? keywords : undefined);
    return started instanceof Frame ? this.machine.run(started) : started;
  }

  coroutine(callee: Value, args: readonly Value[]): Coroutine {
    return coroutine(this, callee, args);
  }

  callLatest(callee: Value, args: readonly Value[], keywords?: Keywords): Value {
    return this.inLatestWorld(() => this.call(callee, args, keywords));
  }

  hasProgramMethod(callee: Value, args: readonly Value[]): boolean {
    return programMethods(this, callee, args, false).length > 0;
  }

  currentException(): Value | undefined {
    return this.machine.exceptions.at(-1);
  }

  write(text: string): void {
    if (this.stdout.length + text.length > this.limits.output) throw new LimitExceeded("output");
    this.stdout += text;
  }

  step(count: number): void {
    if ((this.stepsLeft -= count) < 0) throw new LimitExceeded("steps");
  }

  allocate(count: number): void {
    if (!((this.allocated += count) <= this.limits.allocation)) throw new LimitExceeded("allocation");
  }

  nextId(): number {
    return ++this.lastId;
  }

  evaluate(module: JuliaModule, statement: Node): Value {
    this.allocate(EVAL_COST);
    return this.inLatestWorld(() =>
      this.topLevel.statement(statement, { module: evaluable(module), route: "eval", valueIsUsed: true }),
    );
  }

  includeString(module: JuliaModule, source: string): Value {
    this.allocate(EVAL_COST + source.length);
    try {
      return this.inLatestWorld(() => this.topLevel.source(source, evaluable(module), "include"));
    } catch (failure) {
      throw failure instanceof Thrown ? exception("LoadError", SOME_PLACE, SOME_PLACE, failure.exception) : failure;
    }
  }

  getGlobal(module: JuliaModule, name: string): Value {
    if (this.unfinishedType?.module === module && this.unfinishedType.name === name) return this.unfinishedType.wrapper;
    const value = this.globals.lookup.read(module, name);
    if (value === undefined) throw this.globals.lookup.undefinedError(module, name);
    return value;
  }

  setGlobal(module: JuliaModule, name: string, value: Value, converts = true): void {
    this.globals.assignFromOutside(module, name, converts ? this.convertFor(module, name, value) : value);
  }

  convertFor(module: JuliaModule, name: string, value: Value): Value {
    const type = this.globals.typeOf(module, name);
    return type === ANY ? value : convert(this, type, value);
  }

  isDefined(module: JuliaModule, name: string): boolean {
    const binding = this.globals.lookup.find(module, name);
    return (
      binding !== undefined && (binding.valueIn(this.world) !== undefined || !(binding.owner instanceof ProgramModule))
    );
  }

  isConst(module: JuliaModule, name: string): boolean {
    const meaning = this.globals.lookup.find(module, name)?.meaningIn(this.world);
    return meaning?.kind === "constant" && !meaning.isBackdated;
  }

  private inLatestWorld(run: () => Value): Value {
    const { world } = this;
    this.catchUp();
    try {
      return run();
    } finally {
      this.world = world;
    }
  }
}

// What a warning and the code of an `eval` are taken to occupy, in elements, since both can be kept for the whole run.
const WARNING_COST = 20;
const EVAL_COST = 100;

const SOME_PLACE = new Unknowable("the file and line of a LoadError");

function evaluable(module: JuliaModule): ProgramModule {
  if (module instanceof ProgramModule) return module;
  throw new Unsupported(`evaluating code in ${module.name}`);
}
