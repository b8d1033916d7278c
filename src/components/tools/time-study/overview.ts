// All the elements at a glance, with those that need attention marked.
import {html, svg} from "htl";
import {short} from "../../../lib/common/format.js";
import {largest} from "../../../lib/common/numbers.js";
import type {ElementResult, StudyResult} from "../../../lib/study/analyse.js";
import {axisLabel, INK} from "../../charts/plot.js";
import {elementLabel} from "../../charts/study/element-picker.js";
import {timeFormat} from "../../charts/study/time-format.js";
import {button} from "../../ui/controls.js";
import {type Column, numberColumn, table, textColumn} from "../../ui/table.js";
import {answerSentence, concernText} from "./advice.js";

const MOST_ROWS = 200;
const MOST_DOTS = 40;
const SPARK = {width: 120, height: 28};

export function timeColumn(
  title: string,
  key: "mean" | "normalTime" | "standardTime" | "timePerUnit"
): Column<ElementResult> {
  return numberColumn(title, (element) => timeFormat(element)(element[key]));
}

export function overview(study: StudyResult, onlyConcerns: boolean, onPick: (id: string) => void): Node {
  const {elements, unit} = study;
  const rows = elements.filter(({concerns}) => !onlyConcerns || concerns.length > 0);
  const badges = (element: ElementResult): Node =>
    html`<span class="concerns">${
      element.concerns.length === 0
        ? html`<span class="standing ${element.isMean ? "" : "is-good"}">${element.isMean ? "mean only" : "passes"}</span>`
        : element.concerns.map((concern) => html`<span class="standing is-bad">${concernText(concern, element)}</span>`)
    }</span>`;
  const columns: Column<ElementResult>[] = [
    textColumn("Element", (element) => button(elementLabel(element), () => onPick(element.id), "quiet")),
    textColumn("Attention", badges),
    textColumn("Readings", (element) => (element.isMean ? "" : sparkline(element))),
    numberColumn("N", (element) => (element.isMean ? "–" : element.count)),
    numberColumn("N′", ({requiredReadings}) => (requiredReadings === null ? "–" : short(requiredReadings, 1))),
    timeColumn("Observed", "mean"),
    timeColumn("Normal", "normalTime"),
    timeColumn("Standard", "standardTime"),
    timeColumn("A unit", "timePerUnit")
  ];
  const rest = rows.length - MOST_ROWS;
  return html`<div class="study-overview"><p class="answer">${answerSentence(study)}</p>${table(rows.slice(0, MOST_ROWS), columns, {label: axisLabel("The elements and their times", unit)})}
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
