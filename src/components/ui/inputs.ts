// The inputs of a page: their values, whether they have left their starting values, and the address that carries them.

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

export interface ChoiceField extends Labelled<string> {
  /** Labels by value. */
  readonly options: Readonly<Record<string, string>>;
}

export type TextField = Labelled<string>;
export type Field = NumberField | ChoiceField | TextField;
export type Value = number | string;
export type Values = Readonly<Record<string, Value>>;

export interface Inputs {
  readonly fields: Readonly<Record<string, Field>>;
  readonly values: Values;
  /** The names of the inputs that are not at their initial value. */
  readonly changed: readonly string[];
  /** What the address asked for and could not have, in words. */
  readonly refused: readonly string[];
  set(changes: Values): void;
  restore(): void;
  /** Calls back now and on every change; returns a function that stops it. Fits `Generators.observe`. */
  subscribe(listener: (values: Values) => void): () => void;
}

export interface InputsOptions {
  /** Keep changed values in the address's query. Default: true. */
  readonly inAddress?: boolean;
  /** Values that follow from a change, as the cycle time follows the demand. */
  readonly follow?: (changes: Values, values: Values) => Values;
}

// Browsers limit how often the address may change.
const ADDRESS_DELAY = 150;

export function pageInputs(fields: Inputs["fields"], {inAddress = true, follow}: InputsOptions = {}): Inputs {
  const initial: Values = Object.fromEntries(Object.entries(fields).map(([name, field]) => [name, field.initial]));
  const listeners = new Set<(values: Values) => void>();
  const fromAddress = readAddress(inAddress ? fields : {});
  const withFollowers = (base: Values, changes: Values): Values => ({
    ...base,
    ...follow?.(changes, {...base, ...changes}),
    ...changes
  });
  let values = withFollowers(initial, fromAddress.values);
  let refused = fromAddress.refused;
  let addressTimer: number | undefined;

  const changed = (): string[] => Object.keys(fields).filter((name) => values[name] !== initial[name]);
  // A follower that was set back by hand is written too, or opening the address would move it again.
  const carried = (): string[] => {
    const implied = follow?.(Object.fromEntries(changed().map((name) => [name, values[name]])), values) ?? {};
    return [...changed(), ...Object.keys(implied).filter((name) => implied[name] !== values[name])];
  };
  const publish = (next: Values): void => {
    values = next;
    refused = [];
    for (const listener of listeners) listener(values);
    clearTimeout(addressTimer);
    if (inAddress) addressTimer = window.setTimeout(() => writeAddress(values, carried()), ADDRESS_DELAY);
  };

  return {
    fields,
    get values() {
      return values;
    },
    get changed() {
      return changed();
    },
    get refused() {
      return refused;
    },
    set: (changes) => publish(withFollowers(values, changes)),
    restore: () => publish(initial),
    subscribe(listener) {
      listeners.add(listener);
      listener(values);
      return () => void listeners.delete(listener);
    }
  };
}

/** Why a field cannot take a value, or `undefined` if it can. */
export function objectionTo(field: Field, value: Value): string | undefined {
  if ("options" in field)
    return Object.hasOwn(field.options, value) ? undefined : `Choose one of ${Object.keys(field.options).join(", ")}.`;
  if (!("min" in field) || field.isUnchecked) return undefined;
  const number = Number(value);
  if (number >= field.min && number <= field.max && (!field.isWhole || Number.isInteger(number))) return undefined;
  const [min, max] = [field.min, field.max].map((limit) => limit.toLocaleString("en-US"));
  return `Enter a ${field.isWhole ? "whole " : ""}number from ${min} to ${max}.`;
}

function readAddress(fields: Inputs["fields"]): {values: Values; refused: string[]} {
  const values: Record<string, Value> = {};
  const refused: string[] = [];
  for (const [name, text] of new URLSearchParams(location.search)) {
    if (!Object.hasOwn(fields, name)) continue;
    const field = fields[name];
    const value = "min" in field ? Number(text.trim() || Number.NaN) : text;
    const objection = objectionTo(field, value);
    if (objection) refused.push(`The address sets “${field.label}” to “${text}”, which was left out. ${objection}`);
    else values[name] = value;
  }
  return {values, refused};
}

function writeAddress(values: Values, carried: readonly string[]): void {
  const address = new URL(location.href);
  for (const [name, value] of Object.entries(values))
    if (carried.includes(name)) address.searchParams.set(name, Number.isNaN(value) ? "" : String(value));
    else address.searchParams.delete(name);
  history.replaceState(history.state, "", address);
}
