// The exact searches on the bed line. No precedence row crosses from one department to another, and no station serves
// two, so each department is solved by itself and the line's fewest stations are the sum of theirs.
import {attempt, refuseAll} from "../../common/errors.js";
import {solveRestricted} from "../../exact/general/solve.js";
import type {Line, LineOptions, Target} from "../../line/model.js";
import type {BedData} from "./data.js";
import {bedLine, departmentLine, type Restrictions} from "./lines.js";
import type {DepartmentBalance, Staircases} from "./staircases.js";
import type {Times} from "./times.js";

/** The part of the data that a search needs, which is all that is sent to a worker. */
export type BedStructure = Pick<BedData, "departments" | "elements">;

type CycleRange = readonly [first: number, last: number];

/** Far more than a department needs, so that a slow machine builds the same proven staircases as a fast one. */
const SECONDS_A_SEARCH = 30;

/** `undefined` when the windows leave no room for a balance. */
function solve(line: Line, target: Target): DepartmentBalance | undefined {
  const {value: result, problems = []} = attempt(() => solveRestricted(line, target, {timeLimit: SECONDS_A_SEARCH}));
  // Running out of time is no proof that there is no room.
  refuseAll(problems.filter(({code}) => code === "no-balance-found"));
  if (!result) return undefined;
  const stations = result.stations.map(({tasks, place}) => ({tasks, place}));
  return {stations, cycleTime: result.cycleTime, isProven: result.status === "optimal"};
}

/** The shortest cycle for each number of stations, from as many as the first cycle takes until the last is passed. */
function departmentStaircase(line: Line, places: number, [first, last]: CycleRange): DepartmentBalance[] {
  const fewest = solve(line, {cycleTime: first});
  if (first === last) {
    const step = fewest && solve(line, {stations: fewest.stations.length});
    if (!step) return [];
    return [{...(step.cycleTime <= first ? step : fewest), isProven: step.isProven && fewest.isProven}];
  }
  const steps: DepartmentBalance[] = [];
  let most = fewest?.stations.length ?? places;
  while (most > 0 && (steps.at(-1)?.cycleTime ?? 0) <= last) {
    const step = solve(line, {stations: most});
    if (!step) break;
    steps.push(step);
    most = step.stations.length - 1;
  }
  return steps;
}

/** Every department's staircase under each kind of restriction. It answers any cycle time in the range. */
export function bedStaircases(data: BedStructure, times: Times, cycles: CycleRange): Staircases {
  // Most departments have no dedicated stations, and so pose the same problem twice.
  const solved = new Map<string, DepartmentBalance[]>();
  const under = (restrictions: Restrictions): DepartmentBalance[][] =>
    data.departments.map(({code, places}) => {
      const line = departmentLine(data, bedLine(data, times, restrictions), code);
      const key = JSON.stringify(line);
      const steps = solved.get(key) ?? departmentStaircase(line, places, cycles);
      solved.set(key, steps);
      return steps;
    });
  return {windows: under("windows"), dedicated: under("dedicated"), departments: under("departments")};
}

export interface MixRequest extends Required<Pick<LineOptions, "mix" | "maxOverload">> {
  readonly times: Times;
  readonly cycleTime: number;
}

/** Each department's fewest dedicated stations when only the load weighted by the mix must fit the cycle. */
export function balanceByMix(data: BedStructure, {times, cycleTime, ...options}: MixRequest): DepartmentBalance[] {
  const line = {...bedLine(data, times, "dedicated"), ...options};
  return data.departments.map(({code, name}) => {
    const balance = solve(departmentLine(data, line, code), {cycleTime});
    if (!balance) throw new Error(`${name} has no balance at a cycle time of ${cycleTime} min.`);
    return balance;
  });
}
