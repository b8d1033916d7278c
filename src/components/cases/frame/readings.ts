// Stopwatch readings that the reader can edit.
import {html} from "htl";
import {button} from "../../ui/controls.js";
import type {Inputs, TextField} from "../../ui/inputs.js";
import {readingsOf, textOf} from "./readings-field.js";

export {readingsField, readingsOf} from "./readings-field.js";

/** A box for each reading of one `readingsField`. It follows its input by itself for as long as it is on the page. */
export function readingsEditor(inputs: Inputs, name: string, unit?: string): HTMLElement {
  const field = inputs.fields[name] as TextField;
  const initial = readingsOf(field.initial);
  const boxes = initial.map(
    (_, cycle) =>
      html<HTMLInputElement>`<input type="number" step="any" inputmode="decimal" autocomplete="off" aria-label="Reading ${cycle + 1}">`
  );
  const error = html`<p class="readings-error" aria-live="polite"></p>`;
  const restore = button("Restore these readings", () => inputs.set({[name]: field.initial}), "quiet");
  const typed = (): string =>
    textOf(boxes.map((box) => (box.value === "" && !box.validity.badInput ? null : box.valueAsNumber)));
  const editor = html`<fieldset class="readings"><legend>${field.label}${unit ? ` (${unit})` : ""}</legend>
    <div>${boxes.map((box) => html`<span class="entry">${box}</span>`)}</div>${error}
    <p class="hint">Change any reading. A blank box is a missed reading. ${restore}</p></fieldset>`;

  // The objection waits for the entry to be finished, since "0" is on the way to "0.5".
  editor.oninput = (): void => {
    if (field.objection?.(typed())) return;
    error.textContent = "";
    inputs.set({[name]: typed()});
  };
  editor.onchange = (): void => {
    error.textContent = field.objection?.(typed()) ?? "";
  };
  let shown: string | undefined;
  const stop = inputs.subscribe((values) => {
    const text = String(values[name]);
    if (shown !== undefined && !editor.isConnected) return stop();
    if (text === shown) return;
    shown = text;
    readingsOf(text).forEach((reading, cycle) => {
      const box = boxes[cycle];
      if (box.valueAsNumber !== reading) box.value = String(reading ?? "");
      box.classList.toggle("is-changed", reading !== initial[cycle]);
    });
    error.textContent = "";
    restore.hidden = text === field.initial;
  });
  return editor;
}
