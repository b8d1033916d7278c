// One student's problems, all open at once. Nothing here says whether an answer is right.
import {html} from "htl";
import {count} from "../../../lib/common/format.js";
import type {Assignment} from "../../../lib/course/assignments/assignment.js";
import {LONGEST_ANSWER} from "../../../lib/course/assignments/hand-in.js";
import {problemsFor} from "../../../lib/course/assignments/student.js";
import {exerciseOf} from "../../../lib/course/exercise.js";
import {KIND_NAMES} from "../../../lib/course/givens.js";
import {drawnSoFar} from "../../../lib/course/kinds/diagram.js";
import {type Exercise, partsOf, type Step} from "../../../lib/course/model.js";
import {unreadable} from "../../../lib/course/read-answer.js";
import {uniqueId} from "../../ui/controls.js";
import type {Resize} from "../by-hand.js";
import {givenDiagram, statement, untimedDiagram} from "../statement.js";
import {answerInput, taskKeys} from "../task-keys.js";

export interface Paper {
  readonly element: HTMLElement;
  /** For each problem, the box of each part. */
  readonly boxes: readonly (readonly HTMLInputElement[])[];
}

export function paperOnScreen(assignment: Assignment, number: string, resize: Resize): Paper {
  const problems = problemsFor(assignment, number).map((givens, index) => {
    const exercise = exerciseOf(givens);
    const steps = partsOf(exercise);
    const parts = steps.map((step) => partView(exercise, step));
    const boxes = parts.map(({box}) => box);
    const picture = html`<div></div>`;
    const {line, withholds} = exercise;
    const draw = (): void => {
      const drawn =
        line && withholds === "arrows"
          ? drawnSoFar(
              line,
              steps,
              boxes.map(({value}) => value)
            )
          : undefined;
      picture.style.minHeight = `${picture.offsetHeight}px`;
      picture.replaceChildren(
        resize((width) => (drawn ? untimedDiagram(drawn, width) : (givenDiagram(exercise, width) as Node)))
      );
    };
    if (line) draw();
    if (withholds === "arrows") for (const box of boxes) box.addEventListener("input", draw);
    const list = html`<ol class="questions steps" type="a">${parts.map(({element}) => element)}</ol>`;
    const element = html`<section>
      <h2>${index + 1}. ${KIND_NAMES[givens.kind]} <span class="hint">${count(assignment.problems[index].points, "point")}</span></h2>
      ${statement(exercise)}${withholds === "arrows" ? [list, picture] : [picture, list]}
    </section>`;
    return {element, boxes};
  });
  return {element: html`<div>${problems.map(({element}) => element)}</div>`, boxes: problems.map(({boxes}) => boxes)};
}

function partView({line}: Exercise, step: Step): {element: HTMLElement; box: HTMLInputElement} {
  const id = uniqueId();
  const box = answerInput(step, id);
  box.maxLength = LONGEST_ANSWER;
  const reply = html`<div class="field-error" id="${id}-reply" aria-live="polite"></div>`;
  // The objection waits until the box is left, since half an answer is often unreadable.
  box.addEventListener("input", () => {
    const objection = document.activeElement === box ? undefined : unreadable(step, line, box.value);
    reply.textContent = objection ?? "";
    box.ariaInvalid = String(objection !== undefined);
  });
  box.onblur = (): void => {
    reply.textContent = unreadable(step, line, box.value) ?? "";
    box.ariaInvalid = String(reply.textContent !== "");
  };
  const element = html`<li><div class="answer"><label for=${id}>${step.prompt}</label>
    ${taskKeys(step, box, line && {line, ids: line.tasks.map((task) => task.id)})}
    <div class="answer-row">${box}${step.unit ? html`<span class="hint">${step.unit}</span>` : null}</div>${reply}</div></li>`;
  return {element, box};
}
