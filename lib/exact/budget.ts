import {refuse} from "../common/errors.js";
import {DEFAULT_TIME_LIMIT} from "../common/limits.js";

export interface BudgetOptions {
  /** Seconds. Default: 10. `Infinity` lifts the limit. */
  readonly timeLimit?: number;
  /** Megabytes that a search may hold. Default: 512. */
  readonly memoryLimit?: number;
  /** Asked many times a second. Once it answers true, the best result so far is returned. */
  readonly shouldStop?: () => boolean;
}

/** Why a search ended. A result that is reported as progress is still `running`. */
export type StopReason = "running" | "finished" | "time-limit" | "memory-limit" | "cancelled";

const STEPS_BETWEEN_CHECKS = 4096;

export function requireLimits({timeLimit = 0, memoryLimit = 1}: BudgetOptions): void {
  const shown = (value: unknown): string => (typeof value === "number" ? String(value) : `not a number`);
  if (!(typeof timeLimit === "number" && timeLimit >= 0))
    refuse("bad-limit", `The time limit (timeLimit) is ${shown(timeLimit)}. Give a number of seconds from 0.`);
  if (!(typeof memoryLimit === "number" && memoryLimit > 0))
    refuse("bad-limit", `The memory limit (memoryLimit) is ${shown(memoryLimit)}. Give megabytes, more than 0.`);
}

/** The limits of one run. The clock starts when it is made. */
export class Budget {
  readonly memoryBytes: number;
  /** Set once the budget is spent, and never cleared. */
  stopped: "time-limit" | "memory-limit" | "cancelled" | undefined;
  /** The work counted so far. Unlike the clock it is the same on every run, so a search may steer by it. */
  steps = 0;
  private nextCheck = STEPS_BETWEEN_CHECKS;
  private lastStep = Infinity;
  private readonly deadline: number;
  private readonly shouldStop: BudgetOptions["shouldStop"];

  constructor({timeLimit = DEFAULT_TIME_LIMIT, memoryLimit = 512, shouldStop}: BudgetOptions = {}) {
    requireLimits({timeLimit, memoryLimit});
    this.deadline = performance.now() + timeLimit * 1000;
    this.memoryBytes = memoryLimit * 2 ** 20;
    this.shouldStop = shouldStop;
  }

  get secondsLeft(): number {
    return Math.max(0, this.deadline - performance.now()) / 1000;
  }

  /** Whether to break off: the budget was found spent, or the steps of `within` are used up. */
  get isOver(): boolean {
    return this.stopped !== undefined || this.steps > this.lastStep;
  }

  /** Runs a part of the work that should end after some steps. */
  within<T>(steps: number, run: () => T): T {
    const outer = this.lastStep;
    this.lastStep = Math.min(outer, this.steps + steps);
    const outcome = run();
    this.lastStep = outer;
    return outcome;
  }

  /** Looks at the clock and asks `shouldStop`. */
  isSpent(): boolean {
    if (this.stopped) return true;
    if (this.shouldStop?.()) this.stopped = "cancelled";
    else if (performance.now() >= this.deadline) this.stopped = "time-limit";
    return this.stopped !== undefined;
  }

  /** For inner loops: counts small steps of work, checks `isSpent` every few thousand, and tells `isOver`. */
  spend(steps = 1): boolean {
    this.steps += steps;
    if (this.steps < this.nextCheck) return this.isOver;
    this.nextCheck = this.steps + STEPS_BETWEEN_CHECKS;
    return this.isSpent() || this.isOver;
  }
}
