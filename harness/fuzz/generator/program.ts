import { DEFAULT_LIMITS } from "../../../oracle/limits.js";
import type { Regime } from "../../../oracle/regimes/index.js";
import { syntaxOptions } from "../../../oracle/regimes/syntax-options.js";
import type { Node } from "../../../oracle/syntax/ast.js";
import type { SyntaxOptions } from "../../../oracle/syntax/index.js";
import type { Feature } from "../../suite/features.js";
import type { Dice } from "./dice.js";

export interface Shape {
  readonly regime: Regime;
  /** About how many lines. */
  readonly size: number;
  /** How many scope forms may nest. */
  readonly depth: number;
  /** Feature tags that must not appear. */
  readonly banned: ReadonlySet<string>;
}

/** The names that collide. They only ever hold numbers, so printing one never prints a closure. */
export const VARIABLES = ["x", "y", "z", "w"] as const;

/** What is shared by the whole of one program while it is generated: its dice, its counters and its budget. */
export class Program {
  /** How many more lines it should get. */
  room: number;
  /** Definitions that must stand at top level, before the statement under way. */
  readonly hoisted: Node[] = [];
  /** Reads whose form depends on assignments further down, settled once the program is whole. */
  readonly unsettled: (() => void)[] = [];
  /** One way of guarding reads a program, so that an engine that gets the other wrong still gives information. */
  readonly prefersTry: boolean;
  private banned: ReadonlySet<string>;
  private lastValue = 0;
  private readonly lastSuffix = new Map<string, number>();

  constructor(
    readonly below: Dice,
    readonly shape: Shape,
  ) {
    this.room = shape.size;
    this.banned = shape.banned;
    this.prefersTry = this.chance(0.3);
  }

  chance(probability: number): boolean {
    return this.below(1024) < probability * 1024;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)] as Item;
  }

  allows(...features: Feature[]): boolean {
    const { banned } = this;
    return banned.size === 0 || !features.some((feature) => banned.has(feature));
  }

  /** Generates a part of the program with some more features left out. */
  without<Part>(features: readonly Feature[], generate: () => Part): Part {
    const { banned } = this;
    this.banned = new Set([...banned, ...features]);
    const part = generate();
    this.banned = banned;
    return part;
  }

  /** Whether to use some features this time. */
  tries(probability: number, ...features: Feature[]): boolean {
    return this.allows(...features) && this.chance(probability);
  }

  /** Destructured arguments, and today's reading of `local a, b = 1, 2`, came with `for outer`. */
  get hasModernTuples(): boolean {
    return this.shape.regime.switches.forOuter;
  }

  get syntax(): SyntaxOptions {
    return syntaxOptions(this.shape.regime, DEFAULT_LIMITS);
  }

  isProposal(name: string): boolean {
    return this.shape.regime.name === `proposal-${name}`;
  }

  /** A number that the program has not used, so that output tells which assignment was seen. */
  fresh(): number {
    return ++this.lastValue;
  }

  /** A name that nothing else uses, which no mistake about scope can confuse with another. */
  unique(stem: string): string {
    const suffix = (this.lastSuffix.get(stem) ?? 0) + 1;
    this.lastSuffix.set(stem, suffix);
    return stem + suffix;
  }
}
