// A task has one colour and one label in every picture, and pointing at it in one marks it in the others.
import {html} from "htl";
import {duration} from "../../lib/common/format.js";
import {type Line, longestTime, type Task} from "../../lib/line/model.js";

const COLOURS = 10;

export interface TaskLook {
  readonly task: Task;
  readonly colour: string;
  /** Its id, name and time, for a tooltip. */
  readonly title: string;
}

const looksByLine = new WeakMap<Line, Map<string, TaskLook>>();

export function paletteColour(index: number): string {
  return `var(--task-${index % COLOURS})`;
}

export function taskLooks(line: Line): ReadonlyMap<string, TaskLook> {
  const lookOf = (task: Task, index: number): [string, TaskLook] => {
    const title = `${task.id}${task.name ? `. ${task.name}` : ""}: ${duration(longestTime(task), line.unit)}`;
    return [task.id, {task, colour: paletteColour(index), title}];
  };
  const looks = looksByLine.get(line) ?? new Map(line.tasks.map(lookOf));
  looksByLine.set(line, looks);
  return looks;
}

/** A task's id on its colour, for tables and sentences. */
export function taskChip(line: Line, id: string): HTMLElement {
  const look = taskLooks(line).get(id);
  const chip = document.createElement("span");
  chip.className = "chip";
  chip.textContent = chip.dataset.task = id;
  chip.title = look?.title ?? "";
  chip.style.background = look?.colour ?? "";
  return chip;
}

export function taskChips(line: Line, ids: readonly string[]): HTMLElement {
  return html`<span class="chips">${ids.flatMap((id) => [taskChip(line, id), " "])}</span>`;
}

/** Shortens a label to about the characters that fit a width. */
export function fitted(label: string, width: number): string {
  const room = Math.floor(width / 7);
  if (label.length <= room) return label;
  return room < 3 ? "" : `${label.slice(0, room - 1)}…`;
}

function markPointedTask({target}: Event): void {
  const id = target instanceof Element ? target.closest("[data-task]")?.getAttribute("data-task") : undefined;
  for (const marked of document.querySelectorAll(".is-marked")) marked.classList.remove("is-marked");
  if (id)
    for (const mark of document.querySelectorAll(`[data-task="${CSS.escape(id)}"]`)) mark.classList.add("is-marked");
}

document.addEventListener("pointerover", markPointedTask);
document.addEventListener("focusin", markPointedTask);
