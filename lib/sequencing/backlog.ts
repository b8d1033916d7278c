import {refuse, refuseAll} from "../common/errors.js";
import {exceeds, largest, withoutNoise} from "../common/numbers.js";
import {checkBalance} from "../line/check.js";
import {measureBalance} from "../line/indicators.js";
import type {Balance, Line} from "../line/model.js";
import {validateLine} from "../line/validate.js";
import {inBatches, mixOf} from "./demand.js";

/** The work that piles up at the heaviest station, when a unit arrives every cycle. */
export interface Backlog {
  /** The station, from 1, at which a model takes the most time for each operator. */
  readonly station: number;
  readonly cycleTime: number;
  /** The work still to do when each unit's cycle ends, for each operator. */
  readonly sequenced: readonly number[];
  /** The same, when the models run in batches in the order of `models`. */
  readonly batched: readonly number[];
}

/** Without a cycle time, the line runs at the shortest that its stations allow on average over the mix. */
export function backlogOf(
  given: Line,
  balance: Balance,
  {sequence, models, cycleTime}: {sequence: readonly string[]; models: readonly string[]; cycleTime?: number}
): Backlog {
  const mix = mixOf(sequence, given.models);
  const line = {...given, mix, maxOverload: undefined};
  refuseAll(validateLine(line));
  const misplaced = checkBalance(line, balance).find(({rule}) => rule === "assignment");
  if (misplaced) refuse("bad-balance", `${misplaced.message} Put each task of the line at one station.`);

  const measured = measureBalance(line, balance, {cycleTime});
  const timeAt = (station: number, model: string): number => {
    const {loads, operators} = measured.stations[station];
    return loads[line.models?.indexOf(model) ?? 0] / operators;
  };
  const made = models.filter((model) => mix[model] > 0);
  const heaviestModels = balance.map((_, station) => largest(made.map((model) => timeAt(station, model))));
  const station = heaviestModels.indexOf(largest(heaviestModels));
  const pileUp = (order: readonly string[]): number[] => {
    let left = 0;
    return order.map((model) => {
      const work = left + timeAt(station, model);
      left = exceeds(work, measured.cycleTime) ? withoutNoise(work - measured.cycleTime) : 0;
      return left;
    });
  };
  const batches = inBatches(made.map((model) => mix[model])).map((model) => made[model]);
  return {station: station + 1, cycleTime: measured.cycleTime, sequenced: pileUp(sequence), batched: pileUp(batches)};
}
