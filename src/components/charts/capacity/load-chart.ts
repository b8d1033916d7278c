import * as Plot from "@observablehq/plot";
import {percent} from "../../../lib/common/format.js";
import {denoise, largest} from "../../../lib/common/numbers.js";
import {HALO, INK, plot, withAttributes} from "../plot.js";
import {fitted} from "../task-marks.js";

export interface StageLoad {
  readonly id: string;
  /** Demand ÷ what the stage can make. */
  readonly load: number;
  /** It follows the percentage, as in "add 1". */
  readonly note?: string;
}

export interface LoadChartOptions {
  readonly width: number;
  /** The end of the scale, for charts that are compared. */
  readonly maxLoad?: number;
  readonly rowHeight?: number;
}

export const LOAD_KEY = [
  {label: "load that fits", colour: INK.accentSoft},
  {label: "load beyond capacity", colour: INK.limit},
  {label: "capacity", colour: INK.text, mark: "dashes"}
] as const;

/** A load that is only just over is never written as 100 %. */
export function loadText(load: number): string {
  return denoise(load) > 1 && load < 1.005 ? percent(Math.max(load, 1.001), 1) : percent(load, 0);
}

/** A bar for each stage's load against the demand. What passes the line at 100 % cannot be made. */
export function loadChart(
  stages: readonly StageLoad[],
  {width, maxLoad = 1, rowHeight = 28}: LoadChartOptions
): SVGSVGElement {
  const label = ({load, note}: StageLoad): string => loadText(load) + (note ? `, ${note}` : "");
  const longest = (texts: readonly string[]): number => 10 + 6.4 * largest(texts.map((text) => text.length));
  const marginLeft = Math.min(0.36 * width, longest(stages.map(({id}) => id)));
  const over = stages.filter(({load}) => denoise(load) > 1);
  return plot(
    `Each stage’s load against the demand. ${stages.map((stage) => `${stage.id}: ${label(stage)}`).join("; ")}.`,
    {
      width,
      height: 22 + rowHeight * stages.length,
      marginTop: 2,
      marginBottom: 20,
      marginLeft,
      marginRight: longest(stages.map(label)),
      x: {axis: null, domain: [0, largest([1, maxLoad, ...stages.map(({load}) => load)])]},
      y: {domain: stages.map(({id}) => id), padding: 0.25},
      marks: [
        Plot.axisY({label: null, tickSize: 0, tickFormat: (id: string) => fitted(id, marginLeft * 1.1)}),
        Plot.barX(stages, {x: 1, y: "id", fill: INK.idle}),
        Plot.barX(stages, {
          x: ({load}: StageLoad) => Math.min(1, load),
          y: "id",
          fill: INK.accentSoft,
          render: withAttributes(stages, ({id}) => ({"data-task": id}))
        }),
        Plot.barX(over, {x1: 1, x2: "load", y: "id", fill: INK.limit}),
        Plot.ruleX([1], {stroke: INK.text, strokeDasharray: "5 3"}),
        Plot.text(stages, {
          x: ({load}: StageLoad) => Math.max(1, load),
          y: "id",
          text: label,
          textAnchor: "start",
          dx: 6,
          fill: INK.text,
          ...HALO
        }),
        Plot.text(["capacity"], {x: 1, frameAnchor: "bottom", dy: 15, fill: INK.muted})
      ]
    }
  );
}
