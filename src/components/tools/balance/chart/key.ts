import {html} from "htl";
import {short} from "../../../../lib/common/format.js";
import {sharesOf} from "../../../../lib/line/mix.js";
import type {KeyItem} from "../../../charts/export/caption.js";
import {type ChartContent, modelBars, modelColour, overloadLimit} from "./content.js";

/** What the colours and lines of a chart mean. */
export function keyOf(content: ChartContent): KeyItem[] {
  const {line, cycleTime, precision, colouring} = content;
  const shares = sharesOf(line);
  const limit = overloadLimit(content);
  const colour = "var(--limit)";
  const models = modelBars(line).map((name, model): KeyItem => {
    const label = shares ? `${name} ${precision.share(shares[model])}` : name;
    return {label, colour: modelColour(model), mark: "line"};
  });
  const cap = `${short(100 * (line.maxOverload ?? 0), 2)}\u00a0% over`;
  return [
    ...(line.shape === "u"
      ? []
      : [{label: `cycle time ${precision.time(cycleTime)}`, colour, mark: "dashes"} as const]),
    ...(limit ? [{label: cap, colour, mark: "line"} as const] : []),
    ...colouring.key,
    ...models
  ];
}

/** How to read the bars, where they are not plain sums of times. */
export function barNote({line, stations, cycleTime, precision}: ChartContent): string {
  return [
    line.shape === "u" && `Each operator works on both legs, within a cycle of ${precision.time(cycleTime)}.`,
    modelBars(line).length > 0 &&
      `A wide bar is ${line.mix ? "the load weighted by the mix" : "the station’s slowest model"}, and the thin ones are each model’s.`,
    stations.some(({operators}) => operators !== 1) && "A bar is its station’s work ÷ its people."
  ]
    .filter(Boolean)
    .join(" ");
}

export function chartKey(content: ChartContent, entries = keyOf(content)): HTMLElement {
  const item = ({label, colour, mark = "box"}: KeyItem): HTMLElement =>
    html`<span><i class="is-${mark}" style=${{color: colour}}></i>${label}</span>`;
  const note = barNote(content);
  return html`<p class="stations-key">${entries.map(item)}${note ? html`<span>${note}</span>` : null}</p>`;
}
