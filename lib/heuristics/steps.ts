// What a rule did, as data. Times are in the line's unit and stations count from 1.
import type {Balance} from "../line/model.js";

/** Why a ready task cannot join the open station. */
export type Obstacle = "time" | "zone" | "zone-order" | "apart" | "place";

/** A task whose predecessors all have a station. Tasks tied by `together` are one candidate. */
export interface Candidate {
  readonly tasks: readonly string[];
  readonly time: number;
  /** What the rule ranks by: a weight, a column, a time or a count of followers. */
  readonly priority: number;
  /** Absent when the candidate fits. */
  readonly obstacle?: Obstacle;
}

interface Decision {
  readonly station: number;
  /** The place on the floor, on lines that have places. */
  readonly place?: number;
  /** The ready tasks in rank order. On large lines, only the first `MOST_CANDIDATES` and the winner. */
  readonly candidates: readonly Candidate[];
  /** The station's load after this step. */
  readonly load: number;
  /** The cycle time less that load. */
  readonly timeLeft: number;
}

export interface AssignStep extends Decision {
  readonly kind: "assign";
  readonly winner: Candidate;
  readonly decidedBy: "priority" | "tie-break" | "no-rival" | "deadline" | "chance";
}

export interface CloseStep extends Decision {
  readonly kind: "close";
  readonly reason: "nothing-fits" | "first-misfit" | "finished";
}

interface StationPair {
  /** The busier station. */
  readonly from: number;
  readonly to: number;
  /** Their loads before the step. */
  readonly loads: readonly [from: number, to: number];
  /** Half the gap between them. */
  readonly goal: number;
}

/** Moodie–Young's phase 2: a transfer, or a trade when `inExchangeFor` has tasks. */
export interface MoveStep extends StationPair {
  readonly kind: "move";
  readonly tasks: readonly string[];
  readonly inExchangeFor: readonly string[];
  /** The time that the busier station loses. */
  readonly shift: number;
}

/** The end of phase 2, with the busiest and the lightest station. */
export interface SettleStep extends StationPair {
  readonly kind: "settle";
}

export type Step = AssignStep | CloseStep | MoveStep | SettleStep;

export const MOST_CANDIDATES = 50;

/** The stations as they stand after the given steps. */
export function replaySteps(steps: readonly Step[]): Balance {
  const stations: {tasks: string[]; place?: number}[] = [];
  for (const step of steps) {
    if (step.kind === "assign") {
      stations[step.station - 1] ??= step.place === undefined ? {tasks: []} : {tasks: [], place: step.place};
      stations[step.station - 1].tasks.push(...step.winner.tasks);
    } else if (step.kind === "move") {
      const [from, to] = [stations[step.from - 1], stations[step.to - 1]];
      from.tasks = exchanged(from.tasks, step.tasks, step.inExchangeFor, step.to < step.from);
      to.tasks = exchanged(to.tasks, step.inExchangeFor, step.tasks, step.from < step.to);
    }
  }
  return stations;
}

/** A station's work after a move. Work from upstream goes first and work from downstream last, as precedence needs. */
export function exchanged<T>(
  work: readonly T[],
  leaving: readonly T[],
  arriving: readonly T[],
  fromUpstream: boolean
): T[] {
  const staying = work.filter((item) => !leaving.includes(item));
  return fromUpstream ? [...arriving, ...staying] : [...staying, ...arriving];
}
