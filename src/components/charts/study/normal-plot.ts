import * as Plot from "@observablehq/plot";
import type {ElementResult} from "../../../lib/study/analyse.js";
import {formatP, normalScores} from "../../../lib/study/normality.js";
import {axisLabel, INK, plot} from "../plot.js";
import type {StudyChartOptions} from "./limits-chart.js";

/** The readings in rising order against where normal ones would lie. Normal readings follow the line. */
export function normalPlot(element: ElementResult, {width, height = 230, unit}: StudyChartOptions): SVGSVGElement {
  const {id, kept, mean, sd, andersonDarling, lilliefors} = element;
  const points = normalScores(kept);
  const reach = Math.max(2, -points[0].score);
  const ends = [-reach, reach].map((score) => ({score, value: mean + score * (sd ?? 0)}));
  const margin = mean * 0.1 || 1;
  const tests = `Anderson–Darling p: ${formatP(andersonDarling)}. Lilliefors p: ${formatP(lilliefors)}.`;
  return plot(`Normal plot of element ${id}. ${tests}`, {
    width,
    height,
    marginTop: 26,
    marginBottom: 34,
    marginLeft: 40,
    marginRight: 8,
    inset: 8,
    x: {label: "Expected if normal (σ)", labelArrow: "none", labelAnchor: "center", ticks: 5, tickSize: 0},
    y: {
      domain: sd ? undefined : [mean - margin, mean + margin],
      label: axisLabel("Time", unit),
      labelArrow: "none",
      ticks: 4,
      tickSize: 0
    },
    marks: [
      Plot.frame({stroke: INK.line}),
      Plot.line(ends, {x: "score", y: "value", stroke: INK.muted, strokeWidth: 1}),
      Plot.dot(points, {x: "score", y: "value", r: points.length > 60 ? 1.5 : 3.5, fill: INK.accent, title: "value"})
    ]
  });
}
