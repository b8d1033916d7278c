// Where one step is answered: check, then a hint, and only then the solution.
import {html} from "htl";
import {SLIP_NAMES, type Step, type Verdict} from "../../lib/course/model.js";
import type {Line} from "../../lib/line/model.js";
import {taskChip} from "../charts/task-marks.js";
import {button, uniqueId} from "../ui/controls.js";

export interface AnswerBoxOptions {
  /** Default: the step's own marking. */
  readonly mark?: (answer: string) => Verdict;
  /** The step was answered rightly, or its solution was asked for. */
  readonly onSettled?: (answer: string, isShown: boolean) => void;
  readonly onInput?: (answer: string) => void;
  /** Offers these tasks as buttons, which spare a phone's keyboard. */
  readonly palette?: {readonly line: Line; readonly ids: readonly string[]};
}

export function feedback(tone: Verdict["status"] | "hint", lead: string, text: string): HTMLElement {
  return html`<p class="feedback is-${tone}"><strong>${lead}</strong> ${text}</p>`;
}

export function answerBox(
  step: Step,
  {mark = step.mark, onSettled, onInput, palette}: AnswerBoxOptions = {}
): HTMLElement {
  const id = uniqueId();
  const box = html<HTMLInputElement>`<input type="text" id=${id} class="is-${step.form}" autocomplete="off" spellcheck="false"
    inputmode=${step.form === "number" ? "decimal" : "text"} aria-describedby="${id}-reply">`;
  const reply = html`<div id="${id}-reply" role="status"></div>`;
  let hint: Node | undefined;

  const check = (event: Event): void => {
    event.preventDefault();
    const {status, message, slip} = mark(box.value);
    box.ariaInvalid = String(status !== "right");
    if (status === "right") {
      reply.replaceChildren(feedback(status, "Right.", step.working));
      onSettled?.(box.value, false);
    } else {
      const lead = slip ? `${SLIP_NAMES[slip]}.` : status === "wrong" ? "Not right." : "Not marked yet.";
      reply.replaceChildren(feedback(status, lead, message), hint ?? "");
    }
  };
  const help = button("Hint", () => {
    const isHinted = hint !== undefined;
    hint ??= feedback("hint", "Hint.", step.hint);
    help.textContent = "Show the solution";
    if (!isHinted) return reply.append(hint);
    reply.replaceChildren(feedback("hint", "Solution.", step.working));
    onSettled?.(step.key, true);
  });

  const words = (): string[] => box.value.match(/\||[^\s,;+|]+/g) ?? [];
  const write = (next: readonly string[]): void => {
    box.value = next.join(" ");
    box.dispatchEvent(new Event("input"));
  };
  const keys = palette?.ids.map((task) => {
    const toggle = (): void =>
      write(words().includes(task) ? words().filter((word) => word !== task) : [...words(), task]);
    return html<HTMLButtonElement>`<button type="button" value=${task} aria-pressed="false" onclick=${toggle}>${taskChip(palette.line, task)}</button>`;
  });
  box.oninput = (): void => {
    for (const key of keys ?? []) key.ariaPressed = String(words().includes(key.value));
    onInput?.(box.value);
  };

  const nextStation = step.form === "stations" ? button("Next station", () => write([...words(), "|"])) : null;
  return html`<form class="answer" onsubmit=${check}>
    <label for=${id}>${step.prompt}</label>
    ${keys && step.form !== "number" ? html`<div class="buttons task-keys" role="group" aria-label="Add or remove a task">${keys}${nextStation}</div>` : null}
    <div class="answer-row">${box}${step.unit ? html`<span class="hint">${step.unit}</span>` : null}
      <span class="buttons"><button class="primary">Check</button>${help}</span></div>
    ${reply}
  </form>`;
}
