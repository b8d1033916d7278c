// The printed capacity plan.
import {html} from "htl";
import {capitalised, count, percent, short} from "../../../lib/common/format.js";
import {largest, sum} from "../../../lib/common/numbers.js";
import {titled} from "../../charts/before-after.js";
import {loadChart, loadText, type StageLoad} from "../../charts/capacity/load-chart.js";
import {rate} from "../../charts/capacity/plant-words.js";
import {sideBySide} from "../../ui/figure.js";
import {allowanceSentence} from "../shell/fields.js";
import {REPORT_WIDTH, type Report} from "../shell/report/report.js";
import {answerSentence, headlineFigures, loadsOf, loadTable} from "./answer.js";
import {machineTable, overtimeView} from "./plan-views.js";
import {isShort, loadTitle, type PlanScene} from "./scene.js";
import {SETTINGS} from "./settings.js";

const MOST_CHARTED = 20;
const CHART_HEIGHT = 320;

export function capacityReport(scene: PlanScene): Report {
  const {values, hasDemand} = scene;
  const days = [
    [values.days, values.hours],
    [values.otherDays, values.otherHours]
  ].flatMap(([days, hours]) => (days > 0 ? `${count(days, "day")} of ${count(hours, "hour")}` : []));
  // The wage that the page starts with is nobody's, so its costs do not belong on paper.
  const hasWage = values.wage !== SETTINGS.wage.initial || values.currency !== "";
  return {
    kind: "Capacity plan",
    question: `${hasDemand ? `Can the plant make ${count(values.demand, "order")}` : "How much can the plant make"} in ${days.join(" and ")}, and what holds it back?`,
    answer: answerSentence(scene),
    figures: headlineFigures(scene),
    comparison: isShort(scene) ? comparisonOf(scene) : undefined,
    picture: pictureOf(scene),
    assumptions: assumptionsOf(scene),
    details: [
      {title: "Stages", content: loadTable(scene)},
      ...(isShort(scene) && hasWage ? [{title: "Overtime instead", content: overtimeDetail(scene)}] : []),
      {title: "Times for one order", content: machineTable(scene)}
    ]
  };
}

function comparisonOf({plan: {capacity, equipped}, values: {demand}, resource}: PlanScene): Report["comparison"] {
  const machines = sum(capacity.stages.map((stage) => stage.machines.length));
  const busiest = (loads: readonly number[]): string => {
    const load = largest(loads);
    return `${capacity.stages[loads.indexOf(load)].id}, ${loadText(load)}`;
  };
  const after = equipped.map(({load}) => load);
  return {
    titles: ["Today", "Proposed"],
    rows: [
      ["Orders it can make", rate(capacity.throughput), rate(demand / largest(after))],
      [
        `${capitalised(resource)}s`,
        short(machines),
        short(machines + sum(equipped.map(({machinesToAdd}) => machinesToAdd)))
      ],
      ["Busiest stage", busiest(capacity.stages.map(({load = 0}) => load)), busiest(after)]
    ]
  };
}

// A large plant shows its busiest stages, so that the first page holds.
function pictureOf(scene: PlanScene): Node {
  const {plan} = scene;
  const today = loadsOf(plan);
  const busiest = new Set(
    today
      .toSorted((a, b) => b.load - a.load)
      .slice(0, MOST_CHARTED)
      .map(({id}) => id)
  );
  const options = {maxLoad: largest(today.map(({load}) => load)), rowHeight: Math.min(28, CHART_HEIGHT / busiest.size)};
  const which = busiest.size < today.length ? `, the ${busiest.size} busiest stages` : "";
  const panel =
    (title: string, loads: readonly StageLoad[]) =>
    (width: number): Node =>
      titled(
        title + which,
        loadChart(
          loads.filter(({id}) => busiest.has(id)),
          {...options, width}
        )
      );
  if (!isShort(scene)) return panel(loadTitle(scene), today)(REPORT_WIDTH);
  const after = today.map(({id}, index) => {
    const {load, machinesToAdd} = plan.equipped[index];
    return {id, load, note: machinesToAdd > 0 ? `${short(machinesToAdd)} new` : undefined};
  });
  return sideBySide(REPORT_WIDTH, [panel("Load today", today), panel("Load as proposed", after)]);
}

function assumptionsOf(scene: PlanScene): string[] {
  const {plan, values, resource} = scene;
  const {stages} = plan.capacity;
  const scrap = largest(stages.map((stage) => stage.goodPerOrder / stage.yield)) - 1;
  const hasAllowance = stages.some(({machines}) => machines.some(({standard, normal}) => standard !== normal));
  return [
    `Every order passes through every stage, and any ${resource} of a stage can do that stage’s whole work.`,
    stages.some(({oee}) => oee < 1)
      ? "Each machine’s rate is reduced by its availability, performance and yield (OEE)."
      : "No losses were given, so there are no stops, no slow running and no scrap.",
    scrap > 0 ? `Scrap is not reworked, so ${percent(scrap, 1)} more must be started than is wanted.` : [],
    hasAllowance ? allowanceSentence(values.allowanceBasis) : [],
    isShort(scene) ? `A new ${resource} is as good as the best of that stage.` : [],
    "Rates are steady averages. The waiting that variation causes is not counted."
  ].flat();
}

function overtimeDetail(scene: PlanScene): Node {
  const {currency, wage, paidHours, firstHour, laterHours, overtimeLimit} = scene.values;
  return html`<div>${overtimeView(scene)}<p>The costs assume a monthly wage of ${currency} ${short(wage)} for ${count(paidHours, "hour")}. A day’s first overtime hour pays ${short(firstHour)} times the hourly wage and later ones ${short(laterHours)} times, for at most ${count(overtimeLimit, "hour")} a day.</p></div>`;
}
