// The fewest stations, or operators, for every cycle time, with the efficiency that they reach.
import * as Plot from "@observablehq/plot";
import {html} from "htl";
import {count, duration, percent, short} from "../../lib/common/format.js";
import {range} from "../../lib/common/numbers.js";
import type {Staircase, StaircaseStep} from "../../lib/exact/staircase.js";
import {axisLabel, HALO, INK, plot} from "./plot.js";

export interface StaircaseChartOptions {
  readonly width: number;
  readonly unit?: string;
  /** The reader's cycle time, to mark. */
  readonly cycleTime?: number;
  /** The longest cycle time shown. Default: enough to show the reader's with room to spare. */
  readonly longest?: number;
  /** What the steps count. Default: operators if any step has more of them than stations. */
  readonly counted?: "stations" | "operators";
}

interface Tread extends StaircaseStep {
  /** Where the next step down begins, or the chart ends. */
  readonly until: number;
  /** Its number of stations or operators. */
  readonly level: number;
}

const HEIGHT = {stairs: 240, efficiency: 150};
const MARGIN = {marginLeft: 44, marginRight: 12, marginTop: 26};

/** While there is no staircase yet, it holds the space. */
export function staircaseChart(staircase: Staircase | undefined, options: StaircaseChartOptions): HTMLElement {
  if (!staircase?.steps.length) return html`<div style=${{height: `${HEIGHT.stairs + HEIGHT.efficiency}px`}}></div>`;
  const steps: readonly (StaircaseStep & {readonly operators?: number})[] = staircase.steps;
  const isShared = steps.some(({stations, operators = stations}) => operators !== stations);
  const counted = options.counted ?? (isShared ? "operators" : "stations");
  const {width, unit, cycleTime} = options;
  const shortest = steps.at(-1)?.cycleTime ?? 0;
  const longest = Math.max(options.longest ?? Math.max(3 * shortest, 1.5 * (cycleTime ?? 0)), cycleTime ?? 0);
  const treads = steps
    .map(
      (step, index): Tread => ({
        ...step,
        level: step[counted] ?? step.stations,
        until: Math.min(longest, steps[index - 1]?.cycleTime ?? longest)
      })
    )
    .filter((tread) => tread.cycleTime <= longest);
  const x = {domain: [shortest - (longest - shortest) * 0.03, longest], label: axisLabel("Cycle time", unit)};
  const pixels = (time: number): number => (time / (longest - x.domain[0])) * (width - MARGIN.marginLeft);
  const marker = cycleTime === undefined ? [] : [cycleTime];
  const rule = (): Plot.Markish => Plot.ruleX(marker, {stroke: INK.limit, strokeWidth: 1.5, strokeDasharray: "5 3"});
  const fill = (tread: Tread): string => (tread.status === "optimal" ? INK.accent : INK.paper);
  const title = (tread: Tread): string =>
    `${count(tread.level, counted.slice(0, -1))} from ${duration(tread.cycleTime, unit)}, at ${percent(tread.efficiency)}` +
    (tread.status === "optimal" ? "" : " (not proven)");
  const slopes = treads.flatMap((tread) =>
    range(9).map((eighth) => {
      const time = tread.cycleTime + ((tread.until - tread.cycleTime) * eighth) / 8;
      return {level: tread.level, time, efficiency: (tread.efficiency * tread.cycleTime) / time};
    })
  );
  const dots = {x: "cycleTime", r: treads.length > 60 ? 2 : 3.5, stroke: INK.accent, fill, title};

  const stairs = plot(`The fewest ${counted} for each cycle time. ${treads.map(title).slice(0, 40).join("; ")}.`, {
    width,
    height: HEIGHT.stairs,
    ...MARGIN,
    marginBottom: 8,
    x: {...x, axis: null},
    y: {
      label: `Fewest ${counted}`,
      labelArrow: "none",
      grid: true,
      inset: 16,
      interval: 1,
      type: "linear",
      ticks: 6,
      tickFormat: "d"
    },
    color: {type: "identity"},
    marks: [
      rule(),
      Plot.text(marker, {
        x: (time: number) => time,
        frameAnchor: "top",
        textAnchor: pixels(longest - (cycleTime ?? 0)) < 90 ? "end" : "start",
        dx: pixels(longest - (cycleTime ?? 0)) < 90 ? -5 : 5,
        text: (time: number) => `yours: ${duration(Number(time.toPrecision(6)), unit)}`,
        fill: INK.limit,
        fontWeight: 600,
        ...HALO
      }),
      Plot.ruleY(treads, {y: "level", x1: "cycleTime", x2: "until", stroke: INK.accent, strokeWidth: 2.5}),
      Plot.dot(treads, {...dots, y: "level"}),
      Plot.text(treads.length > 16 ? [] : treads.filter((tread) => pixels(tread.cycleTime - x.domain[0]) > 42), {
        x: "cycleTime",
        y: "level",
        dx: -7,
        textAnchor: "end",
        text: (tread: Tread) => short(tread.cycleTime, 2),
        fill: INK.text,
        ...HALO
      })
    ]
  });
  const efficiency = plot("Efficiency peaks at the start of each step and falls until the next.", {
    width,
    height: HEIGHT.efficiency,
    ...MARGIN,
    marginBottom: 36,
    x: {...x, labelArrow: "none", ticks: width / 90},
    y: {label: "Efficiency (%)", labelArrow: "none", percent: true, grid: true, nice: true, ticks: 3},
    color: {type: "identity"},
    marks: [
      rule(),
      Plot.line(slopes, {x: "time", y: "efficiency", z: "level", stroke: INK.accent}),
      Plot.dot(treads, {...dots, y: "efficiency"})
    ]
  });
  return html`<div>${stairs}${efficiency}</div>`;
}
