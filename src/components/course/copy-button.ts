import {html} from "htl";
import {button} from "../ui/controls.js";

/** Copies a text, or where the browser refuses, shows it selected. */
export function copyButton(label: string, text: () => string, kind?: "primary" | "quiet"): HTMLElement {
  const outcome = html`<span class="hint" role="status"></span>`;
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text());
      outcome.textContent = "Copied.";
    } catch {
      outcome.replaceChildren(
        html`<input type="text" readonly aria-label="The text, to copy by hand" value=${text()}>`
      );
      outcome.querySelector("input")?.select();
    }
  };
  return html`<span class="copy">${button(label, copy, kind)} ${outcome}</span>`;
}
