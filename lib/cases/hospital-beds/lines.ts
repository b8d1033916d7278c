// The bed line as a task table, under three readings of what restricts it.
import {range, sum} from "../../common/numbers.js";
import {type Line, type Task, timeOf} from "../../line/model.js";
import type {BedData, BedElement} from "./data.js";
import type {Times} from "./times.js";

export const MODELS = ["TRG 29", "TRG 26"] as const;

/** The longest cycle time that a reader may ask for, in minutes. */
export const LONGEST_CYCLE = 60;

/**
 * `windows`: each element stays between the earliest and latest station that the thesis prints.
 * `dedicated`: each stays in its department, and the baths, the oven and the plastic parts keep their own stations.
 * `departments`: each stays in its department.
 */
export const RESTRICTIONS = ["windows", "dedicated", "departments"] as const;
export type Restrictions = (typeof RESTRICTIONS)[number];

export const RESTRICTION_NAMES: Readonly<Record<Restrictions, string>> = {
  windows: "windows",
  dedicated: "dedicated stations",
  departments: "departments alone"
};

/** For each model, whether it needs the element. */
export function usedBy({trg29, trg26}: BedElement): boolean[] {
  return [trg29, trg26];
}

/** The places on the floor, first to last: A1 is place 1. */
export function placeLabels({departments}: Pick<BedData, "departments">): string[] {
  return departments.flatMap(({code, places}) => range(places).map((index) => `${code}${index + 1}`));
}

export function bedLine(
  data: Pick<BedData, "departments" | "elements">,
  times: Times,
  restrictions: Restrictions
): Line {
  const places = placeLabels(data);
  const departmentNames = new Map(data.departments.map(({code, name}) => [code, name]));
  const tasks = data.elements.map((element, index): Task => {
    const {id, name, predecessors, earliest, latest} = element;
    const time = usedBy(element).map((isUsed) => (isUsed ? times[index] : 0));
    const zone = (restrictions === "dedicated" && element.dedicated) || departmentNames.get(element.department);
    const window = {earliest: places.indexOf(earliest) + 1, latest: places.indexOf(latest) + 1};
    return {id, name, time, predecessors, zone, ...(restrictions === "windows" ? window : {})};
  });
  return {tasks, models: MODELS, unit: "min"};
}

/** One department by itself. The thesis leaves precedence between departments out of its model (section 5.2). */
export function departmentLine(data: Pick<BedData, "elements">, line: Line, code: string): Line {
  return {...line, tasks: line.tasks.filter((_, index) => data.elements[index].department === code)};
}

export function workContent({tasks}: Line, model: number): number {
  return sum(tasks.map((task) => timeOf(task, model)));
}
