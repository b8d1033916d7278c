// The parts of a tool's page that are drawn from its project.
import {html} from "htl";
import {onWidthChange, paced} from "./paced.js";

interface Source {
  subscribe(listener: () => void): unknown;
}

/** An element that is drawn again whenever one of the sources, such as the project, changes, or its width does. */
export function liveView(sources: readonly Source[], draw: (width: number) => Node | string | undefined): HTMLElement {
  // The ruler has no height, so drawing never resizes what is being observed.
  const [ruler, content] = [html`<div></div>`, html`<div></div>`];
  let width = 0;
  const redraw = (): void => {
    if (width === 0) return;
    const focused = content.querySelector<HTMLElement>(":focus")?.dataset.focus;
    content.replaceChildren(draw(width) ?? "");
    // A control with a `data-focus` name keeps the focus, although it is made anew.
    if (focused)
      content.querySelector<HTMLElement>(`[data-focus="${CSS.escape(focused)}"]`)?.focus({preventScroll: true});
  };
  onWidthChange(ruler, () => {
    width = ruler.clientWidth;
    redraw();
  });
  const redrawSoon = paced(redraw);
  for (const source of sources) source.subscribe(redrawSoon);
  return html`<div>${ruler}${content}</div>`;
}

/** Gives the same result until the project's state changes. */
export function perState<Result>(project: {readonly state: unknown}, calculate: () => Result): () => Result {
  let last: {state: unknown; result: Result} | undefined;
  return () => {
    if (!last || last.state !== project.state) last = {state: project.state, result: calculate()};
    return last.result;
  };
}
