import {html} from "htl";
import {button} from "../../ui/controls.js";

/** Buttons that give the page's whole width to the table or to the chart, through `data-split` on `page`. */
export function splitChoice(page: HTMLElement): HTMLElement {
  const toggle = (split: string): void => {
    page.dataset.split = page.dataset.split === split ? "both" : split;
    wide.textContent = page.dataset.split === "table" ? "Narrow" : "Widen";
    hide.textContent = page.dataset.split === "chart" ? "Show the table" : "Hide";
    wide.hidden = page.dataset.split === "chart";
  };
  const wide = button("Widen", () => toggle("table"), "quiet");
  const hide = button("Hide", () => toggle("chart"), "quiet");
  return html`<span class="split-choice" role="group" aria-label="The table’s width">${wide}${hide}</span>`;
}
