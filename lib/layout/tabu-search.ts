import {randomInteger, seededRandom} from "../common/random.js";
import {type Assignment, type AssignmentProblem, costOf, NOISE} from "./assignment.js";

export interface TabuOptions {
  readonly seed: number;
  /** The search ends after this many steps without a better placement. Default: 1,000 × departments × places. */
  readonly patience?: number;
  /** Asked every few steps, with the best placement so far. */
  readonly shouldStop: (best: Assignment) => boolean;
}

const EMPTY = -1;

/**
 * Taillard's robust tabu search (1991). Each step makes the best exchange of two departments, or move to an empty
 * place, even uphill. Going back is forbidden for a random while, and a move not made for very long is forced.
 */
export function tabuSearch(problem: AssignmentProblem, start: Assignment, options: TabuOptions): Assignment {
  const {size, places, weights, distances} = problem;
  const {patience = 1000 * size * places} = options;
  const random = seededRandom(options.seed);
  const at = Int32Array.from(start);
  const holder = new Int32Array(places).fill(EMPTY);
  for (let a = 0; a < size; a++) holder[at[a]] = a;
  const costs = standingCosts(problem, start);
  const forbiddenUntil = Float64Array.from(costs, (_, index) => -index);
  const overdue = 5 * size * places;
  const shift = new Float64Array(places);
  let best = start;
  let cost = costOf(problem, start);
  let bestCost = cost;

  for (let step = 1, lastGain = 0; step - lastGain <= patience && bestCost > 0; step++) {
    if (step % 64 === 0 && options.shouldStop(best)) break;
    let mover = EMPTY;
    let target = EMPTY;
    let change = Infinity;
    let isUrgent = false;
    for (let a = 0; a < size; a++) {
      const from = at[a];
      const row = a * places;
      for (let to = 0; to < places; to++) {
        const b = holder[to];
        if (b >= a) continue;
        let delta = costs[row + to] - costs[row + from];
        let until = forbiddenUntil[row + to];
        if (b !== EMPTY) {
          delta += costs[b * places + from] - costs[b * places + to];
          delta += 2 * weights[a * size + b] * distances[from * places + to];
          until = Math.min(until, forbiddenUntil[b * places + from]);
        }
        const urgent: boolean = until < step - overdue || cost + delta < bestCost * (1 - NOISE);
        if (urgent === isUrgent ? delta >= change || (!urgent && until >= step) : !urgent) continue;
        mover = a;
        target = to;
        change = delta;
        isUrgent = urgent;
      }
    }
    if (mover === EMPTY) continue;

    const origin = at[mover];
    const other = holder[target];
    for (let p = 0; p < places; p++) shift[p] = distances[target * places + p] - distances[origin * places + p];
    for (let a = 0; a < size; a++) {
      const weight = weights[mover * size + a] - (other === EMPTY ? 0 : weights[other * size + a]);
      if (weight !== 0) for (let p = 0; p < places; p++) costs[a * places + p] += weight * shift[p];
    }
    at[mover] = target;
    holder[target] = mover;
    holder[origin] = other;
    forbiddenUntil[mover * places + origin] = step + randomInteger(random, 1, 2 * size);
    if (other !== EMPTY) {
      at[other] = origin;
      forbiddenUntil[other * places + target] = step + randomInteger(random, 1, 2 * size);
    }

    cost += change;
    if (cost >= bestCost * (1 - NOISE)) continue;
    // The running total drifts, so a record is measured afresh before it counts.
    cost = costOf(problem, [...at]);
    if (cost >= bestCost * (1 - NOISE)) continue;
    best = [...at];
    bestCost = cost;
    lastGain = step;
  }
  return best;
}

/** What each department would cost at each place, with all others where they are. */
function standingCosts(
  {size, places, weights, distances, fixedCosts}: AssignmentProblem,
  at: Assignment
): Float64Array {
  const costs = fixedCosts.slice();
  for (let a = 0; a < size; a++)
    for (let b = 0; b < size; b++)
      for (let p = 0; p < places; p++) costs[a * places + p] += weights[a * size + b] * distances[at[b] * places + p];
  return costs;
}
