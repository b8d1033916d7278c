import {patchable} from "./patch.js";

/** A result that a page updates in place. Like every expression, it is drawn only when needed: see `paced.ts`. */
export function deferred(key: string, draw: () => Node): HTMLElement {
  const content = draw();
  // What is still on the page keeps its place, and with it its focus.
  if (content.isConnected && content.parentElement?.dataset.figure === key) return content.parentElement;
  const holder = document.createElement("div");
  holder.dataset.figure = key;
  holder.append(content);
  return patchable(holder);
}
