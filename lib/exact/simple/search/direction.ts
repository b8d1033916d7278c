// Bidirectional branching follows SALOME, by Scholl and Klein (1997).
import type {SalbpInstance} from "../instance.js";
import type {TaskSet} from "../task-set.js";
import type {NextStation} from "./maximal-loads.js";
import type {SalbpF, SearchSpace} from "./salbp-f.js";

/**
 * The order in which stations are filled: from the front, from the back, or each at the end that offers fewer loads.
 * One of them is often a hundred times faster than another, and which one cannot be told beforehand.
 */
export const DIRECTIONS = ["bidirectional", "forward", "backward"] as const;
export type Direction = (typeof DIRECTIONS)[number];

/** A U is filled from its open end, where both the first and the last tasks are done. */
export function directionsFor({isU}: SalbpInstance): readonly Direction[] {
  return isU ? ["forward"] : DIRECTIONS;
}

const MOST_LOADS_COUNTED = 200;
const MOST_STEPS_COUNTING = 20_000;

/** The station to fill after `previous`, or the first one. Counting the loads of an end takes up to `steps`. */
export function nextStation(
  space: SearchSpace,
  trial: SalbpF,
  direction: Direction,
  left: TaskSet,
  previous: NextStation | undefined,
  steps = Infinity
): NextStation {
  const open = previous ? previous.open - 1 : trial.stations;
  const [front, back] = space.instance.ends.map((end): NextStation => {
    const beyond = previous?.beyond ?? 0;
    return {end, open, beyond: end === previous?.end ? beyond : trial.stations - open - beyond};
  });
  if (direction !== "bidirectional") return direction === "forward" ? front : back;
  return branchingFactor(space, trial, left, back, steps) < branchingFactor(space, trial, left, front, steps)
    ? back
    : front;
}

// Where both ends have too many loads to count, the one with fewer candidate tasks is taken.
function branchingFactor(
  {loads, budget}: SearchSpace,
  {bounds}: SalbpF,
  left: TaskSet,
  station: NextStation,
  steps: number
): number {
  loads.start(left, station, bounds);
  const lastStep = budget.steps + Math.min(steps, MOST_STEPS_COUNTING);
  let count = 0;
  while (count < MOST_LOADS_COUNTED && loads.next(lastStep)) count++;
  return loads.isCut || count === MOST_LOADS_COUNTED ? MOST_LOADS_COUNTED + loads.candidates.count : count;
}
