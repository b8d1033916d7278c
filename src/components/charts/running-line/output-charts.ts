// What a simulation measured: its output against the paper's, each station's time, and the output at other settings.
import * as Plot from "@observablehq/plot";
import {percent} from "../../../lib/common/format.js";
import {largest, smallest} from "../../../lib/common/numbers.js";
import {intervalWords, type RateScale, stationName} from "../../../lib/io/write/simulation-words.js";
import type {CurvePoint} from "../../../lib/simulation/curves.js";
import type {Estimate, SimulationResult} from "../../../lib/simulation/model.js";
import {HALO, INK, plot} from "../plot.js";
import {fitted} from "../task-marks.js";
import {stateLooks} from "./looks.js";

export interface OutputBar extends Estimate {
  readonly label: string;
  /** A figure that was not simulated is drawn in grey. */
  readonly isOnPaper?: boolean;
}

/** Bars from zero, each with its interval as a whisker and in figures. */
export function outputChart(bars: readonly OutputBar[], scale: RateScale, width: number): SVGSVGElement {
  const figures = ({mean, low, high}: OutputBar): string =>
    `${scale.format(mean)}${low === high ? "" : ` ± ${scale.format((high - low) / 2)}`}`;
  const description = bars.map(
    (bar) => `${bar.label}: ${scale.format(bar.mean)} ${scale.per}${intervalWords(bar, scale)}.`
  );
  const marginLeft = Math.min(0.36 * width, 12 + 7 * largest(bars.map(({label}) => label.length)));
  const y = (_: OutputBar, index: number): number => index;
  return plot(description.join(" "), {
    width,
    height: 26 * bars.length,
    margin: 0,
    marginLeft,
    marginRight: 92,
    style: {fontSize: "14px"},
    x: {axis: null, domain: [0, largest(bars.map(({high}) => high))]},
    y: {
      type: "band",
      padding: 0.2,
      label: null,
      tickSize: 0,
      tickFormat: (index: number) => fitted(bars[index].label, marginLeft)
    },
    color: {type: "identity"},
    marks: [
      Plot.barX(bars, {x: "mean", y, fill: ({isOnPaper}: OutputBar) => (isOnPaper ? INK.line : INK.accentSoft)}),
      Plot.ruleY(bars, {x1: "low", x2: "high", y, strokeWidth: 2}),
      ...["low", "high"].map((x) => Plot.tickX(bars, {x, y, inset: 5, filter: ({low, high}: OutputBar) => low < high})),
      Plot.text(bars, {x: "high", y, text: figures, textAnchor: "start", dx: 6, fontWeight: 600})
    ]
  });
}

export function sharesChart(result: SimulationResult, width: number): SVGSVGElement {
  const {stations, bottleneck, pace} = result;
  const looks = stateLooks(pace === "paced");
  const parts = stations.flatMap((station, row) => {
    let end = 0;
    return (["starved", "working", "blocked"] as const).map((state) => {
      end += station[state];
      return {
        row,
        ...looks[state],
        start: end - station[state],
        end,
        share: station[state],
        isDark: state === "blocked"
      };
    });
  });
  type Part = (typeof parts)[number];
  const names = stations.map((_, index) => stationName(result, index));
  const marginLeft = Math.min(0.3 * width, 16 + 7 * largest(names.map(({length}) => length)));
  const blame = stations.map(({holdsUp, late}) => holdsUp ?? late ?? 0);
  const rowHeight = stations.length > 12 ? 16 : 26;
  const words = ({label, share}: Part): string => `${label} ${percent(share, 0)}`;
  const room = ({share}: Part): number => share * (width - marginLeft - 60);
  const description = names.map(
    (name, row) =>
      `Station ${name}: ${parts
        .slice(3 * row, 3 * row + 3)
        .map(words)
        .join(", ")}.`
  );
  return plot(description.join(" "), {
    width,
    height: 20 + rowHeight * stations.length,
    margin: 0,
    marginTop: 20,
    marginLeft,
    marginRight: 60,
    x: {axis: null, domain: [0, 1]},
    y: {
      type: "band",
      padding: 0.14,
      label: null,
      tickSize: 0,
      tickFormat: (row: number) => fitted(names[row], marginLeft)
    },
    color: {type: "identity"},
    marks: [
      Plot.barX(parts, {x1: "start", x2: "end", y: "row", fill: "colour", title: words}),
      Plot.text(
        parts.filter((part) => room(part) >= 26),
        {
          x: ({start, end}: Part) => (start + end) / 2,
          y: "row",
          text: (part: Part) => (room(part) >= 84 ? words(part) : percent(part.share, 0)),
          fill: ({isDark}: Part) => (isDark && pace === "paced" ? INK.text : INK.onTask),
          pointerEvents: "none"
        }
      ),
      Plot.text([pace === "paced" ? "Late" : "Holds up"], {frameAnchor: "top-right", dx: 60, dy: -16, fill: INK.muted}),
      ...[false, true].map((isBottleneck) =>
        Plot.text(blame, {
          filter: (_, row) => (row === bottleneck - 1) === isBottleneck,
          x: 1,
          y: (_, row) => row,
          text: (share: number) => percent(share, pace === "paced" ? 1 : 0),
          textAnchor: "end",
          dx: 60,
          fontWeight: isBottleneck ? 700 : 400
        })
      )
    ]
  });
}

/** The output at each buffer size, or at each cycle of a paced line. `current` marks the setting in force. */
export function curveChart(
  points: readonly CurvePoint[],
  {label, scale, width, current}: {label: string; scale: RateScale; width: number; current?: {at: number; mean: number}}
): SVGSVGElement {
  const {period, per, format} = scale;
  const rate = (key: "mean" | "low" | "high" | "paper") => (point: CurvePoint) => point[key] * period;
  const [least, most] = [smallest(points.map(rate("low"))), largest(points.map(rate("paper")))];
  const isWhole = points.every(({at}) => Number.isInteger(at));
  const marked = current && current.at >= points[0].at && current.at <= points[points.length - 1].at ? [current] : [];
  const description = `Units ${per} by ${label.toLowerCase()}. ${points.map(({at, mean}) => `${Number(at.toPrecision(4))}: ${format(mean)}`).join(", ")}.`;
  return plot(description, {
    width,
    height: 190,
    marginTop: 26,
    marginRight: 14,
    marginBottom: 36,
    x: {label, labelArrow: "none", ticks: 6, tickFormat: isWhole ? "d" : undefined},
    y: {
      label: `Units ${per}`,
      labelArrow: "none",
      grid: true,
      ticks: 4,
      nice: true,
      domain: [Math.min(least, 0.9 * most), most]
    },
    marks: [
      Plot.lineY(points, {x: "at", y: rate("paper"), stroke: INK.limit, strokeDasharray: "5 3"}),
      Plot.text(points.slice(-1), {
        x: "at",
        y: rate("paper"),
        text: () => "on paper",
        fill: INK.limit,
        textAnchor: "end",
        dy: -10,
        ...HALO
      }),
      Plot.areaY(points, {x: "at", y1: rate("low"), y2: rate("high"), fill: INK.accentSoft, fillOpacity: 0.5}),
      Plot.lineY(points, {x: "at", y: rate("mean"), stroke: INK.accent, strokeWidth: 2}),
      Plot.dot(marked, {x: "at", y: ({mean}) => mean * period, r: 5, fill: INK.accent, stroke: INK.paper})
    ]
  });
}
