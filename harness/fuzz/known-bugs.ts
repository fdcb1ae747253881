import { bugsThatChange, evaluate } from "../../oracle/index.js";
import type { Limits } from "../../oracle/limits.js";
import type { Regime } from "../../oracle/regimes/index.js";
import type { Answer, EngineInfo } from "../protocol/engine.js";
import { sameOutcome } from "../suite/judge.js";
import type { KnownBug } from "../suite/comparison.js";

interface CompilerFault extends KnownBug {
  /** The releases on which it was seen. */
  releases: readonly string[];
  shows(answer: Answer): boolean;
}

function errorMessage(answer: Answer): string {
  return answer.status === "finished" ? (answer.outcome.error?.message ?? "") : "";
}

/** Failures of Julia's compiler itself, which the oracle cannot imitate. */
const COMPILER_FAULTS: readonly CompilerFault[] = [
  {
    id: "slot-in-ast",
    about: "Lowering leaves a slot in top-level code, and Julia stops with an internal error",
    releases: ["1.5"],
    shows: (answer) => errorMessage(answer).includes("Slot objects should not occur in an AST"),
  },
  {
    id: "segmentation-fault",
    about: "Julia dies of a segmentation fault",
    releases: ["1.5"],
    shows: (answer) => answer.status === "crash" && /SIGSEGV|Segmentation fault/.test(answer.reason),
  },
];

export interface Suspect {
  source: string;
  regime: Regime;
  /** What the engine answered, which is not what the oracle did. */
  actual: Answer;
  info: EngineInfo;
  limits: Partial<Limits>;
}

function imitatedBug({ source, regime, actual, info, limits }: Suspect): KnownBug | undefined {
  const change = bugsThatChange(source, { regime, limits }, evaluate(source, { regime, limits }));
  if (!change) return undefined;
  const { bugs, evaluation } = change;
  // Where the oracle cannot say how Julia goes wrong, all until that statement must agree.
  const isExplained =
    evaluation.status === "finished"
      ? actual.status === "finished" && sameOutcome(evaluation.outcome, actual.outcome, info.relaxed)
      : evaluation.status === "unsupported" &&
        (actual.status !== "finished" || actual.outcome.stdout.startsWith(evaluation.stdout));
  return isExplained ? bugs[0] : undefined;
}

/** Only a real Julia that is judged by its own release's rules is excused, and only where a bug explains all of it. */
export function knownBugOf(suspect: Suspect): KnownBug | undefined {
  const { regime, info, actual } = suspect;
  if (regime.family !== "release" || info.juliaRelease !== regime.release) return undefined;
  const fault = COMPILER_FAULTS.find(({ releases, shows }) => releases.includes(regime.release) && shows(actual));
  if (fault) return { id: fault.id, about: fault.about, link: fault.link };
  return imitatedBug(suspect);
}
