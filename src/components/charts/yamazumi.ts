// The yamazumi ("stacked up") chart: a bar for each station, made of its tasks, under the cycle time.
// A station of k operators is k times as wide and 1/k as high, so that area is work and one line holds for all.
import {count, duration, short} from "../../lib/common/format.js";
import {exceeds, largest, range} from "../../lib/common/numbers.js";
import {type LoadedStation, measureBalance} from "../../lib/line/indicators.js";
import {type Balance, type Line, modelCount, type Task} from "../../lib/line/model.js";
import {mark} from "../ui/marks.js";
import {axisLabel, INK, LEAST_WIDTH, markedChart, roundTicks, textMark} from "./shape.js";
import {stationBar} from "./station-bar.js";
import {stationName} from "./task-marks.js";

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
  /** Default: the task's colour in every other picture. */
  readonly colourOf?: (task: Task) => string;
}

const MARGIN = {left: 32, right: 2, top: 26, bottom: 38};
const GAP = 0.1;
const MOST_KEPT_IN_PLACE = 150;
const MOST_DESCRIBED = 40;

export function yamazumi(line: Line, balance: Balance, options: YamazumiOptions): SVGSVGElement {
  const {height = 280, cycleName = "cycle", emphasised = [], colourOf} = options;
  const width = Math.max(LEAST_WIDTH, options.width);
  const {stations, cycleTime, operators} = measureBalance(line, balance, {cycleTime: options.cycleTime});
  const models = options.model === undefined ? range(modelCount(line)) : [options.model];
  const loadOf = ({load, loads}: LoadedStation): number => (options.model === undefined ? load : loads[options.model]);
  const labelOf = options.stationLabel ?? stationName;
  const tallest = stations.flatMap(({loads, operators}) => models.map((model) => loads[model] / operators));
  const maxTime = largest([options.maxTime ?? 0, cycleTime, ...tallest]) || 1;
  const slots = Math.max(options.slots ?? 1, operators);
  const slotWidth = (width - MARGIN.left - MARGIN.right) / slots;
  const foot = height - MARGIN.bottom;
  const y = (time: number): number => foot - (time / maxTime) * (foot - MARGIN.top);
  const right = width - MARGIN.right;
  const labelRoom =
    8 + 6.5 * Math.min(12, largest([2, ...stations.map((station, index) => labelOf(station, index).length)]));
  const labelEvery = Math.ceil(labelRoom / slotWidth);

  let slot = 0;
  const bars = stations.map((station, index) => {
    const left = MARGIN.left + slotWidth * (slot + GAP / 2);
    const across = slotWidth * (station.operators - GAP);
    const share = across / models.length;
    const pace = loadOf(station) / station.operators;
    const fill = exceeds(pace, cycleTime) ? INK.bad : INK.text;
    const crew = station.operators === 1 ? "" : ` ×${short(station.operators)}`;
    slot += station.operators;
    const columns = models.map((model, turn) =>
      stationBar(line, station, {
        index,
        model,
        left: left + turn * share,
        width: share,
        y,
        cycleTime,
        emphasised,
        colourOf
      })
    );
    const paceText = short(pace, across < 32 || maxTime > 500 ? 1 : 2);
    const caption = index % labelEvery === 0 && [
      textMark([labelOf(station, index) + crew], left + across / 2, foot + 16, 0, {fill}),
      across >= 23 && textMark([paceText], left + across / 2, foot + 31, 0, {fill})
    ];
    const mixLoad =
      line.mix &&
      models.length > 1 &&
      mark(
        "line",
        {class: "mix-load", x1: left, x2: left + across, y1: y(pace), y2: y(pace)},
        mark("title", {}, `Weighted by the mix: ${duration(station.load, line.unit)}`)
      );
    return {columns, caption, mixLoad};
  });
  const columns = bars.flatMap((bar) => bar.columns);
  // In the table's order, a task keeps its elements when it changes station, and only their place is updated.
  const tasks = columns.flatMap((column) => column.tasks).sort((a, b) => a.order - b.order);
  const noLabel = tasks.length <= MOST_KEPT_IN_PLACE && mark("text", {});

  const quantity = operators === stations.length ? "Time" : "Time per operator";
  return markedChart(
    describe(line, stations, cycleTime, labelOf),
    width,
    height,
    mark("text", {y: 11, fill: INK.muted}, axisLabel(quantity, line.unit)),
    mark(
      "g",
      {"text-anchor": "end", fill: INK.muted},
      roundTicks(maxTime, height / 60).map((tick) => textMark([short(tick, 6)], MARGIN.left - 5, y(tick) + 4, 0, {}))
    ),
    [
      columns.map(({idle}) => idle),
      tasks.map(({block}) => block),
      tasks.map(({label}) => label ?? noLabel),
      bars.map(({caption}) => caption),
      [columns.map(({outlines}) => outlines), bars.map(({mixLoad}) => mixLoad)]
    ].map((layer) => mark("g", {"text-anchor": "middle"}, layer)),
    mark("line", {x1: MARGIN.left, x2: right, y1: foot, y2: foot, stroke: INK.muted}),
    mark("line", {class: "limit-line", x1: MARGIN.left, x2: right, y1: y(cycleTime), y2: y(cycleTime)}),
    mark(
      "text",
      {class: "limit-name haloed", x: right, y: y(cycleTime) - 6, "text-anchor": "end"},
      `${cycleName} ${duration(Number(cycleTime.toPrecision(6)), line.unit)}`
    )
  );
}

function describe(
  line: Line,
  stations: readonly LoadedStation[],
  cycleTime: number,
  labelOf: NonNullable<YamazumiOptions["stationLabel"]>
): string {
  const each = stations.slice(0, MOST_DESCRIBED).map((station, index) => {
    const loads = station.loads.map((load) => duration(load, line.unit)).join(" and ");
    const crew = station.operators === 1 ? "" : `, shared by ${count(station.operators, "operator")}`;
    return `${labelOf(station, index)}: tasks ${station.tasks.join(", ")}; ${loads}${crew}.`;
  });
  return `Stacked bars of ${count(stations.length, "station")} against a cycle time of ${duration(cycleTime, line.unit)}. ${each.join(" ")}`;
}
