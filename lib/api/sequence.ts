import type {UnitMix} from "../sequencing/demand.js";
import {SEQUENCE_METHODS, type SequenceOptions, type SequenceResult, sequenceModels} from "../sequencing/sequence.js";
import {
  CHECKED_LATER,
  checked,
  checkedOptions,
  FINITE,
  listOf,
  namedValues,
  oneOf,
  POSITIVE,
  SWITCH,
  TEXT
} from "./arguments.js";
import {checkedBalance, checkedLine} from "./line-arguments.js";

const MIX = namedValues(FINITE, "each model's units by name, such as {A: 6, B: 1}");

const OPTIONS = {
  method: oneOf(SEQUENCE_METHODS),
  explain: SWITCH,
  line: CHECKED_LATER,
  stations: CHECKED_LATER,
  cycleTime: POSITIVE
} satisfies Record<keyof SequenceOptions, unknown>;

/**
 * The order in which to make the units of a mix, so that every model stays as close to its share as it can.
 * The mix counts units, and is not reduced. Throws an `InputError` for a mix that makes no sense.
 *
 * @example
 * ```js
 * import {sequence} from "taktbook";
 *
 * const level = sequence({A: 2, B: 3, C: 5});
 * console.log(level.sequence.length, level.deviation, level.status);
 * ```
 * ```text
 * 10 2.9 optimal
 * ```
 */
export function sequence(mix: UnitMix, options?: SequenceOptions): SequenceResult {
  if (mix instanceof Map) checked("the mix's names", listOf(TEXT), [...mix.keys()]);
  checked("mix", MIX, mix instanceof Map ? Object.fromEntries(mix) : mix);
  const {line, stations, ...others} = checkedOptions(OPTIONS, options);
  return sequenceModels(mix, {
    ...others,
    line: line === undefined ? undefined : checkedLine(line),
    stations: stations === undefined ? undefined : checkedBalance(stations, "options.stations")
  });
}
