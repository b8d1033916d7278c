// The tables and pictures that only the LED page has.
import {html} from "htl";
import {operatorsNeeded} from "../../../lib/capacity/operators.js";
import type {LedAnalysis} from "../../../lib/cases/led-downlight/analysis.js";
import type {LedData} from "../../../lib/cases/led-downlight/data.js";
import {paperInputs} from "../../../lib/cases/led-downlight/inputs.js";
import type {Plant} from "../../../lib/cases/led-downlight/plant.js";
import {capitalised, count, fixed, short} from "../../../lib/common/format.js";
import {RATING_FACTORS} from "../../../lib/study/rating.js";
import {barChart} from "../../charts/bar-chart.js";
import {stationTable} from "../../charts/station-table.js";
import {groupTasks, taskChip} from "../../charts/task-marks.js";
import {bareEntry} from "../../ui/controls.js";
import type {Inputs} from "../../ui/inputs.js";
import {type Column, numberColumn, table, textColumn, withIndonesian} from "../../ui/table.js";
import {LED_GROUPS} from "./drawing.js";
import {type LedFields, predecessorsName, timeName} from "./inputs.js";

const monthName = new Intl.DateTimeFormat("en-GB", {month: "short", year: "numeric", timeZone: "UTC"});

export function colourByPart({elements}: LedData): void {
  const byId = new Map(elements.map((element) => [element.id, element]));
  groupTasks({
    groups: LED_GROUPS,
    groupOf: ({id}) => byId.get(id)?.group,
    shortName: ({id}) => byId.get(id)?.short_name
  });
}

export function overtimeChart({months, overtimeHours}: Plant, width: number): Node {
  const bars = months.map(({month, hours, isPartial}) => ({
    label: `${monthName.format(new Date(month))}${isPartial ? " (part)" : ""}`,
    value: hours,
    text: `${short(hours)} h`,
    isMuted: isPartial
  }));
  return barChart(bars, {width, title: "Overtime for each operator", limit: {value: overtimeHours, text: "mean"}});
}

export function outputChart({today, monthlyOutput, demand}: LedAnalysis, width: number): Node {
  const bars = [
    {label: "Today's line", value: today.monthlyOutput, text: short(today.monthlyOutput), isMuted: true},
    {label: "At the cycle time", value: monthlyOutput, text: short(monthlyOutput)}
  ];
  return barChart(bars, {width, title: "Lamps a month without overtime", limit: {value: demand, text: "demand"}});
}

export function costChart({costs: {saving, before, after}}: LedAnalysis, width: number): Node {
  const bar = (label: string, value: number): {label: string; value: number; text: string} => ({
    label,
    value,
    text: short(value, 0)
  });
  const bars = [
    {...bar(`Today, ${count(before.operators, "operator")}`, saving.costBefore), isMuted: true},
    bar(`Proposal, ${count(after.operators, "operator")}`, saving.costAfter)
  ];
  return barChart(bars, {width, title: "Wages and overtime a month (Rp)"});
}

export function ratingAndAllowanceTables(data: LedData, plant: Plant): Node {
  const ratingColumns: Column<LedData["ratings"][number]>[] = [
    textColumn("Operator", ({operator}) => operator),
    ...RATING_FACTORS.map((factor) =>
      textColumn<LedData["ratings"][number]>(capitalised(factor), (row) => row[factor])
    ),
    numberColumn("Rating", (_, index) => fixed(plant.ratings[index].rating))
  ];
  const allowanceColumns: Column<LedData["allowances"][number]>[] = [
    textColumn("Allowance for", (row) => withIndonesian(row.name_en, row.name_id)),
    textColumn("Condition", (row) => row.condition_en),
    numberColumn("%", (row) => row.percent)
  ];
  return html.fragment`${table(data.ratings, ratingColumns, {label: "Westinghouse grades"})}
    ${table(data.allowances, allowanceColumns, {label: "Allowances"})}`;
}

export function elementEditor(data: LedData, inputs: Inputs<LedFields>): Node {
  const {line} = paperInputs(data);
  const columns: Column<LedData["elements"][number]>[] = [
    textColumn("No.", ({id}) => taskChip(line, id)),
    textColumn("Element", (element) => withIndonesian(element.name_en, element.name_id)),
    numberColumn("Time (s)", ({id}) => bareEntry(inputs, timeName(id))),
    textColumn("After", ({id}) => bareEntry(inputs, predecessorsName(id)))
  ];
  return table(data.elements, columns, {label: "The work elements", rowAttributes: ({id}) => ({"data-task": id})});
}

export function operatorTable({line, kilbridgeWester, cycleTime}: LedAnalysis): Node {
  return stationTable(line, kilbridgeWester, [
    numberColumn("÷ cycle", ({load}) => fixed(operatorsNeeded(load, cycleTime).exact, 3)),
    numberColumn("Operators", ({load}) => operatorsNeeded(load, cycleTime).operators)
  ]);
}

export function overtimePayTable({costs: {overtime}}: LedAnalysis): Node {
  const columns: Column<(typeof overtime.hours)[number]>[] = [
    numberColumn("Day", ({day}) => day),
    numberColumn("Hour", ({hour, length}) => (length < 1 ? `${hour} (${short(length, 2)} h)` : hour)),
    numberColumn("Factor", ({multiplier}) => fixed(multiplier, 1)),
    numberColumn("Pay (Rp)", ({pay}) => fixed(pay))
  ];
  if (overtime.hours.length === 0) return html`<p>At these inputs, today's line needs no overtime.</p>`;
  return table(overtime.hours, columns, {label: "One operator's overtime, hour by hour"});
}
