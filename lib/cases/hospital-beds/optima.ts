// The exact searches on the bed line. A page runs them in a worker.
import {attempt} from "../../common/errors.js";
import {solveRestricted} from "../../exact/general/solve.js";
import type {Line} from "../../line/model.js";
import type {BedData} from "./data.js";
import {balancedFloor, type Floor, stationsIn} from "./floor.js";
import {departmentLine, RESTRICTIONS, type Restrictions} from "./lines.js";

export interface Survey {
  /** The fewest stations of each department, under each kind of restriction that can be met. */
  readonly optima: readonly {
    readonly restrictions: Restrictions;
    readonly stations: readonly number[];
    readonly isProven: boolean;
  }[];
  /** The shortest cycle that each department could keep with its fewest dedicated stations. */
  readonly paces: readonly {readonly stations: number; readonly cycleTime: number; readonly isProven: boolean}[];
}

const SECONDS_A_SEARCH = 5;

export function provenFloor(data: BedData, line: Line, cycleTime: number): Floor {
  const {status, stations} = solveRestricted(line, {cycleTime});
  if (status !== "optimal") throw new Error("The bed line was not proven, so its optimum cannot be stated.");
  return balancedFloor(data, line, stations, cycleTime);
}

export function surveyOptima(data: BedData, lines: Readonly<Record<Restrictions, Line>>, cycleTime: number): Survey {
  const options = {timeLimit: SECONDS_A_SEARCH};
  const optima = RESTRICTIONS.flatMap((restrictions) => {
    const {value: result} = attempt(() => solveRestricted(lines[restrictions], {cycleTime}, options));
    if (!result) return [];
    const floor = balancedFloor(data, lines[restrictions], result.stations, cycleTime);
    const stations = data.departments.map(({code}) => stationsIn(floor, code).length);
    return {restrictions, stations, isProven: result.status === "optimal"};
  });
  const counts = optima.find(({restrictions}) => restrictions === "dedicated")?.stations ?? [];
  const paces = counts.map((stations, index) => {
    const line = departmentLine(data, lines.dedicated, data.departments[index].code);
    const result = solveRestricted(line, {stations}, options);
    return {stations, cycleTime: result.cycleTime, isProven: result.status === "optimal"};
  });
  return {optima, paces};
}
