import {largest, mean, sum} from "../../common/numbers.js";
import type {Budget} from "../../exact/budget.js";
import type {Basis} from "../../line/indicators.js";
import type {Plan, RebalanceInstance} from "../instance.js";
import {WorkingPlan} from "./working-plan.js";

const STEPS_TO_EVEN_OUT = 5_000_000;
/** A smaller gain than this share is floating-point noise. */
const LEAST_GAIN = 1e-9;

/** Lowers the smoothness index of plans for one cycle time, without adding a move. */
export class LoadEvening {
  constructor(
    private readonly instance: RebalanceInstance,
    private readonly cycleTime: number,
    private readonly basis: Basis,
    private readonly budget: Budget
  ) {}

  /** The smoothest of some plans, and of equals the first. */
  smoothest(first: Plan, others: Iterable<Plan>): Plan {
    let [best, least] = [first, this.indexOf(this.instance.loadsOf(first))];
    for (const plan of others) {
      const index = this.indexOf(this.instance.loadsOf(plan));
      if (index < least * (1 - LEAST_GAIN)) [best, least] = [plan, index];
    }
    return best;
  }

  /** A local search: a moved task goes to another station, or it stays at home and a task from there moves instead. */
  evenOut(plan: Plan): Plan {
    const {instance, budget} = this;
    const working = new WorkingPlan(instance, plan, this.cycleTime);
    const improves = (task: number): boolean => {
      const [away, home] = [working.stationOf[task], instance.homes[task]];
      if (away === home || budget.isOver) return false;
      const index = this.indexOf(working.loads);
      if (this.relocate(working, task, index, task)) return true;
      if (home < 0) return false;
      const neighbours = [...working.members[home]];
      working.move(task, home);
      if (neighbours.some((other) => this.relocate(working, other, index, task))) return true;
      working.move(task, away);
      return false;
    };
    budget.within(STEPS_TO_EVEN_OUT, () => {
      while (instance.movedTasks(working.stationOf).filter(improves).length > 0);
    });
    return working.stationOf;
  }

  /** Moves a task to where the index is least, if that is below `index` and `partner` may then stay where it is. */
  private relocate(working: WorkingPlan, task: number, index: number, partner: number): boolean {
    const {instance, budget} = this;
    const from = working.stationOf[task];
    const count = instance.stations.length;
    let [best, least] = [from, index * (1 - LEAST_GAIN)];
    for (let to = 0; to < count && !budget.spend(20); to++) {
      if (to === from) continue;
      working.move(task, to);
      if (!working.isAllowed(task) || !working.isAllowed(partner) || !working.holds(to) || !working.holds(from))
        continue;
      const trial = this.indexOf(working.loads);
      if (trial < least) [best, least] = [to, trial];
    }
    working.move(task, best);
    return best !== from;
  }

  // The smoothness index as `measureBalance` reports it, in ticks. With a mix, only the weighted row counts.
  private indexOf(loads: readonly (readonly number[])[]): number {
    const {operators, scale, indexed} = this.instance;
    const rows = indexed.line.mix ? loads.slice(0, 1) : loads;
    this.budget.spend(4 * rows.length * operators.length);
    return mean(
      rows.map((row) => {
        const each = row.map((load, station) => load / operators[station]);
        const basis = this.basis === "cycle" ? this.cycleTime * scale : largest(each);
        return Math.sqrt(sum(each.map((load, station) => operators[station] * (basis - load) ** 2)));
      })
    );
  }
}
