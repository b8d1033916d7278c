// The fibre-cable page's inputs. Their names appear in shared addresses, so they never change.
import {analyseFibre, type FibreAnalysis, MOST_MACHINES} from "../../../lib/cases/fibre-cable/analysis.js";
import type {FibreData} from "../../../lib/cases/fibre-cable/data.js";
import {type FibreInputs, machineKey, paperInputs, seriesId} from "../../../lib/cases/fibre-cable/inputs.js";
import {type Series, studyReadings} from "../../../lib/cases/fibre-cable/time-study.js";
import {type NumberField, named, type ValuesOf} from "../../ui/fields.js";
import {STUDY_FIELDS} from "../../ui/study-fields.js";
import {readingsField, readingsOf} from "../frame/readings-field.js";
import {seriesLabel} from "./sentences.js";

type StageId = "colouring" | "buffering" | "small_jacketing" | "stranding" | "jacketing";
/** A stage's id names its number of machines, and a machine's key names its speed. */
type MachineName = StageId | `${StageId}_${number}`;

/** The input that holds a series of readings. */
export const readingsName = (id: string): `readings-${string}` => `readings-${id}`;

export function fibreFields(data: FibreData) {
  const paper = paperInputs(data);
  const whole = {step: 1, isWhole: true};
  const machineFields = data.stages.flatMap(({id, name}): [string, NumberField][] => [
    [id, {label: `${name} machines`, initial: paper.counts[id], min: 2, max: MOST_MACHINES, ...whole}],
    ...data.machines
      .filter(({stage}) => stage === id)
      .map(({number}): [string, NumberField] => {
        const key = machineKey(id, number);
        return [
          key,
          {label: `${name} ${number}`, initial: paper.speeds[key], min: 1, max: 10_000, step: 1, unit: "m/min"}
        ];
      })
  ]);
  const [colouring, buffering] = data.stages;
  return Object.assign(
    {
      sigma: {...STUDY_FIELDS.sigma, initial: paper.sigma, min: 1.5, max: 3},
      accuracy: {...STUDY_FIELDS.accuracy, initial: 100 * paper.accuracy, min: 1, max: 10},
      outliers: STUDY_FIELDS.outliers,
      fibres: {label: "Fibres on colouring 1", initial: paper.fibres, min: 1, max: 2 * colouring.pieces - 1, ...whole},
      tubes: {label: "Tubes on buffering 1", initial: paper.tubes, min: 1, max: 2 * buffering.pieces - 1, ...whole},
      demand: {label: "Demand", initial: paper.demand, min: 1, max: 40, step: 0.5, unit: "a day"}
    },
    named(machineFields.map(([name, field]) => [machineName(name), field])),
    named(
      data.readings.map(({element, machine, readings}) => {
        const label = `Readings of ${seriesLabel({element: {id: element}, machine})}`;
        return [readingsName(seriesId(element, machine)), readingsField(label, readings)];
      })
    )
  );
}

// The stages come from the case's table, so their ids are known to the compiler only here.
const machineName = (name: string): MachineName => name as MachineName;

type FibreFields = ReturnType<typeof fibreFields>;

export function toFibreInputs(data: FibreData, fields: FibreFields, values: ValuesOf<FibreFields>): FibreInputs {
  const {sigma, fibres, tubes, demand} = values;
  const numbers = (names: readonly string[]): Record<string, number> =>
    Object.fromEntries(names.map((name) => [name, values[machineName(name)]]));
  const edited = data.readings
    .map(({element, machine}) => seriesId(element, machine))
    .filter((id) => values[readingsName(id)] !== fields[readingsName(id)].initial);
  return {
    ...{sigma, fibres, tubes, demand},
    accuracy: values.accuracy / 100,
    dropOutliers: values.outliers === "drop",
    readings: Object.fromEntries(edited.map((id) => [id, readingsOf(values[readingsName(id)])])),
    counts: numbers(data.stages.map(({id}) => id)),
    speeds: numbers(data.machines.map(({stage, number}) => machineKey(stage, number)))
  };
}

let last: {key: string; study: Series[]} | undefined;

/** Dragging a speed or a number of machines does not analyse all the readings again. */
export function analyseInputs(data: FibreData, inputs: FibreInputs = paperInputs(data)): FibreAnalysis {
  const key = JSON.stringify([inputs.sigma, inputs.accuracy, inputs.dropOutliers, inputs.readings]);
  if (last?.key !== key) last = {key, study: studyReadings(data, inputs)};
  return analyseFibre(data, inputs, last.study);
}
