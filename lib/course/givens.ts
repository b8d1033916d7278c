// What an exercise gives the student, as plain data. Wording, keys and marking all follow from it.
import type {Distance} from "../layout/distance.js";
import type {Flow, Place} from "../layout/floor.js";
import type {Balance, Line} from "../line/model.js";
import type {RatingFactor} from "../study/rating.js";
import type {AllowanceBasis} from "../study/standard-time.js";

export const KIND_NAMES = {
  takt: "Takt and output",
  "time-study": "Time study",
  weights: "Positional weights",
  rule: "Balancing by a rule",
  indicators: "Indicators",
  "beat-the-rule": "Beat the rule",
  moment: "Handling moment",
  "uneven-takt": "A takt that is not whole",
  "few-readings": "Too few readings",
  diagram: "Drawing the diagram",
  trades: "Moodie–Young's trades",
  "shortest-cycle": "The shortest cycle",
  "whole-line": "From readings to indicators"
} as const;
export type Kind = keyof typeof KIND_NAMES;
export const KINDS = Object.keys(KIND_NAMES) as Kind[];

export const DIFFICULTIES = ["easy", "medium", "hard"] as const;
export type Difficulty = (typeof DIFFICULTIES)[number];

/** Links name these, so the list is kept apart from the library's own, which may grow. */
export const EXERCISE_RULES = [
  "rpw",
  "kilbridge-wester",
  "moodie-young",
  "largest-candidate",
  "shortest-time",
  "most-followers",
  "fewest-followers"
] as const;
export type ExerciseRule = (typeof EXERCISE_RULES)[number];

export interface Calendar {
  readonly period: "day" | "week";
  /** The shifts of one period. Lengths and breaks are in minutes. */
  readonly shifts: readonly {readonly count: number; readonly length: number; readonly breaks: number}[];
  readonly demand: number;
}

export interface TaktGivens extends Calendar {
  readonly kind: "takt";
  readonly difficulty: Difficulty;
  /** Today's stations, in seconds. */
  readonly loads: readonly number[];
}

export interface StudyGivens {
  readonly kind: "time-study";
  readonly difficulty: Difficulty;
  readonly readings: readonly number[];
  /** A factor, or Westinghouse grades. */
  readonly rating: number | Readonly<Record<RatingFactor, string>>;
  readonly allowance: number;
  readonly allowanceBasis: AllowanceBasis;
}

export interface WeightsGivens {
  readonly kind: "weights";
  readonly line: Line;
}

interface PacedLine {
  readonly line: Line;
  readonly cycleTime: number;
}

export interface RuleGivens extends PacedLine {
  readonly kind: "rule";
  readonly rule: ExerciseRule;
  /** The table gives each task's weight, column or count of followers. */
  readonly showsPriorities: boolean;
}

export interface IndicatorGivens extends PacedLine {
  readonly kind: "indicators";
  readonly difficulty: Difficulty;
  readonly balance: Balance;
}

export interface BeatGivens extends PacedLine {
  readonly kind: "beat-the-rule";
  readonly rule: ExerciseRule;
  /** The proof that the rule can be beaten. Only the key shows it. */
  readonly better: Balance;
}

export interface MomentGivens {
  readonly kind: "moment";
  /** Each holds a department. */
  readonly places: readonly (Place & {readonly department: string})[];
  readonly flows: readonly Flow[];
  readonly distance: Extract<Distance, "euclidean" | "rectilinear">;
  /** Two departments whose exchange is to be costed. */
  readonly swap?: readonly [string, string];
}

export interface UnevenTaktGivens extends Calendar {
  readonly kind: "uneven-takt";
  readonly difficulty: Difficulty;
  /** The seconds of work in one unit. */
  readonly work: number;
}

export interface FewReadingsGivens extends Omit<StudyGivens, "kind"> {
  readonly kind: "few-readings";
  /** Taken after the first `readings` proved too few. */
  readonly further: readonly number[];
}

export interface DiagramGivens {
  readonly kind: "diagram";
  /** With only the arrows that the diagram needs. */
  readonly line: Line;
  /** What the table says, as pairs of an earlier and a later task. Some follow from others. */
  readonly facts: readonly (readonly [string, string])[];
  /** Whether the table lists, for each task, what must come before it or what must wait for it. */
  readonly lists: "predecessors" | "followers";
}

export interface TradesGivens extends PacedLine {
  readonly kind: "trades";
  readonly difficulty: Difficulty;
  /** The ids at each station after phase 1. */
  readonly stations: readonly (readonly string[])[];
}

export interface ShortestCycleGivens {
  readonly kind: "shortest-cycle";
  readonly line: Line;
  readonly stations: number;
}

export interface WholeLineGivens extends Calendar {
  readonly kind: "whole-line";
  readonly rule: ExerciseRule;
  readonly elements: readonly {
    readonly id: string;
    readonly readings: readonly number[];
    readonly rating: number;
    readonly predecessors: readonly string[];
  }[];
  /** A share of the normal time. */
  readonly allowance: number;
}

export type Givens =
  | TaktGivens
  | StudyGivens
  | WeightsGivens
  | RuleGivens
  | IndicatorGivens
  | BeatGivens
  | MomentGivens
  | UnevenTaktGivens
  | FewReadingsGivens
  | DiagramGivens
  | TradesGivens
  | ShortestCycleGivens
  | WholeLineGivens;
