// The yamazumi ("stacked up") chart: a bar for each station, made of its tasks, under the cycle time.
import * as Plot from "@observablehq/plot";
import {count, duration, short} from "../../lib/common/format.js";
import {largest, range} from "../../lib/common/numbers.js";
import {type LoadedStation, measureBalance} from "../../lib/line/indicators.js";
import {type Balance, type Line, modelCount, timeOf} from "../../lib/line/model.js";
import {axisLabel, HALO, INK, plot, withAttributes} from "./plot.js";
import {fitted, type TaskLook, taskLooks} from "./task-marks.js";

export interface YamazumiOptions {
  readonly width: number;
  readonly height?: number;
  /** Where the line is drawn, and idle time ends. Default: the busiest station. */
  readonly cycleTime?: number;
  /** What to call that line. Default: "cycle". */
  readonly cycleName?: string;
  /** The top of the scale and the least number of bars, for charts that are compared or animated. */
  readonly maxTime?: number;
  readonly slots?: number;
  /** Draw only this model. Default: a bar for each model, side by side. */
  readonly model?: number;
  readonly stationLabel?: (station: LoadedStation, index: number) => string;
  /** Tasks to outline. */
  readonly emphasised?: readonly string[];
}

interface Bar {
  readonly index: number;
  readonly model: number;
  readonly station: LoadedStation;
  readonly left: number;
  readonly right: number;
}

interface Block extends Bar, TaskLook {
  readonly bottom: number;
  readonly top: number;
}

const MARGIN = {marginLeft: 36, marginRight: 4, marginTop: 26, marginBottom: 38};
const BAR_SHARE = 0.86;
const LABEL_HEIGHT = 11;
const MOST_DESCRIBED = 40;

export function yamazumi(line: Line, balance: Balance, options: YamazumiOptions): SVGSVGElement {
  const {width, height = 280, cycleName = "cycle", emphasised = []} = options;
  const {stations, cycleTime} = measureBalance(line, balance, {cycleTime: options.cycleTime});
  const models = options.model === undefined ? range(modelCount(line)) : [options.model];
  const loadOf = (station: LoadedStation): number => largest(models.map((model) => station.loads[model]));
  const labelOf = options.stationLabel ?? ((_, index) => `S${index + 1}`);
  const slots = Math.max(options.slots ?? 1, stations.length);
  const maxTime = largest([options.maxTime ?? 0, cycleTime, ...stations.map(loadOf)]);

  const bars = stations.flatMap((station, index) =>
    models.map((model, turn): Bar => {
      const edge = (at: number): number => index + (1 - BAR_SHARE) / 2 + (BAR_SHARE * at) / models.length;
      return {index, model, station, left: edge(turn), right: edge(turn + 1)};
    })
  );
  const blocks = bars.flatMap((bar) => stack(line, bar));
  const slotWidth = (width - MARGIN.marginLeft - MARGIN.marginRight) / slots;
  const barWidth = (slotWidth * BAR_SHARE) / models.length;
  const heightOf = (time: number): number => (time / maxTime) * (height - MARGIN.marginTop - MARGIN.marginBottom);
  const labelled = blocks.filter(
    ({task, bottom, top}) => heightOf(top - bottom) >= LABEL_HEIGHT && fitted(task.id, barWidth)
  );
  const idleOf = ({station, model}: Bar): number => cycleTime - station.loads[model];
  const idle = bars.filter((bar) => idleOf(bar) > 0);
  const span = {x1: "left", x2: "right"};
  const middle = ({left, right}: Bar): number => (left + right) / 2;
  const tickWidth = slots < 100 ? 26 : 38;
  const ticked = range(stations.length).filter((index) => index % Math.ceil(tickWidth / slotWidth) === 0);
  const loadText = (station: LoadedStation): string => short(loadOf(station), slotWidth < 36 || maxTime > 500 ? 1 : 2);

  return plot(describe(line, stations, cycleTime, labelOf), {
    width,
    height,
    ...MARGIN,
    x: {domain: [0, slots], axis: null},
    y: {domain: [0, maxTime], label: axisLabel("Time", line.unit), labelArrow: "none", ticks: height / 60, tickSize: 0},
    color: {type: "identity"},
    marks: [
      Plot.rect(idle, {
        ...span,
        y1: (bar: Bar) => cycleTime - idleOf(bar),
        y2: cycleTime,
        fill: INK.idle,
        title: (bar: Bar) => `Idle: ${duration(idleOf(bar), line.unit)}`
      }),
      Plot.text(
        idle.filter((bar) => heightOf(idleOf(bar)) >= 16 && barWidth >= 24),
        {x: middle, y: (bar: Bar) => cycleTime - idleOf(bar) / 2, text: () => "idle", fill: INK.muted}
      ),
      Plot.rect(blocks, {
        ...span,
        y1: "bottom",
        y2: "top",
        fill: "colour",
        stroke: barWidth > 4 ? INK.paper : undefined,
        title: ({title, model}: Block) => (line.models ? `${title} (${line.models[model]} bar)` : title),
        render: withAttributes(blocks, ({task, index}) => ({"data-task": task.id, "data-station": index}))
      }),
      Plot.rect(
        blocks.filter(({task}) => emphasised.includes(task.id)),
        {...span, y1: "bottom", y2: "top", stroke: INK.text, strokeWidth: 2.5, pointerEvents: "none"}
      ),
      Plot.text(labelled, {
        x: middle,
        y: ({bottom, top}: Block) => (bottom + top) / 2,
        text: ({task}: Block) => fitted(task.id, barWidth),
        fill: INK.onTask,
        render: withAttributes(labelled, ({task}) => ({"data-label-of": task.id})),
        pointerEvents: "none"
      }),
      Plot.ruleY([0], {stroke: INK.muted}),
      Plot.ruleY([cycleTime], {stroke: INK.limit, strokeWidth: 1.5, strokeDasharray: "5 3"}),
      Plot.text([`${cycleName} ${duration(Number(cycleTime.toPrecision(6)), line.unit)}`], {
        y: cycleTime,
        frameAnchor: "right",
        dy: -9,
        fill: INK.limit,
        fontWeight: 600,
        ...HALO
      }),
      Plot.text(ticked, {
        x: (index: number) => index + 0.5,
        y: 0,
        dy: 6,
        lineAnchor: "top",
        lineHeight: 1.2,
        text: (index: number) =>
          `${labelOf(stations[index], index)}${slotWidth < 26 ? "" : `\n${loadText(stations[index])}`}`,
        fill: (index: number) => (loadOf(stations[index]) > cycleTime ? INK.bad : INK.text)
      })
    ]
  });
}

function stack(line: Line, bar: Bar): Block[] {
  const looks = taskLooks(line);
  let top = 0;
  return bar.station.tasks.flatMap((id) => {
    const look = looks.get(id);
    if (!look || timeOf(look.task, bar.model) === 0) return [];
    const bottom = top;
    top += timeOf(look.task, bar.model);
    return {...bar, ...look, bottom, top};
  });
}

function describe(
  line: Line,
  stations: readonly LoadedStation[],
  cycleTime: number,
  labelOf: NonNullable<YamazumiOptions["stationLabel"]>
): string {
  const each = stations.slice(0, MOST_DESCRIBED).map((station, index) => {
    const loads = station.loads.map((load) => duration(load, line.unit)).join(" and ");
    return `${labelOf(station, index)}: tasks ${station.tasks.join(", ")}; ${loads}.`;
  });
  return `Stacked bars of ${count(stations.length, "station")} against a cycle time of ${duration(cycleTime, line.unit)}. ${each.join(" ")}`;
}
