// The bed page's inputs. Their names appear in shared addresses, so they never change.
import {analyseBeds, type BedAnalysis, type BedInputs, paperInputs} from "../../../lib/cases/hospital-beds/analysis.js";
import type {BedData} from "../../../lib/cases/hospital-beds/data.js";
import {placeLabels, type Restrictions} from "../../../lib/cases/hospital-beds/lines.js";
import {analyseTiming, type Timing} from "../../../lib/cases/hospital-beds/times.js";
import {denoise} from "../../../lib/common/numbers.js";
import {type Inputs, type NumberField, pageInputs, type Values} from "../../ui/inputs.js";
import {STUDY_FIELDS} from "../../ui/study-fields.js";

export const RESTRICTION_NAMES: Readonly<Record<Restrictions, string>> = {
  windows: "windows",
  dedicated: "dedicated stations",
  departments: "departments alone"
};

const TIME_SETTERS = ["fabrication", "finishing", "basis", "times", "outliers"];

export function bedInputs(data: BedData): Inputs {
  const paper = paperInputs(data);
  const allowance = (label: string, share: number): NumberField => ({
    label,
    initial: denoise(100 * share),
    min: 0,
    max: 60,
    step: 1,
    unit: "%"
  });
  return pageInputs(
    {
      beds: {label: "Beds made", initial: paper.beds, min: 500, max: 2000, step: 1, isWhole: true},
      sigma: {...STUDY_FIELDS.sigma, initial: paper.sigma},
      accuracy: {...STUDY_FIELDS.accuracy, initial: denoise(100 * paper.accuracy)},
      outliers: STUDY_FIELDS.outliers,
      fabrication: allowance("Allowance up to painting", paper.fabrication),
      finishing: allowance("Allowance after painting", paper.finishing),
      basis: STUDY_FIELDS.basis,
      times: {label: "Times", initial: paper.times, options: {printed: "as printed", measured: "from the readings"}},
      cycle: {label: "Cycle time", initial: paper.cycleTime, min: 1, max: 60, step: 0.01, unit: "min"},
      restrictions: {label: "Restrictions", initial: paper.restrictions, options: RESTRICTION_NAMES}
    },
    {
      // The thesis takes the longest element as its cycle time.
      follow: (changes, values): Values =>
        TIME_SETTERS.some((name) => name in changes) || ("sigma" in changes && values.outliers === "drop")
          ? {cycle: timingFor(data, toBedInputs(values)).longest.time}
          : {}
    }
  );
}

/** What the reader is looking at. It changes no result, so it leaves the verdicts standing. */
export function bedPicks(data: BedData): Inputs {
  return pageInputs({
    element: {
      label: "Element",
      initial: data.elements[0].id,
      options: Object.fromEntries(data.elements.map(({id, name}) => [id, `${id}. ${name}`]))
    },
    department: {
      label: "Department",
      initial: data.departments[0].code,
      options: Object.fromEntries(data.departments.map(({code, name}) => [code, `${code} ${name}`]))
    },
    place: {
      label: "Station",
      initial: "A1",
      options: Object.fromEntries(placeLabels(data).map((label) => [label, label]))
    },
    balance: {label: "Balance", initial: "solved", options: {solved: "solved here", printed: "the thesis’s"}},
    slack: {label: "Extra for TRG 26", initial: 0, min: 0, max: 10, step: 0.1, unit: "min"}
  });
}

export function analyseValues(data: BedData, values: Values): BedAnalysis {
  const inputs = toBedInputs(values);
  return analyseBeds(data, inputs, timingFor(data, inputs));
}

function toBedInputs(values: Values): BedInputs {
  const share = (name: string): number => denoise(Number(values[name]) / 100);
  return {
    beds: Number(values.beds),
    sigma: Number(values.sigma),
    accuracy: share("accuracy"),
    dropOutliers: values.outliers === "drop",
    fabrication: share("fabrication"),
    finishing: share("finishing"),
    allowanceBasis: values.basis as BedInputs["allowanceBasis"],
    times: values.times as BedInputs["times"],
    cycleTime: Number(values.cycle),
    restrictions: values.restrictions as Restrictions
  };
}

let last: {key: string; timing: Timing} | undefined;

// Dragging the cycle time should not analyse all the readings again.
function timingFor(data: BedData, {beds, cycleTime, restrictions, ...inputs}: BedInputs): Timing {
  const key = JSON.stringify(inputs);
  if (last?.key !== key) last = {key, timing: analyseTiming(data, inputs)};
  return last.timing;
}
