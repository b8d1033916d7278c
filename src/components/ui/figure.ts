// Ways to set a picture on a page.
import {html} from "htl";
import {deferred} from "./deferred.js";
import {element} from "./element.js";

const openFolds = new Set<string>();
const folds = new WeakMap<object, {readonly key: string; readonly summary: string; readonly draw: () => Node}>();

/** A picture with its caption. */
export function figure(key: string, draw: () => Node, caption?: string | Node): HTMLElement {
  return deferred(key, () => element("figure", "", draw(), caption && element("figcaption", "", caption)));
}

/** Folded detail, drawn when opened. It stays open across redraws, by its summary unless it has a `key`. */
export function fold(summary: string, draw: () => Node, key = summary): HTMLElement {
  const details = document.createElement("details");
  details.open = openFolds.has(key);
  details.append(element("summary", "", summary));
  folds.set(details, {key, summary, draw});
  const fill = (): void => {
    if (details.open && details.children.length === 1) details.append(folds.get(details)?.draw() ?? "");
  };
  details.ontoggle = (): void => {
    if (details.open) openFolds.add(key);
    else openFolds.delete(key);
    fill();
  };
  fill();
  return details;
}

/** Lets a closed fold on the page stand in for its successor, and says whether it could. It keeps its focus. */
export function handOverFold(shown: Node, successor: unknown): boolean {
  if (!(shown instanceof HTMLDetailsElement && successor instanceof HTMLDetailsElement)) return false;
  const [before, after] = [folds.get(shown), folds.get(successor)];
  if (!after || before?.key !== after.key || before.summary !== after.summary) return false;
  // One with a class has been dressed by its maker, who may hold on to it.
  if (shown.open || successor.open || shown.className || successor.className) return false;
  while (shown.childNodes.length > 1) shown.lastChild?.remove();
  folds.set(shown, after);
  return true;
}

/** Dims a result that answers earlier inputs, as it does while a search runs. */
export function stale(isStale: boolean, result: Node): HTMLElement {
  return element("div", isStale ? "is-stale" : "", result);
}

const GAP = 24;

/** Pictures side by side, or stacked where each would be narrower than `least`. Each is told its width. */
export function sideBySide(width: number, draws: readonly ((width: number) => Node)[], least = 300): HTMLElement {
  const share = (width - GAP * (draws.length - 1)) / draws.length;
  const columns = share < least ? 1 : draws.length;
  return html`<div class="side-by-side" style=${{gridTemplateColumns: `repeat(${columns}, minmax(0, 1fr))`}}>${draws.map(
    (draw) => html`<div>${draw(columns === 1 ? width : Math.floor(share))}</div>`
  )}</div>`;
}
