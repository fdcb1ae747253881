import { isUtf8 } from "node:buffer";
import { closeSync, openSync, readSync } from "node:fs";
import { UserError } from "../user-error.js";
import { describeFileError } from "./file-errors.js";
import { refuseToReadOutput } from "./outputs.js";

const DEFAULT_MAX_BYTES = 32_000_000;

export class FileTooLarge extends UserError {}

/** How messages name a path, `-` being standard input. */
export function displayName(path: string): string {
  return path === "-" ? "standard input" : path;
}

/** Reads a file, or standard input for `-`, as `decodeText` does. */
export function readText(path: string, maxBytes = DEFAULT_MAX_BYTES): string {
  const name = displayName(path);
  refuseToReadOutput(path);
  let bytes: Buffer | undefined;
  try {
    bytes = readBytes(path, maxBytes);
  } catch (error) {
    throw new UserError(`Cannot read ${name}: ${describeFileError(error)}`);
  }
  if (!bytes) throw new FileTooLarge(`${name} is larger than the limit of ${maxBytes} bytes`);
  return decodeText(bytes, name);
}

/** Stops at the limit, because a pipe has no size to ask for. */
function readBytes(path: string, maxBytes: number): Buffer | undefined {
  const descriptor = path === "-" ? 0 : openSync(path, "r");
  try {
    const chunks: Buffer[] = [];
    for (let size = 0; size <= maxBytes;) {
      const chunk = readChunk(descriptor);
      if (chunk.length === 0) return Buffer.concat(chunks);
      chunks.push(chunk);
      size += chunk.length;
    }
    return undefined;
  } finally {
    if (descriptor !== 0) closeSync(descriptor);
  }
}

function readChunk(descriptor: number): Buffer {
  const buffer = Buffer.allocUnsafe(65_536);
  for (;;) {
    try {
      return Buffer.from(buffer.subarray(0, readSync(descriptor, buffer)));
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // Windows reports the end of a pipe as an error, and a non-blocking pipe or terminal may have nothing yet.
      if (code === "EOF") return Buffer.alloc(0);
      if (code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
    }
  }
}

/** Decodes UTF-8 or UTF-16, drops the byte-order mark and ends every line in `\n`. Other encodings are refused. */
export function decodeText(bytes: Buffer, name: string): string {
  const encoding = detectEncoding(bytes);
  if (encoding === "utf-32") throw new UserError(`${name} is UTF-32 text. Save it as UTF-8.`);
  const text = encoding === "utf-8" ? decodeUtf8(bytes, name) : decodeUtf16(bytes, encoding, name);
  const clean = text.replace(/^\uFEFF+/, "").replace(/\r+\n/g, "\n");
  // A lone carriage return is a line ending only where the file has no other.
  return clean.trimEnd().includes("\n") ? clean : clean.replaceAll("\r", "\n");
}

function detectEncoding(bytes: Buffer): "utf-8" | "utf-16le" | "utf-16be" | "utf-32" {
  const start = bytes.toString("hex", 0, 4);
  if (/^(fffe0000|0000feff|..000000|000000..)/.test(start)) return "utf-32";
  if (start.startsWith("fffe")) return "utf-16le";
  if (start.startsWith("feff")) return "utf-16be";
  // Without a mark, UTF-16 shows in the zero halves of its ASCII characters.
  const sample = bytes.subarray(0, 64);
  const mostlyZero = (parity: number): boolean =>
    sample.filter((byte, index) => index % 2 === parity && byte === 0).length * 4 > sample.length;
  return mostlyZero(1) ? "utf-16le" : mostlyZero(0) ? "utf-16be" : "utf-8";
}

function decodeUtf8(bytes: Buffer, name: string): string {
  const text = bytes.toString("utf8");
  if (isUtf8(bytes)) return text;
  const mended = Buffer.from(text);
  let offset = 0;
  while (offset < bytes.length && bytes[offset] === mended[offset]) offset++;
  const line = bytes.toString("latin1", 0, offset).split("\n").length;
  throw new UserError(
    `${name}:${line}: this line is not valid UTF-8, so the file may be binary or in a legacy code page. Save it as UTF-8.`,
  );
}

function decodeUtf16(bytes: Buffer, encoding: string, name: string): string {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new UserError(`${name} starts as UTF-16 text but is cut short or damaged. Save it as UTF-8.`);
  }
}
