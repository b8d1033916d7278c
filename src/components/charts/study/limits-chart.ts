// What the control charts of readings and of subgroups share: points in order, between two limits.
import * as Plot from "@observablehq/plot";
import {largest, smallest} from "../../../lib/common/numbers.js";
import {axisLabel, HALO, INK, plot, withAttributes} from "../plot.js";

export interface StudyChartOptions {
  readonly width: number;
  readonly height?: number;
  readonly unit?: string;
}

export interface ChartedPoint {
  /** From 1. */
  readonly position: number;
  readonly value: number;
  /** What is written beside it when it lies outside. */
  readonly text: string;
  readonly state: "inside" | "outside" | "struck";
}

export interface LimitsChart {
  readonly description: string;
  /** What a point is: "Reading". */
  readonly noun: string;
  /** The number of positions, empty ones included. */
  readonly length: number;
  readonly points: readonly ChartedPoint[];
  readonly mean: number;
  /** The lower and the upper, or none. */
  readonly limits: readonly number[];
  readonly time: (value: number) => string;
}

const LABEL_HEIGHT = 13;
const MOST_LABELLED = 6;

/** A point outside is a cross. A struck one is a ring, and is drawn at the edge if it lies off the scale. */
export function limitsChart(chart: LimitsChart, {width, height = 230, unit}: StudyChartOptions): SVGSVGElement {
  const {description, noun, length, points, mean, limits, time} = chart;
  const [inside, outside, struck] = ["inside", "outside", "struck"].map((wanted) =>
    points.filter(({state}) => state === wanted)
  );
  const standing = points.filter(({state}) => state !== "struck");
  const values = [...standing.map(({value}) => value), ...limits];
  const margin = (largest(values) - smallest(values)) * 0.08 || mean * 0.1 || 1;
  const domain = [smallest(values) - margin, largest(values) + margin];
  const pixelsToLimit = ((limits[1] - mean) / (domain[1] - domain[0])) * (height - 60);
  // Limits that crowd the mean get their labels pushed apart.
  const lift = Math.max(0, LABEL_HEIGHT - pixelsToLimit) || 0;
  const label = (text: string, y: number, fill: string, dy = 0): Plot.Markish =>
    Plot.text([`${text} ${time(y)}`], {y, frameAnchor: "right", textAnchor: "start", dx: 5, dy, fill});
  const at = {x: "position", y: ({value}: ChartedPoint) => Math.min(domain[1], Math.max(domain[0], value))};
  const dots = (data: readonly ChartedPoint[], options: Plot.DotOptions): Plot.Markish =>
    Plot.dot(data, {
      ...at,
      title: ({position, value}: ChartedPoint) => `${noun} ${position}: ${time(value)}`,
      render: withAttributes(data, ({position}) => ({[`data-${noun.toLowerCase()}`]: position})),
      ...options
    });
  const labels = (data: readonly ChartedPoint[], options: Plot.TextOptions): Plot.Markish =>
    Plot.text(data.length > MOST_LABELLED ? [] : data, {...at, text: "text", lineAnchor: "top", dy: 7, ...options});

  return plot(description, {
    width,
    height,
    marginTop: 26,
    marginBottom: 34,
    marginLeft: 40,
    marginRight: 44 + 6.5 * time(domain[1]).length,
    x: {
      domain: [0.5, length + 0.5],
      label: noun,
      labelArrow: "none",
      labelAnchor: "center",
      ticks: Math.min(length, width / 60),
      tickFormat: (position: number) => (Number.isInteger(position) ? position : ""),
      tickSize: 0
    },
    y: {domain, label: axisLabel("Time", unit), labelArrow: "none", ticks: 4, tickSize: 0},
    marks: [
      Plot.rect(limits.slice(1), {y1: limits[0], y2: limits[1], fill: INK.idle}),
      Plot.ruleY(limits, {stroke: INK.limit, strokeWidth: 1.5, strokeDasharray: "5 3"}),
      Plot.ruleY([mean], {stroke: INK.muted}),
      Plot.line(standing, {x: "position", y: "value", stroke: INK.accentSoft}),
      dots(inside, {r: points.length > 60 ? 1.5 : 3.5, fill: INK.accent}),
      dots(outside, {r: 6, symbol: "times", stroke: INK.bad, strokeWidth: 2.5}),
      labels(outside, {fill: INK.bad, fontWeight: 600}),
      struck.length > 0
        ? [dots(struck, {r: 3.5, fill: INK.paper, stroke: INK.muted}), labels(struck, {fill: INK.muted, ...HALO})]
        : [],
      label("mean", mean, INK.text),
      limits.length > 0 ? [label("lower", limits[0], INK.limit, lift), label("upper", limits[1], INK.limit, -lift)] : []
    ]
  });
}
