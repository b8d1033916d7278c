// The inputs of a page: their values, whether they have left their starting values, and the address that carries them.
import {type Fields, objectionTo, type Value, type Values, type ValuesOf} from "./fields.js";

export * from "./fields.js";

export interface Inputs<F extends Fields = Fields> {
  readonly fields: F;
  readonly values: ValuesOf<F>;
  /** The names of the inputs that are not at their initial value. */
  readonly changed: readonly string[];
  /** What the address asked for and could not have, in words. */
  readonly refused: readonly string[];
  set<Name extends keyof F>(changes: Pick<ValuesOf<F>, Name> | ValuesOf<F>): void;
  restore(): void;
  /** Calls back now and on every change; returns a function that stops it. Fits `Generators.observe`. */
  subscribe(listener: (values: ValuesOf<F>) => void): () => void;
}

export interface InputsOptions<F extends Fields = Fields> {
  /** Keep changed values in the address's query. Default: true. */
  readonly inAddress?: boolean;
  /** Values that follow from a change, as the cycle time follows the demand. */
  readonly follow?: (changes: Values, values: ValuesOf<F>) => Values;
}

// Browsers limit how often the address may change.
const ADDRESS_DELAY = 150;

export function pageInputs<F extends Fields>(fields: F, options?: InputsOptions<NoInfer<F>>): Inputs<F>;
export function pageInputs(fields: Fields, {inAddress = true, follow}: InputsOptions = {}): Inputs {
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

/** Like `subscribe`, for one input. What a page works out from it is then not redone when another input moves. */
export function changesOf(inputs: Inputs, name: string): (listener: (value: Value) => void) => () => void {
  return (listener) => {
    let last: Value | undefined;
    return inputs.subscribe(({[name]: value}) => {
      if (!Object.is(value, last)) listener(value);
      last = value;
    });
  };
}

function readAddress(fields: Fields): {values: Values; refused: string[]} {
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
