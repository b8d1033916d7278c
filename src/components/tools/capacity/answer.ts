// The capacity tool's answer: what the plant can make, what holds it back, and what to add.
import {html} from "htl";
import type {DemandPlan} from "../../../lib/capacity/demand-plan.js";
import type {StageCapacity} from "../../../lib/capacity/plant-capacity.js";
import {capitalised, count, listed, percent, short} from "../../../lib/common/format.js";
import {largest} from "../../../lib/common/numbers.js";
import {LOAD_KEY, loadChart, loadText, type StageLoad} from "../../charts/capacity/load-chart.js";
import {hoursText, rate} from "../../charts/capacity/plant-words.js";
import {type Stat, stats} from "../../ui/stats.js";
import {type Column, numberColumn, table, textColumn} from "../../ui/table.js";
import {exportable} from "../shell/report/chart-export.js";
import {sheetWriters, takeAway} from "../shell/report/take-away.js";
import {isShort, loadTitle, type PlanScene} from "./scene.js";
import {planSheets} from "./sheets.js";

const MOST_NAMED = 4;

export function answerView(scene: PlanScene, width: number): Node {
  const {title, plan, values} = scene;
  const caption = {
    title: `${title}. ${loadTitle(scene)}${scene.hasDemand ? ` of ${short(values.demand)}` : ""}`,
    key: LOAD_KEY
  };
  return html`<div>
    <p class="answer">${answerSentence(scene)} ${scene.hasDemand ? "" : "Enter a demand to see what it takes."}</p>
    ${stats(headlineFigures(scene))}
    <p class="chart-title">${loadTitle(scene)}</p>
    ${exportable(`${title} load`, loadChart(loadsOf(plan), {width}), caption)}
    ${loadTable(scene)}
    <p>${takeAway(
      () => `${title} capacity`,
      sheetWriters(() => planSheets(scene))
    )}</p>
  </div>`;
}

export function answerSentence(scene: PlanScene): Node {
  const {
    plan,
    values: {demand},
    hasDemand
  } = scene;
  const {throughput, bottlenecks, stages} = plan.capacity;
  const against = `, ${isShort(scene) ? `${rate(demand - throughput)} short of` : "which meets"} the demand of ${short(demand)}`;
  const loaded = `, loaded to ${loadText(largest(stages.map(({load = 0}) => load)))}`;
  return html.fragment`The plant can make <strong>${rate(throughput)} orders</strong> in regular hours${hasDemand ? against : ""}.
    ${bottlenecks.length > 1 ? "Its bottlenecks are" : "Its bottleneck is"} <strong>${listed(bottlenecks, 3)}</strong>${hasDemand ? loaded : ""}.
    ${isShort(scene) ? remedy(scene) : null}`;
}

function remedy({plan, resource}: PlanScene): Node {
  const {
    capacity: {stages},
    equipped,
    overtime
  } = plan;
  const added = stages.flatMap(({id, machinesToAdd}) =>
    machinesToAdd ? `${count(machinesToAdd, resource)} at ${id}` : []
  );
  const reshared = stages.filter((_, index) => equipped[index].isReshared).map(({id}) => id);
  const steps = [
    added.length > 0 ? `add ${listed(added, MOST_NAMED)}` : [],
    reshared.length > 0 ? `give work to whichever ${resource} is free at ${listed(reshared, MOST_NAMED)}` : []
  ].flat();
  const instead =
    overtime.shortfall > 0
      ? ". Overtime alone cannot do it"
      : `, or work ${hoursText(overtime.hoursNeeded)} of overtime`;
  return html.fragment`To meet the demand, <strong>${steps.join(", and ")}</strong>${instead}.`;
}

export function headlineFigures({plan: {capacity, takt, available}, values: {unit}, hasDemand}: PlanScene): Stat[] {
  const hour = {s: 3600, min: 60, h: 1}[unit];
  return [
    ...(hasDemand ? [{label: "Takt time", value: `${rate(takt)} ${unit}`}] : []),
    {label: "Bottleneck time", value: `${rate(capacity.cycleTime)} ${unit}`},
    {label: "Orders an hour", value: rate(hour / capacity.cycleTime)},
    {label: "Working time", value: `${rate(available / hour)} h`}
  ];
}

export function loadsOf({capacity}: DemandPlan): StageLoad[] {
  return capacity.stages.map(({id, load = 0, machinesToAdd}) => ({
    id,
    load,
    note: machinesToAdd ? `add ${short(machinesToAdd)}` : undefined
  }));
}

/** The columns for losses appear only when a stage has some. */
export function loadTable({plan, hasDemand, resource}: PlanScene): HTMLElement {
  const {
    capacity: {stages, bottlenecks},
    equipped
  } = plan;
  const advice = ({machines, machinesNeeded = 0, machinesToAdd}: StageCapacity, index: number): string => {
    const spare = machines.length - machinesNeeded;
    const steps = [
      machinesToAdd ? `add ${short(machinesToAdd)}` : [],
      equipped[index].isReshared ? "share freely" : []
    ].flat();
    return steps.join(", ") || (spare > 0 ? `${short(spare)} to spare` : "enough");
  };
  const columns: Column<StageCapacity>[] = [
    textColumn("Stage", ({id}) => `${id}${bottlenecks.includes(id) ? " (bottleneck)" : ""}`),
    ...(stages.some(({oee}) => oee < 1) ? [numberColumn<StageCapacity>("OEE", ({oee}) => percent(oee, 0))] : []),
    ...(hasDemand ? [numberColumn<StageCapacity>("Must make", ({demand = 0}) => rate(demand))] : []),
    numberColumn("Can make", ({throughput}) => rate(throughput)),
    numberColumn("Load", ({load = 0}) => loadText(load)),
    numberColumn(`${capitalised(resource)}s`, ({machines}) => machines.length),
    ...(hasDemand ? [textColumn("For the demand", advice)] : [])
  ];
  const loads = table(stages, columns, {label: "The stages and their loads"});
  if (stages.every(({goodPerOrder}) => goodPerOrder === 1)) return loads;
  return html`<div>${loads}<p class="hint">A stage's figures count the good orders that leave it. Later stages scrap some of those, so the plant finishes fewer.</p></div>`;
}
