// Where one step is answered: check, then a hint, and only then the solution.
import {html} from "htl";
import {SLIP_NAMES, type Step, type Verdict} from "../../lib/course/model.js";
import {button, uniqueId} from "../ui/controls.js";
import {answerInput, type Palette, taskKeys} from "./task-keys.js";

export interface AnswerBoxOptions {
  /** Default: the step's own marking. */
  readonly mark?: (answer: string) => Verdict;
  /** The step was answered rightly, or its solution was asked for. */
  readonly onSettled?: (answer: string, isShown: boolean) => void;
  readonly onInput?: (answer: string) => void;
  /** Offers these tasks as buttons. */
  readonly palette?: Palette;
  /** What the box holds at first. */
  readonly draft?: string;
}

export function feedback(tone: Verdict["status"] | "hint", lead: string, text: string): HTMLElement {
  return html`<p class="feedback is-${tone}"><strong>${lead}</strong> ${text}</p>`;
}

export function answerBox(
  step: Step,
  {mark = step.mark, onSettled, onInput, palette, draft}: AnswerBoxOptions = {}
): HTMLElement {
  const id = uniqueId();
  const box = answerInput(step, id, draft);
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

  box.oninput = (): void => onInput?.(box.value);

  return html`<form class="answer" onsubmit=${check}>
    <label for=${id}>${step.prompt}</label>
    ${taskKeys(step, box, palette)}
    <div class="answer-row">${box}${step.unit ? html`<span class="hint">${step.unit}</span>` : null}
      <span class="buttons"><button class="primary">Check</button>${help}</span></div>
    ${reply}
  </form>`;
}
