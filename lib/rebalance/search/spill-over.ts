import {range, sum} from "../../common/numbers.js";
import type {Budget} from "../../exact/budget.js";
import {NONE, type Plan, type RebalanceInstance} from "../instance.js";
import {WorkingPlan} from "./working-plan.js";

/** A first plan must not take long, and is wanted even when no time is left. */
const MOST_TRIES = 200_000;

/**
 * First plans in next to no time, on a line of any size. Going along the line, each station keeps what it can of its
 * own tasks and of those handed to it, and hands the rest on. Both directions are tried, and either may fail.
 */
export function spillOver(instance: RebalanceInstance, cycleTime: number, budget: Budget): Plan[] {
  return [false, true]
    .map((isBackward) => sweep(instance, cycleTime, isBackward, budget))
    .filter((plan): plan is Plan => plan !== undefined && new WorkingPlan(instance, plan, cycleTime).isFeasible);
}

function sweep(instance: RebalanceInstance, cycleTime: number, isBackward: boolean, budget: Budget): Plan | undefined {
  const {bundled, nearHomes, ranges, stations, indexed} = instance;
  const {bundles} = bundled;
  const before = isBackward ? bundled.followers : bundled.predecessors;
  const capacities = instance.capacitiesAt(cycleTime);
  const ticks = bundles.map(({tasks}) => instance.ticks.map((row) => sum(tasks.map((task) => row[task]))));
  const arriving: number[][] = stations.map(() => []);
  for (const [bundle, {tasks}] of bundles.entries()) arriving[nearHomes[tasks[0]]].push(bundle);
  const stationOf = bundles.map(() => NONE);
  let waiting: number[] = [];
  let tries = 0;

  for (const station of isBackward ? range(stations.length).reverse() : range(stations.length)) {
    const rooms = instance.ticks.map(() => capacities[station]);
    const machines = new Set<number>();
    let zone = NONE;
    const take = (bundle: number): boolean => {
      const own = bundles[bundle];
      const fits =
        ticks[bundle].every((time, row) => time <= rooms[row]) &&
        before[bundle].every((other) => stationOf[other] !== NONE) &&
        own.tasks.every((task) => station >= ranges[task][0] && station <= ranges[task][1]) &&
        own.apart.every((other) => stationOf[other] !== station) &&
        (own.zone === NONE || zone === NONE || own.zone === zone) &&
        new Set([...machines, ...own.machines]).size <= (indexed.line.maxMachines ?? Infinity);
      if (!fits) return false;
      for (const [row, time] of ticks[bundle].entries()) rooms[row] -= time;
      for (const machine of own.machines) machines.add(machine);
      zone = Math.max(zone, own.zone);
      stationOf[bundle] = station;
      return true;
    };
    // What can go no further comes first, then what was handed on. Long tasks are hardest to place, so they are kept.
    const isDue = (bundle: number): number =>
      Number(bundles[bundle].tasks.some((task) => ranges[task][isBackward ? 0 : 1] === station));
    const own = arriving[station].sort((a, b) => ticks[b][0] - ticks[a][0]);
    waiting = [...waiting, ...own].sort((a, b) => isDue(b) - isDue(a));
    for (let count = Infinity; waiting.length < count && tries < MOST_TRIES; ) {
      count = waiting.length;
      tries += count;
      waiting = waiting.filter((bundle) => !take(bundle));
    }
    if (tries >= MOST_TRIES) break;
  }
  budget.spend(30 * tries);
  return stationOf.includes(NONE) ? undefined : bundled.bundleOf.map((bundle) => stationOf[bundle]);
}
