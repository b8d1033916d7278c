// Each element's earliest and latest station: as printed, and by the thesis's formulas from its printed arcs.
import {largest} from "../../common/numbers.js";
import type {Constraint} from "../../exact/integer-model/types.js";
import {stationWindows} from "../../exact/integer-model/windows.js";
import {minimumStations} from "../../line/indicators.js";
import type {Line} from "../../line/model.js";
import type {BedData} from "./data.js";
import {departmentLine} from "./lines.js";

/** Stations counted from 1 within the element's department. */
export interface Span {
  readonly earliest: number;
  readonly latest: number;
}

export interface ElementWindow {
  readonly id: string;
  readonly department: string;
  /** K: the places of its department. */
  readonly places: number;
  /** Its own time with all that comes before it, and after it, on the model where that is longest. */
  readonly workUpTo: number;
  readonly workFrom: number;
  readonly printed: Span;
  readonly computed: Span;
}

/** A5 is the fifth place of its department. */
function numberOf(place: string): number {
  return Number(place.slice(1));
}

/** `line` must have no windows of its own. */
export function elementWindows(data: BedData, line: Line, cycleTime: number): ElementWindow[] {
  return data.departments.flatMap(({code, places}) => {
    const members = data.elements.filter(({department}) => department === code);
    return stationWindows(departmentLine(data, line, code), cycleTime, places).map((window, index) => ({
      id: window.task,
      department: code,
      places,
      workUpTo: largest(window.models.map(({workUpTo}) => workUpTo)),
      workFrom: largest(window.models.map(({workFrom}) => workFrom)),
      printed: {earliest: numberOf(members[index].earliest), latest: numberOf(members[index].latest)},
      computed: {earliest: window.earliest, latest: window.latest}
    }));
  });
}

/** The window of the thesis's worked example, in which it states the time of the element's successors itself. */
export function exampleWindow({workUpTo, places}: ElementWindow, successorTime: number, cycleTime: number): Span {
  return {
    earliest: minimumStations(workUpTo, cycleTime),
    latest: places + 1 - minimumStations(workUpTo + successorTime, cycleTime)
  };
}

/**
 * A precedence row weights each place by its number. The model counts along the whole floor and the thesis within
 * the department. Both elements have exactly one place there, so the two rows say the same.
 */
export function asInThesis(row: Constraint, labels: readonly string[]): Constraint {
  if (row.family !== "precedence") return row;
  const terms = row.terms.map(({coefficient, variable}) => ({
    coefficient: Math.sign(coefficient) * numberOf(labels[variable.place - 1]),
    variable
  }));
  return {...row, terms};
}
