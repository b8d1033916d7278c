// The tables and pictures that only the garment page has.
import * as Plot from "@observablehq/plot";
import {html} from "htl";
import type {ProductAnalysis} from "../../../lib/cases/garment/analysis.js";
import type {GarmentData} from "../../../lib/cases/garment/data.js";
import {type Precedence, paperInputs, stationKey} from "../../../lib/cases/garment/inputs.js";
import type {Spread, WorkedStudy} from "../../../lib/cases/garment/time-study.js";
import {fixed, percent, short} from "../../../lib/common/format.js";
import {barChart} from "../../charts/bar-chart.js";
import type {FloorView} from "../../charts/floor/floor-drawing.js";
import {floorPicture} from "../../charts/floor/floor-plan.js";
import {INK, plot} from "../../charts/plot.js";
import {paletteColour, taskChip} from "../../charts/task-marks.js";
import {sideBySide} from "../../ui/figure.js";
import {numberColumn, table, textColumn, withIndonesian} from "../../ui/table.js";

export function elementsTable({product, line}: ProductAnalysis): Node {
  const nameOf = ({name, name_id, name_basis}: (typeof product.elements)[number]): unknown => {
    if (name_basis === "missing") return "not named in the paper";
    return [
      name_basis === "inferred" ? html`<span class="inferred">inferred</span>` : "",
      " ",
      withIndonesian(name, name_id)
    ];
  };
  return table(
    product.elements,
    [
      textColumn("Element", ({id}) => taskChip(line, id)),
      textColumn("Work", nameOf),
      numberColumn("Time (s)", ({time}) => time)
    ],
    {label: `The elements of the ${product.name}`, rowAttributes: ({id}) => ({"data-task": id})}
  );
}

function spreads({deviation}: GarmentData["parameters"], study: WorkedStudy): (Spread & {label: string})[] {
  return [
    {label: `If σ = ${deviation}`, ...study.asDeviation},
    {label: `If σ² = ${deviation}`, ...study.asVariance}
  ];
}

export function spreadTable({parameters}: GarmentData, study: WorkedStudy, printedRequired: number): Node {
  const rows = [
    {label: "As printed", sumOfSquares: parameters.sum_of_squares, required: printedRequired},
    ...spreads(parameters, study)
  ];
  return table(
    rows,
    [
      textColumn("Meaning", ({label}) => label),
      numberColumn("Σx²", ({sumOfSquares}) => short(sumOfSquares, 0)),
      numberColumn("Readings needed, N′", ({required}) => short(required, 1))
    ],
    {label: "What each meaning of the printed deviation implies"}
  );
}

export function limitsChart({parameters}: GarmentData, study: WorkedStudy, width: number): Node {
  const rows = spreads(parameters, study);
  const described = rows.map(
    ({label, lowerLimit, upperLimit}) => `${label}, they run from ${fixed(lowerLimit)} to ${fixed(upperLimit)} s.`
  );
  return plot(`The control limits. ${described.join(" ")}`, {
    width,
    height: 110,
    marginLeft: 76,
    marginBottom: 36,
    marginTop: 2,
    x: {label: "Control limits (s)", labelArrow: "none", inset: 36, ticks: 6},
    y: {domain: rows.map(({label}) => label), label: null, tickSize: 0, padding: 0.4},
    marks: [
      Plot.barX(rows, {x1: "lowerLimit", x2: "upperLimit", y: "label", fill: INK.accentSoft, rx: 2}),
      Plot.tickX(rows, {x: "mean", y: "label", strokeWidth: 2}),
      Plot.text(rows, {
        x: "lowerLimit",
        y: "label",
        text: ({lowerLimit}: Spread) => fixed(lowerLimit, 1),
        textAnchor: "end",
        dx: -5
      }),
      Plot.text(rows, {
        x: "upperLimit",
        y: "label",
        text: ({upperLimit}: Spread) => fixed(upperLimit, 1),
        textAnchor: "start",
        dx: 5
      })
    ]
  });
}

export function comparisonCharts(products: readonly ProductAnalysis[], width: number): Node {
  const chart =
    (title: string, key: "efficiency" | "smoothnessIndex" | "output", text: (value: number) => string) =>
    (width: number): Node => {
      const bars = products.flatMap(({product, before, after}) => [
        {label: `${product.name} today`, value: before[key], text: text(before[key]), isMuted: true},
        {label: `${product.name} new`, value: after[key], text: text(after[key])}
      ]);
      return barChart(bars, {width, title});
    };
  const charts = [
    chart("Line efficiency", "efficiency", (value) => percent(value, 1)),
    chart("Smoothness index (lower is better)", "smoothnessIndex", (value) => fixed(value, 1)),
    chart("Units an hour", "output", (value) => fixed(value, 1))
  ];
  return sideBySide(width, charts, 210);
}

export function paceChart({after, machines, parallel}: ProductAnalysis, width: number): Node {
  const bars = parallel.paces.map((pace, index) => ({
    label: `S${index + 1}: ${after.stations[index].load} ÷ ${machines[index]}`,
    value: pace,
    text: `${short(pace, 1)} s`,
    isMuted: pace < parallel.cycleTime
  }));
  return barChart(bars, {width, title: "Seconds between the units that leave each station"});
}

export function outputTable(products: readonly ProductAnalysis[]): Node {
  return table(
    products,
    [
      textColumn("Units an hour", ({product}) => product.name),
      numberColumn("Today", ({before}) => short(before.output, 2)),
      numberColumn("One machine a station", ({after}) => short(after.output, 2)),
      numberColumn("With the machines", ({parallel}) => html`<strong>${short(parallel.output, 2)}</strong>`),
      numberColumn("Machines", ({parallel}) => parallel.machines)
    ],
    {label: "Output with and without the parallel machines"}
  );
}

export function optimumTable(products: readonly ProductAnalysis[]): Node {
  const best =
    (precedence: Precedence) =>
    ({best}: ProductAnalysis): string =>
      `${best[precedence].cycleTime} s${best[precedence].status === "optimal" ? "" : ", not proven"}`;
  return table(
    products,
    [
      textColumn("Shortest cycle", ({product, after}) => `${product.name}, ${after.stations.length} stations`),
      numberColumn("By the rule", ({after}) => `${after.busiestLoad} s`),
      numberColumn("Best as a chain", best("chain")),
      numberColumn("Best as inferred", best("inferred"))
    ],
    {label: "The proven shortest cycles"}
  );
}

export function itemsTable({product, line, floor}: ProductAnalysis): Node {
  return table(
    product.flows,
    [
      textColumn("Work of", (row) => taskChip(line, row.inferred_element)),
      textColumn("Move", (_, index) => `${floor.flows[index].from} → ${floor.flows[index].to}`),
      numberColumn("A piece (g)", (row) => row.unit_weight),
      numberColumn(`${product.inferred_pieces} pieces (g)`, (_, index) => short(floor.flows[index].weight))
    ],
    {label: "The items that move"}
  );
}

export function todaysFloor({machines}: GarmentData, width: number): Node {
  const kinds = [...new Set(machines.map(({id}) => id.slice(0, 2)))];
  const nameOf = (id: string): string => machines.find((machine) => machine.id === id)?.name ?? id;
  const positions = new Map(machines.map(({id, x, y}) => [id, {x, y}]));
  const colourOf = (id: string): string => paletteColour(9 - kinds.indexOf(id.slice(0, 2)));
  return floorPicture({width: Math.min(width, 400), positions, flows: [], nameOf, colourOf}, "Today's floor");
}

/** How the proposed floor looks, wherever its stations stand. */
export function floorLook(data: GarmentData): Pick<FloorView, "extent" | "unit" | "colourOf" | "nameOf"> {
  const productOf = (key: string): number => data.products.findIndex(({id}) => key.startsWith(stationKey(id, "")));
  return {
    extent: Object.values(paperInputs(data).positions),
    unit: "centimetres",
    colourOf: (key) => paletteColour([3, 0, 2][productOf(key)]),
    nameOf: (key) => `${data.products[productOf(key)].name} station ${key.slice(2)}`
  };
}
