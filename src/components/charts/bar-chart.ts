import {largest} from "../../lib/common/numbers.js";
import {mark} from "../ui/marks.js";
import {INK, LEAST_WIDTH, markedChart, textMark, wrapWords} from "./shape.js";

export interface Bar {
  readonly label: string;
  readonly value: number;
  /** The value as it is written at the bar's end. */
  readonly text: string;
  readonly isMuted?: boolean;
  /** Default: the accent colour, or grey if muted. */
  readonly colour?: string;
}

export interface BarChartOptions {
  readonly width: number;
  /** What the bars measure. */
  readonly title: string;
  /** A value to compare the bars with. */
  readonly limit?: {readonly value: number; readonly text: string};
}

const CHARACTER_WIDTH = 6.2;
const ROW = 30;
const THICKNESS = 21;
const TOP = 24;

/** A few labelled bars, lying down so that their labels read on a phone. */
export function barChart(bars: readonly Bar[], {title, limit, ...options}: BarChartOptions): SVGSVGElement {
  const width = Math.max(LEAST_WIDTH, options.width);
  const widest = (texts: string[]): number => CHARACTER_WIDTH * largest(["", ...texts].map((text) => text.length)) + 12;
  const left = Math.min(width * 0.42, widest(bars.map((bar) => bar.label)));
  const room = Math.max(0, width - left - widest(bars.map((bar) => bar.text)));
  const most = largest([limit?.value ?? 0, ...bars.map(({value}) => value)]) || 1;
  const lengthOf = (value: number): number => (room * Math.max(0, value)) / most;
  const middle = (row: number): number => TOP + ROW * (row + 0.5);
  const foot = TOP + ROW * bars.length;
  const limitAt = left + lengthOf(limit?.value ?? 0);
  // A value that the limit's line would cross is written beyond that line.
  const textStart = (value: number, text: string): number => {
    const end = left + lengthOf(value);
    return 6 + (limit && limitAt > end && limitAt < end + widest([text]) ? limitAt : end);
  };

  return markedChart(
    `${title}. ${bars.map(({label, text}) => `${label}: ${text}`).join("; ")}. ${limit?.text ?? ""}`,
    width,
    foot + (limit ? 20 : 4),
    mark("text", {y: 13, "font-weight": 600}, title),
    bars.map(({label, value, isMuted, colour = isMuted ? INK.line : INK.accentSoft}, row) => [
      textMark(wrapWords(label, (left - 8) / 5.6), left - 8, middle(row), 13, {"text-anchor": "end", fill: INK.muted}),
      mark("rect", {
        x: left,
        y: middle(row) - THICKNESS / 2,
        width: lengthOf(value),
        height: THICKNESS,
        rx: 2,
        fill: colour
      })
    ]),
    limit && [
      mark("line", {class: "limit-line", x1: limitAt, x2: limitAt, y1: TOP, y2: foot}),
      mark("text", {class: "limit-name", x: limitAt, y: foot + 14, "text-anchor": "middle"}, limit.text)
    ],
    bars.map(({value, text}, row) =>
      mark("text", {class: "haloed", x: textStart(value, text), y: middle(row) + 4}, text)
    )
  );
}
