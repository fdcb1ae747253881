import { Driver, type Place } from "../program/driver.js";
import type { Item } from "../program/imports.js";
import { pathOf, type ProgramModule } from "../program/module.js";
import type { Regime } from "../regimes/index.js";
import { FileScope } from "../resolve/proposals/file-scope.js";
import { rewrite } from "../rewrite/index.js";
import type { Value } from "../runtime/index.js";
import type { Expr, Node, Sym } from "../syntax/ast.js";
import type { Doubt } from "./doubts.js";
import { conditionalDoubt, recordEffects } from "./effects.js";
import { errorOf } from "./errors.js";
import type { Finding, Occurrence, StatementSummary } from "./explanation.js";
import { ambiguousAssignments } from "./findings/ambiguous-assignment.js";
import { includesIn } from "./includes.js";
import { expand, type UnknownCall } from "./macros.js";
import { isLocal, mentionsIn } from "./mentions.js";
import { ProgramGlobals } from "./module-globals.js";
import type { Overview } from "./overview.js";
import { positionOf, spanOf } from "./positions.js";
import type { SourceText } from "./source-text.js";
import type { Source, Sources } from "./sources.js";
import { analyse, type Analysis, type Site } from "./statement.js";
import { MacroVocabulary } from "./suspects.js";
import { recordUnseenCode, spelledNames } from "./unseen-code.js";

/** How a statement is reached. */
interface Turn extends Place {
  readonly source: Source;
  readonly outermostLine: number;
  /** It may not run at all. */
  readonly isConditional: boolean;
}

/** Goes through a program as the evaluator does, but infers what that learns by running. */
export class ProgramWalk extends Driver<Turn> {
  /** These findings depend on the table of globals as each statement is reached. */
  readonly ambiguous = new Map<Analysis, Finding[]>();
  private readonly vocabulary = new MacroVocabulary();
  private readonly moduleNames = new Set(["Main"]);
  private readonly lines = new Map<Node, number>();
  private fileScope: FileScope | undefined;

  constructor(
    private readonly regime: Regime,
    private readonly sources: Sources,
    private readonly overview: Overview,
    private readonly known = new ProgramGlobals(regime),
  ) {
    super(known.table);
  }

  run(source: Source): void {
    const { regime } = this;
    const nodes = source.statements.map(({ node }) => node);
    if (regime.switches.fileIsLocalScope) this.fileScope = new FileScope(nodes, regime);
    const module = this.globals.main;
    this.file({ source, module, route: "program", valueIsUsed: true, outermostLine: 1, isConditional: false });
  }

  private file(turn: Turn): void {
    const { statements } = turn.source;
    for (const { node, line } of statements) this.lines.set(node, line);
    let next = 0;
    this.statements(() => statements[next++]?.node, turn);
  }

  override statement(written: Node, turn: Turn): Value {
    try {
      super.statement(written, { ...turn, outermostLine: this.lines.get(written) ?? turn.outermostLine });
    } catch (failure) {
      turn.source.result.errors.push(errorOf(failure, written));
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
      text: turn.source.text,
      vocabulary: this.vocabulary,
      fileScope: route === "program" ? this.fileScope : undefined,
      expand: (statement, exists) => {
        const rewritten = rewrite(statement, route, regime.switches, (name) => exists(name, "owned"));
        return expand(rewritten, regime, (name) => module.macros.has(name));
      },
    };
    const analysis = analyse(written, site);
    if (!("lambda" in analysis)) return analysis.statement;
    this.record(analysis, turn);
    return { value: null };
  }

  private record(analysis: Analysis, turn: Turn): void {
    const { result, text } = turn.source;
    const { module } = analysis.site;
    const { written, lambda, suspects, unknown } = analysis;
    for (const occurrence of analysis.occurrences.values()) result.occurrences.push(occurrence);
    for (const warning of analysis.warnings) result.warnings.push(warning);
    result.statements.push(summaryOf(analysis, turn));
    this.overview.add(analysis);
    this.ambiguous.set(analysis, ambiguousAssignments(analysis, this.overview));

    const nested = recordEffects(lambda, module, (target, isConditional) => {
      const reason = `line ${target.line} may define a global of this name`;
      if (suspects.at(target)) return inFile({ reason, isLikely: true, isSpecific: true }, text);
      return isConditional || turn.isConditional ? inFile(conditionalDoubt(target), text) : undefined;
    });
    this.vocabulary.learn(written);
    recordUnseenCode(analysis, this.moduleNames, this.followIncludes(written, turn));
    for (const call of unknown) this.doubtMacro(call, analysis.site);
    for (const inner of nested) this.statement(inner, { ...turn, route: "eval", isConditional: true });
  }

  /** Goes through the files that a statement includes. Gives the calls whose whole file could be read. */
  private followIncludes(written: Node, turn: Turn): Set<Node> {
    const followed = new Set<Node>();
    for (const { call, path, isConditional } of includesIn(written)) {
      const source = this.sources.include(path, turn.source);
      if (!source) continue;
      if (source.result.errors.length === 0) followed.add(call);
      this.file({ ...turn, source, route: "include", isConditional: isConditional || turn.isConditional });
    }
    return followed;
  }

  /** A macro is taken to define no globals but those that its arguments, or the program's own macros, spell. */
  private doubtMacro({ name, call }: UnknownCall, { module: { doubts }, text }: Site): void {
    const cause = `\`${name}\` on ${text.describeLine(call)}`;
    doubts.add(cause, spelledNames(call));
    if (this.vocabulary.defines(name)) doubts.addOwnMacro(cause, this.vocabulary);
  }

  protected module(module: ProgramModule, name: Sym, turn: Turn, enter: () => void): void {
    const parent = this.known.of(turn.module);
    this.global(name, "write", turn);
    parent.learn(name.name, () => this.globals.bindModule(module, name, turn.module));
    parent.definitions.set(name.name, positionOf(name));
    this.moduleNames.add(name.name);
    enter();
  }

  protected item({ name, apply }: Item, statement: Expr, turn: Turn): void {
    const module = this.known.of(turn.module);
    const occurrence = this.global(name, "declare", turn);
    if (statement.head === "export" || statement.head === "public") return module.learn(name.name, apply);
    const taken = { name: name.name, keyword: statement.head, module: module.path, text: turn.source.text };
    if (occurrence) this.overview.addImport({ ...spanOf(occurrence), ...taken });
    if (name.name.startsWith("@") && !isFromBase(statement)) module.macros.add(name.name);
    module.import(name.name, apply, turn.isConditional ? conditionalDoubt(name) : undefined);
    const from = module.originOf(name.name);
    if (occurrence && from.length > 0) occurrence.from = from;
  }

  private global(name: Sym, use: Occurrence["use"], { source, module }: Turn): Occurrence | undefined {
    const span = source.text.spanOf(name);
    if (!span) return undefined;
    const occurrence: Occurrence = {
      name: name.name,
      ...positionOf(span),
      binding: "global",
      rule: "global.top-level",
      length: span.length,
      use,
      scope: { kind: "module", name: pathOf(module) },
      captured: false,
      uncertain: false,
    };
    source.result.occurrences.push(occurrence);
    return occurrence;
  }
}

function inFile(doubt: Doubt, { path }: SourceText): Doubt {
  return path === undefined ? doubt : { ...doubt, reason: `in ${path}, ${doubt.reason}` };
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
