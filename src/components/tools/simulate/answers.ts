// The result as the page and its report show it.
import {html} from "htl";
import {duration, fixed, percent} from "../../../lib/common/format.js";
import {exceeds} from "../../../lib/common/numbers.js";
import {
  outputWords,
  type RateScale,
  rateScale,
  roughTime,
  stationName
} from "../../../lib/io/write/simulation-words.js";
import type {CurvePoint} from "../../../lib/simulation/curves.js";
import {exactly} from "../../../lib/simulation/engine/intervals.js";
import type {SimulatedStation, SimulationResult} from "../../../lib/simulation/model.js";
import {axisLabel} from "../../charts/plot.js";
import {stateLooks} from "../../charts/running-line/looks.js";
import {curveChart, type OutputBar, outputChart} from "../../charts/running-line/output-charts.js";
import type {Stat} from "../../ui/stats.js";
import {type Column, numberColumn, table, textColumn} from "../../ui/table.js";
import type {Question} from "./question.js";

export function scaleOf({flow, bottleneckTime}: Question): RateScale {
  return rateScale(flow.unit, bottleneckTime);
}

/** On an unpaced line the cycle time sets no pace, but says how many units are wanted. */
function hasDemand({flow, cycleTime}: Question): boolean {
  return !flow.isPaced && (exceeds(cycleTime, flow.cycleTime) || exceeds(flow.cycleTime, cycleTime));
}

export function answerWords(question: Question, result: SimulationResult): string {
  const scale = scaleOf(question);
  if (!hasDemand(question)) return outputWords(result, scale);
  const {low, high} = result.throughput;
  const wanted = 1 / question.cycleTime;
  const verdict = low >= wanted ? "It keeps" : high < wanted ? "It does not keep" : "It just about keeps";
  return `${outputWords(result, scale)} ${verdict} a cycle time of ${duration(question.cycleTime, question.flow.unit)}.`;
}

export function outputPicture(question: Question, result: SimulationResult, width: number): SVGSVGElement {
  const bars: OutputBar[] = [
    {label: "On paper", isOnPaper: true, ...exactly(result.paperThroughput)},
    {label: "Simulated", ...result.throughput},
    ...(hasDemand(question) ? [{label: "Wanted", isOnPaper: true, ...exactly(1 / question.cycleTime)}] : [])
  ];
  return outputChart(bars, scaleOf(question), width);
}

export function figuresOf({flow}: Question, result: SimulationResult): Stat[] {
  return [
    {label: "Work in process", value: `${fixed(result.wip, 1)} units`},
    {label: "Lead time", value: roughTime(result.leadTime, flow.unit)},
    ...(flow.isPaced ? [{label: "Finished in time", value: percent(result.completeShare, 1)}] : [])
  ];
}

export function stateKey({flow}: Question): {label: string; colour: string}[] {
  const {starved, working, blocked} = stateLooks(flow.isPaced);
  return flow.isPaced ? [working, blocked] : [starved, working, blocked];
}

export function curveTitle({flow}: Question): string {
  return flow.isPaced ? "Output against cycle time" : "Output against buffer size";
}

export function curvePicture(
  question: Question,
  curve: readonly CurvePoint[],
  result: SimulationResult | undefined,
  width: number
): SVGSVGElement {
  const {isPaced, cycleTime, buffers, unit} = question.flow;
  const at = isPaced ? cycleTime : new Set(buffers).size === 1 ? buffers[0] : undefined;
  return curveChart(curve, {
    label: isPaced ? axisLabel("Cycle time", unit) : "Places in every gap",
    scale: scaleOf(question),
    width,
    current: result && at !== undefined ? {at, mean: result.throughput.mean} : undefined
  });
}

export function stationTable({flow, stations}: Question, result: SimulationResult): HTMLElement {
  const share = (title: string, of: (station: SimulatedStation) => number | undefined): Column<SimulatedStation> =>
    numberColumn(title, (station) => percent(of(station) ?? 0, 1));
  const columns: Column<SimulatedStation>[] = [
    textColumn("Station", (_, index) => stationName(result, index)),
    textColumn("Tasks", (_, index) => stations[index].tasks.join(", ")),
    numberColumn("Operators", ({operators}) => operators),
    numberColumn(axisLabel("Mean time", flow.unit), ({load}) => roughTime(load)),
    share("Working", ({working}) => working),
    ...(flow.isPaced
      ? [share("Waiting", ({blocked}) => blocked), share("Late", ({late}) => late)]
      : [
          share("Starved", ({starved}) => starved),
          share("Blocked", ({blocked}) => blocked),
          share("Holds up", ({holdsUp}) => holdsUp),
          numberColumn<SimulatedStation>("In the buffer before", ({waiting}, index) =>
            flow.buffers[index - 1] ? `${fixed(waiting, 1)} of ${flow.buffers[index - 1]}` : ""
          )
        ])
  ];
  return html`<div>${table(result.stations, columns, {label: "Stations"})}</div>`;
}
