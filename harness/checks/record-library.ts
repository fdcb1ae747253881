// Records what real Julia answers for the library's corpus. See docs/library.md.
// With --new, only the expressions that have no answer yet are run. Give it to the other releases before 1.5.
import { writeFileSync } from "node:fs";
import { openEngine } from "../engines/index.js";
import {
  FULL_RELEASE,
  RECORDING_VERSION,
  answerOf,
  corpusExpressions,
  programFor,
  readRecording,
  recordingPath,
  type Recording,
} from "./library-corpus.js";

const engine = await openEngine({ engine: "julia", jobs: 1, timeoutSeconds: 60 });

async function ask(expression: string, regime: string): Promise<string> {
  const answer = await engine.run({ source: programFor(expression), regime });
  if (answer.status !== "finished") throw new Error(`Julia gave no answer for ${expression}: ${answer.reason}`);
  return answerOf(answer.outcome);
}

try {
  const release = engine.info.juliaRelease!;
  const regime = `julia-${release}-file`;
  const shared = release === FULL_RELEASE ? {} : readRecording().answers;
  const answers = new Map<string, string>();
  const earlier = process.argv.includes("--new") ? readRecording(release) : undefined;
  const known = new Map(Object.entries(earlier?.julia === engine.info.version ? earlier!.answers : {}));
  for (const expression of corpusExpressions()) {
    answers.set(expression, known.get(expression) ?? (await ask(expression, regime)));
  }
  const recording: Recording = {
    version: RECORDING_VERSION,
    regime,
    julia: engine.info.version!,
    answers: Object.fromEntries([...answers].filter(([expression, answer]) => shared[expression] !== answer)),
  };
  writeFileSync(recordingPath(release), `${JSON.stringify(recording, null, 2)}\n`);
  console.log(`Recorded ${answers.size} expressions on Julia ${recording.julia}.`);
} finally {
  await engine.close();
}
