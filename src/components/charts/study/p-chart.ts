import * as Plot from "@observablehq/plot";
import {count, listed, percent} from "../../../lib/common/format.js";
import {largest, smallest} from "../../../lib/common/numbers.js";
import type {ChartedDay, PChart} from "../../../lib/study/sampling/shares.js";
import {INK, plot} from "../plot.js";

export interface PChartOptions {
  readonly width: number;
  readonly height?: number;
  /** What the share is of. Default: "working". */
  readonly of?: string;
}

/** Each day's share between its control limits, which step with the day's observations. A day outside is a cross. */
export function pChartPicture(
  {centre, days}: PChart,
  {width, height = 230, of = "working"}: PChartOptions
): SVGSVGElement {
  const outside = days.filter(({isOutside}) => isOutside);
  const last = days[days.length - 1];
  const values = days.flatMap(({share, lowerLimit, upperLimit}) => [share, lowerLimit, upperLimit]);
  const span = {x1: ({day}: ChartedDay) => day + 0.5, x2: ({day}: ChartedDay) => day + 1.5};
  const at = {
    x: ({day}: ChartedDay) => day + 1,
    y: "share",
    title: ({day, share, observations}: ChartedDay) => `Day ${day + 1}: ${percent(share, 1)} of ${observations}`
  };
  const label = (text: string, y: number, fill: string): Plot.Markish =>
    Plot.text([`${text} ${percent(y, 1)}`], {y, frameAnchor: "right", textAnchor: "start", dx: 5, fill});
  const hasRoom = (limit: number): boolean =>
    Math.abs(limit - centre) * (height - 60) > 13 * (largest(values) - smallest(values) + 0.04);
  const found =
    outside.length > 0 ? `Outside the limits: day ${listed(outside.map(({day}) => day + 1))}.` : "None lies outside.";

  return plot(
    `p-chart of the share ${of} on ${count(days.length, "day")}, centred on ${percent(centre, 1)}. ${found}`,
    {
      width,
      height,
      marginTop: 26,
      marginBottom: 34,
      marginLeft: 44,
      marginRight: 88,
      x: {
        label: "Day",
        labelArrow: "none",
        labelAnchor: "center",
        ticks: Math.min(last.day + 1, width / 60),
        tickFormat: (day: number) => (Number.isInteger(day) ? day : ""),
        tickSize: 0
      },
      y: {
        domain: [smallest(values) - 0.02, largest(values) + 0.02],
        label: `Share ${of}`,
        labelArrow: "none",
        ticks: 4,
        tickSize: 0,
        tickFormat: (share: number) => percent(share, 0)
      },
      marks: [
        Plot.rect(days, {...span, y1: "lowerLimit", y2: "upperLimit", fill: INK.idle}),
        ["lowerLimit", "upperLimit"].map((y) =>
          Plot.ruleY(days, {...span, y, stroke: INK.limit, strokeWidth: 1.5, strokeDasharray: "5 3"})
        ),
        Plot.ruleY([centre], {stroke: INK.muted}),
        Plot.line(days, {x: at.x, y: "share", stroke: INK.accentSoft}),
        Plot.dot(
          days.filter(({isOutside}) => !isOutside),
          {...at, r: 3.5, fill: INK.accent}
        ),
        Plot.dot(outside, {...at, r: 6, symbol: "times", stroke: INK.bad, strokeWidth: 2.5}),
        label("mean", centre, INK.text),
        hasRoom(last.lowerLimit) ? label("lower", last.lowerLimit, INK.limit) : [],
        hasRoom(last.upperLimit) ? label("upper", last.upperLimit, INK.limit) : []
      ]
    }
  );
}
