// A state and a model each have one look in every picture of a running line.
import {html, svg} from "htl";
import {paletteColour} from "../task-marks.js";
import type {BenchState} from "./replay.js";

/** The colours of an andon light. A paced station that is done is not in trouble, so it is grey instead of red. */
export function stateLooks(isPaced: boolean): Record<BenchState, {label: string; colour: string}> {
  return {
    working: {label: "working", colour: "var(--task-2)"},
    starved: {label: "starved", colour: "var(--starved)"},
    blocked: isPaced ? {label: "waiting", colour: "var(--line)"} : {label: "blocked", colour: "var(--blocked)"}
  };
}

// The palette's greens, yellows and reds come last, because those mean states here.
const MODEL_COLOURS = [0, 1, 4, 6, 7, 8, 9, 5, 2, 3];

export function modelColour(model: number): string {
  return paletteColour(MODEL_COLOURS[model % MODEL_COLOURS.length]);
}

/** The shortest beginnings that tell the models apart, or else their numbers. */
export function modelTags(models: readonly string[]): string[] {
  const tagsOf = (length: number): string[] => models.map((name) => [...name].slice(0, length).join("").toUpperCase());
  const length = [1, 2].find((own) => new Set(tagsOf(own)).size === models.length);
  return length ? tagsOf(length) : models.map((_, model) => String(model + 1));
}

/** Stripes to lay over a colour, so that blocked can be told without it. */
export function stripes(id: string): SVGElement {
  return svg`<pattern id=${id} width="6" height="6" patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
    <rect width="6" height="6" fill="var(--blocked)" /><rect width="1.6" height="6" fill="var(--paper)" opacity="0.55" />
  </pattern>`;
}

export function colourKey(items: readonly {label: string; colour: string; tag?: string; text?: string}[]): HTMLElement {
  return html`<p class="colour-key">${items.map(
    ({label, colour, tag, text}) =>
      html`<span><i style=${{backgroundColor: colour}} class=${colour === "var(--blocked)" ? "is-striped" : null}>${tag}</i><span><b>${label}</b>${text ? `: ${text}` : null}</span></span>`
  )}</p>`;
}

export function modelKey(models: readonly string[]): HTMLElement {
  const tags = modelTags(models);
  return colourKey(models.map((label, model) => ({label, colour: modelColour(model), tag: tags[model]})));
}
