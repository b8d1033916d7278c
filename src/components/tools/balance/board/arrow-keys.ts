// The arrow keys follow what the eye sees, so their meaning depends on how the stations are laid out.
import type {Frame} from "../chart/frame.js";

const ARROWS: Readonly<Record<string, readonly [right: number, down: number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1]
};

export function isArrow(key: string): boolean {
  return Object.hasOwn(ARROWS, key);
}

/** The task that an arrow leads to: the next in the bar, or the first of the next station that has one. */
export function taskBeside(board: Element, task: Element, key: string, form?: Frame["form"]): SVGElement | undefined {
  const [right, down] = ARROWS[key];
  const [alongBar, alongLine] = form === "columns" ? [-down, right] : [right, down];
  const all = [...board.querySelectorAll<SVGElement>(alongBar === 0 ? ".station:has(.task)" : ".task")];
  const next = all[all.findIndex((each) => each.contains(task)) + alongBar + alongLine];
  return alongBar === 0 ? (next?.querySelector<SVGElement>(".task") ?? undefined) : next;
}

/** The place that an arrow aims a held task at. On a U, places come in pairs: the outward leg, then the return. */
export function placeBeside(place: number, key: string, form?: Frame["form"]): number {
  const [right, down] = ARROWS[key];
  if (form !== "u") return place + right + down;
  return right === 0 ? place + 2 * down : place - (place % 2) + Math.max(0, right);
}
