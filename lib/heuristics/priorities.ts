import {largest, range} from "../common/numbers.js";
import {type BundledLine, bundleTasks} from "../line/bundles.js";
import {fromTicks} from "../line/exact-time.js";
import {depths, membersOf, reachable} from "../line/graph.js";
import {type IndexedLine, indexLine} from "../line/indexed-line.js";
import type {Line} from "../line/model.js";
import {type Rule, type RuleConventions, type RuleOptions, ruleConventions} from "./options.js";

/** A rule's order of preference among a line's bundles. */
export interface Ranking {
  /** Bundles, most preferred first. */
  readonly order: readonly number[];
  /** For each bundle, the figure that the rule ranks by. */
  readonly priorities: readonly number[];
}

export interface RankedTask {
  readonly id: string;
  readonly priority: number;
}

/**
 * - `rpw` (Helgeson and Birnie, 1961): highest positional weight, a task's time plus that of all its followers.
 * - `kilbridge-wester` (1961): lowest column of the precedence diagram.
 * - `largest-candidate`, and phase 1 of `moodie-young` (1965): longest time. `shortest-time`: the reverse.
 * - `most-followers`, `fewest-followers`: direct and indirect followers, each counted once.
 *
 * With several models, a task counts with its longest time.
 */
export function rankBundles(
  {scale}: IndexedLine,
  bundled: BundledLine,
  method: Rule,
  {columns, tieBreak}: RuleConventions
): Ranking {
  const ticks = bundled.bundles.map((bundle) => largest(bundle.ticks));
  const inTimeUnits = (values: number[]): number[] => values.map((value) => fromTicks(value, scale));
  const taskCounts = bundled.bundles.map((bundle) => bundle.tasks.length);
  const followerCounts = (): number[] => sumOverFollowers(bundled, taskCounts);

  const prioritiesOf = (): number[] => {
    if (method === "rpw") return inTimeUnits(sumOverFollowers(bundled, ticks).map((rest, own) => rest + ticks[own]));
    if (method === "kilbridge-wester") return columnNumbers(bundled, columns);
    return method === "most-followers" || method === "fewest-followers" ? followerCounts() : inTimeUnits(ticks);
  };
  const priorities = prioritiesOf();
  const sign = prefersLowest(method) ? -1 : 1;
  const ties = {
    longest: () => ticks,
    shortest: () => ticks.map((time) => -time),
    "most-followers": followerCounts,
    "table-order": () => ticks.map(() => 0)
  }[tieBreak]();
  const order = range(ticks.length).sort(
    (a, b) => sign * (priorities[b] - priorities[a]) || ties[b] - ties[a] || a - b
  );
  return {order, priorities};
}

/** Every task in a rule's order of preference, with its weight, column, time or follower count. */
export function rankTasks(line: Line, options: RuleOptions): RankedTask[] {
  const indexed = indexLine(line);
  const bundled = bundleTasks(indexed);
  const {order, priorities} = rankBundles(indexed, bundled, options.method, ruleConventions(options));
  return order.flatMap((bundle) =>
    bundled.bundles[bundle].tasks.map((task) => ({id: line.tasks[task].id, priority: priorities[bundle]}))
  );
}

/** For each task, the ids of all its followers, direct or not, in table order. */
export function allFollowers(line: Line): Map<string, string[]> {
  const sets = reachable(indexLine(line).followers);
  return new Map(line.tasks.map(({id}, task) => [id, membersOf(sets[task]).map((other) => line.tasks[other].id)]));
}

function prefersLowest(method: Rule): boolean {
  return method === "kilbridge-wester" || method === "shortest-time" || method === "fewest-followers";
}

function sumOverFollowers({followers}: BundledLine, values: readonly number[]): number[] {
  return reachable(followers).map((set) => membersOf(set).reduce((total, member) => total + values[member], 0));
}

function columnNumbers({followers, predecessors}: BundledLine, columns: RuleConventions["columns"]): number[] {
  if (columns === "earliest") return depths(followers).map((depth) => depth + 1);
  const toEnd = depths(predecessors);
  const last = largest(toEnd) + 1;
  return toEnd.map((distance) => last - distance);
}
