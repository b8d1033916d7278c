// A task has one colour and one label in every picture, and pointing at it in one marks it in the others.
import {html} from "htl";
import {duration} from "../../lib/common/format.js";
import {type Line, longestTime, type Station, type Task} from "../../lib/line/model.js";

const COLOURS = 10;

export interface TaskLook {
  readonly task: Task;
  /** Its row in the table, from 0. */
  readonly index: number;
  readonly colour: string;
  /** Its id, name and time, for a tooltip. */
  readonly title: string;
  readonly group?: string;
  readonly shortName?: string;
}

/** What a page's colours mean: sub-assemblies, departments or kinds of machine. */
export interface TaskGroups {
  readonly groups: readonly string[];
  /** The one among `groups` that only gathers what is left, and is grey. */
  readonly rest?: string;
  groupOf(task: Task): string | undefined;
  /** A word or two, for a bar that has no room for the name. */
  shortName?(task: Task): string | undefined;
}

let looksByLine = new WeakMap<Line, Map<string, TaskLook>>();
let grouping: TaskGroups | undefined;

/** Colours the tasks in all of a page's pictures by group. Without it, tasks take the colours in turn. */
export function groupTasks(groups: TaskGroups): void {
  grouping = groups;
  looksByLine = new WeakMap();
}

/** Grey for what belongs to no group. */
export function groupColour(group?: string): string {
  const index = grouping?.groups.indexOf(group ?? "") ?? -1;
  return paletteColour(index < 0 || group === grouping?.rest ? COLOURS - 1 : index);
}

/** The key to the colours of a line's tasks. Pointing at an entry marks its tasks. */
export function groupKey(line: Line): HTMLElement {
  const looks = [...taskLooks(line).values()];
  const entries = grouping?.groups.map((name) => {
    const ids = looks.flatMap(({task, group}) => (group === name ? task.id : []));
    return ids.length === 0
      ? null
      : html`<li data-tasks=${ids.join(" ")} style="--colour: ${groupColour(name)}">${name}</li>`;
  });
  return html`<ul class="group-key" aria-label="What the colours mean">${entries}</ul>`;
}

export function paletteColour(index: number): string {
  return `var(--task-${index % COLOURS})`;
}

export function taskLooks(line: Line): ReadonlyMap<string, TaskLook> {
  const lookOf = (task: Task, index: number): [string, TaskLook] => {
    const title = `${task.id}${task.name ? `. ${task.name}` : ""}: ${duration(longestTime(task), line.unit)}`;
    const group = grouping?.groupOf(task);
    const colour = grouping ? groupColour(group) : paletteColour(index);
    return [
      task.id,
      {task, index, colour, title: group ? `${title} (${group})` : title, group, shortName: grouping?.shortName?.(task)}
    ];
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

/** "S3", unless the station has a name that is more than a number. */
export function stationName({name}: Station, index: number): string {
  return (name ?? String(index + 1)).replace(/^\d+$/, "S$&");
}

/** Shortens a label to about the characters that fit a width. */
export function fitted(label: string, width: number): string {
  const room = Math.floor(width / 7);
  if (label.length <= room) return label;
  return room < 3 ? "" : `${label.slice(0, room - 1)}…`;
}

// `data-task` names one task. `data-tasks` names several, as a part of a product does.
function markPointedTask({target}: Event): void {
  const pointed = target instanceof Element ? target.closest<HTMLElement>("[data-task], [data-tasks]") : null;
  const {task, tasks} = pointed?.dataset ?? {};
  const selectors =
    task === undefined
      ? (tasks?.split(" ") ?? []).map((id) => `[data-task="${CSS.escape(id)}"]`)
      : [`[data-task="${CSS.escape(task)}"]`, `[data-tasks~="${CSS.escape(task)}"]`];
  for (const marked of document.querySelectorAll(".is-marked")) marked.classList.remove("is-marked");
  if (!pointed) return;
  for (const mark of [pointed, ...document.querySelectorAll(selectors.join())]) mark.classList.add("is-marked");
}

// Unit tests import this module where there is no page.
globalThis.document?.addEventListener("pointerover", markPointedTask);
globalThis.document?.addEventListener("focusin", markPointedTask);
