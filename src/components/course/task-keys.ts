import {html} from "htl";
import type {Step} from "../../lib/course/model.js";
import type {Line} from "../../lib/line/model.js";
import {taskChip} from "../charts/task-marks.js";
import {button} from "../ui/controls.js";

export interface Palette {
  readonly line: Line;
  readonly ids: readonly string[];
}

/** The text box for a step's answer. `id` ties it to its label, and `${id}-reply` to what is said of the answer. */
export function answerInput({form}: Step, id: string, value = ""): HTMLInputElement {
  return html<HTMLInputElement>`<input type="text" id=${id} class="is-${form}" autocomplete="off" spellcheck="false"
    inputmode=${form === "number" ? "decimal" : "text"} aria-describedby="${id}-reply" value=${value}>`;
}

/** Buttons that write tasks into a box, which spare a phone's keyboard. */
export function taskKeys({form}: Step, box: HTMLInputElement, palette?: Palette): HTMLElement | null {
  if (!palette || form === "number") return null;
  const words = (): string[] => box.value.match(/\||[^\s,;+|]+/g) ?? [];
  const write = (next: readonly string[]): void => {
    box.value = next.join(" ");
    box.dispatchEvent(new Event("input"));
  };
  const keys = palette.ids.map((task) => {
    const toggle = (): void =>
      write(words().includes(task) ? words().filter((word) => word !== task) : [...words(), task]);
    return html<HTMLButtonElement>`<button type="button" value=${task} onclick=${toggle}>${taskChip(palette.line, task)}</button>`;
  });
  // A chip's tip gives the task's time, which may be what the student is asked for.
  for (const key of keys) key.querySelector("[title]")?.removeAttribute("title");
  const show = (): void => {
    for (const key of keys) key.ariaPressed = String(words().includes(key.value));
  };
  box.addEventListener("input", show);
  show();
  const nextStation = form === "stations" ? button("Next station", () => write([...words(), "|"])) : null;
  return html`<div class="buttons task-keys" role="group" aria-label="Add or remove a task">${keys}${nextStation}</div>`;
}
