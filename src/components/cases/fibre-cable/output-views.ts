// The fibre-cable page's output, before and after.
import * as Plot from "@observablehq/plot";
import type {FibreAnalysis, Scenario} from "../../../lib/cases/fibre-cable/analysis.js";
import type {FibreData} from "../../../lib/cases/fibre-cable/data.js";
import {fixed, listed, percent} from "../../../lib/common/format.js";
import {largest} from "../../../lib/common/numbers.js";
import {barChart} from "../../charts/bar-chart.js";
import {throughputChart} from "../../charts/capacity/throughput-chart.js";
import {HALO, INK, plot} from "../../charts/plot.js";
import {sideBySide} from "../../ui/figure.js";
import {stageName} from "./stages.js";

export function opening(data: FibreData, {before, after}: FibreAnalysis, width: number): Node {
  const maxRate = largest([before, after].flatMap(({capacity}) => capacity.stages.map(({throughput}) => throughput)));
  const look = {
    maxRate,
    rateUnit: "orders a day",
    nameOf: (id: string) => stageName(data, id),
    rowHeight: width < 600 ? 20 : 32
  };
  return sideBySide(width, [
    (width) => throughputChart(before.capacity, {...look, width, title: "As found"}),
    (width) => throughputChart(after.capacity, {...look, width, title: "As proposed"})
  ]);
}

/** Efficiency beside output, for each half of the proposal alone and for both. */
export function scenarioCharts({before, speedsOnly, machinesOnly, after}: FibreAnalysis, width: number): Node {
  const scenarios = Object.entries({
    "As found": before,
    "Speeds alone": speedsOnly,
    "Machines alone": machinesOnly,
    Both: after
  });
  const chart =
    (title: string, measure: (scenario: Scenario) => number, text: (value: number) => string) =>
    (width: number): Node =>
      barChart(
        scenarios.map(([label, scenario]) => ({
          label,
          value: measure(scenario),
          text: text(measure(scenario)),
          isMuted: scenario === before
        })),
        {width, title}
      );
  return sideBySide(width, [
    chart(
      "Mean efficiency of the sections",
      ({efficiency}) => efficiency,
      (value) => percent(value, 1)
    ),
    chart(
      "Orders a day",
      ({capacity}) => capacity.throughput,
      (value) => fixed(value, 3)
    )
  ]);
}

export function expansionChart({expansions}: FibreAnalysis, width: number): Node {
  const lines = [
    {name: "speeds as found", key: "asFound", stroke: INK.accent, dy: -12, dash: undefined},
    {name: "speeds as proposed", key: "asProposed", stroke: INK.limit, dy: 14, dash: "5 3"}
  ] as const;
  const pointsOf = (key: (typeof lines)[number]["key"]): {x: number; y: number}[] =>
    expansions.map((expansion) => ({x: expansion.machines, y: expansion[key].throughput}));
  const described = lines.map(
    ({name, key}) => `With ${name}: ${listed(pointsOf(key).map(({x, y}) => `${fixed(y)} from ${x}`))}.`
  );
  return plot(`Orders a day by the number of jacketing machines. ${described.join(" ")}`, {
    width,
    height: 240,
    marginLeft: 30,
    marginTop: 28,
    marginBottom: 38,
    x: {
      ticks: expansions.map(({machines}) => machines),
      tickFormat: "d",
      label: "Jacketing machines",
      labelAnchor: "center",
      labelArrow: "none",
      inset: 14
    },
    y: {zero: true, insetTop: 14, label: "Orders a day", labelArrow: "none", ticks: 4, grid: true, tickSize: 0},
    marks: lines.flatMap(({name, key, stroke, dy, dash}) => [
      Plot.line(pointsOf(key), {x: "x", y: "y", stroke, strokeWidth: 2, strokeDasharray: dash, marker: "dot"}),
      Plot.text(pointsOf(key).slice(-1), {
        x: "x",
        y: "y",
        text: ({y}) => `${name}: ${fixed(y)}`,
        fill: stroke,
        dy,
        textAnchor: "end",
        fontWeight: 600,
        ...HALO
      })
    ])
  });
}
