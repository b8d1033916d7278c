// How a page declares its inputs. The types of their names and values follow from the declaration.

interface Labelled<Value> {
  readonly label: string;
  readonly initial: Value;
}

export interface NumberField extends Labelled<number> {
  readonly min: number;
  readonly max: number;
  /** The slider's step. A typed value may have more decimals, unless `isWhole`. */
  readonly step: number;
  readonly unit?: string;
  readonly isWhole?: boolean;
  /** Passes on a blank (as NaN) or a value out of range, for the library to refuse in its own words. */
  readonly isUnchecked?: boolean;
}

export interface ChoiceField<Option extends string = string> extends Labelled<string> {
  /** Labels by value. */
  readonly options: Readonly<Record<Option, string>>;
}

export interface TextField extends Labelled<string> {
  /** Why a text cannot be taken, or `undefined` if it can. Default: every text can. */
  objection?(text: string): string | undefined;
}

export type Field = NumberField | ChoiceField | TextField;
export type Value = number | string;
export type Values = Readonly<Record<string, Value>>;

export type Fields = Readonly<Record<string, Field>>;

type ValueOf<F> = F extends {readonly options: infer Options}
  ? keyof Options & string
  : F extends Labelled<number>
    ? number
    : string;

/** A number for a number field, one of its options for a choice, and a string for a text. */
export type ValuesOf<F extends Fields> = {readonly [Name in keyof F]: ValueOf<F[Name]>};

/** The names of the fields of one kind. */
export type NameOf<F extends Fields, Kind extends Field = Field> = string &
  keyof {[Name in keyof F as [Extract<F[Name], Kind>] extends [never] ? never : Name]: Name};

/**
 * Fields or values whose names come from data. Join them to the others with `Object.assign`, since a spread would
 * forget their type.
 *
 * @example named(tasks.map(({id, time}) => [`time-${id}`, {label: id, initial: time, min: 0, max: 60, step: 1}]))
 */
export function named<Name extends string, Item>(entries: Iterable<readonly [Name, Item]>): Record<Name, Item> {
  return Object.fromEntries(entries) as Record<Name, Item>;
}

/** Why a field cannot take a value, or `undefined` if it can. */
export function objectionTo(field: Field, value: Value): string | undefined {
  if ("options" in field)
    return Object.hasOwn(field.options, value) ? undefined : `Choose one of ${Object.keys(field.options).join(", ")}.`;
  if (!("min" in field)) return field.objection?.(String(value));
  if (field.isUnchecked) return undefined;
  const number = Number(value);
  if (number >= field.min && number <= field.max && (!field.isWhole || Number.isInteger(number))) return undefined;
  const [min, max] = [field.min, field.max].map((limit) => limit.toLocaleString("en-US"));
  return `Enter a ${field.isWhole ? "whole " : ""}number from ${min} to ${max}.`;
}
