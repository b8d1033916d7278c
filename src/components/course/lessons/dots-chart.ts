// Readings between control limits, on a scale that stands still, so that a reading can be dragged along it.
import {html} from "htl";
import {fixed, listed, short} from "../../../lib/common/format.js";
import {chartSvg, INK, LEAST_WIDTH, shape} from "../../charts/shape.js";

export interface Dots {
  /** What a dot is, such as "Reading". */
  readonly name: string;
  readonly values: readonly number[];
  readonly centre: number;
  readonly limits: readonly [lower: number, upper: number];
  /** The positions of the dots beyond the limits. */
  readonly outside: readonly number[];
  readonly scale: readonly [lowest: number, highest: number];
  readonly width: number;
}

const HEIGHT = 230;
const MARGIN = {left: 30, right: 74, top: 24, bottom: 36};
const PLOTTED = HEIGHT - MARGIN.top - MARGIN.bottom;
const LABEL_HEIGHT = 13;

export function dotsChart({
  name,
  values,
  centre,
  limits,
  outside,
  scale: [lowest, highest],
  ...given
}: Dots): SVGSVGElement {
  const width = Math.max(LEAST_WIDTH, given.width);
  const right = width - MARGIN.right;
  const x = (index: number): number => MARGIN.left + ((index + 0.5) * (right - MARGIN.left)) / values.length;
  const y = (value: number): number =>
    MARGIN.top + PLOTTED * Math.min(1, Math.max(0, (highest - value) / (highest - lowest)));
  const across = (value: number): Record<string, number> => ({x1: MARGIN.left, x2: right, y1: y(value), y2: y(value)});
  const label = (text: string, value: number, at: number, fill: string): SVGElement =>
    shape("text", {x: right + 5, y: at + 4, fill}, `${text} ${fixed(value, 1)}`);
  const ticks = [lowest, (lowest + highest) / 2, highest];
  const found = outside.length > 0 ? `Outside: ${listed(outside.map((index) => index + 1))}.` : "None lies outside.";

  return chartSvg(
    `${name}s of ${listed(values.map((value) => short(value, 2)))} s, with limits at ${listed(limits.map((limit) => fixed(limit, 1)))} s. ${found}`,
    width,
    HEIGHT,
    shape("text", {y: 11, fill: INK.muted}, "Time (s)"),
    ticks.map((tick) =>
      shape("text", {x: MARGIN.left - 6, y: y(tick) + 4, "text-anchor": "end", fill: INK.muted}, short(tick))
    ),
    shape("rect", {
      x: MARGIN.left,
      width: right - MARGIN.left,
      y: y(limits[1]),
      height: y(limits[0]) - y(limits[1]),
      fill: INK.idle
    }),
    limits.map((limit) => shape("line", {class: "limit-line", ...across(limit)})),
    shape("line", {...across(centre), stroke: INK.muted}),
    label("mean", centre, y(centre), INK.text),
    label("lower", limits[0], Math.max(y(limits[0]), y(centre) + LABEL_HEIGHT), INK.limit),
    label("upper", limits[1], Math.min(y(limits[1]), y(centre) - LABEL_HEIGHT), INK.limit),
    shape("polyline", {
      points: values.map((value, index) => `${x(index)},${y(value)}`).join(" "),
      fill: "none",
      stroke: INK.accentSoft
    }),
    shape("text", {x: (MARGIN.left + right) / 2, y: HEIGHT - 3, "text-anchor": "middle", fill: INK.muted}, name),
    values.map((value, index) => [
      shape("text", {x: x(index), y: HEIGHT - 19, "text-anchor": "middle", fill: INK.muted}, `${index + 1}`),
      shape(
        "g",
        {"data-dot": index, transform: `translate(${x(index)} ${y(value)})`},
        shape("circle", {r: 16, fill: "transparent"}),
        outside.includes(index)
          ? shape("path", {d: "M-6 -6L6 6M6 -6L-6 6", stroke: INK.bad, "stroke-width": 3})
          : shape("circle", {r: 6, fill: INK.accent}),
        shape("text", {class: "haloed", y: -11, "text-anchor": "middle"}, short(value, 2))
      )
    ])
  );
}

/** The same chart, whose dots follow the pointer in whole seconds. Make it once, and `show` it each change. */
export function draggableDots(onDrag: (index: number, value: number) => void): HTMLElement & {show(dots: Dots): void} {
  const holder = html`<div class="draggable-dots"></div>`;
  let shown: Dots | undefined;
  let held: number | undefined;
  // The holder captures the pointer, because the dot itself is drawn anew at each move.
  holder.onpointerdown = (event): void => {
    const dot = (event.target as Element).closest<SVGElement>("[data-dot]");
    held = dot ? Number(dot.dataset.dot) : undefined;
    if (dot) holder.setPointerCapture(event.pointerId);
  };
  holder.onpointermove = ({clientY}): void => {
    const frame = holder.firstElementChild?.getBoundingClientRect();
    if (held === undefined || !shown || !frame) return;
    const [lowest, highest] = shown.scale;
    const down = (((clientY - frame.top) * HEIGHT) / frame.height - MARGIN.top) / PLOTTED;
    onDrag(held, Math.round(highest - Math.min(1, Math.max(0, down)) * (highest - lowest)));
  };
  holder.addEventListener("lostpointercapture", () => {
    held = undefined;
  });
  // Browsers ignore `touch-action` on the parts of an SVG, and would scroll the page instead.
  holder.addEventListener("touchstart", (event) => held !== undefined && event.preventDefault(), {passive: false});
  return Object.assign(holder, {
    show(dots: Dots): void {
      shown = dots;
      holder.replaceChildren(dotsChart(dots));
    }
  });
}
