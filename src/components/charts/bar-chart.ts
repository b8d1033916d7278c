import * as Plot from "@observablehq/plot";
import {largest} from "../../lib/common/numbers.js";
import {HALO, INK, plot} from "./plot.js";

export interface Bar {
  /** Unique within the chart. */
  readonly label: string;
  readonly value: number;
  /** The value as it is written at the bar's end. */
  readonly text: string;
  readonly isMuted?: boolean;
}

export interface BarChartOptions {
  readonly width: number;
  /** What the bars measure. */
  readonly title: string;
  /** A value to compare the bars with. */
  readonly limit?: {readonly value: number; readonly text: string};
}

const CHARACTER_WIDTH = 6.2;

/** A few labelled bars, lying down so that their labels read on a phone. */
export function barChart(bars: readonly Bar[], {width, title, limit}: BarChartOptions): SVGSVGElement {
  const widest = (texts: string[]): number => CHARACTER_WIDTH * largest(texts.map((text) => text.length)) + 12;
  const marginLeft = Math.min(width * 0.42, widest(bars.map((bar) => bar.label)));
  const limits = limit ? [limit] : [];
  const marginBottom = limit ? 20 : 4;
  return plot(`${title}. ${bars.map(({label, text}) => `${label}: ${text}`).join("; ")}. ${limit?.text ?? ""}`, {
    width,
    height: 24 + marginBottom + 30 * bars.length,
    marginTop: 24,
    marginBottom,
    marginLeft,
    marginRight: widest(bars.map((bar) => bar.text)),
    x: {axis: null, domain: [0, largest([...bars, ...limits].map(({value}) => value)) || 1]},
    y: {domain: bars.map((bar) => bar.label), padding: 0.3},
    color: {type: "identity"},
    marks: [
      Plot.axisY({label: null, tickSize: 0, tickPadding: 8, lineWidth: Math.max(1, (marginLeft - 8) / 11.5)}),
      Plot.text([title], {frameAnchor: "top-left", dx: -marginLeft, dy: -20, fontWeight: 600}),
      Plot.barX(bars, {x: "value", y: "label", fill: (bar: Bar) => (bar.isMuted ? INK.line : INK.accentSoft), rx: 2}),
      Plot.ruleX(limits, {x: "value", stroke: INK.limit, strokeWidth: 1.5, strokeDasharray: "5 3"}),
      Plot.text(limits, {x: "value", text: "text", frameAnchor: "bottom", dy: 14, fill: INK.limit, fontWeight: 600}),
      Plot.text(bars, {x: "value", y: "label", text: "text", textAnchor: "start", dx: 6, fill: INK.text, ...HALO})
    ]
  });
}
