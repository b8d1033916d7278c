// Keeps a slider quick. Framework evaluates every `${…}` that an input touches and puts the result into the page anew,
// which has the browser lay out the whole page. On the walkthroughs and lessons, scripts/pace-expressions.ts sends each
// through `paced` instead: what is off the screen waits until the inputs rest, and what did not change is left alone.
import {handOverFold} from "./figure.js";
import {drafting} from "./marks.js";
import {isPatchable, patch} from "./patch.js";

interface Expression {
  isInView: boolean;
  /** The text or the node on the page. */
  shown?: unknown;
  pending?: () => void;
}

/** Milliseconds without an input after which the rest of the page catches up. */
const REST = 250;
/** Milliseconds of catching up at a stretch, so that the reader's next move never waits long. */
const SLICE = 6;

const root = document.documentElement;
const expressions: Expression[] = [];
const expressionsIn = new WeakMap<Element, Expression[]>();
let timer: number | undefined;

const viewObserver = new IntersectionObserver((entries) => {
  for (const {target, isIntersecting} of entries)
    for (const expression of expressionsIn.get(target) ?? []) {
      expression.isInView = isIntersecting;
      if (isIntersecting) drawPending(expression);
    }
});

function drawPending(expression: Expression): void {
  const draw = expression.pending;
  expression.pending = undefined;
  try {
    draw?.();
  } catch (error) {
    reportError(error);
  }
}

function catchUp(): void {
  const end = performance.now() + SLICE;
  const isShown = root.classList.contains("is-ready");
  for (const expression of expressions.filter((each) => each?.pending)) {
    if (!isShown || performance.now() > end) {
      timer = window.setTimeout(catchUp, isShown ? 0 : REST / 5);
      return;
    }
    drawPending(expression);
  }
  timer = undefined;
  root.removeAttribute("data-drawing");
}

function catchUpAfter(delay: number): void {
  clearTimeout(timer);
  timer = window.setTimeout(catchUp, delay);
}

addEventListener("input", () => timer !== undefined && catchUpAfter(REST), true);
addEventListener("beforeprint", () => expressions.forEach(drawPending));

/**
 * Shows the page's `index`-th expression: now if it is on the screen, and otherwise later. `display` is Framework's.
 * An expression that `canWait` is not drawn at first either, until the page has appeared. While any waits, the root
 * element has `data-drawing`.
 */
export function paced(
  index: number,
  canWait: boolean,
  display: (value: unknown) => void,
  evaluate: () => unknown
): void {
  const isNew = !expressions[index];
  const expression = expressions[index] ?? watch(index, display);
  expression.pending = (): void => drafting(() => show(expression, evaluate() ?? "", display));
  if (isNew ? !(canWait && root.classList.contains("is-opening")) : expression.isInView) drawPending(expression);
  else {
    if (!root.hasAttribute("data-drawing")) root.setAttribute("data-drawing", "");
    if (timer === undefined) catchUpAfter(isNew ? 0 : REST);
  }
}

function watch(index: number, display: (value: unknown) => void): Expression {
  const anchor = document.createTextNode("");
  display(anchor);
  const holder = anchor.parentElement ?? root;
  const expression = {isInView: true, shown: anchor};
  expressions[index] = expression;
  expressionsIn.set(holder, [...(expressionsIn.get(holder) ?? []), expression]);
  // Observing afresh reports the holder's state again, for this expression too.
  viewObserver.unobserve(holder);
  viewObserver.observe(holder);
  return expression;
}

function show(expression: Expression, value: unknown, display: (value: unknown) => void): void {
  const {shown} = expression;
  const text = value instanceof Text ? value.data : typeof value === "object" ? undefined : String(value);
  // Framework removes what it showed if a cell fails, or if the preview reloads the page's code.
  const isThere = shown instanceof Node && shown.isConnected;
  if (isThere && (value === shown || handOverFold(shown, value))) return;
  if (isThere && text !== undefined && shown instanceof Text) {
    if (shown.data !== text) shown.data = text;
  } else if (!(isThere && isPatchable(shown) && isPatchable(value) && patch(shown, value))) {
    expression.shown = text === undefined ? value : document.createTextNode(text);
    display(expression.shown);
  }
}
