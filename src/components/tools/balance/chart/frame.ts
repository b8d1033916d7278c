// The chart's geometry. Stations stand as columns while their tasks' names fit, and otherwise lie as rows.
import {largest, sum} from "../../../../lib/common/numbers.js";
import type {LoadedStation} from "../../../../lib/line/indicators.js";
import {timeOf} from "../../../../lib/line/model.js";
import {type ChartContent, modelBars, overloadLimit} from "./content.js";

export interface Frame {
  readonly form: "columns" | "rows" | "u";
  /** The size of one station's cell. */
  readonly width: number;
  readonly height: number;
  /** The room for the station's name, before its bar starts. */
  readonly start: number;
  /** The pixels of the whole scale, and the time at its end. */
  readonly length: number;
  readonly top: number;
}

export interface Room {
  readonly width: number;
  readonly height: number;
  /** On paper nothing scrolls, so the stations shrink until they fit the height. */
  readonly mustFit?: boolean;
  /** Room beside or below the stations that is not theirs, in columns and in rows. */
  readonly spare?: number;
  /** Stay with this form if it still works, so that a move does not turn the chart round. */
  readonly form?: Frame["form"];
}

export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** The room for the scale: beside columns, above rows. */
export const AXIS = {width: 42, height: 24};
export const U = {track: 12, aisle: 92, bend: 34, leastRow: 24};
const COLUMN = {least: 66, leastKept: 50, most: 170, headroom: 22};
const ROW = {least: 26, scrolled: 36, most: 52, leastPrinted: 13, load: 50};
const LEAST_BLOCK = 7;

/** One frame for one or more charts, which then share a scale. */
export function frameFor(contents: readonly ChartContent[], room: Room): Frame {
  const {width, height, mustFit, spare = 0} = room;
  const stations = contents.flatMap((content) => content.stations);
  const slots = largest(contents.map((content) => content.stations.length));
  const models = largest(contents.map(({line}) => modelBars(line).length));
  const isShared = stations.some(({operators}) => operators !== 1);
  const fitting = (height - AXIS.height - spare) / slots;
  // Rows grow thin to show the whole line, but if it must scroll anyway they may as well be easy to read.
  const thinBars = Math.min(models, 6) * 4;
  const leastRow = mustFit ? 1 : (fitting < 0.75 * (ROW.least + thinBars) ? ROW.scrolled : ROW.least) + thinBars;
  const rowHeight = (free: number): number => Math.max(leastRow, Math.min(ROW.most + models * 4, Math.floor(free)));

  if (contents.every(({line}) => line.shape === "u") && (!mustFit || fitting - U.bend / slots >= U.leastRow)) {
    const top = largest(contents.flatMap((content) => content.stations.map((station) => longerLeg(content, station))));
    const length = (width - U.aisle) / 2 - U.track - 6;
    return {form: "u", width, height: rowHeight(fitting - U.bend / slots), start: U.track + 2, length, top};
  }
  const top = largest([
    ...contents.map((content) => overloadLimit(content) ?? content.cycleTime),
    ...stations.map(({loads, operators}) => largest(loads) / operators)
  ]);
  const slot = Math.min(COLUMN.most, (width - AXIS.width - spare) / slots);
  const leastColumn = (room.form === "columns" ? COLUMN.leastKept : COLUMN.least) + models * 5;
  if ((slot >= leastColumn && room.form !== "rows") || (mustFit && fitting < ROW.leastPrinted)) {
    const start = isShared ? 52 : 38;
    const columnWidth = slot > 20 ? Math.floor(slot) : slot;
    return {form: "columns", width: columnWidth, height, start, length: height - start - COLUMN.headroom, top};
  }
  const longestName = largest(stations.map(({name = ""}) => name.length));
  const start = Math.min(width / 4, Math.max(isShared ? 58 : 38, 16 + 6.6 * longestName));
  return {form: "rows", width, height: rowHeight(fitting), start, length: width - start - ROW.load, top};
}

function longerLeg({line}: ChartContent, {load, back}: LoadedStation): number {
  const returning = back.length === 0 ? 0 : sum(line.tasks.map((task) => (back.includes(task.id) ? timeOf(task) : 0)));
  return Math.max(returning, load - returning);
}

export function pixels({length, top}: Frame, time: number): number {
  return (time / top) * length;
}

/** A box that spans `along` the scale and `across` the station, in pixels. A return leg runs from the right. */
export function boxAt(frame: Frame, along: readonly number[], across: readonly number[], isBack = false): Box {
  const [[from, to], [near, far]] = [along, across];
  if (frame.form === "columns")
    return {x: near, y: frame.height - frame.start - to, width: far - near, height: to - from};
  return {
    x: isBack ? frame.width - frame.start - to : frame.start + from,
    y: near,
    width: to - from,
    height: far - near
  };
}

/** Sizes with the same sum, in which even a task of no time is large enough to be picked up. */
export function graspable(sizes: readonly number[]): number[] {
  const least = Math.min(LEAST_BLOCK, sum(sizes) / sizes.length) || LEAST_BLOCK;
  const lacking = sum(sizes.map((size) => Math.max(0, least - size)));
  const surplus = sum(sizes.map((size) => Math.max(0, size - least)));
  return sizes.map((size) => (size <= least ? least : size - ((size - least) * lacking) / surplus));
}
