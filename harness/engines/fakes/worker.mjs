// Arguments: a delay before starting, in milliseconds, and a greeting.
import { createInterface } from "node:readline";
import { setTimeout } from "node:timers/promises";
import { logProcess, MISCHIEF, write } from "./mischief.mjs";

const [delay = 0, greeting] = process.argv.slice(2);
const send = (message) => write(process.stdout, `${JSON.stringify(message)}\n`);

logProcess();
await setTimeout(Number(delay));
if (greeting) console.log(greeting);

for await (const line of createInterface({ input: process.stdin })) {
  const { id, source } = JSON.parse(line);
  const [word, rest] = source.trim().split(/ (.*)/s);
  const reply = { id, stdout: word === "pid" ? String(process.pid) : "42\n", error: null, warnings: [] };
  await MISCHIEF[word]?.();
  if (word === "exit") await write(process.stderr, "out of cheese").then(() => process.exit(Number(rest)));
  if (word.includes("nowhere")) reply.error = { kind: "UndefVarError", name: "nowhere" };
  if (word === "garbage") console.log(rest);
  if (word === "with") Object.assign(reply, JSON.parse(rest));
  if (word === "without") delete reply[rest];
  if (word === "twice") await send(reply);
  if (word === "contradict") {
    await write(process.stdout, `${JSON.stringify({ ...reply, stdout: "first" })}\n${JSON.stringify(reply)}\n`);
  } else if (word === "half") {
    await write(process.stdout, JSON.stringify(reply).slice(0, -2)).then(() => process.exit(0));
  } else if (word === "split") {
    for (const byte of Buffer.from(`\n${JSON.stringify({ ...reply, stdout: rest })}\r\n`)) {
      await write(process.stdout, Buffer.of(byte)).then(() => setTimeout(1));
    }
  } else await send(reply);
  if (word === "last") await setTimeout(100).then(() => process.exit(Number(rest)));
}
