import { SyntaxFailure } from "../../failures.js";
import type { Core, Lambda, Name, ScopeBlock } from "../core.js";
import { survey } from "../bind/survey.js";
import { forEachChild, forEachNode, lambdasOf } from "../walk.js";

/** proposal.first-use: what a top-level block means by a name that it assigns. */
export function decideByFirstUse(target: Name, block: ScopeBlock, statement: Lambda): "global" | "local" {
  if (isReadByCondition(target.name, block, statement)) return "global";
  const uses = new Uses(target.name);
  uses.follow(block.body, true);
  if (uses.readsFirst && !uses.writesFirst) return "global";
  if (!uses.readsFirst && uses.isRead) return "local";
  const { name } = target;
  const problem = uses.readsFirst
    ? "is read first on one path and written first on another"
    : "is written and never read";
  throw new SyntaxFailure(
    "ambiguous-first-use",
    `\`${name}\` ${problem}: declare it \`local ${name}\` or \`global ${name}\``,
    target,
  );
}

/** A `while` condition is outside the scope of the loop's body, but every pass starts with it. */
function isReadByCondition(name: string, block: ScopeBlock, statement: Lambda): boolean {
  if (block.construct.form !== "while") return false;
  const uses = new Uses(name);
  forEachNode(statement, (node) => {
    if (node.kind === "while" && node.body.kind === "exit-block" && node.body.body === block)
      uses.follow(node.test, true);
  });
  return uses.readsFirst;
}

/** Follows every path through a block as far as its first use of one name. */
class Uses {
  readsFirst = false;
  writesFirst = false;
  isRead = false;
  /** The jumps that some path takes before any use. */
  private readonly openJumps = new Set<string>();

  constructor(private readonly name: string) {}

  /** `isOpen`: some path gets here without a use. Returns whether one gets past the node. */
  follow(node: Core, isOpen: boolean): boolean {
    switch (node.kind) {
      case "name":
        if (node.name !== this.name) return isOpen;
        this.isRead = true;
        this.readsFirst ||= isOpen;
        return false;
      case "assign":
        return this.write(node.target.kind === "name" ? node.target : null, this.follow(node.value, isOpen));
      case "function":
        // A closure runs later, if at all, so what it does is never the first use. A comprehension is like a loop.
        for (const lambda of lambdasOf(node)) {
          const runsHere = lambda.scope.construct.form === "comprehension";
          if (!this.isParameterOf(lambda)) this.follow(lambda.scope, isOpen && runsHere);
        }
        return this.write(typeof node.owner !== "string" && node.owner.kind === "name" ? node.owner : null, isOpen);
      case "only-if-used":
        return isOpen;
      case "scope":
        return this.isDeclaredIn(node.body) ? isOpen : this.follow(node.body, isOpen);
      case "if": {
        const afterTest = this.follow(node.test, isOpen);
        return [node.then, node.otherwise].map((branch) => this.follow(branch, afterTest)).includes(true);
      }
      case "while":
      case "for": {
        const afterHeader = this.follow(node.kind === "for" ? node.iterable : node.test, isOpen);
        this.follow(node.body, afterHeader);
        return afterHeader;
      }
      case "try-catch":
        return [node.body, node.handler].map((part) => this.follow(part, isOpen)).includes(true);
      case "try-finally":
        return [node.body, node.cleanup].map((part) => this.follow(part, isOpen)).every(Boolean);
      case "return":
        this.follow(node.value, isOpen);
        return false;
      case "exit":
        return false;
      case "goto":
        if (isOpen) this.openJumps.add(node.label);
        return false;
      case "label":
        return isOpen || this.openJumps.has(node.label);
      default: {
        let stillOpen = isOpen;
        forEachChild(node, (child) => (stillOpen = this.follow(child, stillOpen)));
        return stillOpen;
      }
    }
  }

  private write(target: Name | null, isOpen: boolean): boolean {
    if (target?.name !== this.name) return isOpen;
    this.writesFirst ||= isOpen;
    return false;
  }

  private isParameterOf({ parameters, staticParameters }: Lambda): boolean {
    return [...parameters, ...staticParameters].some((parameter) => parameter.name === this.name);
  }

  private isDeclaredIn(body: Core): boolean {
    const { locals, globals } = survey(body);
    return [...locals, ...globals].some(({ target }) => target.name === this.name);
  }
}
