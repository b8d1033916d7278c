// Controls bound to a page's inputs. Each is made once and follows its value; one input may have several.
import {html} from "htl";
import {
  type ChoiceField,
  type Fields,
  type Inputs,
  type NameOf,
  type NumberField,
  objectionTo,
  type Value
} from "./inputs.js";

type SliderRange = Partial<Pick<NumberField, "min" | "max">>;

let lastId = 0;

/** An id for tying a label or a message to its control. */
export function uniqueId(): string {
  return `control-${++lastId}`;
}

function bind(inputs: Inputs, name: string, control: HTMLElement, show: (value: Value) => void): void {
  let shown: Value | undefined;
  inputs.subscribe(({[name]: value}) => {
    // Leaving an unchanged control alone keeps a half-typed entry, and keeps a page of controls quick.
    if (Object.is(value, shown)) return;
    shown = value;
    control.classList.toggle("is-changed", value !== inputs.fields[name].initial);
    show(value);
  });
}

/** A box for a number or a text, without a visible label: for table cells, and inside `entry` and `slider`. */
export function bareEntry<F extends Fields>(inputs: Inputs<F>, name: NameOf<F>, id?: string): HTMLElement;
export function bareEntry(inputs: Inputs, name: string, id = uniqueId()): HTMLElement {
  const field = inputs.fields[name];
  const isNumber = "min" in field;
  const box = html<HTMLInputElement>`<input id=${id} name=${name} aria-label=${field.label} autocomplete="off"
    aria-describedby="${id}-error" ${isNumber ? {type: "number", step: field.isWhole ? 1 : "any"} : {type: "text"}}>`;
  const error = html`<span class="field-error" id="${id}-error" aria-live="polite"></span>`;
  const read = (): Value => (isNumber ? box.valueAsNumber : box.value);
  const showObjection = (objection = ""): void => {
    error.textContent = objection;
    box.ariaInvalid = String(objection !== "");
  };

  // The objection waits for the entry to be finished, since "3" is on the way to "35".
  box.oninput = (): void => {
    if (objectionTo(field, read())) return;
    showObjection();
    inputs.set({[name]: read()});
  };
  box.onchange = (): void => showObjection(objectionTo(field, read()));
  bind(inputs, name, box, (value) => {
    if (!Object.is(read(), value)) box.value = Number.isNaN(value) ? "" : String(value);
    showObjection();
  });
  const unit = isNumber && field.unit ? html`<span class="unit">${field.unit}</span>` : null;
  return html`<span class="entry">${box}${unit}${error}</span>`;
}

export function entry<F extends Fields>(inputs: Inputs<F>, name: NameOf<F>): HTMLElement;
export function entry(inputs: Inputs, name: string): HTMLElement {
  const id = uniqueId();
  return html`<div class="control"><label for=${id}>${inputs.fields[name].label}</label>${bareEntry(inputs, name, id)}</div>`;
}

/** A slider with a box beside it. `range` narrows the slider to the useful part of what may be typed. */
export function slider<F extends Fields>(
  inputs: Inputs<F>,
  name: NameOf<F, NumberField>,
  range?: SliderRange
): HTMLElement;
export function slider(inputs: Inputs, name: string, range: SliderRange = {}): HTMLElement {
  const {label, min, max, step} = {...(inputs.fields[name] as NumberField), ...range};
  const id = uniqueId();
  const track = html<HTMLInputElement>`<input type="range" id=${id} min=${min} max=${max} step=${step}>`;
  track.oninput = (): void => inputs.set({[name]: track.valueAsNumber});
  bind(inputs, name, track, (value) => {
    track.value = String(value);
  });
  return html`<div class="control slider"><label for=${id}>${label}</label>${track}${bareEntry(inputs, name)}</div>`;
}

/** A row of buttons for a few short options. */
export function choice<F extends Fields>(inputs: Inputs<F>, name: NameOf<F, ChoiceField>): HTMLElement;
export function choice(inputs: Inputs, name: string): HTMLElement {
  const {label, options} = inputs.fields[name] as ChoiceField;
  const group = uniqueId();
  const buttons = Object.keys(options).map(
    (value) =>
      html<HTMLInputElement>`<input type="radio" name=${group} value=${value} onchange=${() => inputs.set({[name]: value})}>`
  );
  const control = html`<div class="control" role="radiogroup" aria-labelledby=${group}>
    <span class="label" id=${group}>${label}</span>
    <span class="segments">${buttons.map((button) => html`<label>${button}<span>${options[button.value]}</span></label>`)}</span>
  </div>`;
  bind(inputs, name, control, (value) => {
    for (const button of buttons) button.checked = button.value === value;
  });
  return control;
}

/** A drop-down list for many or long options. */
export function select<F extends Fields>(inputs: Inputs<F>, name: NameOf<F, ChoiceField>): HTMLElement;
export function select(inputs: Inputs, name: string): HTMLElement {
  const {label, options} = inputs.fields[name] as ChoiceField;
  const id = uniqueId();
  const list = html<HTMLSelectElement>`<select id=${id} name=${name}>${Object.entries(options).map(
    ([value, text]) => html`<option value=${value}>${text}</option>`
  )}</select>`;
  list.onchange = (): void => inputs.set({[name]: list.value});
  bind(inputs, name, list, (value) => {
    list.value = String(value);
  });
  return html`<div class="control"><label for=${id}>${label}</label>${list}</div>`;
}

/** A panel that sets controls apart from the prose. */
export function controls(...children: Node[]): HTMLElement {
  return html`<div class="controls">${children}</div>`;
}

export function button(label: string, onClick: () => void, kind?: "primary" | "quiet"): HTMLButtonElement {
  return html<HTMLButtonElement>`<button type="button" class=${kind ?? null} onclick=${onClick}>${label}</button>`;
}
