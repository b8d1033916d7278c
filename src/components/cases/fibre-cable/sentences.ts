// The cable page's sentences that change with the inputs. Each must stay true and grammatical at any of them.
import type {PlantCapacity} from "../../../lib/capacity/plant-capacity.js";
import type {FibreAnalysis} from "../../../lib/cases/fibre-cable/analysis.js";
import type {FibreData} from "../../../lib/cases/fibre-cable/data.js";
import type {FibreInputs} from "../../../lib/cases/fibre-cable/inputs.js";
import type {Series} from "../../../lib/cases/fibre-cable/time-study.js";
import {capitalised, count, fixed, listed, percent, short} from "../../../lib/common/format.js";
import {formatP, rejectsNormality} from "../../../lib/study/normality.js";

export function seriesLabel({element, machine}: {element: {id: string}; machine: number | null}): string {
  return machine === null ? element.id : `${element.id} on machine ${machine}`;
}

const orders = ({throughput}: PlantCapacity): string => fixed(throughput, 3);
const labels = (series: readonly Series[]): string => listed(series.map(seriesLabel), 5);

function bottleneckOf({stages}: FibreData, {bottlenecks}: PlantCapacity, verb?: string): string {
  const names = stages.filter(({id}) => bottlenecks.includes(id)).map(({name}) => name.toLowerCase());
  return `the ${names.length === 1 ? `bottleneck ${verb ?? "is"}` : `bottlenecks ${verb ?? "are"}`} ${listed(names)}`;
}

/** "rises by 28.9 %", for a gain given as a share. */
export function changeBy(gain: number): string {
  if (Math.abs(gain) < 1e-9) return "does not change";
  const size = Math.abs(gain) < 0.001 ? `less than ${percent(0.001, 1)}` : percent(Math.abs(gain), 1);
  return `${gain > 0 ? "rises" : "falls"} by ${size}`;
}

function movesTo(before: number, after: number): string {
  const [from, to] = [percent(before, 1), percent(after, 1)];
  return from === to ? `stays at ${to}` : `${after > before ? "rises" : "falls"} from ${from} to ${to}`;
}

export function normalityFinding(series: Series, study: readonly Series[]): string {
  const {lilliefors, sd} = series;
  const failing = study.filter((each) => rejectsNormality(each.lilliefors));
  const own =
    lilliefors.p === null
      ? `The readings of ${seriesLabel(series)} are ${sd ? "too few to test" : "all equal, so there is nothing to test"}.`
      : `For ${seriesLabel(series)}, p is ${formatP(lilliefors).replace("≥", "at least").replace("<", "less than")}.`;
  const all =
    failing.length === 0 ? "No element fails" : `${labels(failing)} ${failing.length === 1 ? "fails" : "fail"}`;
  return `${own} ${all} the test.`;
}

export function sufficiencyFinding(study: readonly Series[]): string {
  const wanting = study.filter(({moreReadings}) => moreReadings > 0);
  if (wanting.length === 0) return "Every element has enough readings.";
  return `At this accuracy, ${labels(wanting)} ${wanting.length === 1 ? "needs" : "need"} more readings.`;
}

export function outlierFinding(study: readonly Series[]): string {
  const uneven = study.filter(({outliers}) => outliers.length > 0);
  if (uneven.length === 0) return "At your values there is none.";
  if (uneven.length > 1 || uneven[0].outliers.length > 1)
    return `At your values there are outliers in ${labels(uneven)}.`;
  const [series] = uneven;
  const {outliers, unit, screenedMean, rounds} = series;
  return `But the reading of ${short(outliers[0])}\u00a0${unit} in ${seriesLabel(series)} lies outside the limits. Without it, the mean is ${fixed(screenedMean, 1)}\u00a0${unit} instead of ${fixed(rounds[0].mean, 1)}\u00a0${unit}.`;
}

export function sharesSentence({stages: [colouring, buffering]}: FibreData, {fibres, tubes}: FibreInputs): string {
  return (
    `Two orders need ${2 * colouring.pieces} fibres and ${2 * buffering.pieces} tubes. Colouring 1 takes ${count(fibres, "fibre")} ` +
    `and buffering 1 takes ${count(tubes, "tube")}, and the machines of section 2 take the rest.`
  );
}

export function efficiencyFinding({before, after}: FibreAnalysis): string {
  return `The mean efficiency of the sections ${movesTo(before.efficiency, after.efficiency)}.`;
}

export function outputFinding(data: FibreData, {before, after}: FibreAnalysis): string {
  return `As found, the plant makes ${orders(before.capacity)} orders a day. With the proposal it makes ${orders(after.capacity)}, so output ${changeBy(after.gain)}, and ${bottleneckOf(data, after.capacity)}.`;
}

export function halvesFinding({before, speedsOnly, machinesOnly}: FibreAnalysis): string {
  return (
    `With the proposed speeds alone, efficiency ${movesTo(before.efficiency, speedsOnly.efficiency)} and output ${changeBy(speedsOnly.gain)}. ` +
    `With the proposed number of machines alone, efficiency ${movesTo(before.efficiency, machinesOnly.efficiency)} and output ${changeBy(machinesOnly.gain)}.`
  );
}

export function expansionFinding(data: FibreData, {expansions}: FibreAnalysis): string {
  const [, , {machines, asFound, asProposed}] = expansions;
  const opening = `With ${machines} jacketing machines, the plant would make ${orders(asFound)} orders a day at the speeds as found`;
  if (orders(asFound) === orders(asProposed)) return `${opening}, and the same at the proposed speeds.`;
  const only = asProposed.throughput < asFound.throughput ? "only " : "";
  return `${opening}. At the proposed speeds it would make ${only}${orders(asProposed)}, and ${bottleneckOf(data, asProposed, "would be")}.`;
}

export function demandFinding({stages}: FibreData, {forDemand}: FibreAnalysis): string {
  const lacking = forDemand.stages.flatMap(({machines, machinesNeeded = 0}, index) => {
    const more = machinesNeeded - machines.length;
    return more > 0 ? `${stages[index].name.toLowerCase()} needs ${count(more, "more machine")}` : [];
  });
  return lacking.length === 0
    ? "The plant can meet this demand with the machines that it has."
    : `${capitalised(listed(lacking))}.`;
}
