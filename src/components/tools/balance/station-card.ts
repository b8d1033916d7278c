// One station on the board. Built without templates, because a line may have a thousand.
import {duration, short} from "../../../lib/common/format.js";
import type {Violation} from "../../../lib/line/check.js";
import type {LoadedStation} from "../../../lib/line/indicators.js";
import {type Line, longestTime, type Task} from "../../../lib/line/model.js";
import {taskChip, taskLooks} from "../../charts/task-marks.js";

export interface CardContent {
  readonly number: number;
  /** None for the empty card that opens a new station. */
  readonly station?: LoadedStation;
  readonly cycleTime: number;
  readonly pinned: readonly string[];
  /** The tasks here that break a rule. */
  readonly faulty: readonly string[];
}

const RULE_WORDS: Record<Violation["rule"], string> = {
  assignment: "too many stations",
  precedence: "breaks precedence",
  "cycle-time": "over the cycle time",
  overload: "overload",
  operators: "operators",
  machines: "machines",
  shape: "shape",
  zone: "another zone",
  together: "must stay together",
  apart: "must stay apart",
  place: "outside its places"
};

function part(parent: Element | undefined, tag: string, className: string, text = ""): HTMLElement {
  const element = Object.assign(document.createElement(tag), {className, textContent: text});
  parent?.append(element);
  return element;
}

export function stationCard(line: Line, {number, station, cycleTime, pinned, faulty}: CardContent): HTMLElement {
  const card = part(undefined, "div", station ? "station" : "station is-new");
  const {tasks = [], load = 0, place} = station ?? {};
  const name = station
    ? `Station ${number}${place === undefined || place === number ? "" : `, place ${place}`}`
    : "New station";
  card.role = "group";
  card.ariaLabel = name;
  card.dataset.station = String(number - 1);
  card.classList.toggle("is-over", load > cycleTime);
  const head = part(card, "div", "station-head");
  part(head, "b", "", name);
  if (station) {
    part(head, "span", "", duration(load, line.unit));
    part(card, "div", "load").style.setProperty("--share", `${Math.min(100, (100 * load) / cycleTime)}%`);
  }
  for (const id of tasks) {
    const look = taskLooks(line).get(id);
    const task = part(card, "button", faulty.includes(id) ? "task is-faulty" : "task");
    task.tabIndex = -1;
    task.dataset.task = id;
    task.ariaLabel =
      task.title = `${look?.title}${pinned.includes(id) ? ", pinned" : ""}${faulty.includes(id) ? ", breaks a rule" : ""}`;
    task.append(taskChip(line, id));
    part(task, "span", "name", look?.task.name);
    part(task, "span", "time", look && timeText(look.task));
    if (pinned.includes(id)) part(task, "span", "pin", "pinned");
  }
  const spare = duration(Number(Math.abs(cycleTime - load).toPrecision(4)), line.unit);
  part(card, "div", "spare", station ? `${spare} ${load > cycleTime ? "over" : "idle"}` : "");
  part(card, "button", "drop").tabIndex = -1;
  return card;
}

// Two models' times fit side by side. With more, the longest stands for all.
function timeText(task: Task): string {
  const times = [...new Set([task.time].flat())];
  if (times.length === 1) return short(times[0], 2);
  return Array.isArray(task.time) && task.time.length === 2
    ? times.map((time) => short(time, 2)).join("/")
    : `≤${short(longestTime(task), 2)}`;
}

/** What a card says while a task is held. */
export function verdictWords(obstacles: readonly Violation["rule"][]): string {
  return obstacles.length === 0 ? "✓ fits here" : `✕ ${RULE_WORDS[obstacles[0]]}`;
}
