import {html, svg} from "htl";
import {percent} from "../../../lib/common/format.js";
import {denoise} from "../../../lib/common/numbers.js";
import type {Point} from "../../../lib/layout/distance.js";
import type {Place} from "../../../lib/layout/floor.js";
import {momentChange, type Positions} from "../../../lib/layout/moment.js";
import {nearestTo, nextTowards} from "../../../lib/layout/rearrange.js";
import {uniqueId} from "../../ui/controls.js";
import {
  arrowMarks,
  departmentMark,
  describeSpot,
  type FloorFrame,
  type FloorView,
  floorFrame,
  handlingOf,
  MOST_ARROWS,
  momentText,
  placeMarks,
  translation
} from "./floor-drawing.js";

export interface FloorPlanOptions {
  readonly label: string;
  /** A department was put down: on a place, if the view has places. Answer by drawing the new view. */
  readonly onMove: (department: string, to: Point | Place) => void;
  /** Without places, the grid that departments snap to and one arrow key's move. Default: 1. */
  readonly step?: number;
}

export interface PlanView extends FloorView {
  readonly momentUnit?: string;
  /** A moment to compare with, such as today's. */
  readonly reference?: {readonly name: string; readonly moment: number};
}

/** Make it once, show `element` once, and `draw` on every change: it then keeps its focus and its drag. */
export interface FloorPlan {
  readonly element: HTMLElement;
  draw(view: PlanView): void;
}

const DIRECTIONS: Readonly<Record<string, Point>> = {
  ArrowLeft: {x: -1, y: 0},
  ArrowRight: {x: 1, y: 0},
  ArrowUp: {x: 0, y: 1},
  ArrowDown: {x: 0, y: -1}
};
const DRAG_THRESHOLD = 4;

/** A floor that is only looked at. */
export function floorPicture(view: FloorView, label: string): SVGSVGElement {
  const standing = [...view.positions];
  const frame = floorFrame(view, `${label}. ${standing.map(([name, at]) => describeSpot(view, name, at)).join("; ")}.`);
  const arrows = arrowMarks(frame, view, view.positions, handlingOf(view, view.positions).moves);
  frame.chart.append(
    placeMarks(frame, view),
    ...arrows,
    ...standing.map(([name, at]) => departmentMark(frame, view, name, at))
  );
  return frame.chart;
}

/** A floor whose departments move by dragging, by two taps or by the arrow keys, with its moment following. */
export function floorPlan({label, onMove, step = 1}: FloorPlanOptions): FloorPlan {
  let view: PlanView;
  let frame: FloorFrame;
  let picked: string | undefined;
  let drag: {department: string; from: Point; grip: Point; at?: Point} | undefined;
  const marks = new Map<string, SVGElement>();
  const arrows = svg`<g aria-hidden="true"></g>`;
  const readout = html`<p class="floor-moment"></p>`;
  const spoken = html`<span class="visually-hidden" role="status"></span>`;
  const hint = html`<p class="hint" id=${uniqueId()}></p>`;
  const stage = html`<div></div>`;

  const openPlaces = (): Place[] | undefined => {
    const held = (view.pinned ?? []).map((department) => view.positions.get(department));
    return view.places?.filter(({x, y}) => !held.some((at) => at?.x === x && at.y === y));
  };
  const snap = (value: number): number => denoise(Math.round(value / step) * step);
  const landing = (at: Point): Point => nearestTo(at, openPlaces() ?? []) ?? {x: snap(at.x), y: snap(at.y)};
  const movable = ({target}: Event): string | undefined =>
    (target as Element).closest(".department[tabindex]")?.getAttribute("data-department") ?? undefined;
  const pixelOf = ({clientX, clientY}: PointerEvent): Point =>
    new DOMPoint(clientX, clientY).matrixTransform(frame.chart.getScreenCTM()?.inverse());

  function show(positions: Positions): void {
    const {moment, moves} = handlingOf(view, positions);
    for (const [department, at] of positions) {
      marks.get(department)?.setAttribute("transform", translation(frame, at));
      marks.get(department)?.classList.toggle("is-picked", department === (drag?.department ?? picked));
    }
    arrows.replaceChildren(...arrowMarks(frame, view, positions, moves));
    readout.replaceChildren(
      "Moment ",
      html`<strong>${momentText(moment)}</strong>`,
      ` ${view.momentUnit ?? ""}`,
      comparison(moment, view)
    );
    const capped = moves.length > MOST_ARROWS ? ` Only the ${MOST_ARROWS} heaviest are drawn.` : "";
    hint.textContent = `Drag a box, tap it and then tap where it should go, or focus it and press the arrow keys. Wider arrows carry more.${capped}${view.distances ? " The plan is a sketch fitted to your distances, and the moment uses the distances themselves." : ""}${view.unit ? ` The grid is in ${view.unit}.` : ""}`;
  }

  function putDown(department: string, to: Point): void {
    drag = picked = undefined;
    show(view.positions);
    onMove(department, to);
  }

  function draw(next: PlanView): void {
    const focused = stage.contains(document.activeElement) && document.activeElement?.getAttribute("data-department");
    view = next;
    frame = floorFrame(view, label);
    frame.chart.setAttribute("role", "group");
    marks.clear();
    for (const [department, at] of view.positions) {
      const mark = departmentMark(frame, view, department, at);
      const isPinned = view.pinned?.includes(department);
      mark.setAttribute("role", isPinned ? "img" : "button");
      mark.setAttribute("aria-label", describeSpot(view, department, at));
      if (!isPinned) mark.setAttribute("tabindex", "0");
      if (!isPinned) mark.setAttribute("aria-describedby", hint.id);
      marks.set(department, mark);
    }
    frame.chart.append(placeMarks(frame, view), arrows, ...marks.values());
    stage.replaceChildren(frame.chart);
    if (picked && !marks.has(picked)) picked = undefined;
    show(view.positions);
    if (!focused) return;
    marks.get(focused)?.focus({preventScroll: true});
    spoken.textContent = readout.textContent;
  }

  stage.onpointerdown = (event): void => {
    const department = movable(event);
    if (!department || event.button !== 0) return;
    const [from, centre] = [pixelOf(event), frame.toPixels(view.positions.get(department) as Point)];
    drag = {department, from, grip: {x: from.x - centre.x, y: from.y - centre.y}};
    stage.setPointerCapture(event.pointerId);
  };
  stage.onpointermove = (event): void => {
    if (!drag) return;
    const {x, y} = pixelOf(event);
    if (!drag.at && Math.hypot(x - drag.from.x, y - drag.from.y) < DRAG_THRESHOLD) return;
    drag.at = frame.toFloor({x: x - drag.grip.x, y: y - drag.grip.y});
    show(new Map(view.positions).set(drag.department, view.places ? drag.at : landing(drag.at)));
  };
  stage.onpointerup = (event): void => {
    if (drag?.at) putDown(drag.department, landing(drag.at));
    else if (picked && picked !== drag?.department && (view.places || !drag))
      putDown(picked, landing(frame.toFloor(pixelOf(event))));
    else {
      picked = picked === drag?.department ? undefined : drag?.department;
      drag = undefined;
      show(view.positions);
    }
  };
  const cancel = (): void => {
    drag = picked = undefined;
    show(view.positions);
  };
  stage.onpointercancel = cancel;
  // Browsers ignore `touch-action` on the parts of a drawing, and the floor between the boxes must still scroll.
  stage.addEventListener("touchmove", (event) => drag && event.preventDefault(), {passive: false});
  stage.onkeydown = (event): void => {
    if (event.key === "Escape") cancel();
    const [department, direction] = [movable(event), DIRECTIONS[event.key]];
    if (!department || !direction || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    const at = view.positions.get(department) as Point;
    const reach = event.shiftKey ? 10 * step : step;
    const stepped = frame.toPixels({x: at.x + reach * direction.x, y: at.y + reach * direction.y});
    const to = view.places ? nextTowards(at, direction, openPlaces() ?? []) : landing(frame.toFloor(stepped));
    if (to) putDown(department, to);
  };

  return {element: html`<div class="floor-plan">${readout}${spoken}${stage}${hint}</div>`, draw};
}

function comparison(moment: number, {reference}: PlanView): HTMLElement | string {
  if (!reference?.moment) return "";
  const change = momentChange(moment, reference.moment);
  const words = change === 0 ? "the same as" : `${percent(Math.abs(change))} ${change < 0 ? "less" : "more"} than`;
  return html`<span class=${change < 0 ? "is-less" : change > 0 ? "is-more" : null}>${words} ${reference.name}</span>`;
}
