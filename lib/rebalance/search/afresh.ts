// The exact solver balances the line as if the floor were empty. That is a relaxation: it ignores kept tasks and places,
// and gives every station the largest crew. Its bounds prove what the stations cannot reach far sooner than clause
// learning would, and its balance is a plan of last resort.
import {attempt} from "../../common/errors.js";
import {largest} from "../../common/numbers.js";
import type {Budget} from "../../exact/budget.js";
import {type OptimalResult, solveOptimal} from "../../exact/optimal.js";
import type {Target} from "../../line/model.js";
import type {Plan, RebalanceInstance} from "../instance.js";
import {matchStations} from "../match-stations.js";
import {WorkingPlan} from "./working-plan.js";

/** The exact solver asks whether to stop about once in so many steps. Counting its questions keeps a run repeatable. */
const STEPS_A_QUESTION = 4096;

/** A plan for a cycle time, a proof that there is none, or neither within the steps. */
export function planAfresh(
  instance: RebalanceInstance,
  cycleTime: number,
  steps: number,
  budget: Budget
): Plan | "impossible" | undefined {
  const most = instance.stations.length;
  const room = largest(instance.capacitiesAt(cycleTime)) / instance.scale;
  const isDecided = ({stations, lowerBound}: OptimalResult): boolean => stations.length <= most || lowerBound > most;
  const result = solveRelaxed(instance, {cycleTime: room}, steps, budget, isDecided);
  return result && result.lowerBound > most ? "impossible" : planFrom(instance, result, cycleTime);
}

/** A plan with a short cycle, if one is found, and a cycle time that no plan beats. */
export function shortestAfresh(
  instance: RebalanceInstance,
  steps: number,
  budget: Budget
): {plan?: Plan; lowerBound: number; isProven: boolean} {
  const result = solveRelaxed(instance, {stations: instance.stations.length}, steps, budget, () => false);
  return {
    plan: planFrom(instance, result, Infinity),
    lowerBound: (result?.lowerBound ?? 0) / largest(instance.operators),
    isProven: result?.status === "optimal"
  };
}

function solveRelaxed(
  {indexed: {line}, isSmall}: RebalanceInstance,
  target: Target,
  steps: number,
  budget: Budget,
  isDecided: (result: OptimalResult) => boolean
): OptimalResult | undefined {
  if (!isSmall && budget.isSpent()) return undefined;
  const tasks = line.tasks.map(({earliest: _, latest: __, ...task}) => task);
  let [questions, isEnough] = [0, false];
  const {value} = attempt(() =>
    solveOptimal({...line, tasks, maxOperators: 1}, target, {
      timeLimit: Infinity,
      memoryLimit: budget.memoryBytes / 2 ** 21,
      shouldStop: () => isEnough || ++questions * STEPS_A_QUESTION > steps || budget.isSpent(),
      onProgress: (result) => {
        isEnough ||= isDecided(result);
      }
    })
  );
  budget.spend(questions * STEPS_A_QUESTION + 500 * tasks.length);
  return value;
}

function planFrom(instance: RebalanceInstance, result: OptimalResult | undefined, cycleTime: number): Plan | undefined {
  if (!result || result.stations.length > instance.stations.length) return undefined;
  const matches = matchStations(result.stations, instance.stations);
  const stationOf = new Map(result.stations.flatMap(({tasks}, index) => tasks.map((id) => [id, matches[index]])));
  const plan = instance.indexed.line.tasks.map(({id}) => stationOf.get(id) ?? 0);
  return new WorkingPlan(instance, plan, cycleTime).isFeasible ? plan : undefined;
}
