import type {Budget} from "../../exact/budget.js";
import {NONE, type Plan, type RebalanceInstance, type StationRange} from "../instance.js";
import type {Knapsack} from "../sat/knapsacks.js";
import {FALSE, type Literal, not, TRUE} from "../sat/partial-assignment.js";
import {SatSolver} from "../sat/solver.js";

/** A limit on the load of a run of stations. */
interface LoadLimit {
  readonly knapsack: Knapsack;
  readonly first: number;
  readonly last: number;
  /** The ticks of the tasks that must be in the run, and so have no term. */
  readonly certain: number;
}

/**
 * The plans that meet a cycle time and every restriction, as clauses and knapsacks. Each task has a literal for "at this
 * station" and one for "at this station or before" (the order encoding), which makes precedence a plain implication.
 * If the budget ends while it is being built, the model is left unfinished, and its solver never answers `solved`.
 */
export class AssignmentModel {
  readonly solver: SatSolver;
  /** For each task, the literal that says it stays where it is today. */
  readonly stays: readonly Literal[];
  // For each task, by the offset of the station in its range.
  private readonly atLiterals: Literal[][] = [];
  private readonly byLiterals: Literal[][] = [];
  private readonly limits: LoadLimit[] = [];

  /** The search starts from the plan `guess`. */
  constructor(
    private readonly instance: RebalanceInstance,
    private readonly ranges: readonly StationRange[],
    guess: Plan,
    cycleTime: number,
    budget: Budget
  ) {
    this.solver = new SatSolver(budget);
    const candidates: number[][] = instance.stations.map(() => []);
    for (const [task, [first, last]] of ranges.entries()) {
      for (let station = first; station <= last; station++) candidates[station].push(task);
      if (!budget.stopped) this.addTask(task, guess[task]);
    }
    for (let task = 0; task < ranges.length && !budget.stopped; task++) this.addRelations(task);
    for (let station = 0; station < candidates.length && !budget.stopped; station++) {
      this.limitKinds(station, candidates[station], instance.zones, 1);
      this.limitKinds(station, candidates[station], instance.machines, instance.indexed.line.maxMachines ?? 0);
    }
    for (const ticks of instance.ticks) if (!budget.stopped) this.limitLoads(ticks, candidates);
    this.stays = budget.stopped ? [] : instance.homes.map((home, task) => this.at(task, home));
    this.solver.decideFirst(this.stays);
    this.shortenCycle(cycleTime);
  }

  shortenCycle(cycleTime: number): void {
    const capacities = this.instance.capacitiesAt(cycleTime);
    // Big integers, because the capacities of many stations can add up to more than a number holds exactly.
    const before = [0n];
    for (const capacity of capacities) before.push(before[before.length - 1] + BigInt(capacity));
    for (const {knapsack, first, last, certain} of this.limits)
      this.solver.tighten(knapsack, Number(before[last + 1] - before[first]) - certain);
  }

  /** The plan that the solver has just found. */
  get plan(): Plan {
    return this.atLiterals.map((row, task) => this.ranges[task][0] + row.findIndex((at) => this.solver.isTrue(at)));
  }

  at(task: number, station: number): Literal {
    const [first, last] = this.ranges[task];
    return station < first || station > last ? FALSE : this.atLiterals[task][station - first];
  }

  private by(task: number, station: number): Literal {
    const [first, last] = this.ranges[task];
    return station < first ? FALSE : station >= last ? TRUE : this.byLiterals[task][station - first];
  }

  private addTask(task: number, guess: number): void {
    const {solver} = this;
    const [first, last] = this.ranges[task];
    if (first > last) solver.addClause([]);
    this.atLiterals[task] = [];
    this.byLiterals[task] = [];
    for (let station = first; station <= last; station++) {
      if (station < last) this.byLiterals[task].push(solver.addVariable(guess <= station));
      const [earlier, by] = [this.by(task, station - 1), this.by(task, station)];
      const at = station === first ? by : station === last ? not(earlier) : solver.addVariable(guess === station);
      this.atLiterals[task].push(at);
      if (station === first || station === last) continue;
      solver.addClause([not(earlier), by]);
      solver.addClause([not(at), by]);
      solver.addClause([not(at), not(earlier)]);
      solver.addClause([not(by), earlier, at]);
    }
    solver.budget.spend(30 + 150 * Math.max(0, last - first));
  }

  // Two tasks that must be together each come no later than the other.
  private addRelations(task: number): void {
    const {solver, instance} = this;
    const [first, last] = this.ranges[task];
    const noLater = [...instance.indexed.predecessors[task], ...instance.together[task]];
    for (let station = first; station <= last; station++) {
      for (const other of noLater) solver.addClause([not(this.by(task, station)), this.by(other, station)]);
      for (const other of instance.apart[task])
        if (other < task) solver.addClause([not(this.at(task, station)), not(this.at(other, station))]);
      solver.budget.spend(15 * (noLater.length + instance.apart[task].length));
    }
  }

  /** At most so many zones, or kinds of machine, at a station. */
  private limitKinds(station: number, candidates: readonly number[], kinds: readonly number[], most: number): void {
    const {solver} = this;
    const present = new Map<number, Literal>();
    for (const task of candidates) {
      if (kinds[task] === NONE) continue;
      const literal = present.get(kinds[task]) ?? solver.addVariable(false);
      present.set(kinds[task], literal);
      solver.addClause([not(this.at(task, station)), literal]);
    }
    const terms = [...present.values()].map((literal) => ({literal, weight: 1}));
    if (terms.length > most) solver.addKnapsack(terms, most);
    solver.budget.spend(10 * candidates.length);
  }

  // The limits on the stations up to each one, and on those after it, follow from the others. They are added because
  // they show at once when too much work is pushed towards one end of the line.
  private limitLoads(ticks: readonly number[], candidates: readonly number[][]): void {
    const {solver, ranges} = this;
    const limit = (tasks: number[], literalOf: (task: number) => Literal, first: number, last: number, certain = 0) => {
      const terms = tasks.map((task) => ({literal: literalOf(task), weight: ticks[task]}));
      this.limits.push({knapsack: solver.addKnapsack(terms, Infinity), first, last, certain});
      solver.budget.spend(30 + 30 * tasks.length);
    };
    let [upTo, beyond] = [0, ticks.reduce((total, time) => total + time, 0)];
    for (let station = 0; station < candidates.length && !solver.budget.stopped; station++) {
      const tasks = candidates[station];
      limit(tasks, (task) => this.at(task, station), station, station);
      for (const task of tasks) {
        if (ranges[task][0] === station) beyond -= ticks[task];
        if (ranges[task][1] === station) upTo += ticks[task];
      }
      const undecided = tasks.filter((task) => ranges[task][1] > station);
      if (undecided.length === 0) continue;
      limit(undecided, (task) => this.by(task, station), 0, station, upTo);
      limit(undecided, (task) => not(this.by(task, station)), station + 1, candidates.length - 1, beyond);
    }
  }
}
