import {NONE, type Plan, type RebalanceInstance} from "../instance.js";

/** A plan that can be changed one task at a time, and checked only where it changed. */
export class WorkingPlan {
  readonly stationOf: number[];
  /** `loads[row][station]`, in ticks. */
  readonly loads: number[][];
  readonly members: Set<number>[];
  private readonly capacities: readonly number[];

  constructor(
    private readonly instance: RebalanceInstance,
    plan: Plan,
    cycleTime: number
  ) {
    this.stationOf = [...plan];
    this.loads = instance.loadsOf(plan);
    this.capacities = instance.capacitiesAt(cycleTime);
    this.members = instance.stations.map(() => new Set());
    for (const [task, station] of plan.entries()) this.members[station].add(task);
  }

  get isFeasible(): boolean {
    return (
      this.stationOf.every((_, task) => this.isAllowed(task)) && this.members.every((_, station) => this.holds(station))
    );
  }

  move(task: number, to: number): void {
    const from = this.stationOf[task];
    this.stationOf[task] = to;
    this.members[from].delete(task);
    this.members[to].add(task);
    for (const [row, ticks] of this.instance.ticks.entries()) {
      this.loads[row][from] -= ticks[task];
      this.loads[row][to] += ticks[task];
    }
  }

  /** Whether a task is where its range, precedence and its pairs allow. */
  isAllowed(task: number): boolean {
    const {ranges, indexed, together, apart} = this.instance;
    const {stationOf} = this;
    const station = stationOf[task];
    return (
      station >= ranges[task][0] &&
      station <= ranges[task][1] &&
      indexed.predecessors[task].every((other) => stationOf[other] <= station) &&
      indexed.followers[task].every((other) => stationOf[other] >= station) &&
      together[task].every((other) => stationOf[other] === station) &&
      apart[task].every((other) => stationOf[other] !== station)
    );
  }

  /** Whether a station keeps to its time, to one zone and to the limit on machines. */
  holds(station: number): boolean {
    const {zones, machines, indexed} = this.instance;
    const countOf = (kinds: readonly number[]): number =>
      new Set([...this.members[station]].map((task) => kinds[task]).filter((kind) => kind !== NONE)).size;
    return (
      this.loads.every((loads) => loads[station] <= this.capacities[station]) &&
      countOf(zones) <= 1 &&
      countOf(machines) <= (indexed.line.maxMachines ?? Infinity)
    );
  }
}
