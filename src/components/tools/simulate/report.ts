// What the simulation tool prints and exports.
import {html} from "htl";
import {count, duration, short} from "../../../lib/common/format.js";
import {bottleneckWords, safeCycleWords, stationName} from "../../../lib/io/write/simulation-words.js";
import {withUnit} from "../../../lib/io/write/task-columns.js";
import type {OutputRows} from "../../../lib/io/write/write-table.js";
import type {SimulationResult} from "../../../lib/simulation/model.js";
import {colourKey} from "../../charts/running-line/looks.js";
import {sharesChart} from "../../charts/running-line/output-charts.js";
import {REPORT_WIDTH, type Report} from "../shell/report/report.js";
import {answerWords, curvePicture, curveTitle, figuresOf, scaleOf, stateKey, stationTable} from "./answers.js";
import {comparisonSentence} from "./comparison.js";
import type {Question} from "./question.js";
import {sequenceView} from "./sequencing.js";
import type {Session} from "./session.js";

const MOST_STATIONS_IN_PICTURE = 24;

export function simulationReport(session: Session, bufferPlan?: string): Report | undefined {
  const {question, result, curve, models, order} = session;
  if (!question || !result) return undefined;
  const {format, per} = scaleOf(question);
  const {flow} = question;
  const findings = [
    bottleneckWords(result),
    safeCycleWords(result, flow.unit),
    bufferPlan,
    comparisonSentence(session)
  ];
  const shares =
    flow.stations.length <= MOST_STATIONS_IN_PICTURE &&
    html`${colourKey(stateKey(question))}${sharesChart(result, REPORT_WIDTH)}`;
  return {
    kind: "Simulation",
    question: `What does this line of ${count(flow.stations.length, "station")} really make, when its task times vary?`,
    answer: answerWords(question, result),
    figures: [
      {
        label: `Units ${per}, on paper and simulated`,
        before: format(result.paperThroughput),
        value: format(result.throughput.mean)
      },
      ...figuresOf(question, result)
    ],
    picture: html`<div>${findings.map((text) => (text ? html`<p>${text}</p>` : null))}${shares || null}</div>`,
    assumptions: assumptionsOf(session, question, result),
    details: [
      {title: "Stations", content: stationTable(question, result)},
      ...(curve && session.isCurrent
        ? [{title: curveTitle(question), content: curvePicture(question, curve, result, REPORT_WIDTH)}]
        : []),
      ...(models && order?.value
        ? [{title: "The order of models", content: sequenceView(order.value, question, REPORT_WIDTH)}]
        : [])
    ]
  };
}

export function simulationSheets(session: Session): Record<string, OutputRows> {
  const {question, result} = session;
  if (!question || !result) return {Stations: [["There is no result yet."]]};
  const {period, per} = scaleOf(question);
  const {flow, line} = question;
  const {throughput, safeCycle, sequence} = result;
  return {
    Stations: [
      [
        "station",
        "tasks",
        "operators",
        withUnit("mean time", line),
        "working",
        "starved",
        "blocked",
        flow.isPaced ? "late" : "holds up",
        "places before",
        "units waiting"
      ],
      ...result.stations.map(({operators, load, working, starved, blocked, holdsUp, late, waiting}, index) => [
        stationName(result, index),
        question.stations[index].tasks.join(", "),
        operators,
        load,
        working,
        starved,
        blocked,
        holdsUp ?? late ?? 0,
        flow.buffers[index - 1] ?? 0,
        waiting
      ])
    ],
    Summary: [
      ["Figure", "Value", "95 % interval, from", "to"],
      [`Units ${per}`, ...[throughput.mean, throughput.low, throughput.high].map((rate) => rate * period)],
      [`Units ${per} on paper`, result.paperThroughput * period],
      ["Work in process", result.wip],
      [withUnit("Lead time", line), result.leadTime],
      ["Share finished in time", result.completeShare],
      [
        withUnit(`Cycle that finishes ${duration(100 * safeCycle.share, "%")}`, line),
        safeCycle.mean,
        safeCycle.low,
        safeCycle.high
      ],
      ...assumptionsOf(session, question, result).map((text) => [text])
    ],
    ...(sequence && {Sequence: [["position", "model"], ...sequence.map((model, index) => [index + 1, model])]})
  };
}

function assumptionsOf({inputs, models, order}: Session, {flow, line}: Question, result: SimulationResult): string[] {
  const {cv, spread, order: arrival} = inputs.values;
  const measured = line.tasks.filter(({sd}) => sd !== undefined).length;
  const deviations = [
    measured > 0 &&
      `${spread === 100 ? "" : `${duration(spread, "%")} of `}the table’s sd for ${count(measured, "task")}`,
    measured < line.tasks.length &&
      `${duration(cv, "%")} of the time for ${count(line.tasks.length - measured, "task")}`
  ];
  const buffers =
    new Set(flow.buffers).size > 1
      ? `buffers of ${flow.buffers.join(", ")} places`
      : flow.buffers[0]
        ? `${count(flow.buffers[0], "buffer place")} in every gap`
        : "no buffers";
  const orders = {
    optimal: "the most level order",
    "goal-chasing": "the order of goal chasing",
    batches: "batches",
    typed: "the order shown"
  };
  return [
    flow.isRandom
      ? `Task times are independent, with a ${flow.distribution} distribution. The standard deviation is ${deviations.filter(Boolean).join(", and ")}.`
      : "Task times are fixed.",
    flow.isPaced
      ? `The line moves every ${duration(flow.cycleTime, flow.unit)}, and a unit that is late at any station does not count.`
      : `A unit moves on when it is finished and there is room, with ${buffers}. The first station never lacks material.`,
    ...(models
      ? [
          `Models arrive in ${orders[arrival]}, which repeats every ${count(flow.arrivals.length, "unit")}.`,
          ...(order?.value?.notes ?? [])
        ]
      : []),
    "There are no breakdowns, scrap, changeovers or travel times.",
    `${count(result.units, "unit")} were measured after a warm-up of ${short(result.warmUp)}, with the random seed ${flow.seed}.`,
    ...(flow.isRandom ? result.warnings : [])
  ];
}
