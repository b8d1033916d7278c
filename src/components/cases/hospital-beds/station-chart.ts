// Inside one department: each station's elements by name, for both beds side by side.
import {html} from "htl";
import {type Floor, type FloorStation, stationsIn, type Work} from "../../../lib/cases/hospital-beds/floor.js";
import {MODELS} from "../../../lib/cases/hospital-beds/lines.js";
import {duration, fixed, short} from "../../../lib/common/format.js";
import {largest} from "../../../lib/common/numbers.js";
import {weighted} from "../../../lib/line/mix.js";
import type {Line} from "../../../lib/line/model.js";
import {INK, LEAST_WIDTH, markedChart} from "../../charts/shape.js";
import {taskChips, taskLooks} from "../../charts/task-marks.js";
import {fold} from "../../ui/figure.js";
import {formula} from "../../ui/formula.js";
import {type Mark, mark} from "../../ui/marks.js";
import {numberColumn, table, textColumn} from "../../ui/table.js";

const LEFT = 28;
const TOP = 20;
const ROW = 23;
const GAP = 12;
const CHARACTER_WIDTH = 5.6;

/** `line` gives the elements their names and colours. */
export function stationChart(line: Line, floor: Floor, department: string, available: number): SVGSVGElement {
  const {cycleTime} = floor;
  const width = Math.max(LEAST_WIDTH, available);
  const stations = stationsIn(floor, department);
  const looks = taskLooks(line);
  const column = (width - LEFT - GAP) / MODELS.length;
  const perMinute = column / largest([cycleTime, ...stations.flatMap(({work}) => work.map(({load}) => load))]);
  const foot = TOP + ROW * stations.length;

  const bar = ({tasks}: Work, left: number, y: number): Mark[] => {
    let x = left;
    const blocks = tasks.flatMap(({id, time}) => {
      const look = looks.get(id);
      const block = {x, y, width: time * perMinute, height: ROW - 3};
      x += block.width;
      const label = labelFor(id, look?.shortName ?? "", Math.floor((block.width - 4) / CHARACTER_WIDTH));
      const title = mark("title", {}, `${id}. ${look?.task.name}: ${duration(time, "min")}`);
      return [
        mark("rect", {...block, fill: look?.colour, stroke: INK.paper, "data-task": id}, title),
        mark("text", {class: "task-label", x: block.x + 3, y: y + 14}, label)
      ];
    });
    return [mark("rect", {x: left, y, width: cycleTime * perMinute, height: ROW - 3, fill: INK.idle}), ...blocks];
  };

  const loads = stations.map(({label, work}) => `${label}: ${work.map(({load}) => fixed(load)).join(" and ")}`);
  return markedChart(
    `Minutes of work on ${MODELS.join(" and ")}, under a cycle time of ${duration(cycleTime, "min")}. ${loads.join("; ")}.`,
    width,
    foot + 16,
    stations.map(({label}, row) => mark("text", {y: TOP + ROW * row + 14, fill: INK.muted}, label)),
    MODELS.map((name, model) => {
      const left = LEFT + model * (column + GAP);
      const limit = left + cycleTime * perMinute;
      const isRoomLeft = limit - left > 84;
      return [
        mark("text", {x: left, y: 13, "font-weight": 600}, name),
        stations.map(({work}, row) => bar(work[model], left, TOP + ROW * row)),
        mark("line", {class: "limit-line", x1: limit, x2: limit, y1: TOP - 3, y2: foot}),
        mark(
          "text",
          {class: "limit-name", x: limit, y: foot + 13, "text-anchor": isRoomLeft ? "end" : "start"},
          `cycle ${duration(cycleTime, "min")}`
        )
      ];
    })
  );
}

/** The number with as much of the name as fits. */
function labelFor(id: string, name: string, room: number): string {
  const whole = `${id} ${name}`;
  if (whole.length <= room) return whole;
  if (room >= id.length + 7) return `${whole.slice(0, room - 1).trimEnd()}…`;
  return id.length <= room ? id : "";
}

export function stationFold(line: Line, floor: Floor, department: string, key: string): Node {
  const columns = MODELS.flatMap((name, model) => [
    textColumn<FloorStation>(name, ({work}) =>
      taskChips(
        line,
        work[model].tasks.map(({id}) => id)
      )
    ),
    numberColumn<FloorStation>("min", ({work}) => fixed(work[model].load))
  ]);
  const label = ({label, place = label}: FloorStation): string => (place === label ? label : `${label} at ${place}`);
  const draw = (): Node =>
    html`<div>${table(stationsIn(floor, department), [textColumn("Station", label), ...columns], {label: "The department’s stations"})}</div>`;
  return fold("These stations as a table", draw, key);
}

/** The weighted load of the department's station with the most work on the first bed. `mix` is in percent. */
export function mixWorking(floor: Floor, department: string, mix: Readonly<Record<string, number>>): HTMLElement {
  const [{label, work}] = stationsIn(floor, department).sort((a, b) => b.work[0].load - a.work[0].load);
  const shares = MODELS.map((name) => mix[name] / 100);
  const terms = work.map(({load}, model) => `${short(shares[model])} \\times ${fixed(load)}`).join(" + ");
  const average = weighted(
    work.map(({load}) => load),
    shares
  );
  return formula`\text{station ${label}:} \quad \allowbreak ${terms} = ${fixed(average)} \le ${short(floor.cycleTime)}`;
}
