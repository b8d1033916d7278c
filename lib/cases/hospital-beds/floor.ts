// A line's stations as the page shows them: labelled by department, with each model's own work.
import {denoise, sum} from "../../common/numbers.js";
import {type Indicators, indicatorsOf} from "../../line/indicators.js";
import type {Balance} from "../../line/model.js";
import type {BedData, PrintedStation} from "./data.js";
import {MODELS, placeLabels, usedBy} from "./lines.js";
import type {Times} from "./times.js";

export interface Work {
  readonly tasks: readonly {readonly id: string; readonly time: number}[];
  readonly load: number;
}

export interface FloorStation {
  /** The department's letter and a running number, such as A3. */
  readonly label: string;
  readonly department: string;
  /** Its place on the floor under the windows, where places may stay unused. */
  readonly place?: string;
  /** One for each model. */
  readonly work: readonly Work[];
}

export interface Floor {
  readonly cycleTime: number;
  readonly stations: readonly FloorStation[];
  readonly models: readonly (Indicators & {readonly name: string})[];
}

interface Assignment extends Omit<FloorStation, "work"> {
  /** The element ids, for each model. */
  readonly elements: readonly (readonly string[])[];
}

/**
 * A line that the thesis tabulates. Each bed gets each of its elements once: an element listed at two stations
 * is shared between them, and one listed for a model that does not need it is left out.
 */
export function printedFloor(data: BedData, rows: readonly PrintedStation[], times: Times, cycleTime: number): Floor {
  const assignments = [...new Set(rows.map(({station}) => station))].map((label) => ({
    label,
    department: label[0],
    elements: MODELS.map((name) => rows.find(({model, station}) => model === name && station === label)?.elements ?? [])
  }));
  return floorOf(data, assignments, times, cycleTime);
}

export function balancedFloor(data: BedData, times: Times, balance: Balance, cycleTime: number): Floor {
  const departmentOf = new Map(data.elements.map(({id, department}) => [id, department]));
  const places = placeLabels(data);
  const counts = new Map<string, number>();
  const assignments = balance.map(({tasks, place}) => {
    const department = departmentOf.get(tasks[0]) ?? "";
    counts.set(department, (counts.get(department) ?? 0) + 1);
    const label = `${department}${counts.get(department)}`;
    return {label, department, place: place ? places[place - 1] : undefined, elements: MODELS.map(() => tasks)};
  });
  return floorOf(data, assignments, times, cycleTime);
}

function floorOf(data: BedData, assignments: readonly Assignment[], times: Times, cycleTime: number): Floor {
  const indexOf = new Map(data.elements.map(({id}, index) => [id, index]));
  const sharers = MODELS.map((_, model) => {
    const counts = new Map<string, number>();
    for (const id of assignments.flatMap(({elements}) => elements[model])) counts.set(id, (counts.get(id) ?? 0) + 1);
    return counts;
  });
  const workOf = (ids: readonly string[], model: number): Work => {
    const tasks = ids.flatMap((id) => {
      const index = indexOf.get(id) ?? -1;
      return usedBy(data.elements[index])[model] ? {id, time: times[index] / (sharers[model].get(id) ?? 1)} : [];
    });
    return {tasks, load: denoise(sum(tasks.map(({time}) => time)))};
  };
  const stations = assignments.map(({elements, ...station}) => ({...station, work: elements.map(workOf)}));
  const models = MODELS.map((name, model) => {
    const loads = stations.map(({work}) => work[model].load);
    return {name, ...indicatorsOf(loads, cycleTime)};
  });
  return {cycleTime, stations, models};
}

export function stationsIn({stations}: Floor, department: string): FloorStation[] {
  return stations.filter((station) => station.department === department);
}

/** Table 4.11 as a balance: each station with the elements of both models. */
export function printedBalance({printedBalance: rows}: BedData): Balance {
  return [...new Set(rows.map(({station}) => station))].map((label) => {
    const ids = rows.flatMap(({station, elements}) => (station === label ? elements : []));
    return {tasks: [...new Set(ids)].sort((a, b) => Number(a) - Number(b))};
  });
}
