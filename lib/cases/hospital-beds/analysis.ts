// The thesis's calculation for the reader's inputs. Solving is left to the caller, which may do it in a worker.
import {refuse} from "../../common/errors.js";
import {duration} from "../../common/format.js";
import {denoise, largest, sum} from "../../common/numbers.js";
import {checkBalance, type Violation} from "../../line/check.js";
import {minimumStations} from "../../line/indicators.js";
import type {Line} from "../../line/model.js";
import {lazily} from "../lazily.js";
import type {BedData, Department} from "./data.js";
import {balancedFloor, type Floor, printedBalance, printedFloor} from "./floor.js";
import {bedLine, MODELS, type Restrictions, usedBy} from "./lines.js";
import {analyseMonth, type Month} from "./month.js";
import {analyseTiming, paperAllowances, type Times, type Timing, type TimingInputs} from "./times.js";
import {type ElementWindow, elementWindows} from "./windows.js";

export interface BedInputs extends TimingInputs {
  /** Made in the month. */
  readonly beds: number;
  readonly cycleTime: number;
  readonly restrictions: Restrictions;
}

export interface DepartmentBound extends Department {
  /** The time of all its elements, whichever model needs them. */
  readonly pooledWork: number;
  /** The thesis's minimum, from the pooled work. It is no true bound. */
  readonly pooledMinimum: number;
  /** For each model. */
  readonly work: readonly number[];
  /** A true bound, from the model with more work. */
  readonly minimum: number;
}

export interface BedAnalysis extends Timing {
  readonly month: Month;
  readonly cycleTime: number;
  readonly restrictions: Restrictions;
  /** The one of `lines` that the reader chose. */
  readonly line: Line;
  readonly today: Floor;
  readonly bounds: readonly DepartmentBound[];
  readonly lines: Readonly<Record<Restrictions, Line>>;
  readonly windows: readonly ElementWindow[];
  /** The thesis's own balance, with these times and this cycle time. */
  readonly thesis: Floor;
  readonly thesisViolations: readonly Violation[];
}

export function paperInputs(data: BedData): BedInputs {
  const {beds, sigma, accuracy, cycle_time} = data.parameters;
  return {
    beds,
    sigma,
    accuracy,
    dropOutliers: false,
    ...paperAllowances(data),
    allowanceBasis: "job",
    times: "printed",
    readings: {},
    cycleTime: cycle_time,
    restrictions: "windows"
  };
}

/** `timing` takes most of the effort, so a caller may keep it while only later inputs change. */
export function analyseBeds(
  data: BedData,
  inputs = paperInputs(data),
  timing = analyseTiming(data, inputs)
): BedAnalysis {
  const {cycleTime, restrictions} = inputs;
  const {times, tableTimes, longest} = timing;
  if (longest.time > cycleTime)
    refuse(
      "task-too-long",
      `Element ${longest.id} (${longest.name.toLowerCase()}) takes ${duration(longest.time, "min")} and cannot be split. Raise the cycle time to at least that.`
    );
  const lineUnder = (kind: Restrictions) => (): Line => bedLine(data, times, kind);
  const analysis: BedAnalysis = Object.assign(
    lazily({
      month: () => analyseMonth(data, inputs.beds),
      lines: () =>
        lazily({
          windows: lineUnder("windows"),
          dedicated: lineUnder("dedicated"),
          departments: lineUnder("departments")
        }),
      line: () => analysis.lines[restrictions],
      today: () => printedFloor(data, data.currentLine, tableTimes, analysis.month.cycleTime),
      bounds: () => data.departments.map((department) => boundOf(data, department, tableTimes, cycleTime)),
      windows: () => elementWindows(data, analysis.lines.departments, cycleTime),
      thesis: () => balancedFloor(data, tableTimes, printedBalance(data), cycleTime),
      thesisViolations: () => checkBalance(analysis.line, printedBalance(data), cycleTime)
    }),
    timing,
    {cycleTime, restrictions}
  );
  return analysis;
}

function boundOf(data: BedData, department: Department, times: Times, cycleTime: number): DepartmentBound {
  const members = data.elements.flatMap((element, index) =>
    element.department === department.code ? {time: times[index], models: usedBy(element)} : []
  );
  const pooledWork = denoise(sum(members.map(({time}) => time)));
  const work = MODELS.map((_, model) => denoise(sum(members.map(({time, models}) => (models[model] ? time : 0)))));
  return {
    ...department,
    pooledWork,
    pooledMinimum: minimumStations(pooledWork, cycleTime),
    work,
    minimum: minimumStations(largest(work), cycleTime)
  };
}
