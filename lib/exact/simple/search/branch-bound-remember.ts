// Branch, bound and remember, after Sewell and Jacobson (2012). They search cyclic best-first. Here the search is
// depth-first, because the beam search has the job of finding balances early.
import type {LpBoundSchedule} from "../bounds/lp-bound-schedule.js";
import {fullSet, type TaskSet} from "../task-set.js";
import {type Direction, nextStation} from "./direction.js";
import type {IdleTimeCost} from "./idle-time-cost.js";
import {ROOT} from "./load-tree.js";
import type {NextStation} from "./maximal-loads.js";
import type {Feasibility, SalbpF, SearchSpace} from "./salbp-f.js";

const FIRST_BATCH = 64;
const LARGEST_BATCH = 4096;

/** One station of the balance under construction. */
interface Level {
  /** The load that led here. */
  readonly node: number;
  /** Where this level's loads start in the tree. */
  readonly treeStart: number;
  /** The loads to try, the most promising last. */
  readonly batch: {node: number; cost: number}[];
  /** How many loads to list next, or 0 once all are listed. */
  wanted: number;
}

/**
 * Tries every load at every station, and remembers each set of tasks that fails. Since the memory keeps what was
 * settled, a search that ran out of steps needs no state of its own: the next one soon arrives where it left off.
 */
export class BranchBoundRemember {
  private readonly left: TaskSet;
  private readonly path: Level[] = [];
  /** The end to fill is chosen once for each depth, so that different paths reach the same states in the memory. */
  private readonly stationsByDepth: NextStation[] = [];
  private readonly space: SearchSpace;
  private readonly trial: SalbpF;
  private readonly direction: Direction;
  private readonly costing: IdleTimeCost;

  constructor(space: SearchSpace, trial: SalbpF, direction: Direction, costing: IdleTimeCost) {
    this.space = space;
    this.trial = trial;
    this.direction = direction;
    this.costing = costing;
    this.left = fullSet(space.instance.size);
  }

  run(steps: number, lpBounds: LpBoundSchedule): Feasibility {
    const {budget, memory, tree} = this.space;
    const {bounds, stations} = this.trial;
    const {left, path} = this;
    tree.length = 0;
    this.descend(ROOT);
    for (let stepsLeft = steps; path.length > 0; ) {
      if (budget.isOver || stepsLeft < 0) return "unknown";
      const firstStep = budget.steps;
      const level = path[path.length - 1];
      const open = stations - path.length + 1;
      const load = level.batch.pop();
      // An LP bound found deeper in the tree may have ruled this level out since its loads were listed.
      if (load && bounds.packing.weigh(left, open)) {
        tree.toggleIn(left, load.node);
        this.descend(load.node);
      } else if (!load && level.wanted > 0) {
        const outcome = this.fillBatch(level, budget.steps + stepsLeft);
        if (outcome) return outcome;
      } else {
        memory.record(left, open, bounds.cycle);
        budget.spend(20 + left.length);
        path.pop();
        if (level.node !== ROOT) tree.toggleIn(left, level.node);
      }
      stepsLeft -= budget.steps - firstStep;
      lpBounds.earn(budget.steps - firstStep);
      if (level.batch.length > 0 && level === path[path.length - 1] && lpBounds.isDue)
        lpBounds.boundTasksLeft(left, open);
    }
    return "impossible";
  }

  private descend(node: number): void {
    const {space, path, stationsByDepth} = this;
    if (stationsByDepth.length === path.length)
      stationsByDepth.push(nextStation(space, this.trial, this.direction, this.left, stationsByDepth.at(-1)));
    path.push({node, treeStart: space.tree.length, batch: [], wanted: FIRST_BATCH});
  }

  // The loads of earlier batches have all failed by now, so the memory rules them out.
  private fillBatch(level: Level, lastStep: number): Feasibility | undefined {
    const {budget, loads, memory, tree} = this.space;
    const {cycle} = this.trial.bounds;
    const {batch, wanted} = level;
    const station = this.stationsByDepth[this.path.length - 1];
    tree.length = level.treeStart;
    this.costing.start(loads, this.left, station, 0);
    while (batch.length < wanted && loads.next(lastStep)) {
      budget.spend(10 + loads.left.length);
      if (memory.rulesOut(loads.left, station.open - 1, cycle)) continue;
      const node = tree.add(level.node, station.end.side, loads.tasks, loads.size);
      if (loads.work === cycle - loads.idle) return tree.stationsAt(node);
      batch.push({node, cost: this.costing.costWith(loads)});
    }
    if (loads.isCut) return "unknown";
    level.wanted = batch.length < wanted ? 0 : Math.min(LARGEST_BATCH, 4 * wanted);
    batch.sort((a, b) => b.cost - a.cost);
  }
}
