import { dump } from "js-yaml";
import { findMistake, findOracleRegime, MISTAKE_PREFIX, readMistakeName } from "../../../oracle/mistakes/index.js";
import { findRegime } from "../../../oracle/regimes/index.js";
import { groupBy } from "../../collections.js";
import { errorAt, isMapping, partOf, refuseNewerVersion, type Document } from "../../input/document.js";
import { describeUnknownRegime } from "../../input/regime-name.js";
import { validator } from "../../input/schema.js";
import { writeText } from "../../input/write.js";
import { readYaml } from "../../input/yaml.js";
import { GROUP_KINDS, groupOf, holdsUnder, type BaselineEntry } from "./entry.js";

const BASELINE_VERSION = 2;

interface Written extends Partial<BaselineEntry> {
  ids?: string[];
  glob?: string;
  rule?: string;
  tag?: string;
  causes?: string[];
}

const SUBJECT_KEYS = ["id", "ids", ...GROUP_KINDS] as const;

const validate = validator<{ failures: (string | Written)[] | null }>("baseline.schema.json");

export function readBaseline(path: string): BaselineEntry[] {
  const seen = new Map<string, { entry: BaselineEntry; document: Document }[]>();
  return readYaml(path).flatMap((whole) => {
    refuseNewerVersion(whole, BASELINE_VERSION, "baseline");
    const version = isMapping(whole.value) ? whole.value.version : undefined;
    return (validate(whole).failures ?? []).flatMap((written, index) => {
      const document = partOf(whole, ["failures", index], written);
      if (version === 1 && typeof written !== "string" && written.id === undefined) {
        throw errorAt(document, [], 'in version 1 every entry has an "id". For a group of cases, write "version: 2".');
      }
      return readEntries(document, typeof written === "string" ? { id: written } : written).map((entry) => {
        const earlier = seen.get(entry.id) ?? [];
        const twin = !groupOf(entry) && earlier.find((other) => overlap(other.entry, entry));
        if (twin) throw errorAt(document, [], `"${entry.id}" is already listed at ${twin.document.place()}.`);
        seen.set(entry.id, [...earlier, { entry, document }]);
        return entry;
      });
    });
  });
}

function readEntries(document: Document, written: Written): BaselineEntry[] {
  const { except, level, regimes, reason } = written;
  const [key, other] = SUBJECT_KEYS.filter((each) => written[each] !== undefined);
  if (!key) throw errorAt(document, [], `an entry needs one of these keys: ${SUBJECT_KEYS.join(", ")}.`);
  if (other) throw errorAt(document, [other], `"${key}" and "${other}" both say which cases fail. Make two entries.`);
  const isGroup = key !== "id" && key !== "ids";
  if (except && !isGroup) throw errorAt(document, ["except"], `"except" goes with ${GROUP_KINDS.join(", ")}.`);
  const canonical = (name: string): string => {
    const regime = findRegime(name);
    if (!regime) throw errorAt(document, ["regimes"], describeUnknownRegime(name));
    return regime.name;
  };
  const causes = written.causes?.map((name, index) => {
    const full = name.startsWith(MISTAKE_PREFIX) ? name : MISTAKE_PREFIX + name;
    if (!findOracleRegime(full)) throw errorAt(document, ["causes", index], describeUnknownRegime(full));
    return full;
  });
  const ids = isGroup ? [`${key}:${causes?.join("+") ?? written[key]}`] : [written[key]!].flat();
  return ids.map((id) => ({
    id,
    ...(except?.length && { except }),
    ...(level === "bindings" && { level }),
    regimes: regimes?.map(canonical),
    reason: reason || undefined,
  }));
}

function overlap(a: BaselineEntry, b: BaselineEntry): boolean {
  return a.level === b.level && (!a.regimes || a.regimes.some((regime) => holdsUnder(b, regime)));
}

const HEADER = `# Cases that are known not to pass. They still run, and one that passes is reported.
# Give each a reason: \`jlscope run --update-baseline\` keeps reasons, but not comments.
`;

/** This many cases that are alike in all but their ids share an entry. */
const LEAST_SHARING = 8;

/** A baseline of single entries is written in version 1, which every jlscope reads. */
export function writeBaseline(path: string, entries: readonly BaselineEntry[]): void {
  const likeness = ({ level, regimes, reason }: BaselineEntry): string => JSON.stringify([level, regimes, reason]);
  const singles = entries.filter((entry) => !groupOf(entry));
  const shared = [...groupBy(singles, likeness).values()].filter(({ length }) => length >= LEAST_SHARING);
  const sharing = new Set(shared.flat());
  const lines = [
    ...entries.filter((entry) => !sharing.has(entry)).map((entry) => entryLines(entry, subjectLines(entry))),
    ...shared.map((alike) =>
      entryLines(
        alike[0],
        listLines(
          "ids",
          alike.map(({ id }) => scalar(id)),
        ),
      ),
    ),
  ].flat();
  const version = singles.length < entries.length || shared.length > 0 ? BASELINE_VERSION : 1;
  writeText(path, `${HEADER}version: ${version}\nfailures:${lines.length > 0 ? "" : " []"}\n${lines.join("")}`);
}

function entryLines({ except, level, regimes, reason = "" }: BaselineEntry, subject: string[]): string[] {
  const about = [
    ...(level ? [`level: ${level}`] : []),
    ...(regimes ? [`regimes: [${regimes.join(", ")}]`] : []),
    `reason: ${scalar(reason)}`,
  ];
  // What a long list has in common comes before it.
  const lines = subject[0] === "ids:" ? [...about, ...subject] : [...subject, ...about];
  const exceptions = except?.length ? listLines("except", except.map(scalar)) : [];
  return [...lines, ...exceptions].map((line, index) => `  ${index === 0 ? "-" : " "} ${line}\n`);
}

function subjectLines(entry: BaselineEntry): string[] {
  const { kind = "id", value = entry.id } = groupOf(entry) ?? {};
  if (kind !== "causes") return [`${kind}: ${scalar(value)}`];
  const causes = readMistakeName(value)?.ids ?? [];
  return listLines(
    kind,
    causes.map((id) => `${MISTAKE_PREFIX}${id} # ${findMistake(id)?.summary}`),
  );
}

function listLines(key: string, items: readonly string[]): string[] {
  return [`${key}:`, ...items.map((item) => `  - ${item}`)];
}

/** On one line. A JSON string is a YAML string too. */
function scalar(text: string): string {
  const dumped = dump(text, { lineWidth: -1, quoteStyle: "double" }).trimEnd();
  return dumped.includes("\n") ? JSON.stringify(text) : dumped;
}
