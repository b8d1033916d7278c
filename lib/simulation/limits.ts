import {refuse} from "../common/errors.js";
import {short} from "../common/format.js";

export const SIMULATION_LIMITS = {
  /** The interval needs at least one unit in each of its batches. */
  fewestUnits: 20,
  units: 100_000_000,
  /** The operators of the whole line. */
  operators: 1000,
  /** The waiting places between two stations. */
  buffer: 1000,
  /** The waiting places that a search may share out. */
  addedBuffers: 100,
  cv: 5,
  /** Task times drawn or stations visited in one run, which is about a minute's work. */
  steps: 4e9
} as const;

export function requireModestRun(steps: number, what: string, remedy: string): void {
  if (steps <= SIMULATION_LIMITS.steps) return;
  const [needed, most] = [steps, SIMULATION_LIMITS.steps].map((amount) => short(Math.ceil(amount / 1e6)));
  refuse("too-large", `${what} would take ${needed} million steps, and the limit is ${most} million. ${remedy}`);
}
