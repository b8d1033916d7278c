import {listed, short} from "../common/format.js";
import {largest, range, sum} from "../common/numbers.js";

/** One position of a sequence, as goal chasing decided it. */
export interface GoalChasingStep {
  /** From 1. */
  readonly position: number;
  /** The models that still have units to make. */
  readonly candidates: readonly {
    readonly model: string;
    /** The units made before this position. */
    readonly made: number;
    /** Position × the model's share. */
    readonly goal: number;
    /** Goal − made. */
    readonly behind: number;
    /** This position's part of the deviation, if the model is chosen. */
    readonly deviation: number;
  }[];
  readonly chosen: string;
  /** The other models that were just as far behind. */
  readonly tied: readonly string[];
}

export const TIE_RULE = "A tie goes to the model that comes first in the mix.";

/**
 * Toyota's goal chasing (Monden, Toyota Production System, 1983), applied to the models themselves. Each position
 * takes the model that leaves the least deviation there, which is the one furthest behind its goal. It does not
 * look ahead, so it can miss the most level sequence. A tie goes to the model that comes first in the mix.
 *
 * @example
 * ```js
 * import {chaseGoals, describeGoalChasingStep} from "./goal-chasing.js";
 *
 * for (const step of chaseGoals(["A", "B"], [3, 1]).slice(0, 3)) console.log(describeGoalChasingStep(step));
 * ```
 * ```text
 * Goal − made: A 0.75 − 0 = 0.75, B 0.25 − 0 = 0.25. A is furthest behind.
 * Goal − made: A 1.5 − 1 = 0.5, B 0.5 − 0 = 0.5. A and B are equally far behind, and A comes first in the mix.
 * Goal − made: A 2.25 − 2 = 0.25, B 0.75 − 0 = 0.75. B is furthest behind.
 * ```
 */
export function chaseGoals(models: readonly string[], units: readonly number[]): GoalChasingStep[] {
  const total = sum(units);
  const made = units.map(() => 0);
  return range(total).map((index) => {
    const position = index + 1;
    // Multiplied by the total, the gaps are whole numbers, so that ties are exact.
    const gaps = units.map((own, model) => position * own - made[model] * total);
    const squares = sum(gaps.map((gap) => gap ** 2));
    const open = range(models.length).filter((model) => made[model] < units[model]);
    const widest = largest(open.map((model) => gaps[model]));
    const [chosen, ...tied] = open.filter((model) => gaps[model] === widest);
    const candidates = open.map((model) => ({
      model: models[model],
      made: made[model],
      goal: (position * units[model]) / total,
      behind: gaps[model] / total,
      deviation: (squares - gaps[model] ** 2 + (gaps[model] - total) ** 2) / total ** 2
    }));
    made[chosen]++;
    return {position, candidates, chosen: models[chosen], tied: tied.map((model) => models[model])};
  });
}

export function describeGoalChasingStep({candidates, chosen, tied}: GoalChasingStep): string {
  if (candidates.length === 1) return `Only ${chosen} is left to make.`;
  const gaps = candidates.map(
    ({model, goal, made, behind}) => `${model} ${short(goal, 3)} − ${made} = ${short(behind, 3)}`
  );
  const choice =
    tied.length === 0
      ? `${chosen} is furthest behind.`
      : `${listed([chosen, ...tied])} are equally far behind, and ${chosen} comes first in the mix.`;
  return `Goal − made: ${gaps.join(", ")}. ${choice}`;
}
