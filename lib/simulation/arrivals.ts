// The order in which models come onto the line.
import {refuse} from "../common/errors.js";
import {count, listed, short} from "../common/format.js";
import {largest, range, sum} from "../common/numbers.js";
import {sharesOf} from "../line/mix.js";
import {type Line, modelCount} from "../line/model.js";
import {LONGEST_SEQUENCE, type ModelOrder} from "../sequencing/demand.js";
import {levelOrder} from "../sequencing/level.js";

export interface Arrivals {
  /** It repeats for as long as the line runs. */
  readonly order: ModelOrder;
  readonly warnings: readonly string[];
}

export function arrivalsOf(line: Line, sequence?: readonly string[]): Arrivals {
  if (sequence) return {order: typedOrder(line.models ?? [], sequence), warnings: []};
  if (modelCount(line) === 1) return {order: [0], warnings: []};
  const shares = sharesOf(line);
  if (!shares) {
    const example = line.models?.map((model) => `${model}=1`).join(",");
    refuse(
      "no-mix",
      `The line makes ${listed(line.models ?? [])}, and the output depends on how many of each. Give a mix, such as ${example}, or a sequence.`
    );
  }
  const {units, isRounded} = wholeUnits(shares);
  const rounding = `The mix does not repeat within ${count(LONGEST_SEQUENCE, "unit")}, so it was rounded to ${listed(
    units.map((own, model) => `${line.models?.[model]} ${short(own)}`)
  )}.`;
  return {order: levelOrder(units), warnings: isRounded ? [rounding] : []};
}

/** The fewest units that have these shares, or failing that the nearest that a sequence can hold. */
export function wholeUnits(shares: readonly number[]): {units: number[]; isRounded: boolean} {
  const unitsIn = (total: number): number[] => shares.map((share) => share && Math.max(1, Math.round(share * total)));
  const errorAt = (total: number): number =>
    largest(unitsIn(total).map((units, model) => Math.abs(units - shares[model] * total)));
  const exact = range(LONGEST_SEQUENCE).find((index) => errorAt(index + 1) < 1e-7);
  if (exact !== undefined) return {units: unitsIn(exact + 1), isRounded: false};
  const units = unitsIn(LONGEST_SEQUENCE / 2);
  units[units.indexOf(largest(units))] += LONGEST_SEQUENCE / 2 - sum(units);
  return {units, isRounded: true};
}

function typedOrder(models: readonly string[], sequence: readonly string[]): ModelOrder {
  const fail = (message: string): never => refuse("bad-sequence", message);
  if (models.length === 0)
    fail("A sequence needs a line with several models. Give each model a time column, such as time:A, or drop it.");
  if (sequence.length === 0) fail(`The sequence is empty. List models in their order, such as ${models.join(",")}.`);
  if (sequence.length > LONGEST_SEQUENCE)
    refuse(
      "too-large",
      `The sequence has ${count(sequence.length, "unit")}, and the limit is ${short(LONGEST_SEQUENCE)}. Give the part that repeats.`
    );
  const unknown = [...new Set(sequence)].filter((name) => !models.includes(name));
  if (unknown.length > 0)
    fail(`The sequence names ${listed(unknown)}, but the line's models are ${listed(models)}. Correct the name.`);
  return sequence.map((name) => models.indexOf(name));
}
