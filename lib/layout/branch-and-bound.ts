import {range, sum} from "../common/numbers.js";
import {type Assignment, type AssignmentProblem, costOf, NOISE} from "./assignment.js";
import {LinearAssignment} from "./linear-assignment.js";

/**
 * Proves the best placement by branch and bound. Departments are placed one by one, those with the heaviest flows first. A branch is
 * cut by the Gilmore–Lawler bound: each waiting department is priced at each empty place as if its heaviest flows went
 * to the nearest other empty places, and the cheapest assignment at those prices cannot be beaten.
 */
export function branchAndBound(
  problem: AssignmentProblem,
  start: Assignment,
  shouldStop: (best: Assignment) => boolean
): {best: Assignment; isProven: boolean} {
  const {size, places, weights, distances} = problem;
  const order = placingOrder(problem);
  const nearest = range(places).map((p) =>
    Int32Array.from(range(places).filter((q) => q !== p)).sort(
      (q, r) => distances[p * places + q] - distances[p * places + r]
    )
  );
  const levels = order.map((_, depth) => ({
    // Halved, because each flow is priced from both of its ends.
    halfFlows: order.slice(depth).map((a) =>
      Float64Array.from(order.slice(depth), (b) => weights[a * size + b] / 2)
        .filter((weight) => weight > 0)
        .sort()
        .reverse()
    ),
    pulls: problem.fixedCosts.slice(),
    empty: new Int32Array(places - depth),
    bounds: new Float64Array(places - depth)
  }));
  const assignment = new LinearAssignment(places);
  const prices = new Float64Array(size * places);
  const gaps = new Float64Array(size);
  const isTaken = new Uint8Array(places);
  const at = [...start];
  let best = start;
  let toBeat = costOf(problem, start) * (1 - NOISE);
  let visits = 0;

  function price(depth: number): void {
    const {halfFlows, pulls, empty} = levels[depth];
    const waiting = size - depth;
    for (let p = 0, column = 0; p < places; p++) {
      if (isTaken[p]) continue;
      const neighbours = nearest[p];
      for (let rank = 0, found = 0; found < waiting - 1; rank++)
        if (!isTaken[neighbours[rank]]) gaps[found++] = distances[p * places + neighbours[rank]];
      for (let row = 0; row < waiting; row++) {
        const flows = halfFlows[row];
        let total = pulls[order[depth + row] * places + p];
        for (let rank = 0; rank < flows.length; rank++) total += flows[rank] * gaps[rank];
        prices[row * empty.length + column] = total;
      }
      empty[column++] = p;
    }
  }

  /** `symmetries` are those that move no placed department. Returns false when it was stopped. */
  function explore(depth: number, cost: number, symmetries: AssignmentProblem["symmetries"]): boolean {
    if (depth === size) {
      if (cost < toBeat) [best, toBeat] = [[...at], cost * (1 - NOISE)];
      return true;
    }
    if (++visits % 256 === 0 && shouldStop(best)) return false;
    const {pulls, empty, bounds} = levels[depth];
    price(depth);
    const bound = cost + assignment.solve(prices, size - depth, empty.length, toBeat - cost);
    if (bound >= toBeat) return true;
    for (let column = 0; column < empty.length; column++)
      bounds[column] = bound + prices[column] - assignment.rowPrices[0] - assignment.columnPrices[column];

    const department = order[depth];
    for (let column = 0; column < empty.length; column++) {
      if (bounds[column] >= toBeat) continue;
      const place = empty[column];
      if (symmetries.some((images) => images[place] < place)) continue;
      const kept = symmetries.length > 0 ? symmetries.filter((images) => images[place] === place) : symmetries;
      for (let later = depth + 1; later < size; later++) {
        const row = order[later] * places;
        const weight = weights[department * size + order[later]];
        const next = levels[depth + 1].pulls;
        for (let p = 0; p < places; p++) next[row + p] = pulls[row + p] + weight * distances[place * places + p];
      }
      at[department] = place;
      isTaken[place] = 1;
      if (!explore(depth + 1, cost + pulls[department * places + place], kept)) return false;
      isTaken[place] = 0;
    }
    return true;
  }

  const isProven = explore(0, 0, problem.symmetries);
  return {best, isProven};
}

/** Next comes the department with the heaviest flows to those already placed, so that costs show early. */
function placingOrder({size, weights}: AssignmentProblem): number[] {
  const order: number[] = [];
  const tie = (a: number, others: number[]): number => sum(others.map((b) => weights[a * size + b]));
  const score = (a: number): number => 2 * tie(a, order) + tie(a, range(size));
  while (order.length < size) {
    const waiting = range(size).filter((a) => !order.includes(a));
    order.push(waiting.reduce((leader, a) => (score(a) > score(leader) ? a : leader)));
  }
  return order;
}
