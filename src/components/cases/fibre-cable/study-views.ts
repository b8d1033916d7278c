// The fibre-cable page's time study, from readings to each machine's standard time.
import * as Plot from "@observablehq/plot";
import {html} from "htl";
import type {PlantCapacity} from "../../../lib/capacity/plant-capacity.js";
import type {FibreData} from "../../../lib/cases/fibre-cable/data.js";
import type {Series, StageTests} from "../../../lib/cases/fibre-cable/time-study.js";
import {fixed, percent, short} from "../../../lib/common/format.js";
import {largest} from "../../../lib/common/numbers.js";
import {formatP} from "../../../lib/study/normality.js";
import {barChart} from "../../charts/bar-chart.js";
import {INK, plot, withAttributes} from "../../charts/plot.js";
import {numberColumn, table, textColumn, withIndonesian} from "../../ui/table.js";
import {basisTag, stageColour, stageName} from "./stages.js";

export function stagesTable(data: FibreData): Node {
  return table(
    data.stages,
    [
      textColumn("Stage", ({name, name_id}) => withIndonesian(name, name_id)),
      textColumn(
        "Makes for one order",
        ({pieces, product, piece_length}) => `${pieces} × ${short(piece_length)} m of ${product}`
      ),
      numberColumn("Allowance", (stage) => [percent(stage.inferred_allowance, 0), " ", basisTag("inferred")])
    ],
    {label: "The stages", rowAttributes: ({id}) => ({"data-task": id})}
  );
}

export function readingsTable(study: readonly Series[]): Node {
  return table(
    study.filter(({element}) => !element.is_run),
    [
      textColumn("Element", ({id, element}) => withIndonesian(`${id}. ${element.name}`, element.name_id)),
      textColumn("Readings (s)", ({readings}) => readings.join(" ")),
      numberColumn("Mean", ({mean}) => fixed(mean, 1)),
      numberColumn("p", ({lilliefors}) => (lilliefors.p === null ? "–" : formatP(lilliefors))),
      numberColumn("N′", ({requiredReadings}) => fixed(requiredReadings ?? 0, 1))
    ],
    {label: "The manual elements and their readings"}
  );
}

export function frequencyTable(study: readonly Series[]): Node {
  return table(
    study.filter(({element}) => !element.is_run),
    [
      textColumn("Element", ({id, element}) => `${id}. ${element.name}`),
      numberColumn("Minutes", ({meanMinutes}) => fixed(meanMinutes, 3)),
      numberColumn("Times an order", ({element}) => [short(element.inferred_frequency), " ", basisTag("inferred")])
    ],
    {label: "How often each manual element occurs"}
  );
}

export function sufficiencyChart(data: FibreData, tests: readonly StageTests[], taken: number, width: number): Node {
  const bars = tests.map(({stage, required}) => ({
    label: stageName(data, stage),
    value: required,
    text: fixed(required, 1)
  }));
  return barChart(bars, {
    width,
    title: "Readings that each stage's least steady element needs",
    limit: {value: taken, text: "taken"}
  });
}

/** Every varying element's readings on one scale of standard deviations. */
export function scoreChart(data: FibreData, study: readonly Series[], sigma: number, width: number): Node {
  const dots = study.flatMap(({id, element, scores, readings, outliers}) =>
    scores.map((score, turn) => {
      const reading = readings[turn] ?? 0;
      return {id, score, reading, isOutlier: outliers.includes(reading), colour: stageColour(data, element.stage)};
    })
  );
  const outside = dots.filter((dot) => dot.isOutlier);
  const reach = largest([sigma, ...dots.map(({score}) => Math.abs(score))]) + 0.4;
  const found = outside.map(({id, reading}) => `${reading} s in ${id}`).join(", ") || "none";
  type Dot = (typeof dots)[number];
  return plot(
    `Each element's readings in standard deviations from its mean. Beyond the limits at ${sigma}: ${found}.`,
    {
      width,
      height: 230,
      marginLeft: 34,
      marginRight: 0,
      x: {domain: dots.map(({id}) => id), label: null, tickSize: 0},
      y: {
        domain: [-reach, reach],
        label: "Standard deviations from the mean",
        labelArrow: "none",
        ticks: 5,
        tickSize: 0
      },
      color: {type: "identity"},
      marks: [
        Plot.ruleY([0], {stroke: INK.line}),
        Plot.ruleY([-sigma, sigma], {stroke: INK.limit, strokeDasharray: "5 3"}),
        Plot.dot(dots, {
          x: "id",
          y: "score",
          r: 3.5,
          fill: "colour",
          stroke: INK.muted,
          strokeWidth: 0.6,
          title: (dot: Dot) => `${dot.id}: ${dot.reading} s`
        }),
        Plot.dot(outside, {x: "id", y: "score", r: 7, stroke: INK.bad, strokeWidth: 2}),
        Plot.text(outside.length <= 3 ? outside : [], {
          x: "id",
          y: "score",
          text: (dot: Dot) => `${dot.reading} s`,
          dx: 11,
          dy: 7,
          textAnchor: "start",
          fill: INK.bad,
          fontWeight: 600
        })
      ]
    }
  );
}

/** Each machine's standard time for one order, in its three parts. */
export function machineTimeChart(data: FibreData, {stages}: PlantCapacity, width: number): Node {
  const rows = stages.flatMap(({id: stage, machines}) =>
    machines.map((machine) => ({
      ...machine,
      stage,
      label: `${stageName(data, stage)} ${machine.id}`,
      colour: stageColour(data, stage)
    }))
  );
  type Row = (typeof rows)[number];
  const chart = plot(
    `Standard minutes an order. ${rows.map(({label, standard}) => `${label}: ${fixed(standard, 0)}`).join("; ")}.`,
    {
      width,
      height: 16 * rows.length + 4,
      margin: 2,
      marginLeft: 104,
      marginRight: 40,
      x: {axis: null},
      y: {domain: rows.map(({label}) => label), label: null, tickSize: 0, padding: 0.2},
      color: {type: "identity"},
      marks: [
        Plot.barX(rows, {
          x1: 0,
          x2: "running",
          y: "label",
          fill: "colour",
          render: withAttributes(rows, ({stage}) => ({"data-task": stage}))
        }),
        Plot.barX(rows, {x1: "running", x2: "observed", y: "label", fill: INK.muted}),
        Plot.barX(rows, {x1: "observed", x2: "standard", y: "label", fill: INK.idle, stroke: INK.line}),
        Plot.text(rows, {
          x: "standard",
          y: "label",
          text: ({standard}: Row) => fixed(standard, 0),
          textAnchor: "start",
          dx: 5
        })
      ]
    }
  );
  return html`<div><p class="chart-title">Standard minutes for one order</p>${chart}</div>`;
}
