import { Driver, type Place } from "../program/driver.js";
import type { Item } from "../program/imports.js";
import type { ProgramModule } from "../program/module.js";
import type { Regime } from "../regimes/index.js";
import { FileScope } from "../resolve/proposals/file-scope.js";
import { rewrite } from "../rewrite/index.js";
import type { Value } from "../runtime/index.js";
import type { Expr, Node, Sym } from "../syntax/ast.js";
import { conditionalDoubt, recordEffects } from "./effects.js";
import { errorOf } from "./errors.js";
import type { Explanation, Occurrence, StatementSummary } from "./explanation.js";
import { findingsIn, type PendingFinding } from "./findings/index.js";
import { expand, type UnknownCall } from "./macros.js";
import { isLocal, mentionsIn } from "./mentions.js";
import { ProgramGlobals, type ModuleGlobals } from "./module-globals.js";
import { byPosition, positionOf } from "./positions.js";
import type { Statement } from "./read/index.js";
import type { SourceText } from "./source-text.js";
import { analyse, type Analysis, type Site } from "./statement.js";
import { MacroVocabulary } from "./suspects.js";
import { recordUnseenCode, spelledNames } from "./unseen-code.js";

/** How a statement is reached. */
interface Turn extends Place {
  readonly outermostLine: number;
  /** It may not run at all. */
  readonly isConditional: boolean;
}

/** Goes through a program as the evaluator does, but infers what that learns by running. */
export class ProgramWalk extends Driver<Turn> {
  private readonly vocabulary = new MacroVocabulary();
  private readonly moduleNames = new Set(["Main"]);
  private readonly pending: PendingFinding[] = [];
  private readonly lines = new Map<Node, number>();
  private fileScope: FileScope | undefined;

  constructor(
    private readonly text: SourceText,
    private readonly regime: Regime,
    private readonly result: Explanation,
    private readonly known = new ProgramGlobals(regime),
  ) {
    super(known.table);
  }

  run(statements: readonly Statement[]): void {
    const { regime, result } = this;
    if (regime.switches.fileIsLocalScope)
      this.fileScope = new FileScope(
        statements.map(({ node }) => node),
        regime,
      );
    for (const { node, line } of statements) this.lines.set(node, line);
    const nodes = this.lines.keys();
    const turn = { module: this.globals.main, valueIsUsed: true, outermostLine: 1, isConditional: false };
    this.statements(() => nodes.next().value, { ...turn, route: "program" });
    result.findings = this.pending.flatMap(({ settle }) => settle() ?? []);
    for (const list of [result.occurrences, result.findings, result.errors, result.warnings]) list.sort(byPosition);
    result.statements.sort((a, b) => a.line - b.line);
  }

  override statement(written: Node, turn: Turn): Value {
    try {
      super.statement(written, { ...turn, outermostLine: this.lines.get(written) ?? turn.outermostLine });
    } catch (failure) {
      this.result.errors.push(errorOf(failure, written));
    }
    return null;
  }

  protected code(written: Node, turn: Turn): { value: Value } | Expr {
    const { route } = turn;
    const module = this.known.of(turn.module);
    const { regime } = this;
    const site: Site = {
      ...turn,
      module,
      regime,
      text: this.text,
      vocabulary: this.vocabulary,
      fileScope: route === "program" ? this.fileScope : undefined,
      expand: (exists) => {
        const rewritten = rewrite(written, route, regime.switches, (name) => exists(name, "owned"));
        return expand(rewritten, regime, (name) => module.macros.has(name));
      },
    };
    const analysis = analyse(written, site);
    if (!("lambda" in analysis)) return analysis.statement;
    this.record(analysis, turn);
    return { value: null };
  }

  private record(analysis: Analysis, turn: Turn): void {
    const { result } = this;
    const { module } = analysis.site;
    const { written, lambda, suspects, unknown } = analysis;
    for (const occurrence of analysis.occurrences.values()) result.occurrences.push(occurrence);
    for (const warning of analysis.warnings) result.warnings.push(warning);
    if (analysis.failure) result.errors.push(errorOf(analysis.failure, written));
    result.statements.push(summaryOf(analysis, turn));
    for (const finding of findingsIn(analysis)) this.pending.push(finding);

    const nested = recordEffects(lambda, module, (target, isConditional) => {
      if (suspects.at(target)) {
        return { reason: `line ${target.line} may define a global of this name`, isLikely: true, isSpecific: true };
      }
      return isConditional || turn.isConditional ? conditionalDoubt(target) : undefined;
    });
    this.vocabulary.learn(written);
    recordUnseenCode(written, module, this.moduleNames);
    for (const call of unknown) this.doubtMacro(call, module);
    for (const inner of nested) this.statement(inner, { ...turn, route: "eval", isConditional: true });
  }

  /** A macro is taken to define no globals but those that its arguments, or the program's own macros, spell. */
  private doubtMacro({ name, call }: UnknownCall, { doubts }: ModuleGlobals): void {
    const cause = `\`${name}\` on line ${call.line}`;
    doubts.add(cause, spelledNames(call));
    if (this.vocabulary.defines(name)) doubts.addOwnMacro(cause, this.vocabulary);
  }

  protected module(module: ProgramModule, name: Sym, turn: Turn, enter: () => void): void {
    const parent = this.known.of(turn.module);
    this.global(name, "write", parent);
    parent.learn(name.name, () => this.globals.bindModule(module, name, turn.module));
    parent.definitions.set(name.name, positionOf(name));
    this.moduleNames.add(name.name);
    enter();
  }

  protected item({ name, apply }: Item, statement: Expr, turn: Turn): void {
    const module = this.known.of(turn.module);
    this.global(name, "declare", module);
    if (statement.head === "export" || statement.head === "public") return module.learn(name.name, apply);
    if (name.name.startsWith("@") && !isFromBase(statement)) module.macros.add(name.name);
    module.import(name.name, apply, turn.isConditional ? conditionalDoubt(name) : undefined);
  }

  private global(name: Sym, use: Occurrence["use"], module: ModuleGlobals): void {
    const span = this.text.spanOf(name);
    if (!span) return;
    this.result.occurrences.push({
      name: name.name,
      ...positionOf(span),
      binding: "global",
      rule: "global.top-level",
      length: span.length,
      use,
      scope: { kind: "module", name: module.path },
      captured: false,
      uncertain: false,
    });
  }
}

function isFromBase(node: Node | undefined): boolean {
  if (node?.kind !== "expr") return false;
  const root = node.head === "." ? node.args.find((part) => part.kind !== "symbol" || part.name !== ".") : undefined;
  return root ? root.kind === "symbol" && ["Base", "Core"].includes(root.name) : isFromBase(node.args[0]);
}

function summaryOf({ written, lambda, unknown }: Analysis, { outermostLine }: Turn): StatementSummary {
  const [reads, writes] = [new Set<string>(), new Set<string>()];
  for (const { name, use } of mentionsIn(lambda)) {
    if (isLocal(name) || use === "declare" || /^(?:#|_+$)/.test(name.name)) continue;
    (use === "read" ? reads : writes).add(name.name);
  }
  const unknownMacros = [...new Set(unknown.map(({ name }) => name))];
  return { line: written.line || outermostLine, outermostLine, reads: [...reads], writes: [...writes], unknownMacros };
}
