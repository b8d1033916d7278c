// Checks of the exports' arguments. A JavaScript caller has no compiler to catch a missing or mistyped value.
import * as v from "valibot";
import {refuseAll} from "../common/errors.js";

/** Each kind's message says what to give instead, so that it can end the sentence "Give …". */
export type Kind = v.GenericSchema;

const MOST_PROBLEMS = 50;

export function kind(isValid: (value: unknown) => boolean, wanted: string): Kind {
  return v.custom(isValid, wanted);
}

/** A number that passes a test. NaN never does. */
export function numberThat(isValid: (value: number) => boolean, wanted: string): Kind {
  return kind((value) => typeof value === "number" && !Number.isNaN(value) && isValid(value), wanted);
}

export const TEXT = kind((value) => typeof value === "string", "text");
export const SWITCH = kind((value) => typeof value === "boolean", "true or false");
export const CALLBACK = kind((value) => typeof value === "function", "a function");
/** Any number. Whether it makes sense is for the method to say, in its own words. */
export const NUMBER = kind((value) => typeof value === "number", "a number");
export const FINITE = numberThat(Number.isFinite, "a number");
export const WHOLE = numberThat(Number.isSafeInteger, "a whole number");
export const COUNT = numberThat((value) => Number.isSafeInteger(value) && value >= 1, "a whole number from 1");
export const POSITIVE = numberThat((value) => value > 0 && value < Infinity, "a number greater than 0");
export const FROM_ZERO = numberThat((value) => value >= 0 && value < Infinity, "a number from 0");
/** For a value that the method checks itself, under a problem code of its own. */
export const CHECKED_LATER: Kind = v.unknown();

export function oneOf(choices: readonly string[]): Kind {
  return v.picklist(choices, `one of ${choices.map((choice) => JSON.stringify(choice)).join(", ")}`);
}

export function optional(inner: Kind): Kind {
  return v.optional(inner);
}

export function listOf(inner: Kind, wanted = "a list"): Kind {
  return v.array(inner, wanted);
}

/** An object whose keys are the caller's own names. */
export function namedValues(inner: Kind, wanted: string): Kind {
  return v.pipe(
    v.custom<Record<string, unknown>>(isObject, wanted),
    // Checked as a Map, because valibot's records pass over names such as "constructor".
    v.transform((record) => new Map(Object.entries(record))),
    v.map(v.string(), inner),
    v.transform((map) => Object.fromEntries(map))
  );
}

/** An object with these fields. Unknown keys pass, and null counts as not given, as it comes from JSON. */
export function fields(entries: Readonly<Record<string, Kind>>, wanted = "an object"): Kind {
  const names = Object.keys(entries);
  return v.pipe(
    v.custom<Record<string, unknown>>(isObject, wanted),
    v.transform((given) => {
      const filled = {...given};
      // A missing field that is required must be present to get its own message. Filling in the others only costs time.
      for (const name of names)
        if (name in given || entries[name].type !== "optional") filled[name] = given[name] ?? undefined;
      return filled;
    }),
    v.looseObject(entries),
    v.transform(withoutUndefined)
  );
}

function withoutUndefined(record: Record<string, unknown>): Record<string, unknown> {
  if (!Object.values(record).includes(undefined)) return record;
  return Object.fromEntries(Object.entries(record).filter(([, value]) => value !== undefined));
}

/** The argument without its nulls. Throws an `InputError` that names each value of the wrong kind. */
export function checked<Value>(name: string, expected: Kind, value: Value, code = "bad-argument"): Value {
  const {issues = [], output} = v.safeParse(expected, value ?? undefined);
  refuseAll(
    issues.slice(0, MOST_PROBLEMS).map(({path = [], input, message}) => {
      const steps = path.map(({key}) => (typeof key === "number" ? `[${key}]` : `.${String(key)}`));
      return {code, message: `${name}${steps.join("")} is ${described(input)}. Give ${message}.`};
    })
  );
  return output as Value;
}

/** An options argument, in which everything may be left out. */
export function checkedOptions<Options extends object>(
  entries: Readonly<Record<string, Kind>>,
  options: Options | undefined
): Options {
  return checked("options", fields(optionals(entries)), options ?? {}, "bad-option") as Options;
}

/** The same fields, each of which may be left out. */
export function optionals(entries: Readonly<Record<string, Kind>>): Record<string, Kind> {
  return Object.fromEntries(Object.entries(entries).map(([name, inner]) => [name, optional(inner)]));
}

function isObject(value: unknown): boolean {
  return (
    typeof value === "object" &&
    value !== null &&
    !Array.isArray(value) &&
    !(value instanceof Map) &&
    !(value instanceof Promise)
  );
}

function described(value: unknown): string {
  if (value === undefined) return "missing";
  if (typeof value === "string") return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (typeof value === "function") return "a function";
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value !== "object" || value === null) return String(value);
  if (value instanceof Promise) return "a promise that was not awaited";
  return Array.isArray(value) ? "a list" : value instanceof Map ? "a Map" : "an object";
}
