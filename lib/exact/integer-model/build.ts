import {attempt, refuse, refuseAll} from "../../common/errors.js";
import {count, duration, listed, short} from "../../common/format.js";
import {largest, range, smallest, sum} from "../../common/numbers.js";
import {applyRule} from "../../heuristics/apply-rule.js";
import {allowsSeveralOperators, type Line, longestTime, type Task, timeOf} from "../../line/model.js";
import {taskProblem} from "../../line/validate.js";
import {prepareLine} from "../general/instance/prepared-line.js";
import {pairRows, zoneRows} from "./restriction-rows.js";
import type {BinaryModel, Constraint, CycleTimes, StationWindow, Term} from "./types.js";
import {Variables} from "./variables.js";
import {cycleTimesOf, stationWindows} from "./windows.js";

export interface ModelOptions {
  /** K. Default: the last `latest` if every task has one, or else enough places to hold an optimum. */
  readonly places?: number;
}

const MOST_TERMS = 3_000_000;

/**
 * Gökçen and Erel's binary model for the fewest stations on a mixed-model line (Computers & Industrial Engineering 34,
 * 1998), as Adrika's thesis states it, with further rows for zones, `together` and `apart`.
 */
export function buildModel(line: Line, cycleTime: CycleTimes, options: ModelOptions = {}): BinaryModel {
  const cycleTimes = cycleTimesOf(line, cycleTime);
  requireFit(line, cycleTimes);
  const places = options.places ?? enoughPlaces(line, cycleTimes);
  if (!(Number.isInteger(places) && places >= 1))
    refuse("bad-places", `The number of places is ${places}. Give a whole number from 1.`);
  const windows = stationWindows(line, cycleTimes, places);
  termsOfBuildable(line, windows, places);

  const variables = new Variables();
  const placesOf = new Map(windows.map(({task, earliest, latest}) => [task, span(earliest, latest)]));
  const over = (task: string, weight: (place: number) => number): Term[] =>
    (placesOf.get(task) ?? []).map((place) => variables.at(task, place, weight(place)));
  const tasksAt = new Map<number, Task[]>();
  for (const task of line.tasks)
    for (const place of placesOf.get(task.id) ?? []) if (!tasksAt.get(place)?.push(task)) tasksAt.set(place, [task]);
  const candidates = [...tasksAt].sort(([a], [b]) => a - b);

  const constraints = [
    line.tasks.map(({id}): Constraint => {
      return {family: "assignment", tasks: [id], terms: over(id, () => 1), sense: "=", rhs: 1};
    }),
    line.tasks.flatMap(({id, predecessors}, row) =>
      [...new Set(line.keepOrder && row > 0 ? [...predecessors, line.tasks[row - 1].id] : predecessors)].map(
        (before): Constraint => {
          const terms = [...over(before, (place) => place), ...over(id, (place) => -place)];
          return {family: "precedence", tasks: [before, id], terms, sense: "<=", rhs: 0};
        }
      )
    ),
    candidates.flatMap(([place, tasks]) => placeRows(variables, place, tasks, cycleTimes)),
    candidates.flatMap(([place, tasks]) => zoneRows(variables, place, tasks)),
    pairRows(variables, line, placesOf)
  ].flat();
  const models = line.models?.length ? line.models : [""];
  return {places, models, cycleTimes, windows, variables: variables.all, constraints};
}

// The station rows only ever force X up, so a model may pass a station at which it has no work.
function placeRows(
  variables: Variables,
  place: number,
  tasks: readonly Task[],
  cycles: readonly number[]
): Constraint[] {
  const isOpenTo = (model: number, coefficient: number): Term => variables.term(coefficient, {kind: "X", place, model});
  const rows = cycles.flatMap((cycle, model): Constraint[] => {
    const timed = tasks.filter((task) => timeOf(task, model) > 0);
    // A task that takes no time belongs to no model, and would otherwise get a station without paying for it.
    const own = tasks.filter((task) => timeOf(task, model) > 0 || longestTime(task) === 0);
    const row = {tasks: [], place, model, sense: "<="} as const;
    const load = timed.map((task) => variables.at(task.id, place, timeOf(task, model)));
    const use = own.map(({id}) => variables.at(id, place));
    return [
      ...(load.length > 0 ? [{...row, family: "cycle-time", terms: load, rhs: cycle} as const] : []),
      ...(use.length > 0
        ? [{...row, family: "station", terms: [...use, isOpenTo(model, -use.length)], rhs: 0} as const]
        : [])
    ];
  });
  const terms = [...cycles.map((_, model) => isOpenTo(model, 1)), variables.term(-cycles.length, {kind: "A", place})];
  return [...rows, {family: "link", tasks: [], place, terms, sense: "=", rhs: 0}];
}

/**
 * Throws an `InputError` for a faulty line, one that the model does not cover, a clash that needs no search, or a task
 * longer than its model's cycle.
 */
export function requireFit(line: Line, cycleTimes: readonly number[]): void {
  const uncovered = [
    allowsSeveralOperators(line) && "several operators a station",
    line.maxMachines !== undefined && "a limit on machines",
    line.mix !== undefined && "a demand mix",
    line.shape === "u" && "a U-line"
  ].filter((ability) => ability !== false);
  if (uncovered.length > 0)
    refuse("unsupported", `The binary model does not cover ${listed(uncovered)}. Use the optimal method.`);
  prepareLine(line, {cycleTime: largest(cycleTimes)});
  if (smallest(cycleTimes) === largest(cycleTimes)) return;
  refuseAll(
    line.tasks.flatMap((task) => {
      const model = cycleTimes.findIndex((cycle, index) => timeOf(task, index) > cycle);
      if (model < 0) return [];
      const [time, cycle] = [timeOf(task, model), cycleTimes[model]].map((value) => duration(value, line.unit));
      const text = `takes ${time} on ${line.models?.[model]}, longer than that model's cycle time of ${cycle}. Raise it, or split the task.`;
      return [taskProblem(task, "task-too-long", text)];
    })
  );
}

/** The places that a balance of so many stations can need, when each takes the first place that it may. */
export function placesFor({tasks}: Line, stations: number): number {
  const lastStart = largest(tasks.map((task) => task.earliest ?? 1));
  return Math.min(lastStart + stations - 1, largest(tasks.map((task) => task.latest ?? Infinity)));
}

function enoughPlaces(line: Line, cycleTimes: readonly number[]): number {
  const lastPlace = placesFor(line, Infinity);
  if (lastPlace < Infinity) return lastPlace;
  const {value} = attempt(() => applyRule(line, {cycleTime: smallest(cycleTimes)}, {method: "rpw"}));
  return placesFor(line, value?.stations.length ?? line.tasks.length);
}

/** About how many terms the model has. Throws an `InputError` if a window is empty or there are too many. */
export function termsOfBuildable(line: Line, windows: readonly StationWindow[], places: number): number {
  refuseAll(
    windows.flatMap(({earliest, latest}, index) => {
      const text = `cannot come before place ${earliest} or after place ${latest}, given its own places and the work before and after it on a floor of ${count(places, "place")}. Allow more places or a longer cycle time.`;
      return earliest > latest ? [taskProblem(line.tasks[index], "restrictions-clash", text)] : [];
    })
  );
  const rowsOf = ({predecessors, apart = [], together = []}: Task, models: number): number =>
    2 + 2 * (models + predecessors.length + apart.length + together.length);
  const terms = sum(
    windows.map(
      ({earliest, latest, models}, index) => (latest - earliest + 1) * rowsOf(line.tasks[index], models.length)
    )
  );
  if (terms > MOST_TERMS)
    refuse(
      "too-large",
      `The binary model would have about ${short(terms)} terms, and the limit is ${short(MOST_TERMS)}. Use the optimal method, which needs no such model.`
    );
  return terms;
}

function span(first: number, last: number): number[] {
  return range(last - first + 1).map((offset) => first + offset);
}
