// The fibre-cable page's weights, sections and output.
import * as Plot from "@observablehq/plot";
import {html} from "htl";
import type {FibreAnalysis, Scenario} from "../../lib/cases/fibre-cable/analysis.js";
import type {FibreData} from "../../lib/cases/fibre-cable/data.js";
import type {Section} from "../../lib/cases/fibre-cable/sections.js";
import type {MachineWeight} from "../../lib/cases/fibre-cable/weights.js";
import {fixed, listed, percent, short} from "../../lib/common/format.js";
import {largest, range} from "../../lib/common/numbers.js";
import {throughputChart} from "../capacity/throughput-chart.js";
import {barChart} from "../charts/bar-chart.js";
import {HALO, INK, plot, withAttributes} from "../charts/plot.js";
import {sideBySide} from "../ui/figure.js";
import {numberColumn, table, textColumn} from "../ui/table.js";
import {basisTag, stageColour, stageKey, stageLetter, stageName} from "./stages.js";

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

/** One machine's weight both ways, as a block for each time that a stage is counted. */
export function weightChart(data: FibreData, weight: MachineWeight, width: number): Node {
  const rows = [
    {
      row: "Paper",
      total: weight.paper,
      counted: weight.followers.flatMap((later) => range(later.arcs).map(() => later))
    },
    {row: "Textbook", total: weight.textbook, counted: weight.followers}
  ];
  const blocks = rows.flatMap(({row, counted}) => [weight, ...counted].map(({stage, time}) => ({row, stage, time})));
  type Block = (typeof blocks)[number];
  const stacked = {x: "time", y: "row"};
  const chart = plot(`The paper's weight is ${short(weight.paper)} and the textbook's ${short(weight.textbook)}.`, {
    width,
    height: 80,
    margin: 2,
    marginLeft: 58,
    marginRight: 48,
    x: {axis: null},
    y: {label: null, tickSize: 0, padding: 0.2},
    color: {type: "identity"},
    marks: [
      Plot.barX(blocks, {
        ...stacked,
        fill: ({stage}: Block) => stageColour(data, stage),
        stroke: INK.paper,
        render: withAttributes(blocks, ({stage}) => ({"data-task": stage}))
      }),
      Plot.text(
        blocks,
        Plot.stackX({
          ...stacked,
          text: ({stage}: Block) => stageLetter(data, stage),
          fill: INK.onTask,
          pointerEvents: "none"
        })
      ),
      Plot.text(rows, {
        x: "total",
        y: "row",
        text: ({total}) => short(total),
        textAnchor: "start",
        dx: 5,
        fontWeight: 600
      })
    ]
  });
  return html`<div>${chart}${stageKey(data)}</div>`;
}

export function weightsTable(data: FibreData, weights: readonly MachineWeight[]): Node {
  return table(
    weights,
    [
      textColumn("Machine", ({stage, machine}) => `${stageName(data, stage)} ${machine}`),
      numberColumn("Minutes", ({time}) => short(time)),
      numberColumn("Paper's weight", ({paper}) => short(paper)),
      numberColumn("Textbook's", ({textbook}) => short(textbook))
    ],
    {label: "Positional weights, ranked", rowAttributes: ({stage}) => ({"data-task": stage})}
  );
}

/** Each section's machines as bars of observed time, under the section's slowest. `others` share the scale. */
export function sectionChart(
  data: FibreData,
  sections: readonly Section[],
  others: readonly Section[],
  width: number
): Node {
  const bars = sections.flatMap(({number, stations, observed: {busiestLoad}}) =>
    stations.map((station) => ({...station, number, busiestLoad}))
  );
  type Bar = (typeof bars)[number];
  const heading = ({number, observed}: Section): string =>
    `${width < 90 * sections.length ? "§" : "Section"} ${number}\n${percent(observed.efficiency, 1)}`;
  const described = sections.map(({number, stations, observed}) => {
    const times = stations.map(({stage, observed}) => `${stageName(data, stage)} ${fixed(observed, 0)}`);
    return `Section ${number}: ${listed(times)} minutes; efficiency ${percent(observed.efficiency, 1)}.`;
  });
  const place = {fx: "number", x: "stage"};
  return plot(described.join(" "), {
    width,
    height: 220,
    marginTop: 38,
    marginBottom: 20,
    marginLeft: 36,
    marginRight: 0,
    fx: {axis: null, padding: 0.14},
    x: {
      domain: data.stages.map(({id}) => id),
      tickFormat: (id: string) => stageLetter(data, id),
      tickSize: 0,
      tickPadding: 4,
      label: null,
      padding: 0.08
    },
    y: {
      domain: [0, largest([...sections, ...others].map(({observed}) => observed.busiestLoad))],
      ticks: 4,
      tickSize: 0,
      label: null
    },
    color: {type: "identity"},
    marks: [
      Plot.barY(bars, {...place, y1: "observed", y2: "busiestLoad", fill: INK.idle}),
      Plot.barY(bars, {
        ...place,
        y: "observed",
        fill: ({stage}: Bar) => stageColour(data, stage),
        title: ({stage, number, observed}: Bar) => `${stageName(data, stage)} ${number}: ${fixed(observed, 1)} min`,
        render: withAttributes(bars, ({stage}) => ({"data-task": stage}))
      }),
      Plot.ruleY(sections, {
        fx: "number",
        y: ({observed}: Section) => observed.busiestLoad,
        stroke: INK.limit,
        strokeDasharray: "5 3"
      }),
      Plot.text(sections, {fx: "number", frameAnchor: "top", dy: -34, lineHeight: 1.2, text: heading, fontWeight: 600})
    ]
  });
}

export function sectionsTable(data: FibreData, {before, after}: FibreAnalysis): Node {
  const rows = [
    ...before.sections.map((section) => ({...section, phase: "before"})),
    ...after.sections.map((section) => ({...section, phase: "after"}))
  ].sort((a, b) => a.number - b.number);
  const isFitted = (section: number): boolean =>
    data.machines.some((row) => row.number === section && row.proposal_basis === "fitted");
  return table(
    rows,
    [
      textColumn("Section", ({number, phase}) => [
        `${number}, ${phase} `,
        phase === "after" && isFitted(number) ? basisTag("fitted") : ""
      ]),
      numberColumn("Efficiency", ({observed}) => percent(observed.efficiency, 3)),
      numberColumn("Delay", ({observed}) => percent(observed.balanceDelay, 3)),
      numberColumn("Idle (min)", ({standard}) => fixed(standard.idleTime, 3)),
      numberColumn("Smoothness", ({standard}) => fixed(standard.smoothnessIndex, 3))
    ],
    {label: "The sections before and after"}
  );
}

export function runMinutesTable(data: FibreData): Node {
  return table(
    data.machines,
    [
      textColumn("Machine", ({stage, number}) => `${stageName(data, stage)} ${number}`),
      numberColumn("As found", (row) => (row.is_added ? "–" : row.run_minutes)),
      numberColumn("Proposed", (row) => short(row.proposed_run_minutes ?? row.run_minutes, 1)),
      textColumn("Source", ({proposal_basis: basis}) => (basis === "printed" ? "unchanged" : basisTag(basis)))
    ],
    {label: "Run minutes a piece"}
  );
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
