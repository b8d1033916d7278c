// Ways to set a picture on a page.
import {html} from "htl";
import {deferred} from "./deferred.js";

const openFolds = new Set<string>();

/** A picture with its caption. */
export function figure(key: string, draw: () => Node, caption?: string | Node): HTMLElement {
  return deferred(
    key,
    () => html`<figure>${draw()}${caption ? html`<figcaption>${caption}</figcaption>` : null}</figure>`
  );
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

/** Dims a result that answers earlier inputs, as it does while a search runs. */
export function stale(isStale: boolean, result: Node): HTMLElement {
  return html`<div class=${isStale ? "is-stale" : null}>${result}</div>`;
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
