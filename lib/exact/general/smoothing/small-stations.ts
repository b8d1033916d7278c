// Among balances with as many operators, the one with the smallest stations: those are the easiest to staff and lay out.
import {largest, range, sum} from "../../../common/numbers.js";
import {Budget} from "../../budget.js";
import {fewestOperators} from "../fewest-operators.js";
import {type Capacity, crewPenalty, crewsOf, operatorsOf} from "../instance/capacity.js";
import {type Assignment, type Instance, isChain} from "../instance/instance.js";
import {BeamSize, beamPass} from "../search/beam.js";
import {BOUND, RANK} from "../search/beam-nodes.js";
import {dominatingNodes} from "../search/dominance.js";
import {advance, type SearchContext} from "../search/operator-search.js";
import {PartialSolution} from "../search/partial-solution.js";
import {splitSequence} from "../search/split-sequence.js";

const STEPS_A_SIZE = 1_000_000;
const STEPS_OF_BEAM = 1_000_000;
/** A balance that the time limit cut short is still cut afresh into smaller stations, for at most so long. */
const SECONDS_OF_GRACE = 0.05;

/**
 * Shrinks the largest station, then has as few as can be of that size, and so on, without adding an operator.
 * The effort is limited. That is enough to be exact on a line in a fixed order and on a small one.
 */
export function withSmallStations(
  instance: Instance,
  capacity: Capacity,
  stations: Assignment,
  context: SearchContext
): Assignment {
  const {budget} = context;
  const operators = operatorsOf(instance, stations, capacity);
  if (operators === stations.length) return stations;
  let best = stations;
  const offer = (found: Assignment | undefined): void => {
    if (!found || operatorsOf(instance, found, capacity) > operators) return;
    if (penaltyOf(instance, capacity, found) < penaltyOf(instance, capacity, best)) best = found;
  };
  const cutAfresh = (): void => {
    const order = best.flatMap((station) => station.toSorted((a, b) => a - b));
    offer(
      splitSequence(instance, capacity, order, budget.stopped ? new Budget({timeLimit: SECONDS_OF_GRACE}) : budget)
    );
  };
  const largestCrew = (): number => largest(crewsOf(instance, best, capacity));

  cutAfresh();
  if (isChain(instance) || budget.stopped) return best;
  const longest = largest(instance.nodes.map((node) => largest(node.ticks)));
  for (let most = largestCrew() - 1; !instance.rules.isCrewSet && most > 0; most = largestCrew() - 1) {
    if (longest > capacity[most - 1] || budget.stopped) break;
    const smaller = {...instance, rules: {...instance.rules, maxOperators: most}};
    const search = fewestOperators(smaller, context)(capacity.slice(0, most));
    advance(search, budget, STEPS_A_SIZE, operators);
    if (search.upper > operators) break;
    offer(search.best);
    cutAfresh();
  }
  offer(smallestByBeam(instance, capacity, best, context));
  return best;
}

function penaltyOf(instance: Instance, capacity: Capacity, stations: Assignment): number {
  return sum(crewsOf(instance, stations, capacity).map((crew) => crewPenalty(crew, instance)));
}

function smallestByBeam(
  instance: Instance,
  capacity: Capacity,
  stations: Assignment,
  {budget}: SearchContext
): Assignment {
  const mostOperators = operatorsOf(instance, stations, capacity);
  if (mostOperators === stations.length || budget.stopped) return stations;
  const partial = new PartialSolution(instance, capacity);
  const {workAhead} = partial.tails;
  const order = range(workAhead.length).sort((a, b) => workAhead[b] - workAhead[a] || a - b);
  const size = new BeamSize();
  const until = budget.steps + STEPS_OF_BEAM;
  let best = stations;
  while (budget.steps < until && !budget.stopped && !size.isOutOfMemory) {
    const toBeat = penaltyOf(instance, capacity, best);
    const pass = beamPass(
      partial,
      {
        mostOperators,
        width: size.width,
        effort: size.effort,
        order,
        dominating: dominatingNodes(instance),
        start: new Float64Array(2),
        score(before, {load, size, crew, ticks}, used, _, after) {
          after[BOUND] = before[BOUND] + crewPenalty(crew, instance);
          after[RANK] = before[RANK] - sum(ticks);
          return after[BOUND] < toBeat && used + partial.operatorsAfter(load, size) <= mostOperators;
        },
        dominates: (first, second) => first[BOUND] <= second[BOUND]
      },
      budget
    );
    size.grow(pass);
    best = pass.found ?? best;
    if (pass.droppedBound >= penaltyOf(instance, capacity, best)) break;
  }
  return best;
}
