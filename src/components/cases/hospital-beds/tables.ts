// The bed page's tables and small charts.
import * as Plot from "@observablehq/plot";
import {html} from "htl";
import type {BedAnalysis, DepartmentBound} from "../../../lib/cases/hospital-beds/analysis.js";
import type {BedData} from "../../../lib/cases/hospital-beds/data.js";
import {type Floor, stationsIn} from "../../../lib/cases/hospital-beds/floor.js";
import {MODELS} from "../../../lib/cases/hospital-beds/lines.js";
import {bedsADay, bedsAMonth, type Month} from "../../../lib/cases/hospital-beds/month.js";
import type {Survey} from "../../../lib/cases/hospital-beds/optima.js";
import {ALLOWANCE_TABLES} from "../../../lib/cases/hospital-beds/times.js";
import {fixed, percent, short} from "../../../lib/common/format.js";
import {sum} from "../../../lib/common/numbers.js";
import type {Indicators} from "../../../lib/line/indicators.js";
import {barChart} from "../../charts/bar-chart.js";
import {INK, plot} from "../../charts/plot.js";
import {numberColumn, table, textColumn, withIndonesian} from "../../ui/table.js";
import {RESTRICTION_NAMES} from "./inputs.js";

export function overtimeChart({days, normalHours, overtimeHours}: Month, width: number): Node {
  const rows = days.map((day) => ({...day, day: Number(day.date.slice(-2))}));
  type Row = (typeof rows)[number];
  const bar = {
    x: "day",
    title: ({day, normal, overtime}: Row) => `${day} May: ${short(normal)} h normal, ${short(overtime)} h overtime`
  };
  return plot(
    `Hours worked on each day of May 2018: ${short(normalHours)} normal hours and ${short(overtimeHours)} of overtime in all.`,
    {
      width,
      height: 190,
      marginTop: 26,
      marginRight: 0,
      marginBottom: 38,
      x: {
        label: "May 2018",
        ticks: rows.flatMap(({day}) => (day % (width < 500 ? 3 : 2) === 1 ? day : [])),
        tickSize: 0
      },
      y: {label: "Hours worked, all workers", labelArrow: "none", ticks: 3, tickSize: 0},
      marks: [
        Plot.barY(rows, {...bar, y1: 0, y2: "normal", fill: INK.line}),
        Plot.barY(rows, {...bar, y1: "normal", y2: ({normal, overtime}: Row) => normal + overtime, fill: INK.limit})
      ]
    }
  );
}

export function allowanceTable({allowances}: BedData): Node {
  const [fabrication, finishing] = Object.values(ALLOWANCE_TABLES).map((name) =>
    allowances.filter((row) => row.table === name)
  );
  return table(
    fabrication,
    [
      textColumn("Allowance for", ({factor, indonesian}) => withIndonesian(factor, indonesian)),
      numberColumn("A to D (%)", (row) => row.percent),
      numberColumn("E to G (%)", (_, index) => finishing[index].percent)
    ],
    {label: "The thesis’s allowances"}
  );
}

export function boundsTable({bounds, today}: BedAnalysis, solved: Floor): Node {
  const counts: Record<string, (bound: DepartmentBound) => number> = {
    Today: ({code}) => stationsIn(today, code).length,
    "Both added": ({pooledMinimum}) => pooledMinimum,
    "Busier model": ({minimum}) => minimum,
    Solved: ({code}) => stationsIn(solved, code).length
  };
  const columns = Object.entries(counts).map(([title, of]) =>
    numberColumn<DepartmentBound | null>(title, (bound) => (bound ? of(bound) : sum(bounds.map(of))))
  );
  const name = textColumn<DepartmentBound | null>("Department", (bound) =>
    bound ? withIndonesian(`${bound.code} ${bound.name}`, bound.indonesian) : "Whole line"
  );
  return table([...bounds, null], [name, ...columns], {
    label: "Stations by department",
    rowAttributes: (bound) => ({class: bound ? null : "is-best"})
  });
}

export function indicatorTable(month: Month, floors: Readonly<Record<string, Floor>>): Node {
  const perModel = (name: string, write: (indicators: Indicators) => string): [string, (floor: Floor) => string][] =>
    MODELS.map((model, index) => [`${name}, ${model}`, ({models}) => write(models[index])]);
  const rows: [string, (floor: Floor) => string][] = [
    ["Stations", ({stations}) => short(stations.length)],
    ["Cycle time (min)", ({cycleTime}) => short(cycleTime)],
    ...perModel("Efficiency", ({efficiency}) => percent(efficiency)),
    ...perModel("Balance delay", ({balanceDelay}) => percent(balanceDelay)),
    ...perModel("Idle minutes", ({idleTime}) => fixed(idleTime)),
    ...perModel("Smoothness", ({smoothnessIndex}) => fixed(smoothnessIndex)),
    ["Beds a day", ({cycleTime}) => short(bedsADay(month, cycleTime))]
  ];
  type Row = (typeof rows)[number];
  const columns = Object.entries(floors).map(([title, floor]) => numberColumn<Row>(title, ([, write]) => write(floor)));
  return table(rows, [textColumn("Indicator", ([name]) => name), ...columns], {label: "The line before and after"});
}

export function optimaTable({departments}: BedData, survey?: Survey): Node {
  type Row = Survey["optima"][number];
  return table(
    survey?.optima ?? [],
    [
      textColumn("Restrictions", ({restrictions}) => RESTRICTION_NAMES[restrictions]),
      ...departments.map(({code}, index) => numberColumn<Row>(code, ({stations}) => stations[index])),
      numberColumn(
        "Fewest",
        ({stations, isProven}) =>
          html`<span><b>${sum(stations)}</b><span class="remark">${isProven ? "proven" : "not proven"}</span></span>`
      )
    ],
    {label: "The fewest stations under each kind of restriction"}
  );
}

export function paceChart({departments}: BedData, survey: Survey | undefined, width: number): Node {
  const bars = departments.map(({name}, index) => {
    const pace = survey?.paces[index];
    if (!pace) return {label: name, value: 0, text: "…"};
    const text = `${fixed(pace.cycleTime)} with ${pace.stations}${pace.isProven ? "" : ", not proven"}`;
    return {label: name, value: pace.cycleTime, text};
  });
  return barChart(bars, {width, title: "Shortest cycle (min) with so many stations"});
}

export function weldingChart({bounds: [{pooledWork, work}]}: BedAnalysis, width: number): Node {
  const bars = [
    {label: "Both added", value: pooledWork, text: fixed(pooledWork), isMuted: true},
    ...MODELS.map((label, model) => ({label, value: work[model], text: fixed(work[model])}))
  ];
  return barChart(bars, {width, title: "Welding work (min)"});
}

export function outputChart(month: Month, cycleTime: number, width: number): Node {
  const bars = [month.cycleTime, cycleTime].map((cycle, index) => {
    const beds = bedsAMonth(month, cycle);
    return {
      label: `${["Today", "Rebalanced"][index]}, ${short(cycle)} min`,
      value: beds,
      text: short(beds),
      isMuted: index === 0
    };
  });
  return barChart(bars, {
    width,
    title: "Beds a month without overtime",
    limit: {value: month.beds, text: "made in May"}
  });
}
