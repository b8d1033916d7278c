import type {Balance, Line} from "../line/model.js";
import {DISTRIBUTIONS, PACES, type SimulationOptions, type SimulationResult} from "../simulation/model.js";
import {simulateLine} from "../simulation/simulate.js";
import {
  CALLBACK,
  CHECKED_LATER,
  checkedOptions,
  FINITE,
  kind,
  listOf,
  oneOf,
  POSITIVE,
  TEXT,
  WHOLE
} from "./arguments.js";
import {checkedBalance, checkedLine, LINE_OPTIONS} from "./line-arguments.js";

const isNumber = (value: unknown): boolean => typeof value === "number";

const OPTIONS = {
  cv: FINITE,
  distribution: oneOf(DISTRIBUTIONS),
  buffers: kind(
    (value) => (Array.isArray(value) ? Array.from(value) : [value]).every(isNumber),
    "a number of places, or a list with one for each gap"
  ),
  pace: oneOf(PACES),
  cycleTime: POSITIVE,
  mix: LINE_OPTIONS.mix,
  sequence: listOf(TEXT, 'a list of models, such as ["A", "B", "A"]'),
  seed: WHOLE,
  units: FINITE,
  complete: FINITE,
  addBuffers: FINITE,
  against: CHECKED_LATER,
  onProgress: CALLBACK
} satisfies Record<keyof SimulationOptions, unknown>;

/**
 * Runs a balanced line with task times that vary, and measures what it really makes. The same arguments always give
 * the same result. Throws an `InputError` for what it cannot model, such as a U.
 *
 * @example
 * ```js
 * import {simulate} from "taktbook";
 *
 * const tasks = ["A", "B"].map((id) => ({id, time: 60, predecessors: []}));
 * const stations = [{tasks: ["A"]}, {tasks: ["B"]}];
 * for (const buffers of [0, 2]) {
 *   const {throughput} = simulate({tasks}, stations, {cv: 1, buffers});
 *   console.log(`${buffers} places: ${Math.round(throughput.mean * 3600)} an hour`);
 * }
 * ```
 * ```text
 * 0 places: 40 an hour
 * 2 places: 48 an hour
 * ```
 */
export function simulate(line: Line, stations: Balance, options?: SimulationOptions): SimulationResult {
  const [ownLine, ownStations] = [checkedLine(line), checkedBalance(stations)];
  const {against, ...others} = checkedOptions(OPTIONS, options);
  return simulateLine(ownLine, ownStations, {
    ...others,
    against: against === undefined ? undefined : checkedBalance(against, "options.against")
  });
}
