// The detail behind the capacity tool's answer: the flow, the machines' times, operators and overtime.
import {html} from "htl";
import type {MachineCapacity} from "../../../lib/capacity/stage-rate.js";
import {count, fixed, percent, short} from "../../../lib/common/format.js";
import {plantFlow} from "../../charts/capacity/plant-flow.js";
import {hoursText, rate} from "../../charts/capacity/plant-words.js";
import {INK} from "../../charts/plot.js";
import {fold} from "../../ui/figure.js";
import {formula} from "../../ui/formula.js";
import {notice} from "../../ui/notice.js";
import {stats} from "../../ui/stats.js";
import {numberColumn, table, textColumn} from "../../ui/table.js";
import {exportable} from "../shell/report/chart-export.js";
import type {PlanScene} from "./scene.js";

type MachineRow = MachineCapacity & {readonly stage: string};

const TIMES = [
  ["runTime", "Run a piece"],
  ["manual", "Manual"],
  ["observed", "Observed"],
  ["standard", "Standard"]
] as const;
const LOSSES = [
  ["availability", "Availability"],
  ["performance", "Performance"],
  ["yield", "Yield"]
] as const;
const FLOW_KEY = [
  {label: "bar: the orders that one machine can make", colour: "var(--task-0)"},
  {label: "number on an arrow: orders left waiting", colour: INK.limit, mark: "line"}
] as const;

export function flowView(scene: PlanScene, width: number): Node {
  const {title, plan} = scene;
  return html`<div>
    <h2>The flow</h2>
    ${exportable(`${title} flow`, plantFlow(plan.capacity, {width, rateUnit: "orders"}), {title: `${title}: the flow`, key: FLOW_KEY})}
    <p class="hint">Each bar is what one machine can make. A number on an arrow is the orders left waiting by the end of the period, when the first stages start all that ${scene.hasDemand ? "the demand takes" : "the plant can finish"}.</p>
    ${fold("Each machine’s times for one order", () => machineTable(scene))}
  </div>`;
}

export function machineTable({plan, values: {unit}}: PlanScene): HTMLElement {
  const machines = plan.capacity.stages.flatMap(({id, machines}) =>
    machines.map((machine) => ({...machine, stage: id}))
  );
  const columns = [
    textColumn<MachineRow>("Machine", ({stage, id}) => `${stage} ${id}`),
    ...TIMES.map(([key, title]) => numberColumn<MachineRow>(`${title} (${unit})`, (row) => short(row[key], 3))),
    ...LOSSES.filter(([key]) => machines.some((row) => row[key] < 1)).map(([key, title]) =>
      numberColumn<MachineRow>(title, (row) => percent(row[key], 1))
    ),
    numberColumn<MachineRow>("Can make", ({throughput}) => rate(throughput)),
    numberColumn<MachineRow>("Share", ({share}) => percent(share, 0))
  ];
  return table(machines, columns, {label: "Machines’ times"});
}

export function operatorsView({plan, values: {unit, demand}}: PlanScene): Node {
  const {available, takt, workContent, operators, machinesNeeded, capacity} = plan;
  const losses = capacity.stages.some(({oee}) => oee < 1) ? ", with stops, slow running and scrap" : "";
  return html`<div>
    ${formula`\text{takt} = \frac{${short(available)}}{${short(demand)}} = ${rate(takt)}\text{ ${unit}}`}
    <p>One order holds ${rate(workContent)} ${unit} of work over all stages${losses}.</p>
    ${formula`\text{operators} = \frac{${rate(workContent)}}{${rate(takt)}} = ${fixed(operators.exact)}`}
    <p>The demand takes at least <strong>${count(operators.operators, "operator")}</strong>, if each tends one machine at a time and can move between stages. With one at every machine needed, it takes <strong>${short(machinesNeeded)}</strong>.</p>
  </div>`;
}

export function overtimeView({plan, values: {currency}}: PlanScene): Node {
  const {hoursNeeded, hours, crew, costSpread, costPacked, shortfall} = plan.overtime;
  if (hoursNeeded === 0) return html`<p>The demand fits the calendar, so <strong>no overtime</strong> is needed.</p>`;
  const money = (amount: number): string => `${currency} ${fixed(amount)}`.trim();
  const unmade = `The limit and the length of a day allow only ${rate(hours)} of those hours, which leaves ${rate(shortfall)} orders unmade.`;
  return html`<div>
    <p>With no more machines, the plant must run <strong>${hoursText(hoursNeeded)}</strong> longer, with a crew of ${short(crew)}.</p>
    ${notice(shortfall > 0 ? [unmade] : [], "warning")}
    ${stats([
      {label: "Cost, spread over all days", value: money(costSpread)},
      {label: "Cost, in as few days as allowed", value: money(costPacked)}
    ])}
  </div>`;
}
