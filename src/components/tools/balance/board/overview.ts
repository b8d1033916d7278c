// A strip that shows every station of a line too long for the board, and which of them are in view.
import {html} from "htl";
import {count} from "../../../../lib/common/format.js";
import {exceeds} from "../../../../lib/common/numbers.js";
import type {ChartContent} from "../chart/content.js";
import {AXIS, type Frame} from "../chart/frame.js";
import {mark} from "../chart/marks.js";

export const OVERVIEW_HEIGHT = 30;

export interface Overview {
  readonly element: HTMLElement;
  show(content: ChartContent, frame: Frame, inView: number): void;
}

/** A click on it scrolls `board`. The keyboard needs no strip, since the board follows the focus. */
export function overview(board: HTMLElement): Overview {
  const strip = mark(undefined, "svg", {preserveAspectRatio: "none"});
  const [lens, within, over] = [
    mark(strip, "rect", {height: 1}),
    mark(strip, "path"),
    mark(strip, "path", {class: "is-over"})
  ];
  const label = html`<span></span>`;
  let [stations, rowHeight] = [1, 1];
  board.addEventListener("scroll", () => lens.setAttribute("x", String(board.scrollTop / rowHeight)), {passive: true});
  strip.onclick = ({clientX}): void => {
    const {left, width} = strip.getBoundingClientRect();
    board.scrollTop = ((clientX - left) / width) * stations * rowHeight - board.clientHeight / 2;
  };
  const element = html`<div class="board-overview" aria-hidden="true" hidden>${label}${strip}</div>`;
  return {
    element,
    show(content, frame, inView) {
      [stations, rowHeight] = [content.stations.length, frame.height];
      const loads = content.stations.map(({load, operators}) => load / operators);
      const top = Math.max(content.cycleTime, ...loads);
      const bars = (isOver: boolean): string =>
        loads
          .map((load, at) => (exceeds(load, content.cycleTime) === isOver ? `M${at + 0.1} 1v${-load / top}h.8V1z` : ""))
          .join("");
      label.textContent = `All ${count(stations, "station")}`;
      strip.setAttribute("viewBox", `0 0 ${stations} 1`);
      lens.setAttribute("width", String((inView - AXIS.height) / rowHeight));
      within.setAttribute("d", bars(false));
      over.setAttribute("d", bars(true));
    }
  };
}
