// Pastes a sample of cases into a real Julia's prompt, on a pseudo-terminal, since the worker only imitates one.
// usage: JLSCOPE_JULIA=/path/to/julia real-prompt.ts [COUNT]   It needs `script`, from util-linux.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import stripAnsi from "strip-ansi";
import type { Outcome } from "../../oracle/outcome.js";
import { findRegime } from "../../oracle/regimes/index.js";
import { scratchFolder } from "../engines/process/cleanup.js";
import { expectedOutcome, knownBugFor } from "../suite/case.js";
import { sameOutcome } from "../suite/judge.js";
import { loadCases } from "../suite/load.js";

const JULIA = process.env.JLSCOPE_JULIA ?? "julia";
const [PASTE_START, PASTE_END] = ["\x1b[200~", "\x1b[201~"];

/** What the program prints goes to a file, apart from what the prompt shows. */
async function paste(source: string): Promise<{ stdout: string; screen: string }> {
  const folder = scratchFolder();
  const printed = join(folder.path, "stdout");
  const session = execa("script", ["-qec", '"$JULIA" -q --startup-file=no --history-file=no', "/dev/null"], {
    env: { JULIA, TERM: "xterm", PRINTED: printed },
    timeout: 120_000,
  });
  let shown = "";
  for await (const chunk of session.stdout.iterator({ destroyOnReturn: false }))
    if ((shown += String(chunk)).includes("julia>")) break;
  session.stdout.resume();
  const redirect = 'Base.redirect_stdout(Base.open(Base.ENV["PRINTED"], "w"));';
  session.stdin.write(`${PASTE_START}${redirect}\n${source}Base.close(Base.stdout); Base.exit()${PASTE_END}\r`);
  const screen = stripAnsi((await session).stdout);
  const stdout = readFileSync(printed, "utf8");
  folder.remove();
  return { stdout, screen };
}

/** A prompt goes on after an error, so more may be printed. */
function agrees({ stdout, error, warnings }: Outcome, seen: { stdout: string; screen: string }): boolean {
  const failure = /ERROR: (?:LoadError: )*(\w+)/.exec(seen.screen)?.[1];
  const isAmbiguous = warnings.some(({ kind }) => kind === "ambiguous-soft-scope");
  if (seen.screen.includes("in soft scope is ambiguous") !== isAmbiguous) return false;
  return error ? failure === error.kind && seen.stdout.startsWith(stdout) : !failure && seen.stdout === stdout;
}

const release = /\d+\.\d+/.exec((await execa(JULIA, ["--version"])).stdout)![0];
const prompt = findRegime(`julia-${release}-repl`)!;
const [newFile, newPrompt] = [findRegime("julia-1.12-file")!, findRegime("julia-1.12-repl")!];
const telling = loadCases().filter((testCase) => {
  const [inFile, atPrompt, here] = [newFile, newPrompt, prompt].map((regime) => expectedOutcome(testCase, regime));
  const isReadable = here && here.error?.kind !== "ErrorException" && !knownBugFor(testCase, prompt);
  return !testCase.generated && isReadable && inFile && atPrompt && !sameOutcome(inFile, atPrompt);
});
const count = Math.min(Number(process.argv[2] ?? 10), telling.length);
let agreed = 0;
for (let index = 0; index < count; index++) {
  const testCase = telling[Math.floor((index * telling.length) / count)]!;
  const seen = await paste(testCase.source);
  if (agrees(expectedOutcome(testCase, prompt)!, seen)) agreed++;
  else console.log(`${testCase.id} printed ${JSON.stringify(seen.stdout)}, and showed:\n${seen.screen}`);
}
console.log(`${prompt.name}: ${agreed} of ${count} agree, of the ${telling.length} cases that tell a prompt from a file.`);
process.exitCode = agreed === count ? 0 : 1;
