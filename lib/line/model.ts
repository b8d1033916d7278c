import {denoise, sum} from "../common/numbers.js";

/** One work element. */
export interface Task {
  readonly id: string;
  readonly name?: string;
  /** One time for all models, or one for each of the line's `models`, with 0 where a model skips the task. */
  readonly time: number | readonly number[];
  /** The ids of the tasks that must be finished first. */
  readonly predecessors: readonly string[];
  /** Tasks with different zones never share a station. A task without one goes anywhere. */
  readonly zone?: string;
  /** The ids of the tasks that must share this task's station. */
  readonly together?: readonly string[];
  /** The ids of the tasks that must not share this task's station. */
  readonly apart?: readonly string[];
  /** The first numbered place on the floor that may hold the task, from 1. */
  readonly earliest?: number;
  /** The last numbered place on the floor that may hold the task. */
  readonly latest?: number;
  /** The kind of machine. Blank, or a word for hand work such as "manual", needs none. */
  readonly machine?: string;
  /** The label of the station that does the task today. Balancing afresh ignores it. */
  readonly station?: string;
  /** Today's operators at the task's station. The tasks of one station repeat the count. */
  readonly operators?: number;
  /** Today the task is done on the return leg of a U. */
  readonly back?: boolean;
  /** The standard deviation of the time: one for all models, or one for each. Only a simulation uses it. */
  readonly sd?: number | readonly number[];
  /** What the task does for the customer, as a lean yamazumi colours it. No method uses it. */
  readonly value?: "value-adding" | "necessary" | "waste";
  /** The row of the source table, for messages. */
  readonly row?: number;
}

/** How a line may be staffed and shaped. With none of these it is the textbook line. */
export interface LineOptions {
  /**
   * The most operators a station may have. Each does all its tasks on every k-th unit, so k operators hold a load of
   * k × cycle. With `needed`, a station has just as many as its longest task calls for. Default: 1, or 3 when the
   * target is a number of operators.
   */
  readonly maxOperators?: number | "needed";
  /** The most kinds of machine a station may have. */
  readonly maxMachines?: number;
  /** Each task follows the one before it in `tasks`, as in a sewing bulletin. */
  readonly keepOrder?: boolean;
  /** The demand for each model, in any unit. A station's load, weighted by it, must fit. Without it, every model's must. */
  readonly mix?: Readonly<Record<string, number>>;
  /** With a mix: the ratio by which one model's load may exceed the station's time, such as 0.2. Default: no cap. */
  readonly maxOverload?: number;
  /** On a `u`, a task may be placed once all its predecessors, or all its successors, are placed. Default: `straight`. */
  readonly shape?: "straight" | "u";
}

export interface Line extends LineOptions {
  readonly tasks: readonly Task[];
  /** The names of the product models, when the line makes several. */
  readonly models?: readonly string[];
  /** The unit of every time, such as "s". It labels results and converts nothing. */
  readonly unit?: string;
}

export interface Station {
  /** Task ids, in the order they are done. */
  readonly tasks: readonly string[];
  /** The numbered place on the floor, on lines with `earliest` or `latest`. Unused places are no stations. */
  readonly place?: number;
  /** Default: 1. */
  readonly operators?: number;
  /** The ids, among `tasks`, that are done on a U's return leg. */
  readonly back?: readonly string[];
  /** The station's own label, on a line that is already running. */
  readonly name?: string;
}

/** The stations of a line, first to last. */
export type Balance = readonly Station[];

/**
 * What is given: a cycle time, to find the fewest stations or operators, or the most stations or operators that
 * there may be, to find the shortest cycle.
 */
export type Target =
  | {readonly cycleTime: number; readonly stations?: undefined; readonly operators?: undefined}
  | {readonly stations: number; readonly cycleTime?: undefined; readonly operators?: undefined}
  | {readonly operators: number; readonly cycleTime?: undefined; readonly stations?: undefined};

export function modelCount(line: Line): number {
  return line.models?.length || 1;
}

export function timeOf(task: Task, model = 0): number {
  return typeof task.time === "number" ? task.time : task.time[model];
}

/** The task's time on the model that needs it longest. */
export function longestTime(task: Task): number {
  return typeof task.time === "number" ? task.time : Math.max(...task.time);
}

export function hasPlaces(line: Line): boolean {
  return line.tasks.some((task) => task.earliest !== undefined || task.latest !== undefined);
}

export function hasRestrictions(line: Line): boolean {
  return hasPlaces(line) || line.tasks.some((task) => task.zone || task.together?.length || task.apart?.length);
}

/** Whether a station may have more than one operator. */
export function allowsSeveralOperators(line: LineOptions): boolean {
  return (line.maxOperators ?? 1) !== 1;
}

/** One model, one operator a station and no restrictions: the simple assembly line balancing problem, SALBP. */
export function isSimple(line: Line): boolean {
  return (
    modelCount(line) === 1 && !hasRestrictions(line) && !allowsSeveralOperators(line) && line.maxMachines === undefined
  );
}

export function operatorCount(balance: Balance): number {
  return denoise(sum(balance.map(({operators = 1}) => operators)));
}

/** The zones in table order, which is their order along the line wherever precedence leaves it free. */
export function zonesOf(line: Line): string[] {
  return [...new Set(line.tasks.flatMap((task) => task.zone || []))];
}

/** How a sentence names a station: "Station 2", or by its own label if it has one. `index` counts from 0. */
export function stationLabel({name}: Pick<Station, "name">, index: number): string {
  return name && /^station/i.test(name) ? name : `Station ${name || index + 1}`;
}

/** How a message points at a task: "Row 3: task B", or "Task B" when it came from no table. */
export function locate(task: Task): string {
  return task.row === undefined ? `Task ${task.id}` : `Row ${task.row}: task ${task.id}`;
}
