// A whole line at a glance: a bar for each station, department by department.
import type {BedData} from "../../../lib/cases/hospital-beds/data.js";
import {type Floor, type FloorStation, stationsIn} from "../../../lib/cases/hospital-beds/floor.js";
import {count, duration, fixed} from "../../../lib/common/format.js";
import {largest} from "../../../lib/common/numbers.js";
import type {Line} from "../../../lib/line/model.js";
import {INK, LEAST_WIDTH, markedChart} from "../../charts/shape.js";
import {taskLooks} from "../../charts/task-marks.js";
import {type Mark, type MarkChild, mark} from "../../ui/marks.js";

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
const PANEL_GAP = 8;
const CHARACTER_WIDTH = 6;

/** The bars hold the work on TRG 29, and a dash marks the load on TRG 26. `line` gives the elements their colours. */
export function floorChart(data: BedData, line: Line, floor: Floor, options: FloorChartOptions): SVGSVGElement {
  const {description, width, height, marks} = floorPanel(data, line, floor, options);
  return markedChart(description, width, height, marks);
}

interface Panel {
  readonly description: string;
  readonly width: number;
  readonly height: number;
  readonly marks: MarkChild;
}

function floorPanel(data: BedData, line: Line, floor: Floor, options: FloorChartOptions): Panel {
  const {beside = [], picked} = options;
  const {cycleTime} = floor;
  const width = Math.max(LEAST_WIDTH, options.width);
  const floors = [floor, ...beside];
  const slot = width / (largest(floors.map(({stations}) => stations.length)) + GAP * (data.departments.length - 1));
  const most = largest(floors.flatMap((each) => [each.cycleTime, ...each.models.map(({busiestLoad}) => busiestLoad)]));
  const foot = TOP + (width < 500 ? 58 : 104);
  const y = (minutes: number): number => foot - ((foot - TOP) * minutes) / most;
  const looks = taskLooks(line);

  const bar = ({label, work: [trg29, trg26]}: FloorStation, left: number): Mark => {
    const [x, thickness] = [left + 0.08 * slot, 0.84 * slot];
    let done = 0;
    const blocks = trg29.tasks.map(({id, time}) => {
      done += time;
      const block = {x, width: thickness, y: y(done), height: foot - y(time)};
      return mark("rect", {...block, fill: looks.get(id)?.colour, "data-task": id});
    });
    return mark(
      "g",
      {},
      mark("title", {}, `${label}: ${fixed(trg29.load)} min on TRG 29, ${fixed(trg26.load)} min on TRG 26`),
      mark("rect", {x, width: thickness, y: y(cycleTime), height: foot - y(cycleTime), fill: INK.idle}),
      blocks,
      mark("line", {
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
    return mark(
      "g",
      picked ? {"data-pick-department": code, cursor: "pointer"} : {},
      mark("rect", {x: start, y: foot, width: end - start, height: 32, fill: "transparent"}),
      stations.map((station, turn) => bar(station, start + turn * slot)),
      mark("rect", {x: start, y: foot, width: end - start, height: code === picked ? 3 : 1, fill: INK.muted}),
      mark("text", {...text, y: foot + 15}, name.length * CHARACTER_WIDTH < end - start ? name : code),
      mark("text", {...text, y: foot + 29, fill: INK.muted}, String(stations.length))
    );
  });

  const counts = data.departments.map(({code, name}) => `${name}: ${stationsIn(floor, code).length}`).join("; ");
  const cycle = duration(cycleTime, "min");
  return {
    description: `${count(floor.stations.length, "station")} under a cycle time of ${cycle}. ${counts}.`,
    width,
    height: foot + 33,
    marks: [
      departments,
      mark("line", {class: "limit-line", x1: 0, x2: width, y1: y(cycleTime), y2: y(cycleTime)}),
      mark("text", {class: "limit-name haloed", x: width, y: y(cycleTime) - 6, "text-anchor": "end"}, `cycle ${cycle}`)
    ]
  };
}

/** Lines under their titles, in one picture and on one scale. */
export function floorPair(data: BedData, line: Line, floors: Readonly<Record<string, Floor>>, width: number): Node {
  const beside = Object.values(floors);
  const panels = Object.entries(floors).map(([title, floor]) => ({
    title,
    ...floorPanel(data, line, floor, {width, beside})
  }));
  const pitch = panels[0].height + PANEL_GAP;
  return markedChart(
    panels.map(({title, description}) => `${title}: ${description}`).join(" "),
    panels[0].width,
    pitch * panels.length - PANEL_GAP,
    panels.map(({title, marks}, index) =>
      mark(
        "g",
        {transform: `translate(0 ${pitch * index})`},
        mark("text", {y: TOP - 6, "font-size": 15, "font-weight": 600}, title),
        marks
      )
    )
  );
}
