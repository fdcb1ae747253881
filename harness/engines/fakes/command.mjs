// Arguments: the program's file, and anything else. Without any, the program is on stdin.
import { readFileSync } from "node:fs";
import { logProcess, MISCHIEF, write } from "./mischief.mjs";

logProcess();
const [file = 0, ...others] = process.argv.slice(2);
const [word, rest] = readFileSync(file, "utf8").trim().split(/ (.*)/s);
await write(process.stdout, word === "arguments" ? JSON.stringify(others) : "42\n");
await MISCHIEF[word]?.();
if (word === "say" || word === "fail") await write(process.stderr, rest.replace("FILE", file));
// The smoke check's undefined variable.
if (word.includes("nowhere"))
  await write(process.stderr, "UndefVarError: nowhere not defined").then(() => process.exit(1));
process.exit(word === "fail" ? 1 : word === "exit" ? Number(rest) : 0);
