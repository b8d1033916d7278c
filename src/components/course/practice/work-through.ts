// One exercise on screen, a step at a time.
import {html} from "htl";
import {count} from "../../../lib/common/format.js";
import {drawnSoFar} from "../../../lib/course/kinds/diagram.js";
import {markAnswers} from "../../../lib/course/mark.js";
import {type Exercise, RIGHT, type Step} from "../../../lib/course/model.js";
import {readStations} from "../../../lib/course/read-answer.js";
import type {Balance} from "../../../lib/line/model.js";
import {yamazumi} from "../../charts/yamazumi.js";
import {button} from "../../ui/controls.js";
import {answerBox, feedback} from "../answer-box.js";
import {progressDiagram, type Resize} from "../by-hand.js";
import {type Practised, practice} from "../kept.js";
import {givenDiagram, statement, untimedDiagram} from "../statement.js";

type Settled = Practised["settled"][number];

const fillsStations = ({id, form}: Step): boolean => form === "stations" || id.startsWith("station-");

/** The work is kept in the browser under `link`. */
export function workThrough(exercise: Exercise, link: string, resize: Resize, onAnother: () => void): HTMLElement {
  const {line, cycleTime} = exercise;
  const saved = practice.read(link) ?? {settled: [], draft: "", isDone: false};
  let settled = saved.settled;
  const list = html`<ol class="questions steps"></ol>`;
  const picture = html`<div class="step-picture"></div>`;
  const progress = html`<div class="progress" role="status"></div>`;
  const answers = (): string[] => settled.map(({answer}) => answer);
  const keep = (draft: string, isDone = false): void =>
    void practice.write(link, {settled, draft, isDone: isDone || practice.read(link)?.isDone === true});

  const stationsIn = (steps: readonly Step[], given: readonly string[]): Balance =>
    given.flatMap((answer, index) =>
      line && steps[index] && fillsStations(steps[index]) ? readStations(line, answer) : []
    );

  function drawLine(steps: readonly Step[], draft: string): void {
    if (!line) return;
    const given = [...answers(), draft];
    const balance = stationsIn(steps, given);
    const done = balance.flatMap(({tasks}) => tasks);
    const draw = (width: number): Node => {
      if (exercise.withholds === "arrows") return untimedDiagram(drawnSoFar(line, steps, given), width);
      if (done.length === 0) return givenDiagram(exercise, width) ?? document.createTextNode("");
      return html`<div>${progressDiagram(line, done, width, balance)}${yamazumi(line, balance, {width, height: 190, cycleTime, slots: 5})}</div>`;
    };
    picture.style.minHeight = `${picture.offsetHeight}px`;
    picture.replaceChildren(resize(draw));
  }

  // The picture follows what is typed, except where seeing the load would do a rule's arithmetic for the student.
  const isLive = (step?: Step): boolean => step?.form === "stations" || exercise.withholds === "arrows";

  function openStep(steps: readonly Step[], draft: string): HTMLElement {
    const step = steps[settled.length];
    const placed = stationsIn(steps, answers()).flatMap(({tasks}) => tasks);
    return answerBox(step, {
      draft,
      palette: line && {line, ids: line.tasks.map(({id}) => id).filter((id) => !placed.includes(id))},
      mark: (answer) => markAnswers(exercise, [...answers(), answer]).fault ?? RIGHT,
      onInput(typed) {
        keep(typed);
        if (isLive(step)) drawLine(steps, typed);
      },
      onSettled: (answer, isShown) => move([...settled, {answer, isShown}])
    });
  }

  function show(draft: string): boolean {
    const steps = exercise.steps(answers());
    const isDone = settled.length === steps.length;
    const own = settled.filter(({isShown}) => !isShown).length;
    const past = settled.map((each, index) => html`<li>${pastStep(steps[index], each)}</li>`);
    // The picture stays beside the open step, which on a long exercise is far below the statement.
    list.replaceChildren(...past, isDone ? "" : html`<li>${openStep(steps, draft)}</li>`);
    const again = button("Start again", () => move([]), isDone ? undefined : "quiet");
    progress.replaceChildren(
      isDone
        ? html.fragment`${feedback("right", "Finished.", `You worked ${own} of ${count(steps.length, "step")} yourself.`)}
          <span class="buttons">${button("Another like it", onAnother, "primary")}${again}</span>`
        : html`<p class="hint">Step ${settled.length + 1} of ${steps.length} ${settled.length > 0 ? again : null}</p>`
    );
    drawLine(steps, isLive(steps[settled.length]) ? draft : "");
    return isDone;
  }

  function move(next: Settled[]): void {
    settled = next;
    keep("", show(""));
    (list.querySelector("input") ?? progress.querySelector("button"))?.focus();
  }

  // Marking may have improved since the answers were kept.
  settled = settled.slice(0, markAnswers(exercise, answers()).right);
  show(saved.settled[settled.length]?.answer ?? saved.draft);
  return html`<div>${statement(exercise)}${list}${progress}${picture}</div>`;
}

function pastStep({prompt, working}: Step, {answer, isShown}: Settled): Node {
  return html`<div class="answer"><p>${prompt}</p>${isShown ? feedback("hint", "Solution.", working) : feedback("right", `${answer.trim()} is right.`, working)}</div>`;
}
