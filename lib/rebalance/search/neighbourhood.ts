// Large neighbourhood search, after Shaw (1998): free a few stations, and solve that part exactly.
import {type Random, randomInteger} from "../../common/random.js";
import type {Budget} from "../../exact/budget.js";
import type {Plan, RebalanceInstance, StationRange} from "../instance.js";
import {CoreGuidedSearch} from "../sat/core-guided.js";
import {AssignmentModel} from "./assignment-model.js";

const STEPS_A_PART = 1_500_000;
const FEWEST_STATIONS = 2;
/** How far beyond the freed stations a task may be and still be called home. */
const FARTHEST_RETURN = 30;

export class NeighbourhoodSearch {
  /** How many stations are freed. It grows while the parts are solved within their steps, and shrinks when not. */
  private width = 4;

  constructor(
    private readonly instance: RebalanceInstance,
    private readonly budget: Budget,
    private readonly random: Random
  ) {}

  /** A plan with no more moves than the given one, which must have some. */
  improve(plan: Plan, cycleTime: number): Plan {
    const {instance, budget} = this;
    const moved = instance.movedTasks(plan);
    const model = new AssignmentModel(instance, this.freedAround(plan, moved), plan, cycleTime, budget);
    const search = new CoreGuidedSearch(model.solver, model.stays);
    let [best, moves] = [plan, moved.length];
    const isSolved = budget.within(STEPS_A_PART, () => {
      for (;;) {
        const outcome = search.advance();
        if (outcome === "core") continue;
        if (outcome === "unknown" || outcome === "impossible") return false;
        // An equal plan is taken too, since it gives later parts a different start.
        const found = model.plan;
        if (instance.movedTasks(found).length <= moves) [best, moves] = [found, instance.movedTasks(found).length];
        if (outcome === "optimal") return true;
        search.relaxCores();
      }
    });
    this.width = Math.max(FEWEST_STATIONS, Math.min(instance.stations.length, this.width + (isSolved ? 0.25 : -1)));
    return best;
  }

  private freedAround(plan: Plan, moved: readonly number[]): StationRange[] {
    const {instance, random} = this;
    const width = Math.round(this.width);
    const chosen = moved[randomInteger(random, 0, moved.length - 1)];
    const centre = random() < 0.5 ? plan[chosen] : instance.nearHomes[chosen];
    const from = Math.max(0, Math.min(instance.stations.length - width, centre - randomInteger(random, 0, width - 1)));
    const isFreed = (station: number): boolean => station >= from && station < from + width;
    return instance.ranges.map(([first, last], task) => {
      const [station, home] = [plan[task], instance.homes[task]];
      const mayReturn = home >= 0 && Math.abs(home - station) <= FARTHEST_RETURN;
      if (!isFreed(station) && !(mayReturn && isFreed(home))) return [station, station];
      const ends = [from, from + width - 1, station, mayReturn ? home : station];
      return [Math.max(first, Math.min(...ends)), Math.min(last, Math.max(...ends))];
    });
  }
}
