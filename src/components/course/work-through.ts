// One exercise on screen, a step at a time.
import {html} from "htl";
import {count} from "../../lib/common/format.js";
import {markAnswers} from "../../lib/course/mark.js";
import {type Exercise, RIGHT, type Step} from "../../lib/course/model.js";
import {readStations} from "../../lib/course/read-answer.js";
import type {Balance} from "../../lib/line/model.js";
import {precedenceDiagram} from "../charts/precedence-diagram.js";
import {yamazumi} from "../charts/yamazumi.js";
import {button} from "../ui/controls.js";
import {answerBox, feedback} from "./answer-box.js";
import {progressDiagram, type Resize} from "./by-hand.js";
import {statement} from "./statement.js";

interface Settled {
  readonly answer: string;
  readonly isShown: boolean;
}

export function workThrough(exercise: Exercise, resize: Resize, onAnother: () => void): HTMLElement {
  const {line, cycleTime} = exercise;
  let settled: readonly Settled[] = [];
  const list = html`<ol class="questions steps"></ol>`;
  const picture = html`<div class="step-picture"></div>`;
  const progress = html`<div class="progress" role="status"></div>`;
  const answers = (): string[] => settled.map(({answer}) => answer);

  const draw = (chart: (width: number) => Node): void => {
    picture.style.minHeight = `${picture.offsetHeight}px`;
    picture.replaceChildren(resize(chart));
  };
  const stationsSoFar = (steps: readonly Step[]): Balance =>
    line && cycleTime
      ? answers().flatMap((answer, index) => (steps[index].form === "number" ? [] : readStations(line, answer)))
      : [];

  function drawLine(steps: readonly Step[], draft = ""): void {
    if (!line) return;
    const balance = [...stationsSoFar(steps), ...readStations(line, draft)];
    const done = balance.flatMap(({tasks}) => tasks);
    draw((width) =>
      done.length > 0 && cycleTime
        ? html`<div>${progressDiagram(line, done, width, balance)}${yamazumi(line, balance, {width, height: 190, cycleTime, slots: 5})}</div>`
        : precedenceDiagram(line, {width, columns: "earliest"})
    );
  }

  function openStep(steps: readonly Step[]): HTMLElement {
    const step = steps[settled.length];
    const placed = stationsSoFar(steps).flatMap(({tasks}) => tasks);
    return answerBox(step, {
      palette: line && {line, ids: line.tasks.map(({id}) => id).filter((id) => !placed.includes(id))},
      mark: (answer) => markAnswers(exercise, [...answers(), answer]).fault ?? RIGHT,
      onInput: step.form === "stations" ? (draft): void => drawLine(steps, draft) : undefined,
      onSettled: (answer, isShown) => update([...settled, {answer, isShown}], true)
    });
  }

  function update(next: readonly Settled[], movesFocus = false): void {
    settled = next;
    const steps = exercise.steps(answers());
    const isDone = settled.length === steps.length;
    const own = settled.filter(({isShown}) => !isShown).length;
    const past = settled.map((each, index) => html`<li>${pastStep(steps[index], each)}</li>`);
    // The picture stays beside the open step, which on a long exercise is far below the statement.
    list.replaceChildren(...past, isDone ? "" : html`<li>${openStep(steps)}</li>`);
    progress.replaceChildren(
      isDone
        ? html.fragment`${feedback("right", "Finished.", `You worked ${own} of ${count(steps.length, "step")} yourself.`)}
          <span class="buttons">${button("Another like it", onAnother, "primary")}${button("Start again", () => update([], true))}</span>`
        : html`<p class="hint">Step ${settled.length + 1} of ${steps.length}</p>`
    );
    drawLine(steps);
    if (movesFocus) (list.querySelector("input") ?? progress.querySelector("button"))?.focus();
  }

  update([]);
  return html`<div>${statement(exercise)}${list}${progress}${picture}</div>`;
}

function pastStep({prompt, working}: Step, {answer, isShown}: Settled): Node {
  return html`<div class="answer"><p>${prompt}</p>${isShown ? feedback("hint", "Solution.", working) : feedback("right", `${answer.trim()} is right.`, working)}</div>`;
}
