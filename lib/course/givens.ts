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
  moment: "Handling moment"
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

export interface TaktGivens {
  readonly kind: "takt";
  readonly difficulty: Difficulty;
  readonly period: "day" | "week";
  /** The shifts of one period. Lengths and breaks are in minutes. */
  readonly shifts: readonly {readonly count: number; readonly length: number; readonly breaks: number}[];
  readonly demand: number;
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

export type Givens =
  TaktGivens | StudyGivens | WeightsGivens | RuleGivens | IndicatorGivens | BeatGivens | MomentGivens;
