import * as Plot from "@observablehq/plot";
import type {PlantCapacity, StageCapacity} from "../../../lib/capacity/plant-capacity.js";
import {largest, sum} from "../../../lib/common/numbers.js";
import {HALO, INK, plot, withAttributes} from "../plot.js";
import {fitted, paletteColour} from "../task-marks.js";
import {describeCapacity, type PlantLook, rate} from "./plant-words.js";

export interface ThroughputOptions extends PlantLook {
  readonly title?: string;
  /** The end of the scale, for charts that are compared. */
  readonly maxRate?: number;
  /** Where the line is drawn. Default: the plant's throughput. */
  readonly demand?: number;
  readonly rowHeight?: number;
}

/** A bar for each stage, made of what each of its machines adds. The shortest bar is what the plant makes. */
export function throughputChart(capacity: PlantCapacity, options: ThroughputOptions): SVGSVGElement {
  const {width, rateUnit, title, demand, nameOf = (id) => id, rowHeight = 28} = options;
  const {stages} = capacity;
  const blocks = stages.flatMap(({id, machines, throughput}, index) =>
    machines.map((machine, turn) => {
      const start = throughput * sum(machines.slice(0, turn).map(({share}) => share));
      const adds = throughput * machine.share;
      return {id, start, end: start + adds, adds, machine: machine.id, colour: paletteColour(index)};
    })
  );
  const line = demand ?? capacity.throughput;
  const maxRate = largest([options.maxRate ?? 0, line, ...stages.map(({throughput}) => throughput)]);
  const marginLeft = Math.min(0.36 * width, 10 + 6.2 * largest(stages.map(({id}) => nameOf(id).length)));
  const pixels = (value: number): number => ((width - marginLeft - 44) * value) / maxRate;
  const marginTop = title ? 22 : 2;
  type Block = (typeof blocks)[number];
  return plot(`${title ? `${title}. ` : ""}${describeCapacity(capacity, options)}`, {
    width,
    height: marginTop + 20 + rowHeight * stages.length,
    marginTop,
    marginBottom: 20,
    marginLeft,
    marginRight: 44,
    x: {axis: null, domain: [0, maxRate]},
    y: {domain: stages.map(({id}) => id), padding: 0.2},
    color: {type: "identity"},
    marks: [
      Plot.axisY({label: null, tickSize: 0, tickFormat: (id: string) => fitted(nameOf(id), marginLeft * 1.1)}),
      Plot.text(title ? [title] : [], {
        frameAnchor: "top-left",
        dx: -marginLeft,
        dy: -19,
        fontWeight: 600,
        fontSize: 15
      }),
      Plot.barX(blocks, {
        x1: "start",
        x2: "end",
        y: "id",
        fill: "colour",
        stroke: INK.paper,
        title: ({id, machine, adds}: Block) => `${nameOf(id)} ${machine}: ${rate(adds)} ${rateUnit}`,
        render: withAttributes(blocks, ({id}) => ({"data-task": id}))
      }),
      Plot.text(
        blocks.filter(({machine, adds}) => pixels(adds) >= 7 * machine.length + 4),
        {
          x: ({start, end}: Block) => (start + end) / 2,
          y: "id",
          text: "machine",
          fill: INK.onTask,
          pointerEvents: "none"
        }
      ),
      Plot.ruleX([line], {stroke: INK.limit, strokeWidth: 1.5, strokeDasharray: "5 3"}),
      Plot.text(stages, {
        x: "throughput",
        y: "id",
        text: ({throughput}: StageCapacity) => rate(throughput, 1),
        textAnchor: "start",
        dx: 5,
        fill: INK.text,
        ...HALO
      }),
      Plot.text([`${demand === undefined ? "" : "demand: "}${rate(line)} ${rateUnit}`], {
        x: line,
        frameAnchor: "bottom",
        textAnchor: line > 0.85 * maxRate ? "end" : "middle",
        dy: 15,
        fill: INK.limit,
        fontWeight: 600
      })
    ]
  });
}
