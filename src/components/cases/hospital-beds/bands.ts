// The departments along a chart's x axis, which every overview on the bed page shares.
import * as Plot from "@observablehq/plot";
import type {BedData} from "../../../lib/cases/hospital-beds/data.js";
import {INK} from "../../charts/plot.js";

export interface Band {
  readonly code: string;
  readonly name: string;
  /** Its stations or elements, each one slot wide. */
  readonly size: number;
  readonly start: number;
  readonly end: number;
}

export interface PickOptions {
  readonly width: number;
  readonly picked?: string;
  readonly onPick: (id: string) => void;
}

const CHARACTER_WIDTH = 6;

export function bandsOf({departments}: BedData, sizeOf: (code: string) => number, gap: number): Band[] {
  let end = -gap;
  return departments.map(({code, name}) => {
    const [start, size] = [end + gap, sizeOf(code)];
    end = start + size;
    return {code, name, size, start, end};
  });
}

/** Each band's rule and label: its name where that fits, and otherwise its letter. */
export function bandMarks(
  bands: readonly Band[],
  {pixelsASlot, picked, showsSize}: {pixelsASlot: number; picked?: string; showsSize?: boolean}
): Plot.Markish {
  const label = ({code, name, size}: Band): string => {
    const fits = name.length * CHARACTER_WIDTH <= size * pixelsASlot - 2;
    return `${fits ? name : code}${showsSize ? `\n${size}` : ""}`;
  };
  const middle = ({start, end}: Band): number => (start + end) / 2;
  const under = {frameAnchor: "bottom", lineAnchor: "top", lineHeight: 1.1, dy: 7, x: middle, text: label} as const;
  const rule = {x1: "start", x2: "end", y: 0};
  const own = bands.filter(({code}) => code === picked);
  return [
    Plot.ruleY(bands, {...rule, stroke: INK.muted}),
    Plot.ruleY(own, {...rule, dy: 3, stroke: INK.text, strokeWidth: 3}),
    Plot.text(
      bands.filter(({code}) => code !== picked),
      under
    ),
    Plot.text(own, {...under, fontWeight: 700})
  ];
}

/** A click picks the nearest slot, so that thin bars need no steady hand. A list beside the chart serves the keyboard. */
export function pickOnClick(
  chart: SVGSVGElement,
  bands: readonly Band[],
  pick: (band: Band, turn: number) => void
): Node {
  chart.style.cursor = "pointer";
  chart.onclick = ({clientX}): void => {
    const x: number = (chart as SVGSVGElement & Plot.Plot)
      .scale("x")
      ?.invert?.(clientX - chart.getBoundingClientRect().left);
    const distance = ({start, end}: Band): number => Math.max(start - x, x - end);
    const [band] = bands.toSorted((a, b) => distance(a) - distance(b));
    pick(band, Math.max(0, Math.min(band.size - 1, Math.floor(x - band.start))));
  };
  return chart;
}
