// What the capacity tool says about a plan.
import {html} from "htl";
import type {DemandPlan} from "../../../lib/capacity/demand-plan.js";
import type {MachineCapacity} from "../../../lib/capacity/plant-capacity.js";
import {count, fixed, listed, percent, short} from "../../../lib/common/format.js";
import type {OutputRows} from "../../../lib/io/write/write-table.js";
import {plantFlow} from "../../charts/capacity/plant-flow.js";
import {rate} from "../../charts/capacity/plant-words.js";
import {stageTable} from "../../charts/capacity/stage-table.js";
import {throughputChart} from "../../charts/capacity/throughput-chart.js";
import {fold} from "../../ui/figure.js";
import {formula} from "../../ui/formula.js";
import type {Values} from "../../ui/inputs.js";
import {notice} from "../../ui/notice.js";
import {stats} from "../../ui/stats.js";
import {numberColumn, table, textColumn} from "../../ui/table.js";
import {exportable} from "../shell/report/chart-export.js";
import {sheetWriters, takeAway} from "../shell/report/take-away.js";

const TIMES = {runTime: "Run a piece", manual: "Manual", observed: "Observed", standard: "Standard"} as const;
const timeKeys = Object.keys(TIMES) as (keyof typeof TIMES)[];

export function capacityView({capacity, takt}: DemandPlan, {unit, demand}: Values, name: string, width: number): Node {
  const look = {width, rateUnit: "orders"};
  const isShort = capacity.stages.some(({backlog}) => backlog > 0);
  return html`<div>
    ${stats([
      {label: "Can make", value: `${rate(capacity.throughput)} orders`},
      {label: "Takt time", value: `${rate(takt)} ${unit}`},
      {label: "Cycle time", value: `${rate(capacity.cycleTime)} ${unit}`}
    ])}
    <p>The plant ${isShort ? "falls short of" : "meets"} the demand of ${short(Number(demand))} in regular hours. ${capacity.bottlenecks.length > 1 ? "Its bottlenecks are" : "Its bottleneck is"} <strong>${listed(capacity.bottlenecks, 3)}</strong>.</p>
    ${exportable(`${name} throughput`, throughputChart(capacity, {...look, demand: Number(demand)}))}
    ${stageTable(capacity)}
  </div>`;
}

export function flowView(plan: DemandPlan, values: Values, name: string, width: number): Node {
  const machines = plan.capacity.stages.flatMap(({id, machines}) =>
    machines.map((machine) => ({...machine, stage: id}))
  );
  type Row = MachineCapacity & {stage: string};
  const columns = [
    textColumn<Row>("Machine", ({stage, id}) => `${stage} ${id}`),
    ...timeKeys.map((key) => numberColumn<Row>(`${TIMES[key]} (${values.unit})`, (row) => short(row[key], 3))),
    numberColumn<Row>("Can make", ({throughput}) => rate(throughput)),
    numberColumn<Row>("Share", ({share}) => percent(share))
  ];
  const sheets = (): Record<string, OutputRows> => ({
    Stages: [
      ["stage", "can make", "left waiting", "machines", "machines needed"],
      ...plan.capacity.stages.map((stage) => [
        stage.id,
        stage.throughput,
        stage.backlog,
        stage.machines.length,
        stage.machinesNeeded ?? ""
      ])
    ],
    Machines: [
      ["stage", ...columns.map(({title}) => title.toLowerCase())],
      ...machines.map((row) => [row.stage, row.id, ...timeKeys.map((key) => row[key]), row.throughput, row.share])
    ],
    Plan: [["figure", "value"], ...planRows(plan, values)]
  });
  return html`<div>
    <h2>The flow</h2>
    ${exportable(`${name} flow`, plantFlow(plan.capacity, {width, rateUnit: "orders"}))}
    <p class="hint">Each bar is what one machine can make. A number on an arrow is the orders left waiting by the end of the period, when the first stages start the whole demand.</p>
    ${fold("Each machine’s times for one order", () => table(machines, columns, {label: "Machines’ times"}))}
    <p>${takeAway(() => `${name} capacity`, sheetWriters(sheets))}</p>
  </div>`;
}

function planRows(
  {available, takt, capacity, operators, overtime}: DemandPlan,
  {unit, demand, currency}: Values
): OutputRows {
  return Object.entries({
    demand,
    [`available time (${unit})`]: available,
    [`takt (${unit})`]: takt,
    "can make": capacity.throughput,
    "fewest operators": operators.operators,
    "overtime hours": overtime.hours,
    "overtime crew": overtime.crew,
    "overtime cost, spread": overtime.costSpread,
    "overtime cost, packed": overtime.costPacked,
    currency,
    "orders still unmade": overtime.shortfall
  });
}

export function operatorsView(
  {available, takt, workContent, operators, machinesNeeded}: DemandPlan,
  {unit, demand}: Values
): Node {
  return html`<div>
    ${formula`\text{takt} = \frac{${short(available)}}{${short(Number(demand))}} = ${rate(takt)}\text{ ${unit}}`}
    <p>One order holds ${rate(workContent)} ${unit} of work, over all stages.</p>
    ${formula`\text{operators} = \frac{${rate(workContent)}}{${rate(takt)}} = ${fixed(operators.exact)}`}
    <p>The demand takes at least <strong>${count(operators.operators, "operator")}</strong>, if each tends one machine at a time and can move between stages. With one at every machine needed, it takes <strong>${short(machinesNeeded)}</strong>.</p>
  </div>`;
}

export function overtimeView({overtime}: DemandPlan, {currency}: Values): Node {
  const {hoursNeeded, hours, crew, costSpread, costPacked, shortfall} = overtime;
  if (hoursNeeded === 0) return html`<p>The demand fits the calendar, so <strong>no overtime</strong> is needed.</p>`;
  const money = (amount: number): string => `${currency} ${fixed(amount)}`.trim();
  const unmade = `The limit and the length of a day allow only ${rate(hours)} of those hours, which leaves ${rate(shortfall)} orders unmade.`;
  return html`<div>
    <p>With no more machines, the plant must run <strong>${rate(hoursNeeded)} hours</strong> longer, with a crew of ${short(crew)}.</p>
    ${notice(shortfall > 0 ? [unmade] : [], "warning")}
    ${stats([
      {label: "Cost, spread over all days", value: money(costSpread)},
      {label: "Cost, in as few days as allowed", value: money(costPacked)}
    ])}
  </div>`;
}
