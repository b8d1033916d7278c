// A sequence as a strip of models, and the work that piles up under it.
import * as Plot from "@observablehq/plot";
import {html} from "htl";
import {count} from "../../../lib/common/format.js";
import {largest} from "../../../lib/common/numbers.js";
import {roughTime} from "../../../lib/io/write/simulation-words.js";
import type {Backlog} from "../../../lib/sequencing/backlog.js";
import {axisLabel, INK, plot} from "../plot.js";
import {modelColour, modelTags} from "./looks.js";

const MOST_SHOWN = 200;

export function sequenceStrip(sequence: readonly string[], models: readonly string[]): HTMLElement {
  const tags = modelTags(models);
  const shown = sequence.slice(0, MOST_SHOWN);
  const rest = sequence.length > shown.length ? `and ${count(sequence.length - shown.length, "more unit")}` : "";
  return html`<p class="model-strip" role="img" aria-label="${shown.join(", ")} ${rest}">${shown.map((name, index) => {
    const model = models.indexOf(name);
    return html`<i style=${{background: modelColour(model)}} title="${index + 1}. ${name}">${tags[model]}</i>`;
  })}${rest}</p>`;
}

/** A bar for each unit, in its model's colour. `most` is the top of the scale, for charts that are compared. */
export function backlogChart(
  piles: Backlog["sequenced"],
  sequence: readonly string[],
  {models, most, unit, width}: {models: readonly string[]; most: number; unit?: string; width: number}
): SVGSVGElement {
  const peak = roughTime(largest(piles), unit);
  return plot(`The work left over after each unit rises to ${peak}.`, {
    width,
    height: 150,
    marginTop: 24,
    marginBottom: 34,
    x: {label: "Position in the sequence", labelArrow: "none", ticks: Math.min(5, piles.length), tickFormat: "d"},
    y: {
      label: axisLabel("Work left over", unit),
      labelArrow: "none",
      domain: [0, most || 1],
      ticks: 3,
      grid: true,
      nice: true
    },
    color: {type: "identity"},
    marks: [
      Plot.rectY(piles, {
        x1: (_, index) => index + 0.5,
        x2: (_, index) => index + 1.5,
        y1: 0,
        y2: (pile) => pile,
        insetLeft: piles.length < width / 8 ? 1 : 0,
        fill: (_, index) => modelColour(models.indexOf(sequence[index]))
      }),
      Plot.ruleY([0], {stroke: INK.muted})
    ]
  });
}
