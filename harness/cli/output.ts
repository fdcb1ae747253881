import { fstatSync, writeSync } from "node:fs";
import { visible, withoutLogCommands } from "../../reports/text.js";
import { describeFileError } from "../input/file-errors.js";
import { UserError } from "../user-error.js";

/** The reader of standard output has gone, as `head` does. The command ends quietly, with the status that it had. */
export class OutputClosed extends Error {}

const CLOSED_CODES = ["EPIPE", "EOF", "ECONNRESET", "ERR_STREAM_DESTROYED"];

/** Writes to standard output, and waits until the text has left, so that a slow reader holds the writer back. */
export async function print(text: string): Promise<void> {
  try {
    await write(1, text);
  } catch (error) {
    if (CLOSED_CODES.includes((error as NodeJS.ErrnoException).code ?? "")) throw new OutputClosed();
    throw new UserError(`Cannot write to standard output: ${describeFileError(error)}`);
  }
}

export function printJson(value: unknown): Promise<void> {
  return print(`${JSON.stringify(value)}\n`);
}

/** Writes a line for the user to standard error. It may quote an engine or a file, so nothing in it can act. */
export function note(line: string): void {
  noteInColour(visible(line));
}

/** As `note`, for text that has colour codes of our own, and whose quotations are already escaped. */
export function noteInColour(line: string): void {
  write(2, `${withoutLogCommands(line)}\n`).catch(ignore);
}

type Descriptor = 1 | 2;

/** Once text has gone through a stream, later text must queue behind it. */
const streams = new Map<Descriptor, NodeJS.WriteStream>();

/** Node's stream for a file ignores a short write, so streams serve only for a pipe that is full, or Windows' console. */
async function write(descriptor: Descriptor, text: string): Promise<void> {
  let bytes = Buffer.from(text);
  const needsStream =
    streams.has(descriptor) || (process.platform === "win32" && fstatSync(descriptor).isCharacterDevice());
  if (!needsStream) bytes = writeNow(descriptor, bytes);
  if (bytes.length === 0) return;
  // A stream throws an error that nobody listens for, even one that the write's callback was told.
  const stream = streams.get(descriptor) ?? process[descriptor === 1 ? "stdout" : "stderr"].on("error", ignore);
  streams.set(descriptor, stream);
  await new Promise<void>((resolve, reject) => stream.write(bytes, (error) => (error ? reject(error) : resolve())));
}

/** Returns what a full pipe would not take. */
function writeNow(descriptor: Descriptor, bytes: Buffer<ArrayBuffer>): Buffer<ArrayBuffer> {
  let written = 0;
  try {
    while (written < bytes.length) written += writeSync(descriptor, bytes, written);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EAGAIN") throw error;
  }
  return bytes.subarray(written);
}

function ignore(): void {}
