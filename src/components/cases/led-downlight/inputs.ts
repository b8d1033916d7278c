// The LED page's inputs. Their names appear in shared addresses, so they never change.
import type {LedData} from "../../../lib/cases/led-downlight/data.js";
import {type LedInputs, paperInputs, roundedTakt} from "../../../lib/cases/led-downlight/inputs.js";
import {CONVENTION_CHOICES} from "../../charts/conventions.js";
import {type Field, type Inputs, pageInputs, type Values} from "../../ui/inputs.js";

export function ledInputs(data: LedData): Inputs {
  const paper = paperInputs(data);
  const {onMisfit, columns, tieBreak, trades, efficiencyBasis, smoothnessBasis} = CONVENTION_CHOICES;
  const elementFields = data.elements.flatMap(({id, time_s, predecessors}): [string, Field][] => [
    [`t${id}`, {label: `Time of element ${id}`, initial: time_s, min: 0, max: 600, step: 0.01, isUnchecked: true}],
    [`p${id}`, {label: `Predecessors of element ${id}`, initial: predecessors.join(" ")}]
  ]);
  return pageInputs(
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
      ...Object.fromEntries(elementFields)
    },
    {
      follow: (changes, {minutes, demand}): Values =>
        "demand" in changes || "minutes" in changes ? {cycle: roundedTakt(data, Number(minutes), Number(demand))} : {}
    }
  );
}

export function toLedInputs(data: LedData, values: Values): LedInputs {
  const paper = paperInputs(data);
  const tasks = paper.line.tasks.map((task) => ({
    ...task,
    time: Number(values[`t${task.id}`]),
    predecessors: String(values[`p${task.id}`]).match(/[^\s,;]+/g) ?? []
  }));
  const shared = Object.fromEntries(Object.entries(values).filter(([name]) => name in paper));
  return {...paper, ...shared, cycleTime: Number(values.cycle), line: {...paper.line, tasks}};
}
