// A whole line at a glance: a bar for each station, department by department.
import {html} from "htl";
import type {BedData} from "../../../lib/cases/hospital-beds/data.js";
import {type Floor, type FloorStation, stationsIn} from "../../../lib/cases/hospital-beds/floor.js";
import {count, duration, fixed} from "../../../lib/common/format.js";
import {largest} from "../../../lib/common/numbers.js";
import type {Line} from "../../../lib/line/model.js";
import {chartSvg, INK, LEAST_WIDTH, shape} from "../../charts/shape.js";
import {taskLooks} from "../../charts/task-marks.js";

interface FloorChartOptions {
  readonly width: number;
  /** Lines to draw on the same scales. */
  readonly beside?: readonly Floor[];
  /** The department to mark. With it, a click picks a department. */
  readonly picked?: string;
}

/** Between departments, in stations. */
const GAP = 0.7;
const TOP = 18;
const CHARACTER_WIDTH = 6;

/** The bars hold the work on TRG 29, and a dash marks the load on TRG 26. `line` gives the elements their colours. */
export function floorChart(data: BedData, line: Line, floor: Floor, options: FloorChartOptions): SVGSVGElement {
  const {beside = [], picked} = options;
  const {cycleTime} = floor;
  const width = Math.max(LEAST_WIDTH, options.width);
  const floors = [floor, ...beside];
  const slot = width / (largest(floors.map(({stations}) => stations.length)) + GAP * (data.departments.length - 1));
  const most = largest(floors.flatMap((each) => [each.cycleTime, ...each.models.map(({busiestLoad}) => busiestLoad)]));
  const foot = TOP + (width < 500 ? 58 : 104);
  const y = (minutes: number): number => foot - ((foot - TOP) * minutes) / most;
  const looks = taskLooks(line);

  const bar = ({label, work: [trg29, trg26]}: FloorStation, left: number): SVGElement => {
    const [x, thickness] = [left + 0.08 * slot, 0.84 * slot];
    let done = 0;
    const blocks = trg29.tasks.map(({id, time}) => {
      done += time;
      const block = {x, width: thickness, y: y(done), height: foot - y(time)};
      return shape("rect", {...block, fill: looks.get(id)?.colour, "data-task": id});
    });
    return shape(
      "g",
      {},
      shape("title", {}, `${label}: ${fixed(trg29.load)} min on TRG 29, ${fixed(trg26.load)} min on TRG 26`),
      shape("rect", {x, width: thickness, y: y(cycleTime), height: foot - y(cycleTime), fill: INK.idle}),
      blocks,
      shape("line", {
        x1: x,
        x2: x + thickness,
        y1: y(trg26.load),
        y2: y(trg26.load),
        stroke: INK.text,
        "stroke-width": 1.5
      })
    );
  };

  let end = -GAP * slot;
  const departments = data.departments.map(({code, name}) => {
    const stations = stationsIn(floor, code);
    const start = end + GAP * slot;
    end = start + stations.length * slot;
    const text = {x: (start + end) / 2, "text-anchor": "middle", "font-weight": code === picked ? 700 : undefined};
    return shape(
      "g",
      picked ? {"data-pick-department": code, cursor: "pointer"} : {},
      shape("rect", {x: start, y: foot, width: end - start, height: 32, fill: "transparent"}),
      stations.map((station, turn) => bar(station, start + turn * slot)),
      shape("rect", {x: start, y: foot, width: end - start, height: code === picked ? 3 : 1, fill: INK.muted}),
      shape("text", {...text, y: foot + 15}, name.length * CHARACTER_WIDTH < end - start ? name : code),
      shape("text", {...text, y: foot + 29, fill: INK.muted}, String(stations.length))
    );
  });

  const counts = data.departments.map(({code, name}) => `${name}: ${stationsIn(floor, code).length}`).join("; ");
  const cycle = duration(cycleTime, "min");
  return chartSvg(
    `${count(floor.stations.length, "station")} under a cycle time of ${cycle}. ${counts}.`,
    width,
    foot + 33,
    departments,
    shape("line", {class: "limit-line", x1: 0, x2: end, y1: y(cycleTime), y2: y(cycleTime)}),
    shape("text", {class: "limit-name haloed", x: width, y: TOP - 6, "text-anchor": "end"}, `cycle ${cycle}`)
  );
}

export function floorPair(data: BedData, line: Line, panels: Readonly<Record<string, Floor>>, width: number): Node {
  const beside = Object.values(panels);
  return html`<div class="floor-pair">${Object.entries(panels).map(
    ([title, floor]) =>
      html`<div><p class="chart-title" style="margin-bottom: -1rem">${title}</p>${floorChart(data, line, floor, {width, beside})}</div>`
  )}</div>`;
}
