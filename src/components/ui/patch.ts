// Updates a picture in place. The browser then restyles and lays out only the marks that changed.
import {hasMarks, takeMarks} from "./marks.js";

// Handlers hold on to the elements that they were made with, so a tree that has any must be shown as it is.
const CONTROLS = "a, button, input, select, textarea, details, canvas, [tabindex]:not(.table, .pans)";
const patchables = new WeakSet<Node>();

/** Marks an element that nothing holds on to, so that a page may copy it onto the one shown before. */
export function patchable<Shown extends Element>(element: Shown): Shown {
  patchables.add(element);
  return element;
}

export function isPatchable(value: unknown): value is Element {
  return value instanceof Element && patchables.has(value);
}

/** Setting `textContent` makes a new node, which the browser must lay out even if it reads the same. */
export function setText(element: Element, text: string): void {
  const only = element.firstChild;
  if (!(only instanceof Text) || only.nextSibling) element.textContent = text;
  else if (only.data !== text) only.data = text;
}

/** Makes `holder` show `content`, keeping whatever of its present content can stay. */
export function patchChildren(holder: Element, content: Node): void {
  if (holder.childNodes.length === 1 && holder.firstChild === content) return;
  const wanted = document.createElement("div");
  wanted.append(content);
  if (isInert(holder) && isInert(wanted)) matchChildren(holder, wanted);
  else holder.replaceChildren(...wanted.childNodes);
}

/** Makes `shown` look like `wanted`, and says whether it could. */
export function patch(shown: Element, wanted: Element): boolean {
  if (shown.nodeName !== wanted.nodeName || !isInert(shown) || !isInert(wanted)) return false;
  match(shown, wanted);
  return true;
}

function isInert(root: Element): boolean {
  const hasHandler = (part: Element): boolean =>
    Boolean((part as HTMLElement).onclick || (part as HTMLElement).onpointerdown) ||
    (!hasMarks(part) && !part.classList.contains("worked") && [...part.children].some(hasHandler));
  return !root.querySelector(CONTROLS) && !hasHandler(root);
}

function match(shown: Node, wanted: Node): void {
  if (shown.isEqualNode(wanted)) return;
  if (shown instanceof Element && wanted instanceof Element) {
    for (const name of shown.getAttributeNames()) if (!wanted.hasAttribute(name)) shown.removeAttribute(name);
    for (const name of wanted.getAttributeNames()) {
      const value = wanted.getAttribute(name) ?? "";
      if (shown.getAttribute(name) !== value) shown.setAttribute(name, value);
    }
    if (!takeMarks(shown, wanted)) matchChildren(shown, wanted);
  } else shown.nodeValue = wanted.nodeValue;
}

function matchChildren(shown: Element, wanted: Element): void {
  let present = shown.firstChild;
  for (const child of [...wanted.childNodes]) {
    const next = present?.nextSibling ?? null;
    if (!present) shown.append(child);
    else if (present.nodeName === child.nodeName) match(present, child);
    else present.replaceWith(child);
    present = next;
  }
  while (present) {
    const next = present.nextSibling;
    present.remove();
    present = next;
  }
}
