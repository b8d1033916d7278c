// The bed page's plain bar charts.
import type {BedAnalysis} from "../../../lib/cases/hospital-beds/analysis.js";
import type {BedData} from "../../../lib/cases/hospital-beds/data.js";
import {MODELS} from "../../../lib/cases/hospital-beds/lines.js";
import {bedsAMonth, type Month} from "../../../lib/cases/hospital-beds/month.js";
import type {DepartmentBalance} from "../../../lib/cases/hospital-beds/staircases.js";
import {count, fixed, short} from "../../../lib/common/format.js";
import {largest} from "../../../lib/common/numbers.js";
import {barChart} from "../../charts/bar-chart.js";
import {INK, LEAST_WIDTH, markedChart, roundTicks} from "../../charts/shape.js";
import {mark} from "../../ui/marks.js";

const DAYS = {left: 36, top: 24, foot: 150};

export function overtimeChart({days, normalHours, overtimeHours}: Month, available: number): Node {
  const {left, top, foot} = DAYS;
  const width = Math.max(LEAST_WIDTH, available);
  const slot = (width - left) / days.length;
  const most = largest(days.map(({normal, overtime}) => normal + overtime));
  const y = (hours: number): number => foot - ((foot - top) * hours) / most;
  return markedChart(
    `Hours worked on each day of May 2018: ${short(normalHours)} normal hours and ${short(overtimeHours)} of overtime in all.`,
    width,
    foot + 18,
    mark("text", {y: 13, "font-weight": 600}, "Hours of all workers, on each day of May 2018"),
    roundTicks(most, 3).map((tick) =>
      mark("text", {x: left - 5, y: y(tick) + 4, "text-anchor": "end", fill: INK.muted}, short(tick))
    ),
    days.map(({normal, overtime}, index) => {
      const bar = {x: left + slot * index, width: 0.85 * slot};
      return mark(
        "g",
        {},
        mark("title", {}, `${index + 1} May: ${short(normal)} h normal, ${short(overtime)} h overtime`),
        mark("rect", {...bar, y: y(normal), height: foot - y(normal), fill: INK.line}),
        mark("rect", {...bar, y: y(normal + overtime), height: foot - y(overtime), fill: INK.limit}),
        index % 3 === 0 &&
          mark(
            "text",
            {x: bar.x + bar.width / 2, y: foot + 14, "text-anchor": "middle", fill: INK.muted},
            `${index + 1}`
          )
      );
    })
  );
}

export function weldingChart({bounds: [{pooledWork, work}]}: BedAnalysis, width: number): Node {
  const bars = [
    {label: "All elements", value: pooledWork, text: fixed(pooledWork), isMuted: true},
    ...MODELS.map((label, model) => ({label, value: work[model], text: fixed(work[model])}))
  ];
  return barChart(bars, {width, title: "Minutes of welding"});
}

export function outputChart(month: Month, cycleTime: number, width: number): Node {
  const bars = [month.cycleTime, cycleTime].map((cycle, index) => {
    const beds = bedsAMonth(month, cycle);
    return {
      label: `${["Today", "New line"][index]}, ${short(cycle)} min`,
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

export function paceChart({departments}: BedData, balances: readonly DepartmentBalance[], width: number): Node {
  const slowest = largest(balances.map(({cycleTime}) => cycleTime));
  const bars = balances.map(({stations, cycleTime, isProven}, index) => ({
    label: departments[index].name,
    value: cycleTime,
    text: `${fixed(cycleTime)}, ${count(stations.length, "station")}${isProven ? "" : ", not proven"}`,
    isMuted: cycleTime < slowest
  }));
  return barChart(bars, {width, title: "Shortest cycle of each department (min)"});
}
