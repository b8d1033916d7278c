// One bar of a yamazumi: a station's tasks on one model, each named where there is room, and its idle time.
import {duration} from "../../lib/common/format.js";
import type {LoadedStation} from "../../lib/line/indicators.js";
import {type Line, modelCount, type Task, timeOf} from "../../lib/line/model.js";
import {type Mark, mark} from "../ui/marks.js";
import {INK, textMark, wrapWords} from "./shape.js";
import {fitted, type TaskLook, taskLooks} from "./task-marks.js";

interface BarPlace {
  /** The station's, from 0. */
  readonly index: number;
  readonly model: number;
  readonly left: number;
  readonly width: number;
  y(time: number): number;
  readonly cycleTime: number;
  readonly emphasised: readonly string[];
  readonly colourOf?: (task: Task) => string;
}

const LINE_HEIGHT = 11.5;
const MOST_LINES = 3;
const CHARACTER_WIDTH = 5.3;

export interface BarMarks {
  /** `order` is the task's place in the table, and then its model. */
  readonly tasks: readonly {readonly order: number; readonly block: Mark; readonly label?: Mark}[];
  readonly idle: readonly Mark[];
  readonly outlines: readonly Mark[];
}

export function stationBar(line: Line, station: LoadedStation, place: BarPlace): BarMarks {
  const {index, model, left: x, width, cycleTime} = place;
  const y = (load: number): number => place.y(load / station.operators);
  const looks = taskLooks(line);
  const tasks: BarMarks["tasks"][number][] = [];
  const idle: Mark[] = [];
  const outlines: Mark[] = [];
  let load = 0;

  for (const id of station.tasks) {
    const look = looks.get(id);
    if (!look || timeOf(look.task, model) === 0) continue;
    const bottom = y(load);
    load += timeOf(look.task, model);
    const box = {x, y: y(load), width, height: bottom - y(load)};
    const isBack = station.back.includes(id);
    const title = `${look.title}${line.models ? ` (${line.models[model]} bar)` : ""}${isBack ? ", on the return leg" : ""}`;
    const paint = {fill: place.colourOf?.(look.task) ?? look.colour, stroke: width > 4 ? INK.paper : undefined};
    const lines = labelLines(look, isBack ? "↩" : "", width, box.height);
    tasks.push({
      order: look.index * modelCount(line) + model,
      block: mark("rect", {...box, ...paint, "data-task": id, "data-station": index}, mark("title", {}, title)),
      label:
        lines &&
        textMark(lines, x + width / 2, bottom - box.height / 2, LINE_HEIGHT, {class: "task-label", "data-label-of": id})
    });
    if (place.emphasised.includes(id)) outlines.push(mark("rect", {...box, class: "emphasis"}));
  }

  const top = place.y(cycleTime);
  const height = y(load) - top;
  if (height > 1e-6) {
    const title = mark("title", {}, `Idle: ${duration(station.operators * cycleTime - load, line.unit)}`);
    idle.push(mark("rect", {x, y: top, width, height, fill: INK.idle}, title));
    if (height >= 16 && width >= 24)
      idle.push(textMark(["idle"], x + width / 2, top + height / 2, 13, {fill: INK.muted}));
  }
  return {tasks, idle, outlines};
}

/** The fullest label that fits: the id with the name, with the short name, or alone. */
function labelLines({task, shortName}: TaskLook, sign: string, width: number, height: number): string[] | undefined {
  if (height < LINE_HEIGHT - 1) return undefined;
  const room = (width - 2) / CHARACTER_WIDTH;
  for (const name of [task.name, shortName]) {
    const lines = name ? wrapWords(`${sign}${task.id} ${name}`, room) : [];
    // A name that wraps into a tall, thin column is harder to read than the short one.
    if (name !== shortName && shortName && lines.length > MOST_LINES) continue;
    if (name && lines.length * LINE_HEIGHT <= height + 1 && lines.every((line) => line.length <= room)) return lines;
  }
  const id = fitted(sign + task.id, width);
  return id ? [id] : undefined;
}
