// All the elements at a glance, with those that need attention marked.
import {html, svg} from "htl";
import {count, listed, short} from "../../../lib/common/format.js";
import {largest} from "../../../lib/common/numbers.js";
import type {OutputRows} from "../../../lib/io/write/write-table.js";
import type {Concern, ElementResult, StudyResult} from "../../../lib/study/analyse.js";
import {axisLabel, INK} from "../../charts/plot.js";
import {elementLabel} from "../../charts/study/element-picker.js";
import {timeFormat} from "../../charts/study/time-format.js";
import {button} from "../../ui/controls.js";
import {stats} from "../../ui/stats.js";
import {type Column, numberColumn, table, textColumn} from "../../ui/table.js";

const MOST_ROWS = 200;
const MOST_DOTS = 40;
const SPARK = {width: 120, height: 28};

function concernText(concern: Concern, {outliers, moreReadings}: ElementResult): string {
  return {
    outliers: count(outliers.length, "outlier"),
    "too-few-readings": `take ${short(moreReadings)} more`,
    "uneven-subgroups": "a subgroup is off",
    "not-normal": "not normal"
  }[concern];
}

export function overview(study: StudyResult, onlyConcerns: boolean, onPick: (id: string) => void): Node {
  const {elements, timePerUnit, unit} = study;
  const flagged = elements.filter(({concerns}) => concerns.length > 0);
  const rows = onlyConcerns ? flagged : elements;
  const badges = (element: ElementResult): Node =>
    html`<span class="concerns">${
      element.concerns.length === 0
        ? html`<span class="standing is-good">passes</span>`
        : element.concerns.map((concern) => html`<span class="standing is-bad">${concernText(concern, element)}</span>`)
    }</span>`;
  const time = (title: string, key: "mean" | "normalTime" | "standardTime" | "timePerUnit"): Column<ElementResult> =>
    numberColumn(title, (element) => timeFormat(element)(element[key]));
  const columns: Column<ElementResult>[] = [
    textColumn("Element", (element) => button(elementLabel(element), () => onPick(element.id), "quiet")),
    textColumn("Attention", badges),
    textColumn("Readings", sparkline),
    numberColumn("N", (element) => element.count),
    numberColumn("N′", ({requiredReadings}) => (requiredReadings === null ? "–" : short(requiredReadings, 1))),
    time("Mean", "mean"),
    time("Normal", "normalTime"),
    time("Standard", "standardTime"),
    time("A unit", "timePerUnit")
  ];
  const rest = rows.length - MOST_ROWS;
  return html`<div class="study-overview">${stats([
    {label: "Standard time of a unit", value: `${timeFormat({mean: timePerUnit})(timePerUnit)} ${unit ?? ""}`},
    {label: "Need attention", value: `${short(flagged.length)} of ${short(elements.length)}`},
    {label: "Cycles still to time", value: short(largest(elements.map(({moreReadings}) => moreReadings)))}
  ])}${table(rows.slice(0, MOST_ROWS), columns, {label: axisLabel("The elements and their times", unit)})}
    ${rest > 0 ? html`<p class="hint">And ${short(rest)} more, which the list below and the downloads have.</p>` : null}</div>`;
}

// A control chart in small. The same row says in words what it shows.
function sparkline({readings, rounds, mean, upperLimit}: ElementResult): Node {
  const {width, height} = SPARK;
  const outside = new Set(rounds.flatMap((round) => round.outside));
  const band = (upperLimit ?? mean) - mean;
  const reach = largest([band, ...readings.map((reading) => Math.abs((reading ?? mean) - mean))]) || 1;
  const y = (offset: number): number => height / 2 - (offset / reach) * (height / 2 - 3);
  const points = readings.flatMap((reading, cycle) =>
    reading === null
      ? []
      : {x: ((cycle + 0.5) * width) / readings.length, y: y(reading - mean), isOutside: outside.has(cycle)}
  );
  return svg`<svg width=${width} height=${height} aria-hidden="true">
    <rect width=${width} y=${y(band)} height=${y(-band) - y(band)} fill=${INK.idle} />
    <polyline points=${points.map(({x, y}) => `${x},${y}`).join(" ")} fill="none" stroke=${INK.accent} />
    ${points
      .filter(({isOutside}) => isOutside)
      .slice(0, MOST_DOTS)
      .map(({x, y}) => svg`<circle cx=${x} cy=${y} r="3" fill=${INK.bad} />`)}
  </svg>`;
}

/** The results and the conventions behind them, as sheets to download. */
export function resultSheets({elements, conventions, unit}: StudyResult): Record<string, OutputRows> {
  const time = (title: string): string => axisLabel(title, unit);
  const cells = (element: ElementResult): Record<string, string | number | null | undefined> => ({
    Element: element.id,
    Name: element.name,
    N: element.count,
    [time("Mean")]: element.mean,
    [time("Deviation")]: element.sd,
    [time("Lower limit")]: element.lowerLimit,
    [time("Upper limit")]: element.upperLimit,
    Outliers: listed(element.outliers, Infinity),
    "N′": element.requiredReadings,
    "More readings": element.moreReadings,
    "Anderson–Darling A²": element.andersonDarling.statistic,
    "Anderson–Darling p": element.andersonDarling.p,
    "Lilliefors D": element.lilliefors.statistic,
    "Lilliefors p (0.2 is a lower bound)": element.lilliefors.p,
    Rating: element.rating,
    Allowance: element.allowance,
    [time("Normal time")]: element.normalTime,
    [time("Standard time")]: element.standardTime,
    "Times a unit": element.frequency,
    [time("Time a unit")]: element.timePerUnit
  });
  return {
    Results: [
      Object.keys(cells(elements[0])),
      ...elements.map((element) => Object.values(cells(element)).map((cell) => cell ?? ""))
    ],
    Conventions: [
      ["Setting", "Value"],
      ...Object.entries(conventions).map(([name, value]) => [name, typeof value === "boolean" ? String(value) : value])
    ]
  };
}
