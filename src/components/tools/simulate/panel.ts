import {html} from "htl";
import {onWidthChange, paced} from "../shell/paced.js";
import type {Session} from "./session.js";

/**
 * A part of the page that is drawn again when its width or one of the things that it `shows` changes. That happens
 * after the next paint, so that the slider and the first estimate never wait for it.
 */
export function panel(
  session: Session,
  shows: () => readonly unknown[],
  draw: (width: number) => Node | string | undefined
): HTMLElement {
  const element = html`<div></div>`;
  let shown: readonly unknown[] = [];
  const redraw = (): void => {
    const wanted = [element.clientWidth, ...shows()];
    if (element.clientWidth === 0 || wanted.every((part, index) => part === shown[index])) return;
    shown = wanted;
    element.replaceChildren(draw(element.clientWidth) ?? "");
  };
  const request = paced(redraw);
  session.subscribe(request);
  onWidthChange(element, request);
  return element;
}
