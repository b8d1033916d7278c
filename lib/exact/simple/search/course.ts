import type {TaskSet} from "../task-set.js";
import type {Opening} from "./loads.js";
import type {Question, Workspace} from "./question.js";

/**
 * The order in which stations are filled: from the front, from the back, or each at the end that offers fewer loads.
 * One of them is often a hundred times faster than another, and which one cannot be told beforehand.
 */
export const COURSES = ["narrower", "front", "back"] as const;
export type Course = (typeof COURSES)[number];

const MOST_LOADS_COUNTED = 200;
const MOST_STEPS_COUNTING = 20_000;

/** The station to fill after `previous`, or the first one. Telling the narrower end takes up to `steps` at each. */
export function nextOpening(
  space: Workspace,
  question: Question,
  course: Course,
  left: TaskSet,
  previous: Opening | undefined,
  steps = Infinity
): Opening {
  const open = previous ? previous.open - 1 : question.stations;
  const [front, back] = space.problem.ends.map((end): Opening => {
    const beyond = previous?.beyond ?? 0;
    return {end, open, beyond: end === previous?.end ? beyond : question.stations - open - beyond};
  });
  if (course !== "narrower") return course === "front" ? front : back;
  return breadth(space, question, left, back, steps) < breadth(space, question, left, front, steps) ? back : front;
}

// Where both ends have too many loads to count, the one with fewer candidates is the narrower.
function breadth(
  {loads, budget}: Workspace,
  {bounds}: Question,
  left: TaskSet,
  opening: Opening,
  steps: number
): number {
  loads.start(left, opening, bounds);
  const lastStep = budget.steps + Math.min(steps, MOST_STEPS_COUNTING);
  let count = 0;
  while (count < MOST_LOADS_COUNTED && loads.next(lastStep)) count++;
  return loads.isCut || count === MOST_LOADS_COUNTED ? MOST_LOADS_COUNTED + loads.candidates.count : count;
}
