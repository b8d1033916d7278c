// The bed page's inputs. Their names appear in shared addresses, so they never change.
import {analyseBeds, type BedAnalysis, type BedInputs, paperInputs} from "../../../lib/cases/hospital-beds/analysis.js";
import type {BedData} from "../../../lib/cases/hospital-beds/data.js";
import {LONGEST_CYCLE, RESTRICTION_NAMES} from "../../../lib/cases/hospital-beds/lines.js";
import {analyseTiming, type Timing} from "../../../lib/cases/hospital-beds/times.js";
import {denoise} from "../../../lib/common/numbers.js";
import {type Inputs, type NumberField, named, pageInputs, type Values, type ValuesOf} from "../../ui/inputs.js";
import {STUDY_FIELDS} from "../../ui/study-fields.js";
import {readingsField, readingsOf} from "../frame/readings-field.js";

/** The input that holds an element's readings. */
export const readingsName = (id: string): `readings-${string}` => `readings-${id}`;

export function bedFields(data: BedData) {
  const paper = paperInputs(data);
  const allowance = (label: string, share: number): NumberField => ({
    label,
    initial: denoise(100 * share),
    min: 0,
    max: 60,
    step: 1,
    unit: "%"
  });
  return Object.assign(
    {
      beds: {label: "Beds made", initial: paper.beds, min: 500, max: 2000, step: 1, isWhole: true},
      sigma: {...STUDY_FIELDS.sigma, initial: paper.sigma},
      accuracy: {...STUDY_FIELDS.accuracy, initial: denoise(100 * paper.accuracy)},
      outliers: STUDY_FIELDS.outliers,
      fabrication: allowance("Allowance up to painting", paper.fabrication),
      finishing: allowance("Allowance after painting", paper.finishing),
      basis: STUDY_FIELDS.basis,
      times: {label: "Times", initial: paper.times, options: {printed: "as printed", measured: "from the readings"}},
      cycle: {label: "Cycle time", initial: paper.cycleTime, min: 1, max: LONGEST_CYCLE, step: 0.01, unit: "min"},
      restrictions: {label: "Restrictions", initial: paper.restrictions, options: RESTRICTION_NAMES}
    },
    named(
      data.readings.map(({id, readings}) => [readingsName(id), readingsField(`Readings of element ${id}`, readings)])
    )
  );
}

type BedFields = ReturnType<typeof bedFields>;
type BedValues = ValuesOf<BedFields>;

const SETS_TIMES = /^(fabrication|finishing|basis|times|outliers|readings-.*)$/;

export function bedInputs(data: BedData): Inputs<BedFields> {
  const fields = bedFields(data);
  return pageInputs(fields, {
    // The thesis takes the longest element as its cycle time.
    follow: (changes, values): Values =>
      Object.keys(changes).some((name) => SETS_TIMES.test(name) || (name === "sigma" && values.outliers === "drop"))
        ? {cycle: timingFor(data, toBedInputs(data, fields, values)).longest.time}
        : {}
  });
}

/** Without `values`, it is the thesis's own analysis. */
export function analyseValues(data: BedData, fields: BedFields, values?: BedValues): BedAnalysis {
  const inputs = values ? toBedInputs(data, fields, values) : paperInputs(data);
  return analyseBeds(data, inputs, timingFor(data, inputs));
}

export function toBedInputs({readings}: BedData, fields: BedFields, values: BedValues): BedInputs {
  const edited = readings.filter(({id}) => values[readingsName(id)] !== fields[readingsName(id)].initial);
  return {
    beds: values.beds,
    sigma: values.sigma,
    accuracy: denoise(values.accuracy / 100),
    dropOutliers: values.outliers === "drop",
    fabrication: denoise(values.fabrication / 100),
    finishing: denoise(values.finishing / 100),
    allowanceBasis: values.basis,
    times: values.times,
    readings: Object.fromEntries(edited.map(({id}) => [id, readingsOf(values[readingsName(id)])])),
    cycleTime: values.cycle,
    restrictions: values.restrictions
  };
}

let last: {key: string; timing: Timing} | undefined;

// Dragging the cycle time should not analyse all the readings again.
function timingFor(data: BedData, inputs: BedInputs): Timing {
  const {sigma, accuracy, dropOutliers, fabrication, finishing, allowanceBasis, times, readings} = inputs;
  const key = JSON.stringify([sigma, accuracy, dropOutliers, fabrication, finishing, allowanceBasis, times, readings]);
  if (last?.key !== key) last = {key, timing: analyseTiming(data, inputs)};
  return last.timing;
}
