import type {Budget} from "../../budget.js";
import type {CycleBounds} from "../bounds/cycle-bounds.js";
import type {Problem, Stations} from "../problem.js";
import type {Loads} from "./loads.js";
import type {Memory} from "./memory.js";
import type {Trail} from "./trail.js";

/** Do so many stations suffice at this cycle time? */
export interface Question {
  readonly bounds: CycleBounds;
  readonly stations: number;
}

/** A balance, a proof that there is none, or no answer for the effort allowed. */
export type Reply = Stations | "impossible" | "unknown";

/** What the searches of one run share. */
export interface Workspace {
  readonly problem: Problem;
  readonly budget: Budget;
  readonly loads: Loads;
  readonly memory: Memory;
  readonly trail: Trail;
}
