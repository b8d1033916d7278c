import {refuse} from "../common/errors.js";
import {exceeds} from "../common/numbers.js";
import type {Balance, Line} from "../line/model.js";
import {type Backlog, backlogOf} from "./backlog.js";
import {deviationOf, inBatches, readDemand, type UnitMix} from "./demand.js";
import {chaseGoals, type GoalChasingStep, TIE_RULE} from "./goal-chasing.js";
import {levelOrder} from "./level.js";

export const SEQUENCE_METHODS = ["optimal", "goal-chasing"] as const;

export interface SequenceOptions {
  /** Default: `optimal`. */
  readonly method?: (typeof SEQUENCE_METHODS)[number];
  /** With goal chasing: also return its steps. */
  readonly explain?: boolean;
  /** With `stations`: also return the work that piles up at the heaviest of them. */
  readonly line?: Line;
  readonly stations?: Balance;
  /** The time between units. Default: the shortest that the stations allow on average over the mix. */
  readonly cycleTime?: number;
}

export interface SequenceResult {
  readonly method: (typeof SEQUENCE_METHODS)[number];
  /** The model of each unit, first to last. */
  readonly sequence: readonly string[];
  /** Σ (made so far − position × share)², over the positions and the models. */
  readonly deviation: number;
  /** `optimal` when no sequence of this mix has a smaller deviation. */
  readonly status: "optimal" | "feasible";
  /** The least deviation that any sequence has, which is proven. */
  readonly lowerBound: number;
  /** The deviation of running each model in one batch, in the order of the mix. */
  readonly batchDeviation: number;
  /** How goal chasing breaks a tie. */
  readonly tieRule?: string;
  readonly steps?: readonly GoalChasingStep[];
  readonly backlog?: Backlog;
}

export function sequenceModels(mix: UnitMix, options: SequenceOptions = {}): SequenceResult {
  const {method = "optimal", explain, line, stations, cycleTime} = options;
  if (!line !== !stations)
    refuse("bad-option", "The work that piles up needs both options.line and options.stations. Give both, or neither.");
  const {models, units} = readDemand(mix);
  const level = levelOrder(units);
  const steps = method === "goal-chasing" ? chaseGoals(models, units) : undefined;
  const order = steps?.map(({chosen}) => models.indexOf(chosen)) ?? level;
  const sequence = order.map((model) => models[model]);
  const [deviation, lowerBound] = [deviationOf(order, units), deviationOf(level, units)];
  return {
    method,
    sequence,
    deviation,
    status: exceeds(deviation, lowerBound) ? "feasible" : "optimal",
    lowerBound,
    batchDeviation: deviationOf(inBatches(units), units),
    ...(steps && {tieRule: TIE_RULE}),
    ...(steps && explain && {steps}),
    ...(line && stations && {backlog: backlogOf(line, stations, {sequence, models, cycleTime})})
  };
}
