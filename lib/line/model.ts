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
  /** The label of the station that does the task today. Methods ignore it. */
  readonly station?: string;
  /** The row of the source table, for messages. */
  readonly row?: number;
}

export interface Line {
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
}

/** The stations of a line, first to last. */
export type Balance = readonly Station[];

/** What is given: a cycle time, to find the fewest stations, or a station count, to find the shortest cycle. */
export type Target =
  | {readonly cycleTime: number; readonly stations?: undefined}
  | {readonly stations: number; readonly cycleTime?: undefined};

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

function hasRestrictions(line: Line): boolean {
  return hasPlaces(line) || line.tasks.some((task) => task.zone || task.together?.length || task.apart?.length);
}

/** One model and no restrictions: the classic problem. */
export function isSimple(line: Line): boolean {
  return modelCount(line) === 1 && !hasRestrictions(line);
}

/** The zones in table order, which is their order along the line wherever precedence leaves it free. */
export function zonesOf(line: Line): string[] {
  return [...new Set(line.tasks.flatMap((task) => task.zone || []))];
}

/** How a message points at a task: "Row 3: task B", or "Task B" when it came from no table. */
export function locate(task: Task): string {
  return task.row === undefined ? `Task ${task.id}` : `Row ${task.row}: task ${task.id}`;
}
