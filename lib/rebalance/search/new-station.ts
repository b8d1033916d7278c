import {exceeds, smallest, sum} from "../../common/numbers.js";
import type {Budget} from "../../exact/budget.js";
import {hasPlaces} from "../../line/model.js";
import {RebalanceInstance} from "../instance.js";
import {FewestMoves} from "./fewest-moves.js";
import {type ShortestPlan, shortestPlan} from "./reach.js";

const MOST_POSITIONS = 24;
// 100,000 steps take about a millisecond.
const STEPS_TO_FIND_CYCLES = 40_000_000;
const STEPS_TO_COUNT_MOVES = 120_000_000;
const STEPS_A_POSITION = 20_000_000;

export interface NewStation {
  readonly after: string;
  /** The target if it is reached, or else the shortest cycle found. */
  readonly cycleTime: number;
  readonly moves: number;
  /** Whether fewer moves cannot do at this position. */
  readonly isProven: boolean;
}

/**
 * Where one more station helps most: it reaches the target, or else the shortest cycle, and among such positions it
 * takes the fewest moves. On a long line only the positions among the busiest stations are tried.
 */
export function bestNewStation(instance: RebalanceInstance, target: number, budget: Budget): NewStation | undefined {
  const {indexed, bundled, today, changes, operators} = instance;
  const positions = promisingPositions(instance).slice(0, MOST_POSITIONS);
  // Between stations that are all alike, a new one allows the same cycles wherever it stands.
  const areAlike = !changes.keep?.length && !hasPlaces(indexed.line) && operators.every((crew) => crew === 1);
  const trials: (ShortestPlan & {after: string; widened: RebalanceInstance})[] = [];
  for (const after of positions) {
    if ((trials.length > 0 || !instance.isSmall) && budget.isSpent()) break;
    const widened = new RebalanceInstance(indexed, bundled, today, {
      ...changes,
      addAfter: [...(changes.addAfter ?? []), after]
    });
    const steps = STEPS_TO_FIND_CYCLES / (areAlike ? 1 : positions.length);
    trials.push({...((areAlike && trials[0]) || shortestPlan(widened, target, steps, budget)), after, widened});
  }
  const cycleTime = Math.max(target, smallest(trials.map((trial) => trial.cycleTime)));
  const lastStep = budget.steps + STEPS_TO_COUNT_MOVES;
  let best: NewStation | undefined;
  for (const trial of trials) {
    if (best && (budget.steps > lastStep || budget.isSpent())) break;
    if (!trial.plan || exceeds(trial.cycleTime, cycleTime)) continue;
    const search = new FewestMoves(trial.widened, cycleTime, budget);
    const toBeat = best?.moves ?? Infinity;
    search.offer(trial.plan);
    budget.within(STEPS_A_POSITION, () => {
      while (!search.isSettled && search.lowerBound < toBeat && !budget.isOver) search.nextRound();
    });
    if (search.moves < toBeat) best = {after: trial.after, cycleTime, moves: search.moves, isProven: search.isSettled};
  }
  return best;
}

/** Today's stations that stay open, from the one with the most work around the gap after it. */
function promisingPositions(instance: RebalanceInstance): string[] {
  const {stations, operators, nearHomes, today} = instance;
  const [loads] = instance.loadsOf(nearHomes);
  const open = stations.flatMap(({name, tasks}, station) => {
    const around = [-1, 0, 1, 2].map((offset) => (loads[station + offset] ?? 0) / (operators[station + offset] ?? 1));
    return tasks.length > 0 ? {name, work: sum(around) + around[1] + around[2]} : [];
  });
  return (open.length > 0 ? open.sort((a, b) => b.work - a.work) : today).map(({name}) => name);
}
