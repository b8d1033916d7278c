// One pass of beam search, station by station. A pass that drops nothing is a complete search.
import type {Budget} from "../../budget.js";
import {type PartialSolution, type NodeSet, withNodes} from "./partial-solution.js";
import {LoadLister, type LoadRules} from "./loads.js";
import type {OpenStation} from "./open-station.js";
import type {Assignment} from "../instance/instance.js";

export interface Score {
  /** No balance that starts this way has a smaller objective. For a whole balance, it is the objective. */
  readonly bound: number;
  /** Orders starts with the same bound, smallest first. */
  readonly rank: number;
}

export interface BeamRules<S extends Score> extends LoadRules {
  readonly mostStations: number;
  /** How many starts to keep after each station. */
  readonly width: number;
  readonly start: S;
  /** The score with `station` as station number `count`, or `undefined` if that cannot beat the best known. */
  score(before: S, station: OpenStation, count: number, skips: number): S | undefined;
  /** Of two starts with the partial's nodes, whether the one seen first is certain to end at least as well. */
  dominates(first: S, second: S): boolean;
}

export interface Pass {
  readonly found?: Assignment;
  /** The smallest bound among the starts that were dropped; `Infinity` after a complete search. */
  readonly droppedBound: number;
  readonly lacked: {readonly width: boolean; readonly effort: boolean; readonly memory: boolean};
}

interface BeamNode<S> {
  readonly before?: BeamNode<S>;
  readonly load: readonly number[];
  readonly place: number;
  readonly score: S;
  set: NodeSet;
  /** An earlier start with the same set. */
  twin?: BeamNode<S>;
}

/** Many candidates turn out to be repeats or dead ends, so more are held than will be kept. */
const CANDIDATES_PER_KEPT = 8;
const BYTES_PER_START = 400;

export function beamPass<S extends Score>(partial: PartialSolution, goal: BeamRules<S>, budget: Budget): Pass {
  const lister = new LoadLister(partial, goal, budget);
  const seen = new Map<NodeSet, BeamNode<S>>();
  const lacked = {width: false, effort: false, memory: false};
  const set = partial.emptySet();
  // Half the budget is left for the garbage that the heap holds between collections.
  const mostStarts = budget.memoryBytes / 2 / (BYTES_PER_START + 2 * set.length + 16 * partial.models);
  const mostCandidates = goal.width * CANDIDATES_PER_KEPT + 16;
  let layer: BeamNode<S>[] = [{load: [], place: -Infinity, score: goal.start, set}];
  let droppedBound = Infinity;
  let finished: BeamNode<S> | undefined;
  let stored = 0;

  const drop = (start: BeamNode<S>, lack: keyof typeof lacked): void => {
    droppedBound = Math.min(droppedBound, start.score.bound);
    lacked[lack] = true;
  };
  const trim = (starts: BeamNode<S>[]): BeamNode<S>[] => {
    budget.spend(starts.length * 8);
    starts.sort((a, b) => a.score.bound - b.score.bound || a.score.rank - b.score.rank);
    if (starts.length > mostCandidates) drop(starts.splice(mostCandidates)[0], "width");
    return starts;
  };
  const isRepeat = (start: BeamNode<S>): boolean => {
    start.set = withNodes(start.set, start.load);
    start.twin = seen.get(start.set);
    partial.moveTo(start.set);
    for (let twin = start.twin; twin; twin = twin.twin)
      if (budget.spend() || (twin.place <= start.place && goal.dominates(twin.score, start.score))) return true;
    seen.set(start.set, start);
    stored++;
    return false;
  };

  for (let count = 1; layer.length > 0 && !finished; count++) {
    const next: BeamNode<S>[] = [];
    let kept = 0;
    for (const start of layer) {
      const lack = stored + next.length > mostStarts ? "memory" : kept === goal.width ? "width" : undefined;
      if (lack) drop(start, lack);
      if (lack || budget.spend(16 + set.length)) break;
      if (isRepeat(start)) continue;
      let isAlive = false;
      const isComplete = lister.list(start.place, goal.mostStations - count + 1, (station, place, skips) => {
        budget.spend(station.load.length + partial.stride);
        const score = goal.score(start.score, station, count, skips);
        if (!score) return;
        isAlive = true;
        const child = {before: start, load: station.load.slice(), place, score, set: start.set, twin: undefined};
        if (child.load.length < partial.nodesLeft) next.push(child);
        else if (!finished || score.bound < finished.score.bound) finished = child;
        if (next.length > 2 * mostCandidates) trim(next);
      });
      if (!isComplete) drop(start, "effort");
      if (isAlive) kept++;
    }
    if (budget.stopped) droppedBound = -Infinity;
    layer = budget.stopped || lacked.memory ? [] : trim(next);
    if (lacked.memory) droppedBound = -Infinity;
  }
  partial.moveTo(set);
  return {found: finished && stationsOf(finished), droppedBound, lacked};
}

/** The width and effort of passes in one direction. Each grows when a pass ran short of it. */
export class BeamSize {
  width = 1;
  effort = 4;
  isOutOfMemory = false;

  grow({lacked}: Pass): void {
    if (lacked.width) this.width *= lacked.effort ? 2 : 4;
    if (lacked.effort) this.effort *= lacked.width ? 3 : 4;
    this.isOutOfMemory = lacked.memory;
  }
}

function stationsOf<S>(last: BeamNode<S>): Assignment {
  const stations: (readonly number[])[] = [];
  for (let start = last; start.before; start = start.before) stations.push(start.load);
  return stations.reverse();
}
