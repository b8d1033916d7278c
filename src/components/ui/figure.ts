// Holders that keep a slider quick: what is off the screen, or folded away, is drawn later.
import {html} from "htl";

interface Holder {
  readonly element: HTMLElement;
  isInView: boolean;
  pending?: () => Node;
}

const CATCH_UP_DELAY = 200;
const holders = new Map<string, Holder>();
const openFolds = new Set<string>();
let catchUpTimer: number | undefined;

const viewObserver = new IntersectionObserver((entries) => {
  for (const {target, isIntersecting} of entries)
    for (const holder of holders.values())
      if (holder.element === target) {
        holder.isInView = isIntersecting;
        if (isIntersecting) drawPending(holder);
      }
});

function drawPending(holder: Holder): void {
  const draw = holder.pending;
  holder.pending = undefined;
  if (draw) holder.element.replaceChildren(draw());
}

// One holder at a time, so that the reader's next move never waits for all of them.
function catchUp(): void {
  const next = [...holders.values()].find((holder) => holder.pending);
  if (!next) return;
  catchUpTimer = window.setTimeout(catchUp);
  drawPending(next);
}

addEventListener("beforeprint", () => holders.forEach(drawPending));

/** Draws now if it is new or in view, and otherwise once the inputs rest. `key` is unique on the page. */
export function deferred(key: string, draw: () => Node): HTMLElement {
  let holder = holders.get(key);
  if (!holder) {
    holder = {element: html`<div data-figure=${key}></div>`, isInView: true};
    holders.set(key, holder);
    viewObserver.observe(holder.element);
  }
  holder.pending = draw;
  if (holder.isInView) drawPending(holder);
  clearTimeout(catchUpTimer);
  catchUpTimer = window.setTimeout(catchUp, CATCH_UP_DELAY);
  return holder.element;
}

/** A deferred picture with its caption. */
export function figure(key: string, draw: () => Node, caption?: string | Node): HTMLElement {
  return html`<figure>${deferred(key, draw)}${caption ? html`<figcaption>${caption}</figcaption>` : null}</figure>`;
}

/** Folded detail, drawn when opened. It stays open across redraws, by its summary unless it has a `key`. */
export function fold(summary: string, draw: () => Node, key = summary): HTMLElement {
  const details = html<HTMLDetailsElement>`<details open=${openFolds.has(key)}><summary>${summary}</summary></details>`;
  const fill = (): void => {
    if (details.open && details.children.length === 1) details.append(draw());
  };
  details.ontoggle = (): void => {
    if (details.open) openFolds.add(key);
    else openFolds.delete(key);
    fill();
  };
  fill();
  return details;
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
