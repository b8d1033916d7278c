import type {Budget} from "../../budget.js";
import type {CycleBounds} from "../bounds/cycle-bounds.js";
import type {SalbpInstance, StationTasks} from "../instance.js";
import type {LoadTree} from "./load-tree.js";
import type {MaximalLoads} from "./maximal-loads.js";
import type {StateMemory} from "./state-memory.js";

/** SALBP-F, the feasibility problem: do so many stations suffice at the cycle time of these bounds? */
export interface SalbpF {
  readonly bounds: CycleBounds;
  readonly stations: number;
}

/** A balance, a proof that there is none, or no answer for the effort allowed. */
export type Feasibility = StationTasks | "impossible" | "unknown";

/** What the searches of one run share. */
export interface SearchSpace {
  readonly instance: SalbpInstance;
  readonly budget: Budget;
  readonly loads: MaximalLoads;
  readonly memory: StateMemory;
  readonly tree: LoadTree;
}
