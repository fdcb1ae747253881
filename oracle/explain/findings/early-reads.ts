import { isExpr, type Node } from "../../syntax/ast.js";
import { containsHead } from "../../syntax/walk.js";
import { hiddenGlobal, isOfLoop, lostWithPass, unsetLocalFix } from "../causes/unset-local.js";
import { describeOwner } from "../describe.js";
import type { Finding } from "../explanation.js";
import { about, isCertain, isRead, isWrite, pointTo, spotOf, type Overview, type Sighting } from "../overview.js";
import { byPosition } from "../positions.js";
import { isImplicit } from "../remedies.js";
import { around, assignmentOf, isWithin, type Spot } from "../spots.js";
import type { Analysis } from "../statement.js";
import { traceOf } from "./reaching.js";
import { globalLabel } from "./shared.js";

/** Reads of a local that are sure to find no value. */
export function earlyReads(statement: Analysis, overview: Overview): Finding[] {
  const { earlyReads: reads, earlyTests: tests } = traceOf(statement.lambda);
  const sighted = (names: typeof reads): Sighting[] =>
    [...names.values()].flatMap((name) => overview.at(statement, name) ?? []);
  const findings = (subjects: Sighting[], find: (read: Sighting, maker: Sighting) => Finding | false): Finding[] =>
    subjects.flatMap((read) => {
      const maker = overview.makerOf(read);
      return (maker && isCertain(read) && find(read, maker)) || [];
    });
  const afterFirstPass = overview.in(statement).flatMap((each) => readAfterOnePass(each, overview) ?? []);
  return [
    ...findings(sighted(reads), (read, maker) =>
      lostWithPass(read, maker, overview)
        ? previousPass(read, maker, "this read throws UndefVarError", overview)
        : readBeforeAssignment(read, maker, overview),
    ),
    ...findings(
      sighted(tests),
      (test, maker) => isOfLoop(maker) && previousPass(test, maker, "never defined here", overview),
    ),
    ...findings(afterFirstPass, (read, maker) =>
      previousPass(read, maker, "on any other pass, this read throws UndefVarError", overview),
    ),
  ];
}

function previousPass(read: Sighting, maker: Sighting, label: string, overview: Overview): Finding {
  const { name, scope } = maker.occurrence;
  return {
    kind: "previous-pass",
    ...about(read),
    message: `each pass of ${describeOwner(scope)} has a new \`${name}\`, without the value from the previous pass`,
    label,
    related: pointTo(maker, `this makes \`${name}\` local to one pass`, read),
    fix: unsetLocalFix(read, maker, overview),
  };
}

function readBeforeAssignment(read: Sighting, maker: Sighting, overview: Overview): Finding {
  const { name } = read.occurrence;
  const scope = describeOwner(read.occurrence.scope);
  const isHiding = hiddenGlobal(maker, overview) !== undefined;
  return {
    kind: "read-before-assignment",
    ...about(read),
    message: `\`${name}\` is a local here${isHiding ? ", not the global," : ""} and is read before it can have a value`,
    label:
      maker === read
        ? `assigning \`${name}\` makes it local to ${scope}, so reading it throws UndefVarError`
        : "this read throws UndefVarError",
    related: [
      ...(isHiding ? globalLabel(read, overview) : []),
      ...pointTo(maker, `this makes \`${name}\` local to all of ${scope}`, read),
    ],
    fix: unsetLocalFix(read, maker, overview),
  };
}

const BRANCHES = new Set(["if", "elseif", "&&", "||", "try", "->", "function", "do", "macrocall"]);

/** For a local that is made under `if i == 1`, where `i` counts its loop: the first read that every pass reaches. */
function readAfterOnePass(maker: Sighting, overview: Overview): Sighting | undefined {
  const { scope, use } = maker.occurrence;
  if (scope.kind !== "for" || use !== "write" || !isImplicit(maker) || overview.makerOf(maker) !== maker) return;
  const isLoop = ({ node }: Spot): boolean => isExpr(node, "for") && byPosition(node, scope) === 0;
  const branchesAround = (sighting: Sighting): Spot[] => {
    const spots = around(spotOf(sighting));
    return spots.slice(0, spots.findIndex(isLoop)).filter(({ node }) => BRANCHES.has(node.head));
  };
  const isCounter = (node: Node | undefined): boolean => {
    const counter = node?.kind === "symbol" ? overview.at(maker.statement, node)?.occurrence : undefined;
    return counter?.rule === "loop.variable" && counter.scope.kind === "for" && byPosition(counter.scope, scope) === 0;
  };
  const [guard, ...others] = branchesAround(maker).map(({ node }) => node);
  if (others.length > 0 || !(isExpr(guard, "if") || isExpr(guard, "&&")) || guard.args.length > 2) return;
  const [operator, left, right] = isExpr(guard.args[0], "call") ? guard.args[0].args : [];
  if (operator?.kind !== "symbol" || operator.name !== "==" || !isCounter(left) || right?.kind !== "literal") return;
  if (containsHead(around(spotOf(maker)).find(isLoop)!.node, ["continue", "break", "return"])) return;

  const later = overview.ofVariable(maker).filter((each) => branchesAround(each)[0]?.node !== guard);
  const read = later.find((each) => isRead(each) && branchesAround(each).length === 0);
  const comesFirst = (write: Sighting): boolean =>
    write.order < read!.order && !isWithin(spotOf(read!), assignmentOf(spotOf(write))?.node);
  return read && !later.filter(isWrite).some(comesFirst) ? read : undefined;
}
