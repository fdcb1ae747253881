import { expect, test } from "vitest";
import { pairUp } from "./output-pairs.js";

/** A word with `>` before it is an `--out`, and any other a `--format`. */
const paired = (line) =>
  pairUp(line.split(" ").map((word) => (word.startsWith(">") ? { out: word.slice(1) } : { format: word })))
    .map(({ format, path = "" }) => `${format}>${path}`)
    .join(" ");

test.each([
  ["github markdown >SUMMARY >report.html", "github> markdown>SUMMARY html>report.html"],
  ["github markdown >SUMMARY >report.md", "github> markdown>SUMMARY markdown>report.md"],
  ["json markdown >SUMMARY >report.html", "json> markdown>SUMMARY html>report.html"],
  ["terminal junit >a.xml >b.json", "terminal> junit>a.xml json>b.json"],
  [">report.html github", "html>report.html github>"],
  [">a.json tap", "json>a.json tap>"],
  ["json >a.txt tap >b.json", "json>a.txt tap>b.json"],
])("an --out belongs to the --format before it: %s", (line, pairs) => expect(paired(line)).toBe(pairs));

test.each([
  ["json junit >a.json >b.xml", "json>a.json junit>b.xml"],
  ["json tap >a >b", "json>a tap>b"],
  ["tap json >a.txt >b.json", "tap>a.txt json>b.json"],
  ["terminal json >log.txt >b.json", "terminal>log.txt json>b.json"],
  [">results json", "json>results"],
  [">a.json JSON", "json>a.json"],
])("formats and files that can only be meant in order pair in order: %s", (line, pairs) =>
  expect(paired(line)).toBe(pairs),
);
