// The settings that a lecturer plays with: variation, buffers and cycle time.
import {html} from "htl";
import {roundDown, roundTo, roundUp} from "../../../lib/common/numbers.js";
import {choice, controls, slider} from "../../ui/controls.js";
import type {Inputs, Values} from "../../ui/inputs.js";
import type {Session} from "./session.js";
import {SETTINGS, type SettingInputs} from "./settings.js";

export function sliders(session: Session): HTMLElement {
  const {inputs} = session;
  // One size for all gaps replaces a size for each.
  const evenBuffers: SettingInputs = Object.assign(Object.create(inputs), {
    set: (changes: Values) => inputs.set({buffers: Number(changes.buffers), gapBuffers: ""})
  });
  const variation = slider(inputs, "cv", {max: 100});
  const spread = slider(inputs, "spread", {max: 300});
  const buffers = html<HTMLFieldSetElement>`<fieldset>${slider(evenBuffers, "buffers", {max: 10})}</fieldset>`;
  const note = html`<p class="hint"></p>`;
  session.subscribe(() => {
    const {line, flow} = session.question ?? {};
    const tasks = line?.tasks ?? [];
    const measured = tasks.filter(({sd}) => sd !== undefined).length;
    variation.hidden = measured > 0 && measured === tasks.length;
    spread.hidden = measured === 0;
    buffers.disabled = inputs.values.pace === "paced";
    const notes = [
      measured > 0 &&
        measured < tasks.length &&
        `${measured} of the ${tasks.length} tasks have their own sd, and the variation is for the others.`,
      flow &&
        !flow.isPaced &&
        inputs.values.gapBuffers.trim() &&
        `The gaps have ${flow.buffers.join(", ")} places, until you move the slider.`
    ];
    note.textContent = notes.filter(Boolean).join(" ");
    note.hidden = note.textContent === "";
  });
  return controls(variation, spread, buffers, cycleSlider(session), choice(inputs, "pace"), note);
}

/** Its range and unit follow the line, so it is made again when they change. */
function cycleSlider(session: Session): HTMLElement {
  const holder = html`<fieldset></fieldset>`;
  let listeners: ((values: Values) => void)[] = [];
  let madeFor = "";
  const values = (): Values => ({
    cycle: session.inputs.values.cycle || roundTo(session.question?.bottleneckTime ?? 0, 6)
  });
  session.subscribe(() => {
    const {bottleneckTime = 60, line} = session.question ?? {};
    if (!madeFor || (session.question && madeFor !== `${bottleneckTime} ${line?.unit}`)) {
      madeFor = `${bottleneckTime} ${line?.unit}`;
      listeners = [];
      const decimals = 1 - Math.floor(Math.log10(bottleneckTime));
      const field = {...SETTINGS.cycle, min: 1e-9, max: 1e9, step: Number(`1e${-decimals}`) / 2, unit: line?.unit};
      const own: Inputs<{cycle: typeof field}> = Object.assign(
        Object.create(session.inputs, {fields: {value: {cycle: field}}}),
        {
          subscribe: (listener: (values: Values) => void) => listeners.push(listener)
        }
      );
      const range = {min: roundDown(0.8 * bottleneckTime, decimals), max: roundUp(2 * bottleneckTime, decimals)};
      holder.replaceChildren(slider(own, "cycle", range));
    }
    for (const listener of listeners) listener(values());
  });
  return holder;
}
