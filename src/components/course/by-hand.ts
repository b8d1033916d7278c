// What the reader does a move at a time.
import {html} from "htl";
import {count, listed} from "../../lib/common/format.js";
import {readyAfter} from "../../lib/course/ready.js";
import type {Balance, Line} from "../../lib/line/model.js";
import {precedenceDiagram, type TaskState} from "../charts/precedence-diagram.js";
import {taskChips} from "../charts/task-marks.js";
import {button} from "../ui/controls.js";

/** Framework's `resize`: draws for the room that there is, and again when that changes. */
export type Resize = (draw: (width: number) => Node) => HTMLElement;

export interface Position {
  readonly sentence: string;
  readonly picture: (width: number) => Node;
  /** What may be chosen next. */
  readonly moves: readonly {readonly tasks: readonly string[]; readonly note?: string}[];
  /** Lets the reader press a task in the picture. For one that is no move, this says why. */
  readonly whyNot?: (id: string) => string;
}

/** Offers the moves that `positionAfter` allows, and a way back. */
export function byHand(
  line: Line,
  label: string,
  resize: Resize,
  positionAfter: (made: Balance) => Position
): HTMLElement {
  const sentence = html`<p class="sentence" aria-live="polite"></p>`;
  const offers = html`<div class="buttons task-keys"></div>`;
  const stage = html`<div></div>`;
  const show = (made: Balance): void => {
    const hadFocus = offers.contains(document.activeElement);
    const position = positionAfter(made);
    sentence.textContent = position.sentence;
    offers.replaceChildren(
      ...position.moves.map(
        ({tasks, note}) =>
          html`<button type="button" onclick=${() => show([...made, {tasks}])}>${taskChips(line, tasks)}${note}</button>`
      ),
      made.length > 0 ? button("Take back", () => show(made.slice(0, -1)), "quiet") : ""
    );
    stage.classList.toggle("takes-clicks", position.whyNot !== undefined);
    stage.onclick = ({target}): void => {
      const id = (target as Element).closest<SVGElement>("[data-task]")?.dataset.task;
      if (!id || !position.whyNot) return;
      if (position.moves.some(({tasks}) => tasks[0] === id)) show([...made, {tasks: [id]}]);
      else sentence.textContent = `${position.whyNot(id)} ${position.sentence}`;
    };
    // The old picture's height is held until the new one is drawn, so that the page does not jump.
    stage.style.minHeight = `${stage.offsetHeight}px`;
    stage.replaceChildren(resize(position.picture));
    if (hadFocus) offers.querySelector("button")?.focus({preventScroll: true});
  };
  show([]);
  return html`<div class="player" role="group" aria-label=${label}>${sentence}${offers}${stage}</div>`;
}

/** The diagram while a line is being worked: what has a place, what is ready and what must wait. */
export function progressDiagram(line: Line, done: readonly string[], width: number, balance?: Balance): Element {
  const ready = readyAfter(line, done);
  const stateOf = (id: string): TaskState => (done.includes(id) ? "placed" : ready.includes(id) ? "ready" : "waiting");
  return precedenceDiagram(line, {width, stateOf, balance, columns: "earliest"});
}

export function orderByHand(line: Line, resize: Resize): HTMLElement {
  return byHand(line, "Put the tasks in order", resize, (made) => {
    const done = made.flatMap(({tasks}) => tasks);
    const ready = readyAfter(line, done);
    const next =
      ready.length > 0
        ? `${count(ready.length, "task is", "tasks are")} ready: ${listed(ready)}.`
        : "That order keeps every arrow.";
    return {
      sentence: `${done.length > 0 ? `Done: ${done.join(", ")}.` : "Nothing is done yet."} ${next}`,
      picture: (width) => progressDiagram(line, done, width),
      moves: ready.map((id) => ({tasks: [id]})),
      whyNot(id) {
        const awaited = line.tasks
          .find((task) => task.id === id)
          ?.predecessors.filter((other) => !done.includes(other));
        return awaited?.length ? `Task ${id} must wait for ${listed(awaited)}.` : `Task ${id} is done already.`;
      }
    };
  });
}
