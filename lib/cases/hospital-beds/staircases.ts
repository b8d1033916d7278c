// Reads the best line for any cycle time from the departments' staircases, with no further search.
import type {Balance} from "../../line/model.js";
import type {Restrictions} from "./lines.js";

export interface DepartmentBalance {
  readonly stations: Balance;
  readonly cycleTime: number;
  readonly isProven: boolean;
}

/** For each department in process order, the shortest cycle for each number of stations, most stations first. */
export type Staircases = Readonly<Record<Restrictions, readonly (readonly DepartmentBalance[])[]>>;

export interface BestLine {
  /** For each department, its fewest stations, arranged for the shortest cycle that they can keep. */
  readonly departments: readonly DepartmentBalance[];
  readonly balance: Balance;
  /** Whether no line has fewer stations. */
  readonly isProven: boolean;
  /** The departments, by position, whose work no longer fits their windows. They have dedicated stations instead. */
  readonly outgrown: readonly number[];
}

export function bestLine(staircases: Staircases, restrictions: Restrictions, cycleTime: number): BestLine {
  const fittingIn = (steps: readonly DepartmentBalance[]): number =>
    steps.findLastIndex((step) => step.cycleTime <= cycleTime);
  const choices = staircases[restrictions].map((own, department) => {
    const isOutgrown = restrictions === "windows" && fittingIn(own) < 0;
    const steps = isOutgrown ? staircases.dedicated[department] : own;
    const index = Math.max(0, fittingIn(steps));
    // One station fewer is ruled out by the proof of the next step's longer cycle. The last step carries its own proof.
    const isProven = steps[index].cycleTime <= cycleTime && (steps[index + 1] ?? steps[index]).isProven;
    return {step: steps[index], isProven, isOutgrown};
  });
  return {
    departments: choices.map(({step}) => step),
    balance: choices.flatMap(({step}) => step.stations),
    isProven: choices.every(({isProven}) => isProven),
    outgrown: choices.flatMap(({isOutgrown}, department) => (isOutgrown ? department : []))
  };
}
