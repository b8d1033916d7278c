// Gökçen and Erel's binary model as plain data. Tasks are named by id, places count from 1 and models from 0.

export type Variable =
  /** 1 if the task is done at the place. */
  | {readonly kind: "V"; readonly place: number; readonly task: string}
  /** 1 if the place is open to the model. */
  | {readonly kind: "X"; readonly place: number; readonly model: number}
  /** 1 if the place is used as a station. The objective is the least sum of these. */
  | {readonly kind: "A"; readonly place: number}
  /** 1 if the place belongs to the zone. Not in the original model. */
  | {readonly kind: "Z"; readonly place: number; readonly zone: string};

export interface Term {
  readonly coefficient: number;
  readonly variable: Variable;
}

/** The first five are Gökçen and Erel's; `station` and `link` are their two station constraints. */
export type Family =
  "assignment" | "precedence" | "cycle-time" | "station" | "link" | "zone" | "together" | "apart" | "cut";

export interface Constraint {
  readonly family: Family;
  /** The tasks that the row is about: one for an assignment, two for a pair, none for the rows of a place. */
  readonly tasks: readonly string[];
  readonly place?: number;
  readonly model?: number;
  readonly terms: readonly Term[];
  readonly sense: "<=" | "=";
  readonly rhs: number;
}

/** A task's window on one model, with its working. */
export interface ModelWindow {
  /** The task's own time and that of everything before it. */
  readonly workUpTo: number;
  /** The task's own time and that of everything after it. */
  readonly workFrom: number;
  /** ⌈workUpTo ÷ cycle time⌉, at least 1. */
  readonly earliest: number;
  /** K + 1 − ⌈workFrom ÷ cycle time⌉, at most K. */
  readonly latest: number;
}

/** The places that a task may take: those that suit every model and the task's own `earliest` and `latest`. */
export interface StationWindow {
  readonly task: string;
  readonly earliest: number;
  readonly latest: number;
  readonly models: readonly ModelWindow[];
}

export interface BinaryModel {
  /** K, the places on the floor. */
  readonly places: number;
  /** The names of the product models; one blank name on a line that has none. */
  readonly models: readonly string[];
  readonly cycleTimes: readonly number[];
  readonly windows: readonly StationWindow[];
  /** Every variable is binary. Terms refer to these very objects. */
  readonly variables: readonly Variable[];
  readonly constraints: readonly Constraint[];
}

/** One cycle time for all models, or one for each. */
export type CycleTimes = number | readonly number[];
