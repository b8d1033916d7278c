import {refuse} from "../common/errors.js";
import {count, short} from "../common/format.js";
import {LIMITS} from "../common/limits.js";
import {greatestCommonDivisor, sum} from "../common/numbers.js";

/** The units of each model, by name. A `Map` keeps the order of names that are numbers, which an object does not. */
export type UnitMix = Readonly<Record<string, number>> | ReadonlyMap<string, number>;

/** Models by their position in the mix. */
export type ModelOrder = readonly number[];

/** The proof holds a table of every unit against every position, which is 32 MB at this length. */
export const LONGEST_SEQUENCE = 2000;

export function readDemand(mix: UnitMix): {models: string[]; units: number[]} {
  const entries: [string, number][] = mix instanceof Map ? [...mix] : Object.entries(mix);
  if (entries.length > LIMITS.models)
    refuse(
      "too-large",
      `The mix has ${count(entries.length, "model")}, and the limit is ${LIMITS.models}. Group them.`
    );
  for (const [model, units] of entries)
    if (!(Number.isSafeInteger(units) && units >= 0))
      refuse("bad-mix", `The mix gives ${model} ${units} units. A sequence counts units: give a whole number from 0.`);
  const units = entries.map(([, own]) => own);
  const total = sum(units);
  if (total === 0) refuse("bad-mix", "The mix has no units. Give at least one model a count, such as A=6.");
  if (total > LONGEST_SEQUENCE) {
    const divisor = units.reduce(greatestCommonDivisor);
    const remedy =
      total / divisor <= LONGEST_SEQUENCE
        ? `Divide every count by ${short(divisor)}, and repeat that sequence.`
        : "Sequence a shorter period, such as an hour, and repeat it.";
    refuse("too-large", `The mix has ${count(total, "unit")}, and the limit is ${short(LONGEST_SEQUENCE)}. ${remedy}`);
  }
  return {models: entries.map(([model]) => model), units};
}

/** Σ (made so far − position × share)², over the positions and the models. */
export function deviationOf(order: ModelOrder, units: readonly number[]): number {
  const total = order.length;
  const made = units.map(() => 0);
  // Gaps are multiplied by the total, so that they are whole numbers and equal sequences tie exactly.
  let squares = 0;
  order.forEach((next, index) => {
    made[next]++;
    for (let model = 0; model < units.length; model++)
      squares += (made[model] * total - (index + 1) * units[model]) ** 2;
  });
  return squares / total ** 2;
}

/** All the units of the first model, then all those of the second, and so on. */
export function inBatches(units: readonly number[]): number[] {
  return units.flatMap((own, model) => Array<number>(own).fill(model));
}

/** The mix that a sequence of names makes, with 0 for each of `models` that it leaves out. */
export function mixOf(sequence: readonly string[], models: readonly string[] = []): Record<string, number> {
  const units = new Map(models.map((model) => [model, 0]));
  for (const model of sequence) units.set(model, (units.get(model) ?? 0) + 1);
  return Object.fromEntries(units);
}
