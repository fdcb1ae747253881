import { Unsupported } from "../../failures.js";
import * as R from "../../runtime/index.js";
import { JuliaSymbol, Thrown, type DataType, type Runtime, type Value } from "../../runtime/index.js";
import type { Cursor } from "../data/collection.js";
import { Handle } from "../data/handle.js";
import { plainType } from "../data/library-types.js";
import { lookUp, perRun } from "../registry.js";

const SWITCH_STEPS = 100;

export const TASK = plainType("Task", "mutable", R.ANY, R.CORE);

export class Task extends Handle {
  state: "new" | "scheduled" | "running" | "done" | "failed" = "new";
  /** Its value, or its exception. */
  result: Value = null;
  /** Made by `Threads.@spawn`, and so run in no fixed order. */
  isUnordered = false;
  isThreadedLoop = false;
  hasPrinted = false;
  isPausing = false;
  coroutine: R.Coroutine | undefined;
  /** Closes the channel that it feeds. */
  whenOver: (() => void) | undefined;
  readonly waiting: Task[] = [];
  /** What the scoped values hold, innermost last. A task starts with those of the task that made it. */
  dynamicScopes: ReadonlyMap<Value, Value>[] = [];

  constructor(
    readonly body: Value,
    readonly args: readonly Value[] = [],
  ) {
    super();
  }

  get type(): DataType {
    return TASK;
  }

  get isOver(): boolean {
    return this.state === "done" || this.state === "failed";
  }

  override property(name: string): Value | undefined {
    if (name === "state") return new JuliaSymbol(this.isOver ? this.state : "runnable");
    if (name === "exception") return this.state === "failed" ? this.result : null;
    return name === "result" ? this.result : undefined;
  }
}

/** The functions that wait, all of which are written to be called again when their task goes on. */
const REPEATABLE = ["wait", "fetch", "yield", "sleep", "put!", "take!", "(join tasks)"];

/** Julia's order on one thread: a task runs until it waits, and those that are ready go in turn. */
class Scheduler {
  readonly main = Object.assign(new Task(null), { state: "running" }) as Task;
  current = this.main;
  readonly queue: Task[] = [];
  private readonly sleepers: { task: Task; seconds: number; until: number }[] = [];
  private now = 0;

  schedule(task: Task): void {
    task.state = "scheduled";
    this.queue.push(task);
  }

  /** Lets other tasks run until the current one is back in the queue. The main task runs them from here. */
  block(runtime: Runtime, cursor?: Cursor): void {
    if (this.current !== this.main)
      throw new R.Suspension(
        (operation) => operation === (cursor ?? null) || REPEATABLE.some((name) => operation === lookUp(name)),
      );
    for (let next = this.next(runtime); next !== this.main; next = this.next(runtime)) this.run(runtime, next);
  }

  /** Whether this call is the repetition of one that paused, and so is over. */
  endsPause(): boolean {
    const { isPausing } = this.current;
    this.current.isPausing = false;
    return isPausing;
  }

  /** Blocks once, for an operation that has no condition to test again. */
  pause(runtime: Runtime): void {
    this.current.isPausing = true;
    this.block(runtime);
    this.endsPause();
  }

  /** Compiling takes real time too, so only a sleeper that starts later and ends no sooner surely wakes later. */
  addSleeper(seconds: number): void {
    const [last, until] = [this.sleepers.at(-1), this.now + seconds];
    if (last && (until < last.until || seconds < last.seconds))
      throw new Unsupported("the order in which these tasks wake");
    this.current.hasPrinted = false;
    this.sleepers.push({ task: this.current, seconds, until });
  }

  private next(runtime: Runtime): Task {
    if (this.queue.length === 0) {
      this.now = this.sleepers[0]?.until ?? this.now;
      while (this.sleepers[0]?.until === this.now) this.queue.push(this.sleepers.shift()!.task);
    }
    runtime.step(this.queue.length + this.sleepers.length + SWITCH_STEPS);
    if (this.queue.length > 1 && this.queue.some((task) => task.isUnordered))
      throw new Unsupported("the order of tasks that were spawned");
    if (this.queue.length === 0) throw new Unsupported("tasks that wait for ever");
    return this.queue.shift()!;
  }

  private run(runtime: Runtime, task: Task): void {
    [this.current, task.state] = [task, "running"];
    try {
      const result = (task.coroutine ??= runtime.coroutine(task.body, task.args))();
      if (result !== undefined) [task.result, task.state] = [result, "done"];
    } catch (failure) {
      if (!(failure instanceof Thrown)) throw failure;
      [task.result, task.state] = [failure.exception, "failed"];
    }
    this.current = this.main;
    if (!task.isOver) return;
    for (const waiter of task.waiting) this.queue.push(waiter);
    task.whenOver?.();
  }
}

export const schedulerOf = perRun(() => new Scheduler());

/** Runs in which a task was made. The others need no scheduler. */
const WITH_TASKS = new WeakSet<Runtime>();

export function newTask(runtime: Runtime, body: Value, args?: readonly Value[]): Task {
  runtime.allocate(50);
  WITH_TASKS.add(runtime);
  return Object.assign(new Task(body, args), { dynamicScopes: [...schedulerOf(runtime).current.dynamicScopes] });
}

/** Printing to a pipe or a terminal lets other tasks run, and printing to a file does not. */
export function beforePrinting(runtime: Runtime): void {
  if (!WITH_TASKS.has(runtime)) return;
  const { current, main, queue } = schedulerOf(runtime);
  // A task that feeds a channel would get only as far as its next `put!`, which is unseen unless it prints.
  if (current.hasPrinted || (current === main && queue.some((task) => !task.whenOver || !task.isPausing)))
    throw new Unsupported("printing while another task is ready to run");
  if (current === main) for (const task of queue) task.hasPrinted = true;
  else current.hasPrinted = queue.length > 0;
}

/** Whether they run before Julia exits depends on where its output goes. */
export function expectNoWaitingTasks(runtime: Runtime): void {
  if (WITH_TASKS.has(runtime) && schedulerOf(runtime).queue.some((task) => !task.whenOver))
    throw new Unsupported("a task that has not run when the program ends");
}
