// The LED page's inputs. Their names appear in shared addresses, so they never change.

import type {LedData} from "../../../lib/cases/led-downlight/data.js";
import {type LedInputs, paperInputs, roundedTakt} from "../../../lib/cases/led-downlight/inputs.js";
import {PRACTICE, practiceTime} from "../../../lib/cases/led-downlight/practice-study.js";
import type {Line} from "../../../lib/line/model.js";
import {CONVENTION_CHOICES} from "../../charts/conventions.js";
import {type NumberField, named, type TextField, type Values, type ValuesOf} from "../../ui/fields.js";
import {type Inputs, pageInputs} from "../../ui/inputs.js";
import {readingsField, readingsOf} from "../frame/readings-field.js";

export type LedFields = ReturnType<typeof ledFields>;

export const timeName = (id: string): `t${number}` => `t${Number(id)}`;
export const predecessorsName = (id: string): `p${number}` => `p${Number(id)}`;

/** Our own assumptions. No figure of the paper depends on them. */
const ASSUMED = ["variation", "buffers"];

export function ledFields(data: LedData) {
  const paper = paperInputs(data);
  const {onMisfit, columns, tieBreak, trades, efficiencyBasis, smoothnessBasis} = CONVENTION_CHOICES;
  const time = {min: 0, max: 600, step: 0.01, isUnchecked: true};
  return Object.assign(
    {
      demand: {label: "Demand", initial: paper.demand, min: 2000, max: 100_000, step: 10, unit: "units", isWhole: true},
      minutes: {label: "Working time", initial: paper.minutes, min: 1000, max: 20_000, step: 10, unit: "min"},
      cycle: {label: "Cycle time", initial: paper.cycleTime, min: 0.5, max: 600, step: 0.01, unit: "s"},
      rpwMisfit: {...onMisfit, initial: paper.rpwMisfit},
      kwMisfit: {...onMisfit, initial: paper.kwMisfit},
      columns: {...columns, initial: paper.columns},
      tieBreak: {...tieBreak, initial: paper.tieBreak},
      trades: {...trades, initial: paper.trades},
      efficiencyBasis: {...efficiencyBasis, initial: paper.efficiencyBasis},
      smoothnessBasis: {...smoothnessBasis, initial: paper.smoothnessBasis},
      wage: {label: "Monthly wage", initial: paper.wage, min: 0, max: 100_000_000, step: 5, unit: "Rp"},
      readings: readingsField("Practice readings", PRACTICE.readings),
      variation: {label: "Variation", initial: 10, min: 0, max: 50, step: 1, unit: "%"},
      buffers: {label: "Waiting places", initial: 0, min: 0, max: 10, step: 1, isWhole: true}
    },
    named<`t${number}`, NumberField>(
      data.elements.map(({id, time_s}) => [timeName(id), {label: `Time of element ${id}`, initial: time_s, ...time}])
    ),
    named<`p${number}`, TextField>(
      data.elements.map(({id, predecessors}) => [
        predecessorsName(id),
        {label: `Predecessors of element ${id}`, initial: predecessors.join(" ")}
      ])
    )
  );
}

/** The cycle time follows the takt, and the soldering's time follows its readings. */
export function ledFollowers(data: LedData, changes: Values, {minutes, demand, readings}: ValuesOf<LedFields>): Values {
  return {
    ...(("demand" in changes || "minutes" in changes) && {cycle: roundedTakt(data, minutes, demand)}),
    ...("readings" in changes && {[timeName(PRACTICE.id)]: practiceTime(data, readingsOf(readings))})
  };
}

export function ledInputs(data: LedData): Inputs<LedFields> {
  return pageInputs(ledFields(data), {follow: (changes, values) => ledFollowers(data, changes, values)});
}

export function leavesThePaper(inputs: Inputs<LedFields>): boolean {
  return inputs.changed.some((name) => !ASSUMED.includes(name));
}

export function toLedInputs(data: LedData, values: ValuesOf<LedFields>): LedInputs {
  const {
    demand,
    minutes,
    cycle,
    rpwMisfit,
    kwMisfit,
    columns,
    tieBreak,
    trades,
    efficiencyBasis,
    smoothnessBasis,
    wage
  } = values;
  const conventions = {rpwMisfit, kwMisfit, columns, tieBreak, trades, efficiencyBasis, smoothnessBasis};
  return {line: lineOf(data, values), cycleTime: cycle, demand, minutes, wage, ...conventions};
}

let lastLine: {readonly key: string; readonly line: Line} | undefined;

/** The same object while the elements stay the same, so that pictures keep what they have worked out for it. */
function lineOf(data: LedData, values: ValuesOf<LedFields>): Line {
  const key = JSON.stringify(data.elements.map(({id}) => [values[timeName(id)], values[predecessorsName(id)]]));
  if (lastLine?.key === key) return lastLine.line;
  const {line} = paperInputs(data);
  const tasks = line.tasks.map((task) => ({
    ...task,
    time: values[timeName(task.id)],
    predecessors: values[predecessorsName(task.id)].match(/[^\s,;]+/g) ?? []
  }));
  lastLine = {key, line: {...line, tasks}};
  return lastLine.line;
}
