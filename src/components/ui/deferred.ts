// Keeps a slider quick: what is off the screen is drawn once the inputs rest, and until then is left alone.

interface Holder {
  readonly element: HTMLElement;
  isInView: boolean;
  pending?: () => Node;
  marker?: Marker;
}

const CATCH_UP_DELAY = 200;
const holders = new Map<string | object, Holder>();
let catchUpTimer: number | undefined;

/**
 * Stands in for a holder in what a page displays. Framework takes out and puts back whatever a changed expression
 * returns, which would make the browser lay out every picture again, seen or not.
 */
class Marker extends HTMLElement {
  holder?: Holder;

  connectedCallback(): void {
    if (this.holder && this.holder.element.parentNode !== this.parentNode) this.before(this.holder.element);
  }

  disconnectedCallback(): void {
    if (this.holder?.marker === this && !this.parentNode) this.holder.element.remove();
  }
}
customElements.define("deferred-marker", Marker);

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
export function deferred(key: string | object, draw: () => Node): HTMLElement {
  let holder = holders.get(key);
  if (!holder) {
    holder = {element: document.createElement("div"), isInView: true};
    if (typeof key === "string") holder.element.dataset.figure = key;
    holders.set(key, holder);
    viewObserver.observe(holder.element);
  }
  holder.pending = draw;
  if (holder.isInView) drawPending(holder);
  clearTimeout(catchUpTimer);
  catchUpTimer = window.setTimeout(catchUp, CATCH_UP_DELAY);
  holder.marker = Object.assign(new Marker(), {holder, hidden: true});
  return holder.marker;
}
