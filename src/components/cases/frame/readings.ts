// Stopwatch readings that the reader can edit. A series is one text input, so only an edited one enters the address.
import {html} from "htl";
import {short} from "../../../lib/common/format.js";
import type {Reading} from "../../../lib/study/model.js";
import {button} from "../../ui/controls.js";
import type {Inputs, TextField} from "../../ui/inputs.js";

const MISSED = "x";
const FEWEST = 2;
const LONGEST = 100_000;

export function readingsOf(text: string): Reading[] {
  return text
    .trim()
    .split(/\s+/)
    .map((word) => (word === MISSED ? null : Number(word)));
}

function textOf(readings: readonly Reading[]): string {
  return readings.map((reading) => reading ?? MISSED).join(" ");
}

/** `cycles` is how many boxes there are. It may exceed the readings, to leave room for the reader's own. */
export function readingsField(label: string, readings: readonly Reading[], cycles = readings.length): TextField {
  // A reading of 0 is an error, except in a series that the paper itself prints with one.
  const least = readings.includes(0) ? 0 : Number.MIN_VALUE;
  const objection = (text: string): string | undefined => {
    const given = readingsOf(text);
    const bad = given.findIndex((reading) => reading !== null && !(reading >= least && reading <= LONGEST));
    if (bad >= 0)
      return `Reading ${bad + 1} must be a time above 0 and at most ${short(LONGEST)}. Correct it, or leave it blank.`;
    if (given.length !== cycles) return `Give ${cycles} readings, with “${MISSED}” for a missed one.`;
    return given.filter((reading) => reading !== null).length < FEWEST
      ? `Keep at least ${FEWEST} readings.`
      : undefined;
  };
  return {label, initial: textOf(Array.from({length: cycles}, (_, cycle) => readings[cycle] ?? null)), objection};
}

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
