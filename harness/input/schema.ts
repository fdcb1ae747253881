import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { ErrorObject, SchemaObject, ValidateFunction } from "ajv";
import { packagePath } from "../package-root.js";
import { errorAt, type Document } from "./document.js";
import { abridged, didYouMean } from "./suggest.js";

const require = createRequire(import.meta.url);

const TYPE_NAMES = new Map([
  ["array", "a list"],
  ["object", "a mapping of keys to values"],
  ["string", "a string"],
  ["integer", "a whole number"],
  ["number", "a number"],
  ["boolean", "true or false"],
  ["null", "null"],
]);

/**
 * Makes a function that returns a document's value if it fits a JSON Schema (draft 7), and otherwise throws a
 * `UserError` with the place. `schema` is the schema itself or a file name in spec/schemas, and is compiled on first
 * use. A subschema's `$comment` is added to messages about it.
 */
export function validator<T>(schema: string | object, definition?: string): (document: Document) => T {
  let validate: ValidateFunction<T> | undefined;
  return (document) => {
    validate ??= compile(schema, definition);
    if (validate(document.value)) return document.value;
    const errors = validate.errors ?? [];
    // A mistyped key also makes the right one missing, and the typo is the better message.
    const error = errors.find(({ keyword }) => keyword === "additionalProperties") ?? (errors[0] as ErrorObject);
    const path = error.instancePath.split("/").slice(1).map(unescapePointer);
    const key = error.keyword === "additionalProperties" ? [String(error.params.additionalProperty)] : [];
    throw errorAt(document, [...path, ...key], describe(error, path));
  };
}

function compile<T>(schema: string | object, definition: string | undefined): ValidateFunction<T> {
  const whole = (
    typeof schema === "string" ? JSON.parse(readFileSync(packagePath("spec", "schemas", schema), "utf8")) : schema
  ) as SchemaObject;
  // Loaded late, since a run of the prebuilt suite validates nothing.
  const { Ajv } = require("ajv") as typeof import("ajv");
  // Checking the schema itself would cost more than all the validation; a test does that.
  const ajv = new Ajv({
    allErrors: true,
    verbose: true,
    strict: false,
    meta: false,
    validateSchema: false,
    validateFormats: false,
    inlineRefs: false,
    code: { optimize: false },
  });
  return ajv.compile<T>(definition ? { definitions: whole.definitions, ...whole.definitions[definition] } : whole);
}

function unescapePointer(step: string): string {
  return step.replaceAll("~1", "/").replaceAll("~0", "~");
}

function describe(error: ErrorObject, path: string[]): string {
  const key = path.findLast((step) => !/^\d+$/.test(step));
  const subject = key === undefined ? "this" : key === path.at(-1) ? `"${key}"` : `an item of "${key}"`;
  const comment = error.parentSchema?.$comment ? ` ${error.parentSchema.$comment}` : "";
  switch (error.keyword) {
    case "additionalProperties": {
      const unknown = abridged(String(error.params.additionalProperty));
      return `unknown key "${unknown}".${didYouMean(unknown, Object.keys(error.parentSchema?.properties ?? {}))}`;
    }
    case "required":
      return `${subject} lacks the key "${error.params.missingProperty}".`;
    case "type": {
      const wanted = [error.params.type as string | string[]].flat().map((type) => TYPE_NAMES.get(type) ?? type);
      const quote = wanted.includes("a string") && ["number", "boolean"].includes(typeof error.data);
      const advice = comment || (quote ? " Put it in quotes." : "");
      return `${subject} must be ${wanted.join(" or ")}, not ${show(error.data)}.${advice}`;
    }
    case "enum": {
      const choices = (error.params.allowedValues as unknown[]).map(String);
      const isQuoted = typeof error.data === "string" && choices.includes(error.data);
      const advice = isQuoted ? " Leave out the quotes." : didYouMean(String(error.data), choices);
      return `${subject} cannot be ${show(error.data)}.${advice}`;
    }
    case "const": {
      const wanted = JSON.stringify(error.params.allowedValue);
      const advice = error.data === wanted ? " Leave out the quotes." : comment;
      return `${subject} must be ${wanted}, not ${show(error.data)}.${advice}`;
    }
    case "pattern":
      return `${subject} cannot be ${show(error.data)}.${comment || ` It ${error.message}.`}`;
    default:
      return `${subject} ${error.message?.replace("NOT", "not")}.${comment}`;
  }
}

function show(value: unknown): string {
  if (value === null) return "empty";
  if (typeof value === "object") return Array.isArray(value) ? "a list" : "a mapping";
  if (typeof value === "number") return `the number ${value}`;
  return JSON.stringify(typeof value === "string" && value.length > 60 ? `${value.slice(0, 60)}...` : value);
}
