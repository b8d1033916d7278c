// One station's cell: its tasks end to end, its idle time, each model's load, the cycle time and its figures.
import {exceeds} from "../../../../lib/common/numbers.js";
import type {LoadedStation} from "../../../../lib/line/indicators.js";
import {sharesOf, weighted} from "../../../../lib/line/mix.js";
import {type Task, timeOf} from "../../../../lib/line/model.js";
import {taskLooks} from "../../../charts/task-marks.js";
import {people, shortName} from "../words.js";
import {type ChartContent, modelBars, modelColour, overloadLimit} from "./content.js";
import {type Box, boxAt, type Frame, graspable, pixels, U} from "./frame.js";
import {clipped, mark, rule, textLines, textWidth} from "./marks.js";
import {drawTask} from "./task-block.js";

/** Columns narrower than their figures have a name only this often. */
const LABEL_WIDTH = 34;

interface Cell {
  readonly group: SVGGElement;
  readonly content: ChartContent;
  readonly frame: Frame;
  readonly station: LoadedStation;
  readonly index: number;
  readonly name: string;
  /** The load that each of the station's operators carries. */
  readonly each: number;
}

export function stationBar(content: ChartContent, frame: Frame, index: number): SVGGElement {
  const station = content.stations[index];
  const each = station.load / station.operators;
  const group = mark(undefined, "g", exceeds(each, content.cycleTime) ? {class: "is-over"} : {});
  const cell = {group, content, frame, station, each, index, name: shortName(station, index)};
  if (frame.form === "u") drawOnU(cell);
  else drawStraight(cell);
  return group;
}

function drawStraight(cell: Cell): void {
  const {group, content, frame, station, each} = cell;
  const {line, cycleTime, precision} = content;
  const thickness = frame.form === "columns" ? frame.width : frame.height;
  const margin = Math.min(frame.form === "columns" ? 5 : 2.5, thickness / 10);
  const models = modelBars(line);
  const thin = Math.min(frame.form === "columns" ? 7 : 5, (0.4 * thickness) / (models.length || 1));
  const across = [margin, thickness - margin - thin * models.length];
  const at = (time: number): number => pixels(frame, time);

  if (exceeds(cycleTime, each)) {
    const idle = boxAt(frame, [at(each), at(cycleTime)], across);
    const label = `${precision.number(cycleTime - each)} idle`;
    mark(mark(group, "rect", {class: "idle", ...idle, rx: 2.5}), "title", {}, label);
    if (idle.height >= 15 && textWidth(label) < idle.width - 4) textLines(group, ...middleOf(idle), [[label, "aside"]]);
  }
  drawLeg(cell, station.tasks, across);
  models.forEach((model, index) => {
    const load = station.loads[index] / station.operators;
    const box = boxAt(frame, [0, at(load)], [across[1] + thin * (index + 0.2), across[1] + thin * (index + 1)]);
    const bar = mark(group, "rect", {class: "model", ...box, fill: modelColour(index)});
    mark(bar, "title", {}, `${model}: ${precision.time(load)}`);
  });
  const limit = overloadLimit(content);
  if (limit) rule(group, boxAt(frame, [at(limit), at(limit)], [0, thickness]), "cap");
  rule(group, boxAt(frame, [at(cycleTime), at(cycleTime)], [0, thickness]), "cycle");
  drawFigures(cell);
}

function drawFigures({group, content, frame, station, index, name, each}: Cell): void {
  const {form, width, height, start} = frame;
  const load = content.precision.number(each);
  const crew = station.operators === 1 ? [] : [[people(station.operators), "crew"] as const];
  if (form === "columns") {
    if (textWidth(load) > width - 2) {
      const isLabelled = index % Math.ceil(LABEL_WIDTH / width) === 0;
      if (isLabelled) textLines(group, width / 2, height - start + 12, [[clipped(name, LABEL_WIDTH), "station-name"]]);
      return;
    }
    const lines = [[clipped(name, width - 4), "station-name"], [load, "load"], ...crew] as const;
    textLines(group, width / 2, height - start + 5 + 6.75 * lines.length, lines);
    return;
  }
  const label = height < 26 && crew.length > 0 ? `${name} ×${station.operators}` : name;
  textLines(group, start / 2 - 2, height / 2, [
    [clipped(label, start - 6), "station-name"],
    ...(height < 26 ? [] : crew)
  ]);
  textLines(group, width - 22, height / 2, [[load, "load"]]);
}

// The work stands on the two legs, and the operator in the aisle between them.
function drawOnU(cell: Cell): void {
  const {group, content, frame, station, name, each} = cell;
  const {width, height} = frame;
  const [x, y] = [width / 2, height / 2];
  const out = station.tasks.filter((id) => !station.back.includes(id));
  drawTracks(group, frame);
  const [left, right] = [out.length > 0 ? U.track : x, station.back.length > 0 ? width - U.track : x];
  rule(group, {x: left, y, width: right - left, height: 0}, "reach");
  drawLeg(cell, out, [2.5, height - 2.5]);
  drawLeg(cell, station.back, [2.5, height - 2.5], true);

  const seat = {x: x - U.aisle / 2, y: y - 12, width: U.aisle, height: 24};
  mark(group, "rect", {class: "seat", ...seat, rx: 5});
  const filled = (U.aisle - 8) * Math.min(1, each / content.cycleTime);
  mark(group, "rect", {class: "meter", x: seat.x + 4, y: y + 7, width: filled, height: 3});
  textLines(group, x - 24, y - 2, [[clipped(name, 40), "station-name"]]);
  textLines(group, x + 20, y - 2, [[content.precision.number(each), "load"]]);
}

/** The U's two legs, through one cell. */
export function drawTracks(parent: Element, {width, height}: Pick<Frame, "width" | "height">): void {
  for (const x of [0, width - U.track]) mark(parent, "rect", {class: "track", x, y: 0, width: U.track, height});
}

function drawLeg(cell: Cell, ids: readonly string[], across: readonly number[], isBack = false): void {
  const {group, content, frame, station} = cell;
  const shares = sharesOf(content.line);
  // Without a mix, the bar is that of the model that takes longest here.
  const timeHere = (task: Task): number =>
    shares ? weighted(task.time, shares) : timeOf(task, station.loads.indexOf(station.load));
  const tasks = ids.flatMap((id) => taskLooks(content.line).get(id)?.task ?? []);
  let from = 0;
  graspable(tasks.map((task) => pixels(frame, timeHere(task) / station.operators))).forEach((size, index) => {
    const task = tasks[index];
    // A U that is too long to be drawn as one still shows which leg a task is on.
    const named =
      frame.form !== "u" && station.back.includes(task.id) ? {...task, name: `↩ ${task.name ?? task.id}`} : task;
    drawTask(group, content, named, timeHere(task), boxAt(frame, [from, from + size], across, isBack));
    from += size;
  });
}

function middleOf({x, y, width, height}: Box): [number, number] {
  return [x + width / 2, y + height / 2];
}
