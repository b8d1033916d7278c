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
  "count-rounded": "A count rounded the wrong way",
  "breaks-left-in": "Breaks counted as working time",
  "wrong-unit": "Minutes and seconds mixed",
  inverted: "A ratio upside down",
  "mean-for-bottleneck": "The mean load taken for the bottleneck time",
  "work-for-bottleneck": "The work content taken for the bottleneck time",
  "not-squared": "N′ not squared",
  "sample-deviation": "The sample-size formula of another book",
  "readings-in-hand": "The readings in hand not taken off",
  "divided-by-n": "A deviation divided by N",
  "outlier-kept": "The outlier left in",
  "other-allowance": "The other allowance convention",
  "rating-left-out": "The rating left out",
  "other-basis": "Cycle time and bottleneck time confused",
  "no-root": "The square root left out",
  "gaps-added": "Gaps added without squaring",
  "gap-not-halved": "The gap not halved",
  "not-nearest": "A move that is not the nearest to GOAL",
  "implied-arrow": "An arrow that other arrows imply",
  "missing-arrow": "An arrow left out",
  "reversed-arrow": "An arrow the wrong way round",
  "longest-task": "The longest task overlooked",
  unweighted: "A mean that is not weighted",
  "share-for-time": "The whole day charged to the work",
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
  /** The number given, which later steps may build on. A wrong one has it too, unless it is far from plausible. */
  readonly value?: number;
  /** For a wrong answer with several pieces: the share of them that is right. */
  readonly credit?: number;
}

/** A number with the margin within which an answer counts as that number. */
export interface Margin {
  readonly value: number;
  readonly tolerance: number;
}

/** A number step's marking as plain data, for a marker that cannot run ours. */
export interface NumericKey {
  readonly right: readonly Margin[];
  readonly slips: readonly (Margin & {readonly slip: Slip; readonly why: string})[];
}

/** The numbers given so far, by step id. */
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
  readonly numeric?: NumericKey;
  /** For tasks and stations: every right answer, in the form of `key`, or `undefined` when they are too many to list. */
  everyAnswer?(): readonly string[] | undefined;
  /** What makes an answer right, for a key that has no room to list them all. */
  readonly rightIf?: string;
  /** Whether the order of the tasks is part of the answer. */
  readonly isOrdered?: boolean;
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
  /** What the diagram must not show, because the student is to find it. */
  readonly withholds?: "times" | "arrows";
  /** Where a rule leaves a choice, later steps follow the answers given. Without answers, this is the worked key. */
  steps(answers?: readonly string[]): readonly Step[];
  /** The questions as they are asked all at once, where that differs. Later ones follow the answers, right or not. */
  parts?(answers?: readonly string[]): readonly Step[];
}

export function partsOf(exercise: Exercise, answers?: readonly string[]): readonly Step[] {
  return (exercise.parts ?? exercise.steps)(answers);
}

/** a, b, c… for the parts of a problem. A lecturer's own table may have more parts than there are letters. */
export function partLetter(index: number): string {
  return (index >= 26 ? partLetter(Math.floor(index / 26) - 1) : "") + String.fromCharCode(97 + (index % 26));
}

export const RIGHT: Verdict = {status: "right", message: ""};

export function wrong(message: string, slip?: Slip): Verdict {
  return {status: "wrong", message, ...(slip && {slip})};
}

export function unclear(message: string): Verdict {
  return {status: "unclear", message};
}
