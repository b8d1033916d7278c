import * as Plot from "@observablehq/plot";
import {count, listed} from "../../../lib/common/format.js";
import {largest, smallest} from "../../../lib/common/numbers.js";
import type {ElementResult} from "../../../lib/study/analyse.js";
import {axisLabel, INK, plot} from "../plot.js";
import {timeFormat} from "./time-format.js";

export interface StudyChartOptions {
  readonly width: number;
  readonly height?: number;
  readonly unit?: string;
}

interface Point {
  readonly cycle: number;
  readonly value: number;
  readonly isOutlier: boolean;
}

const LABEL_HEIGHT = 13;
const MOST_LABELLED = 6;

/** The readings in the order they were taken, between the control limits. An outlier is a cross. */
export function controlChart(element: ElementResult, {width, height = 230, unit}: StudyChartOptions): SVGSVGElement {
  const {readings, rounds, mean, lowerLimit, upperLimit} = element;
  const time = timeFormat(element);
  const outside = new Set(rounds.flatMap((round) => round.outside));
  const points = readings.flatMap((value, index): Point[] =>
    value === null ? [] : [{cycle: index + 1, value, isOutlier: outside.has(index)}]
  );
  const outliers = points.filter(({isOutlier}) => isOutlier);
  const limits = element.sd && lowerLimit !== null && upperLimit !== null ? [lowerLimit, upperLimit] : [];
  const values = [...points.map(({value}) => value), ...limits];
  const margin = (largest(values) - smallest(values)) * 0.08 || mean * 0.1 || 1;
  const domain = [smallest(values) - margin, largest(values) + margin];
  const pixelsToLimit = ((limits[1] - mean) / (domain[1] - domain[0])) * (height - 60);
  // Limits that crowd the mean get their labels pushed apart.
  const lift = Math.max(0, LABEL_HEIGHT - pixelsToLimit) || 0;
  const label = (text: string, y: number, fill: string, dy = 0): Plot.Markish =>
    Plot.text([`${text} ${time(y)}`], {y, frameAnchor: "right", textAnchor: "start", dx: 5, dy, fill});
  const at = {x: "cycle", y: "value", title: ({cycle, value}: Point) => `Reading ${cycle}: ${time(value)}`};

  return plot(describe(element), {
    width,
    height,
    marginTop: 26,
    marginBottom: 34,
    marginLeft: 40,
    marginRight: 44 + 6.5 * time(domain[1]).length,
    x: {
      domain: [0.5, readings.length + 0.5],
      label: "Reading",
      labelArrow: "none",
      labelAnchor: "center",
      ticks: Math.min(readings.length, width / 60),
      tickFormat: (cycle: number) => (Number.isInteger(cycle) ? cycle : ""),
      tickSize: 0
    },
    y: {domain, label: axisLabel("Time", unit), labelArrow: "none", ticks: 4, tickSize: 0},
    marks: [
      Plot.rect(limits.slice(1), {y1: limits[0], y2: limits[1], fill: INK.idle}),
      Plot.ruleY(limits, {stroke: INK.limit, strokeWidth: 1.5, strokeDasharray: "5 3"}),
      Plot.ruleY([mean], {stroke: INK.muted}),
      Plot.line(points, {x: "cycle", y: "value", stroke: INK.accentSoft}),
      Plot.dot(
        points.filter(({isOutlier}) => !isOutlier),
        {...at, r: points.length > 60 ? 1.5 : 3.5, fill: INK.accent}
      ),
      Plot.dot(outliers, {...at, r: 6, symbol: "times", stroke: INK.bad, strokeWidth: 2.5}),
      Plot.text(outliers.length > MOST_LABELLED ? [] : outliers, {
        x: "cycle",
        y: "value",
        text: ({value}: Point) => String(value),
        lineAnchor: "top",
        dy: 7,
        fill: INK.bad,
        fontWeight: 600
      }),
      label("mean", mean, INK.text),
      limits.length > 0 ? [label("lower", limits[0], INK.limit, lift), label("upper", limits[1], INK.limit, -lift)] : []
    ]
  });
}

function describe(element: ElementResult): string {
  const {id, count: readings, mean, lowerLimit, upperLimit, outliers} = element;
  const time = timeFormat(element);
  const limits = lowerLimit === null ? "" : `, limits ${time(lowerLimit)} and ${time(upperLimit)}`;
  const found = outliers.length === 0 ? "None lies outside." : `Outside: ${listed(outliers)}.`;
  return `Control chart of element ${id}: ${count(readings, "reading")}, mean ${time(mean)}${limits}. ${found}`;
}
