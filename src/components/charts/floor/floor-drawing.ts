// A floor to scale: a grid, the places, the departments, and an arrow for each flow.
import * as Plot from "@observablehq/plot";
import {short} from "../../../lib/common/format.js";
import {largest, smallest} from "../../../lib/common/numbers.js";
import {type Distance, distanceBetween, type Point} from "../../../lib/layout/distance.js";
import type {DistanceMatrix, Flow, Place} from "../../../lib/layout/floor.js";
import {type Handling, handlingMoment, type Move, type Positions, placementMoment} from "../../../lib/layout/moment.js";
import {nearestTo} from "../../../lib/layout/rearrange.js";
import {INK, plot} from "../plot.js";
import {shape} from "../shape.js";
import {paletteColour} from "../task-marks.js";

export interface FloorView {
  readonly width: number;
  /** Default: 460 px. */
  readonly mostHeight?: number;
  readonly positions: Positions;
  readonly flows: readonly Flow[];
  readonly distance?: Distance;
  /** Given places, between which departments change. Without them a department may stand anywhere. */
  readonly places?: readonly Place[];
  /** Measured distances between the places. The plan is then a sketch, without a scale. */
  readonly distances?: DistanceMatrix;
  /** Points that fix the part of the floor shown, and the size of the boxes. Default: the places, or the positions. */
  readonly extent?: readonly Point[];
  readonly pinned?: readonly string[];
  /** The unit of the coordinates. */
  readonly unit?: string;
  readonly colourOf?: (department: string) => string;
  /** Arrows take the colour of where they start, unless they are plain. */
  readonly hasPlainArrows?: boolean;
  /** A department's full name, where the plan shows a short one. */
  readonly nameOf?: (department: string) => string;
}

/** How the floor maps to the picture. */
export interface FloorFrame {
  readonly chart: SVGSVGElement;
  /** A department's half width and half height, in pixels. */
  readonly half: Point;
  toPixels(point: Point): Point;
  /** The nearest point of the floor that is shown. */
  toFloor(pixel: Point): Point;
}

const MARGIN = {marginLeft: 38, marginRight: 6, marginTop: 6, marginBottom: 22};
const MOST_HEIGHT = 460;
const BEND = 0.18;
export const MOST_ARROWS = 120;

export const FLOOR_KEY = [
  {label: "department", colour: paletteColour(0)},
  {label: "flow: a wider arrow carries more", colour: INK.accentSoft, mark: "line"},
  {label: "free place", colour: INK.muted, mark: "dashes"},
  {label: "pinned", colour: INK.limit, mark: "dot"}
] as const;

/** Measured distances hold only between places, so a department that is being dragged counts as at the nearest. */
export function handlingOf({flows, places = [], distances, distance}: FloorView, positions: Positions): Handling {
  if (!distances) return handlingMoment(flows, positions, distance);
  const placement = [...positions].map(([department, at]) => [department, nearestTo(at, places)?.id]);
  return placementMoment({flows, places, distances}, Object.fromEntries(placement));
}

export function floorFrame(view: FloorView, description: string): FloorFrame {
  const points = view.extent ?? view.places ?? [...view.positions.values()];
  const gaps = points.flatMap((one, index) =>
    points.slice(0, index).map((other) => distanceBetween(one, other, "chebyshev"))
  );
  const closest = smallest(gaps.filter((gap) => gap > 0));
  const gap = Number.isFinite(closest) ? closest : 1;
  const ends = (axis: keyof Point): number[] =>
    [smallest, largest].map((end) => end(points.map((point) => point[axis])));
  const [xs, ys] = [ends("x"), ends("y")];
  const border = Math.max(0.6 * gap, 0.06 * Math.max(xs[1] - xs[0], ys[1] - ys[0]));
  const room = view.width - MARGIN.marginLeft - MARGIN.marginRight;
  const scale = Math.min(
    room / (xs[1] - xs[0] + 2 * border),
    (view.mostHeight ?? MOST_HEIGHT) / (ys[1] - ys[0] + 2 * border)
  );
  const depth = Math.max(60, scale * (ys[1] - ys[0] + 2 * border));
  const around = ([low, high]: number[], pixels: number): number[] =>
    [-1, 1].map((side) => (low + high + (side * pixels) / scale) / 2);
  const [x, y] = [around(xs, room), around(ys, depth)];

  const chart = grid(description, {
    width: view.width,
    height: depth + MARGIN.marginTop + MARGIN.marginBottom,
    ...MARGIN,
    x: view.distances
      ? {domain: x, axis: null}
      : {domain: x, ticks: room / 80, tickSize: 0, tickPadding: 6, grid: true},
    y: view.distances ? {domain: y, axis: null} : {domain: y, ticks: depth / 80, tickSize: 0, grid: true}
  });
  const longestName = largest([2, ...[...view.positions.keys()].map((name) => name.length)]);
  // Boxes leave room for an arrow between them, unless that would make them too small to read.
  const allowed = Math.max(0.36 * gap * scale, Math.min(13, 0.45 * gap * scale), 7);
  const halfWidth = Math.min(allowed, 10 + 3.8 * longestName, 60);
  const within = (value: number, [low, high]: number[]): number =>
    Math.min(high - 7 / scale, Math.max(low + 7 / scale, value));
  return {
    chart,
    half: {x: halfWidth, y: Math.min(halfWidth, 16)},
    toPixels: (point) => ({
      x: MARGIN.marginLeft + (point.x - x[0]) * scale,
      y: MARGIN.marginTop + (y[1] - point.y) * scale
    }),
    toFloor: (pixel) => ({
      x: within(x[0] + (pixel.x - MARGIN.marginLeft) / scale, x),
      y: within(y[1] - (pixel.y - MARGIN.marginTop) / scale, y)
    })
  };
}

let lastGrid: {readonly key: string; readonly chart: SVGSVGElement} | undefined;

/** The grid seldom changes while departments and flows do, and copying it is far quicker than plotting it. */
function grid(description: string, options: Plot.PlotOptions): SVGSVGElement {
  const key = JSON.stringify(options);
  if (lastGrid?.key !== key) lastGrid = {key, chart: plot("", {...options, marks: [Plot.frame({stroke: INK.line})]})};
  const chart = lastGrid.chart.cloneNode(true) as SVGSVGElement;
  chart.setAttribute("aria-label", description);
  chart.classList.add("floor");
  return chart;
}

export function translation(frame: FloorFrame, point: Point): string {
  const {x, y} = frame.toPixels(point);
  return `translate(${x} ${y})`;
}

function box({half}: FloorFrame): SVGElement {
  return shape("rect", {x: -half.x, y: -half.y, width: 2 * half.x, height: 2 * half.y, rx: 5});
}

/** A name that is too long loses its middle, since names such as "Station 12" differ at the end. */
function boxLabel(name: string, {half}: FloorFrame): string {
  const room = Math.max(3, Math.floor(half.x / 3.8));
  if (name.length <= room) return name;
  return room < 5 ? name[0] + name.slice(-2).trim() : `${name.slice(0, room - 3)}…${name.slice(-2).trim()}`;
}

export function placeMarks(frame: FloorFrame, {places = []}: FloorView): SVGElement {
  const outline = (place: Place): SVGElement =>
    shape("g", {transform: translation(frame, place)}, box(frame), shape("text", {y: 4}, boxLabel(place.id, frame)));
  return shape("g", {class: "places", "aria-hidden": "true"}, places.map(outline));
}

export function departmentMark(frame: FloorFrame, view: FloorView, department: string, at: Point): SVGElement {
  const colour = view.colourOf?.(department) ?? paletteColour([...view.positions.keys()].indexOf(department));
  const {half} = frame;
  const pin = {class: "pin", transform: `translate(${half.x - 3} ${-half.y})`, d: "M0 5V-3m0 0a3 3 0 1 1 .01 0"};
  return shape(
    "g",
    {
      class: "department",
      "data-department": department,
      transform: translation(frame, at),
      style: `--colour: ${colour}`
    },
    shape("title", {}, view.nameOf?.(department) ?? department),
    shape("circle", {class: "reach", r: half.y + 6}),
    box(frame),
    shape("text", {y: 4}, boxLabel(department, frame)),
    view.pinned?.includes(department) && shape("path", pin)
  );
}

/** The heaviest moves, each as wide as it is heavy. They bend a little, so that opposite ones stay apart. */
export function arrowMarks(
  frame: FloorFrame,
  view: FloorView,
  positions: Positions,
  moves: readonly Move[]
): SVGElement[] {
  const shown = moves.toSorted((a, b) => b.weight - a.weight).slice(0, MOST_ARROWS);
  const widest = Math.min(9, 0.6 * frame.half.y, 36 / Math.sqrt(shown.length));
  return shown.flatMap(({from, to, weight, distance, moment}) => {
    const [start, end] = [from, to].map((department) => frame.toPixels(positions.get(department) as Point));
    if (distanceBetween(start, end) < 2 * frame.half.y) return [];
    const width = 1 + (widest * weight) / shown[0].weight;
    const bend = {
      x: (start.x + end.x) / 2 + BEND * (end.y - start.y),
      y: (start.y + end.y) / 2 - BEND * (end.x - start.x)
    };
    const length = 5 + 1.1 * width;
    const [tail, tip, neck] = [edge(frame, start, bend, 0), edge(frame, end, bend, 1), edge(frame, end, bend, length)];
    const angle = (Math.atan2(end.y - bend.y, end.x - bend.x) * 180) / Math.PI;
    const shaft = `M${tail.x} ${tail.y}Q${bend.x} ${bend.y} ${neck.x} ${neck.y}`;
    const head = `M0 0l${-length} ${-2.5 - 0.8 * width}v${5 + 1.6 * width}z`;
    return shape(
      "g",
      {class: "flow", style: `--colour: ${(!view.hasPlainArrows && view.colourOf?.(from)) || INK.accentSoft}`},
      shape("title", {}, `${from} to ${to}: ${short(weight)} × ${short(distance, 2)} = ${short(moment, 2)}`),
      shape("path", {class: "shaft", "stroke-width": width, d: shaft}),
      shape("path", {transform: `translate(${tip.x} ${tip.y}) rotate(${angle})`, d: head})
    );
  });
}

/** Where the line from a box's centre towards a point is `beyond` pixels outside the box. */
function edge({half}: FloorFrame, centre: Point, towards: Point, beyond: number): Point {
  const [dx, dy] = [towards.x - centre.x, towards.y - centre.y];
  const share = Math.min(half.x / Math.abs(dx), half.y / Math.abs(dy)) + beyond / Math.hypot(dx, dy);
  return {x: centre.x + share * dx, y: centre.y + share * dy};
}

export function describeSpot(view: FloorView, department: string, at: Point): string {
  const place = view.places?.find(({x, y}) => x === at.x && y === at.y);
  const where = place ? `place ${place.id}` : `x ${short(at.x)}, y ${short(at.y)}`;
  return `${view.nameOf?.(department) ?? department} at ${where}${view.pinned?.includes(department) ? ", pinned" : ""}`;
}

export function momentText(moment: number): string {
  return short(moment, moment < 1e4 ? 2 : 0);
}
