import type {Line} from "../line/model.js";

/** The mistakes that marking knows by name. */
export const SLIP_NAMES = {
  "longest-path": "A weight taken along the longest path",
  "follower-twice": "A follower counted twice",
  "direct-followers": "Only the immediate followers counted",
  "own-time-left-out": "The task's own time left out",
  "closed-early": "A station closed too early",
  "not-ready": "A task placed before its predecessor",
  overloaded: "A station over the cycle time",
  outranked: "A task taken out of rank",
  "rounded-down": "Stations rounded down",
  "not-rounded": "A part of a station",
  "breaks-left-in": "Breaks counted as working time",
  "wrong-unit": "Minutes and seconds mixed",
  inverted: "A ratio upside down",
  "mean-for-bottleneck": "The mean load taken for the cycle time",
  "work-for-bottleneck": "The work content taken for the cycle time",
  "not-squared": "N′ not squared",
  "divided-by-n": "A deviation divided by N",
  "outlier-kept": "The outlier left in",
  "other-allowance": "The other allowance convention",
  "rating-left-out": "The rating left out",
  "other-basis": "Cycle time and busiest station confused",
  "no-root": "The square root left out",
  "gaps-added": "Gaps added without squaring",
  "gap-not-halved": "The gap not halved",
  "other-distance": "The other measure of distance",
  "load-left-out": "A distance without its load"
} as const;
export type Slip = keyof typeof SLIP_NAMES;

export interface Verdict {
  /** `unclear` is an answer that cannot be judged yet: unreadable, or rounded too far. */
  readonly status: "right" | "wrong" | "unclear";
  /** Why, without giving the answer away. */
  readonly message: string;
  readonly slip?: Slip;
  /** The number accepted, which later steps may build on. */
  readonly value?: number;
}

/** The numbers accepted so far, by step id. */
export type Accepted = ReadonlyMap<string, number>;

/** One question with one answer, which is given as text. */
export interface Step {
  readonly id: string;
  readonly prompt: string;
  /** A number; task ids such as "A C"; or stations such as "A C | B D". */
  readonly form: "number" | "tasks" | "stations";
  readonly unit?: string;
  readonly hint: string;
  /** An answer that earns the mark. */
  readonly key: string;
  /** How the key comes about. */
  readonly working: string;
  mark(answer: string, accepted?: Accepted): Verdict;
}

export interface GivenTable {
  readonly label: string;
  readonly header: readonly string[];
  /** Numbers are set flush right. */
  readonly rows: readonly (readonly (string | number)[])[];
}

export interface Exercise {
  /** The problem, with every convention that marking relies on. */
  readonly statement: readonly string[];
  readonly tables: readonly GivenTable[];
  /** The line that task answers refer to. */
  readonly line?: Line;
  readonly cycleTime?: number;
  /** Where a rule leaves a choice, later steps follow the answers given. Without answers, this is the worked key. */
  steps(answers?: readonly string[]): readonly Step[];
}

export const RIGHT: Verdict = {status: "right", message: ""};

export function wrong(message: string, slip?: Slip): Verdict {
  return {status: "wrong", message, ...(slip && {slip})};
}

export function unclear(message: string): Verdict {
  return {status: "unclear", message};
}
