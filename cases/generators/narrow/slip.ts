import { nameIn, sitesIn, topOf, type Site } from "../../../oracle/mistakes/places.js";
import { type Local } from "../../../oracle/mistakes/variables.js";
import type { Context } from "../../../oracle/regimes/index.js";
import type { Construct, Core, Lambda, Name } from "../../../oracle/resolve/core.js";
import type { Surroundings } from "../../../oracle/resolve/surroundings.js";
import type { Trait } from "./forms.js";

/** One place at which a slip can be made. The form of `at` decides whether it is. */
export interface Chance {
  readonly at: Construct | Name;
  make(): void;
}

/** A statement, walked once for all the slips. */
export class Code {
  readonly sites: readonly Site[];
  readonly locals: readonly Local[];

  constructor(
    readonly statement: Lambda,
    readonly surroundings: Surroundings,
  ) {
    this.sites = sitesIn(topOf(statement));
    this.locals = this.of("scope").flatMap(({ node, place }) =>
      node.variables.map((variable) => ({ variable, place })),
    );
  }

  of<Kind extends Core["kind"]>(kind: Kind): Site<Extract<Core, { kind: Kind }>>[] {
    return this.sites.filter((site): site is Site<Extract<Core, { kind: Kind }>> => site.node.kind === kind);
  }

  get reads(): Site<Name>[] {
    return this.of("name").filter(({ node }) => !node.implicit);
  }

  /** The names that are assigned or defined. */
  get writes(): Site<Name>[] {
    return this.sites.flatMap(({ node, place }) => {
      const name = (node.kind === "assign" || node.kind === "function") && nameIn(node);
      return name ? [{ node: name, place }] : [];
    });
  }
}

/** A wrong decision about names, which any form with the traits that it needs could be alone in making. */
export interface Slip {
  readonly id: string;
  /** What the rule says instead, with FORM for the form's words. */
  readonly about: string;
  readonly rule: string;
  readonly needs: readonly Trait[];
  /** By default it is made once names are resolved. */
  readonly stage?: "desugared";
  /** By default it is tried in a file. */
  readonly context?: Context;
  chances(code: Code): Chance[];
}

export type Chances = Slip["chances"];
