import {
  constructFromEvents,
  CORE_SCHEMA,
  EVENT_ID,
  getScalarValue,
  mergeTag,
  parseEvents,
  YAMLException,
  type Event,
} from "js-yaml";
import { UserError } from "../user-error.js";
import type { Document, Path } from "./document.js";
import { withoutFence } from "./fence.js";
import { abridged } from "./suggest.js";
import { displayName, readText } from "./text.js";

const SCHEMA = CORE_SCHEMA.withTags(mergeTag);
/** How much aliases may add to a file, in nodes and characters. */
const ALIAS_ALLOWANCE = 2_000_000;
/** Blanks that look like spaces in an editor. Text from a web page has the first in its indentation, or after a key. */
const STRAY_BLANKS = [
  { name: "a no-break space", pattern: /^[ -]*(?:\w+:)?\u00a0/m },
  { name: "a tab", pattern: /^ *\t/m },
];

/** The documents of a YAML file, without the empty ones. */
export function readYaml(path: string): Document[] {
  return parseYaml(withoutFence(readText(path)), displayName(path));
}

export function parseYaml(text: string, file: string): Document[] {
  try {
    const events = parseEvents(text, {});
    refuseAliasBombs(events, text);
    const values = constructFromEvents(events, { source: text, schema: SCHEMA, maxAliases: -1 });
    return values
      .map((value, index): Document => ({
        value,
        place: (path = []) => `${file}:${lineAt(text, locate(text, index, path).offset)}`,
        written: (path) => locate(text, index, path).scalar,
      }))
      .filter(({ value }) => value !== null && value !== undefined);
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    const { mark, reason } = error;
    const hint = strayBlankHint(text);
    const snippet = mark?.snippet ? `\n${mark.snippet.split("\n").map(abridged).join("\n")}` : "";
    throw new UserError(`${file}:${(mark?.line ?? 0) + 1}: not valid YAML: ${abridged(reason)}${hint}${snippet}`);
  }
}

function strayBlankHint(text: string): string {
  for (const { name, pattern } of STRAY_BLANKS) {
    const stray = pattern.exec(text);
    if (stray) return `. Line ${lineAt(text, stray.index)} has ${name} where YAML needs a plain space.`;
  }
  return "";
}

/** Aliases load as shared references, so a small file can stand for more data than anything can walk. */
function refuseAliasBombs(events: readonly Event[], text: string): void {
  const sizes = new Map<string, number>();
  const open: { anchor?: string; start: number }[] = [];
  let size = 0;
  let added = 0;
  for (const event of events) {
    const anchor = anchorOf(event, text);
    if (event.type === EVENT_ID.ALIAS) {
      const expansion = sizes.get(anchor ?? "") ?? 0;
      size += expansion;
      added += expansion;
      if (added > ALIAS_ALLOWANCE) {
        YAMLException.throwAt(text, event.anchorStart, "its aliases expand without bound (an alias bomb)");
      }
    } else if (event.type === EVENT_ID.SCALAR) {
      const length = 1 + event.valueEnd - event.valueStart;
      size += length;
      if (anchor) sizes.set(anchor, length);
    } else if (event.type === EVENT_ID.POP) {
      const closed = open.pop();
      if (closed?.anchor) sizes.set(closed.anchor, size - closed.start);
    } else {
      open.push({ anchor, start: size++ });
      // An alias to a collection that is still open is a cycle.
      if (anchor) sizes.set(anchor, Infinity);
    }
  }
}

/** Where a part stands, and its text if it is a scalar. Parses again, so that a sound file need not keep its positions. */
function locate(text: string, documentIndex: number, path: Path): { offset: number; scalar?: string } {
  const events = parseEvents(text, {});
  let node = (siblings(events, 0)[documentIndex] ?? 0) + 1;
  let offset = Math.max(offsetOf(events[node]), 0);
  for (const step of path) {
    const found = childOf(events, text, node, step);
    if (!found) return { offset };
    offset = Math.max(offset, offsetOf(events[found.start]));
    node = found.value;
  }
  const event = events[withoutAlias(events, text, node)];
  return { offset, scalar: event?.type === EVENT_ID.SCALAR ? getScalarValue(text, event) : undefined };
}

/** The item or the key that `step` names in a collection, through aliases and merges. */
function childOf(
  events: readonly Event[],
  text: string,
  node: number,
  step: string | number,
): { start: number; value: number } | undefined {
  const collection = withoutAlias(events, text, node);
  const type = events[collection]?.type;
  if (type !== EVENT_ID.MAPPING && type !== EVENT_ID.SEQUENCE) return undefined;
  const children = siblings(events, collection + 1);
  if (type === EVENT_ID.SEQUENCE) {
    const item = children[Number(step)];
    return item === undefined ? undefined : { start: item, value: item };
  }
  const pairOf = (key: string): { start: number; value: number } | undefined => {
    const index = children.findIndex((child, place) => {
      const event = events[child];
      return place % 2 === 0 && event?.type === EVENT_ID.SCALAR && getScalarValue(text, event) === key;
    });
    return index < 0 ? undefined : { start: children[index]!, value: children[index + 1]! };
  };
  const own = pairOf(String(step));
  const merged = pairOf("<<")?.value;
  if (own || merged === undefined) return own;
  const sources = events[merged]?.type === EVENT_ID.SEQUENCE ? siblings(events, merged + 1) : [merged];
  return sources.map((source) => childOf(events, text, source, step)).find(Boolean);
}

function withoutAlias(events: readonly Event[], text: string, node: number): number {
  const alias = events[node];
  if (alias?.type !== EVENT_ID.ALIAS) return node;
  const name = anchorOf(alias, text);
  return events.findLastIndex(
    (event, index) => index < node && event.type !== EVENT_ID.ALIAS && anchorOf(event, text) === name,
  );
}

function anchorOf(event: Event, text: string): string | undefined {
  return "anchorStart" in event && event.anchorStart >= 0 ? text.slice(event.anchorStart, event.anchorEnd) : undefined;
}

function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split("\n").length;
}

/** The indices of the node that starts at `first` and of those after it in the same collection. */
function siblings(events: readonly Event[], first: number): number[] {
  const found: number[] = [];
  for (let index = first, depth = 0; index < events.length && depth >= 0; index++) {
    const type = events[index]?.type;
    if (type === EVENT_ID.POP) depth--;
    else {
      if (depth === 0) found.push(index);
      if (type !== EVENT_ID.SCALAR && type !== EVENT_ID.ALIAS) depth++;
    }
  }
  return found;
}

function offsetOf(event: Event | undefined): number {
  if (event?.type === EVENT_ID.SCALAR) return event.valueStart;
  if (event?.type === EVENT_ID.ALIAS) return event.anchorStart;
  return event && "start" in event ? event.start : -1;
}
