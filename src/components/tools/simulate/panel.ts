// Parts of the page that follow the session. They draw after the next paint, or off the screen once the settings rest,
// so that a slider never waits for them.
import {html} from "htl";
import type {SimulationResult} from "../../../lib/simulation/model.js";
import {onWidthChange, paced} from "../shell/paced.js";
import type {Question} from "./question.js";
import {AT_REST_MS, type Session} from "./session.js";

type Content = Node | string | undefined;

/** It is drawn again when its width or one of the things that it `shows` changes. With nothing to show, it stays. */
export function panel(
  session: Session,
  shows: () => readonly unknown[] | undefined,
  draw: (width: number) => Content
): HTMLElement {
  const element = html`<div></div>`;
  let shown: readonly unknown[] = [];
  const redraw = (): void => {
    const parts = shows();
    const wanted = [element.clientWidth, ...(parts ?? [])];
    if (!parts || element.clientWidth === 0 || wanted.every((part, index) => part === shown[index])) return;
    shown = wanted;
    element.replaceChildren(draw(element.clientWidth) ?? "");
  };
  const redrawSoon = paced(redraw);
  let [isInView, timer] = [true, 0];
  new IntersectionObserver((entries) => {
    isInView = entries[entries.length - 1].isIntersecting;
  }).observe(element);
  session.subscribe(() => {
    clearTimeout(timer);
    if (isInView) redrawSoon();
    else timer = window.setTimeout(redrawSoon, AT_REST_MS);
  });
  onWidthChange(element, () => requestAnimationFrame(redraw));
  return element;
}

/** A panel for the result. While an edit is faulty it keeps its picture, so that the page does not jump under the table. */
export function resultPanel(
  session: Session,
  draw: (question: Question, result: SimulationResult | undefined, width: number) => Content
): HTMLElement {
  const element = panel(
    session,
    () => (session.isInterrupted ? undefined : [session.question, session.result, session.curve]),
    (width) => session.question && draw(session.question, session.result, width)
  );
  session.subscribe(() => outdate(element, session.isInterrupted));
  return element;
}

export function outdate(element: HTMLElement, isOutdated: boolean): void {
  element.inert = isOutdated;
  element.classList.toggle("is-outdated", isOutdated);
}
