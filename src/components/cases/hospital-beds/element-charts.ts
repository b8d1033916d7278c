// One department's elements, a row each: how long they take, and where they may go.
import type {BedAnalysis} from "../../../lib/cases/hospital-beds/analysis.js";
import type {BedData} from "../../../lib/cases/hospital-beds/data.js";
import type {Floor} from "../../../lib/cases/hospital-beds/floor.js";
import type {Span} from "../../../lib/cases/hospital-beds/windows.js";
import {duration, fixed} from "../../../lib/common/format.js";
import {range} from "../../../lib/common/numbers.js";
import {INK, LEAST_WIDTH, markedChart} from "../../charts/shape.js";
import {type TaskLook, taskLooks} from "../../charts/task-marks.js";
import {type Mark, mark} from "../../ui/marks.js";

export interface DepartmentView {
  readonly data: BedData;
  readonly beds: BedAnalysis;
  readonly picked: {readonly department: string; readonly element: string};
  readonly width: number;
}

interface Row {
  readonly id: string;
  /** Its position among all the elements. */
  readonly index: number;
  readonly look?: TaskLook;
  readonly y: number;
}

const TOP = 20;
const ROW = 17;

function layoutOf({data, beds, picked, width: available}: DepartmentView) {
  const looks = taskLooks(beds.line);
  const width = Math.max(2 * LEAST_WIDTH, available);
  const left = Math.min(0.42 * width, 230);
  const rows = data.elements
    .flatMap(({id, department}, index) => (department === picked.department ? {id, index, look: looks.get(id)} : []))
    .map((row, turn): Row => ({...row, y: TOP + ROW * turn}));
  const named = (marks: (row: Row) => (Mark | false)[]): Mark[] =>
    rows.map((row) => {
      const isPicked = row.id === picked.element;
      const name = `${row.id} ${row.look?.shortName}`;
      const room = Math.floor(left / 6);
      return mark(
        "g",
        {"data-pick-element": row.id, cursor: "pointer"},
        mark("title", {}, row.look?.title ?? ""),
        mark("rect", {y: row.y, width, height: ROW, fill: isPicked ? "var(--accent-wash)" : "transparent"}),
        mark(
          "text",
          {x: 2, y: row.y + 13, "font-weight": isPicked ? 700 : undefined},
          name.length > room ? `${name.slice(0, room - 1)}…` : name
        ),
        marks(row)
      );
    });
  return {width, left, rows, named, foot: TOP + ROW * rows.length};
}

export function timesChart(view: DepartmentView): SVGSVGElement {
  const {tableTimes, cycleTime} = view.beds;
  const {width, left, rows, named, foot} = layoutOf(view);
  const limit = width - 34;
  const lengthOf = (index: number): number => ((limit - left) * tableTimes[index]) / cycleTime;
  return markedChart(
    `Standard times in minutes. ${rows.map(({id, index}) => `Element ${id}: ${fixed(tableTimes[index])}`).join("; ")}.`,
    width,
    foot + 2,
    mark("line", {class: "limit-line", x1: limit, x2: limit, y1: TOP - 2, y2: foot}),
    named(({id, index, look, y}) => [
      mark("rect", {x: left, y: y + 2, width: lengthOf(index), height: ROW - 4, fill: look?.colour, "data-task": id}),
      mark(
        "text",
        {class: "haloed", x: left + lengthOf(index) + 4, y: y + 13, fill: INK.muted},
        fixed(tableTimes[index])
      )
    ]),
    mark("text", {class: "limit-name", x: limit, y: 12, "text-anchor": "end"}, `cycle ${duration(cycleTime, "min")}`)
  );
}

/** A dot marks each element's place in `solved`, if that line was solved under the windows. */
export function windowChart(view: DepartmentView, solved: Floor): SVGSVGElement {
  const {windows} = view.beds;
  const {department} = view.picked;
  const {width, left, rows, named, foot} = layoutOf(view);
  const {places} = windows[rows[0].index];
  const slot = (width - left) / places;
  const across = ({earliest, latest}: Span): {x: number; width: number} => ({
    x: left + slot * (earliest - 1) + 1,
    width: Math.max(0, slot * (latest - earliest + 1) - 2)
  });
  const placeOf = (id: string): number =>
    Number(
      solved.stations.find(({work}) => work.some(({tasks}) => tasks.some((task) => task.id === id)))?.place?.slice(1)
    );
  const words = rows.map(({id, index}) => {
    const {earliest, latest} = windows[index].printed;
    return `Element ${id}: ${department}${earliest} to ${department}${latest}`;
  });
  const stride = Math.ceil(26 / slot);
  return markedChart(
    `The printed windows. ${words.join("; ")}.`,
    width,
    foot + 2,
    range(places + 1).map((edge) =>
      mark("rect", {x: left + slot * edge - 0.5, y: TOP, width: 1, height: foot - TOP, fill: INK.line})
    ),
    range(places).map(
      (place) =>
        place % stride === 0 &&
        mark(
          "text",
          {x: left + slot * (place + 0.5), y: 13, "text-anchor": "middle", fill: INK.muted},
          `${department}${place + 1}`
        )
    ),
    named(({id, index, look, y}) => [
      mark("rect", {
        ...across(windows[index].printed),
        y: y + 2,
        height: ROW - 4,
        rx: 3,
        fill: look?.colour,
        "data-task": id
      }),
      placeOf(id) > 0 &&
        mark("circle", {cx: left + slot * (placeOf(id) - 0.5), cy: y + ROW / 2, r: 3.5, fill: INK.onTask})
    ])
  );
}
