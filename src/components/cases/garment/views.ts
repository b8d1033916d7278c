// The tables and pictures that only the garment page has.
import {html} from "htl";
import type {ProductAnalysis} from "../../../lib/cases/garment/analysis.js";
import type {GarmentData} from "../../../lib/cases/garment/data.js";
import type {Spread, WorkedStudy} from "../../../lib/cases/garment/time-study.js";
import {count, fixed, percent, short} from "../../../lib/common/format.js";
import {largest, smallest} from "../../../lib/common/numbers.js";
import type {BalanceResult} from "../../../lib/line/result.js";
import {type Reading, takenReadings} from "../../../lib/study/model.js";
import {barChart} from "../../charts/bar-chart.js";
import {chartSvg, INK, LEAST_WIDTH, shape} from "../../charts/shape.js";
import {groupTasks, taskChip} from "../../charts/task-marks.js";
import {sideBySide} from "../../ui/figure.js";
import {numberColumn, table, textColumn, withIndonesian} from "../../ui/table.js";
import {GARMENT_GROUPS} from "./drawing.js";

/** The three products number their elements alike, so an element is known by its name. */
export function colourByPart({products}: GarmentData): void {
  const byName = new Map(products.flatMap(({elements}) => elements.map((element) => [element.name, element])));
  groupTasks({
    groups: GARMENT_GROUPS,
    rest: GARMENT_GROUPS.at(-1),
    groupOf: ({name = ""}) => byName.get(name)?.group || GARMENT_GROUPS.at(-1),
    shortName: ({name = ""}) => byName.get(name)?.short_name
  });
}

export function elementsTable({product, line}: ProductAnalysis): Node {
  const nameOf = ({name, name_id, name_basis}: (typeof product.elements)[number]): unknown => {
    if (name_basis === "missing") return "not named in our copy";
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

/** The readings as dots, with their own limits and the wider ones that the paper prints. */
export function limitsChart(readings: readonly Reading[], {fromSums, asDeviation}: WorkedStudy, width: number): Node {
  const taken = takenReadings(readings);
  const bands = [
    {name: "Limits from these readings", ...fromSums},
    {name: "Limits with the paper's σ", ...asDeviation}
  ];
  const ends = [...taken, ...bands.flatMap(({lowerLimit, upperLimit}) => [lowerLimit, upperLimit])];
  const [least, most] = [smallest(ends), largest(ends)];
  const x = (time: number): number => 44 + ((time - least) / (most - least)) * Math.max(0, width - 88);
  const described = bands.map(
    ({name, lowerLimit, upperLimit}) => `${name}: ${fixed(lowerLimit)} to ${fixed(upperLimit)} s.`
  );
  return chartSvg(
    described.join(" "),
    Math.max(LEAST_WIDTH, width),
    116,
    bands.map(({name, lowerLimit, upperLimit}, row) => {
      const [y, height] = row === 0 ? [18, 44] : [90, 22];
      return [
        shape("text", {y: y - 6, "font-weight": 600}, `${name} (s)`),
        shape("rect", {
          x: x(lowerLimit),
          y,
          width: x(upperLimit) - x(lowerLimit),
          height,
          rx: 2,
          fill: row === 0 ? INK.accentSoft : INK.line
        }),
        shape("text", {x: x(lowerLimit) - 5, y: y + height / 2 + 4, "text-anchor": "end"}, fixed(lowerLimit, 1)),
        shape("text", {x: x(upperLimit) + 5, y: y + height / 2 + 4}, fixed(upperLimit, 1))
      ];
    }),
    // Equal readings are stacked.
    taken.map((time, turn) => {
      const below = taken.slice(0, turn).filter((other) => other === time).length;
      return shape(
        "circle",
        {cx: x(time), cy: 55 - 9 * Math.min(below, 4), r: 3.5},
        shape("title", {}, `${short(time)} s`)
      );
    })
  );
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
    chart("Pieces an hour", "output", (value) => fixed(value, 1))
  ];
  return sideBySide(width, charts, 210);
}

export function outputTable(products: readonly ProductAnalysis[]): Node {
  return table(
    products,
    [
      textColumn("Pieces an hour", ({product}) => product.name),
      numberColumn("Today", ({before}) => short(before.output, 2)),
      numberColumn("One machine a station", ({after}) => short(after.output, 2)),
      numberColumn("With the machines", ({parallel}) => html`<strong>${short(parallel.output, 2)}</strong>`),
      numberColumn("Machines", ({parallel}) => parallel.machines)
    ],
    {label: "Output with and without the parallel machines"}
  );
}

export function optimumTable(products: readonly ProductAnalysis[]): Node {
  const cycle = ({cycleTime, status}: BalanceResult): string =>
    `${short(cycleTime, 1)} s${status === "optimal" ? "" : ", not proven"}`;
  return table(
    products,
    [
      textColumn(
        "Bottleneck time",
        ({product, after}) => `${product.name}, ${count(after.stations.length, "station")}`
      ),
      numberColumn("By the rule", ({after}) => `${after.busiestLoad} s`),
      numberColumn("Best as a chain", ({best}) => cycle(best.chain)),
      numberColumn("Best as inferred", ({best}) => cycle(best.inferred))
    ],
    {label: "The shortest cycles"}
  );
}
