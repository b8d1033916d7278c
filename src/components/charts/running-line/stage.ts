// Everything that the player shows of one run at one width: the floor, the timeline and their key.
import {html} from "htl";
import {count, listed} from "../../../lib/common/format.js";
import {stationName} from "../../../lib/io/write/simulation-words.js";
import {linePicture} from "./line-picture.js";
import {colourKey, modelKey, stateLooks} from "./looks.js";
import type {Replay} from "./replay.js";
import {timeline} from "./timeline.js";

export interface Stage {
  readonly element: HTMLElement;
  /** Units cover the share `glide` of the way to where they belong. It says whether any is still moving. */
  draw(glide: number): boolean;
  /** Brings the text equivalent of the pictures up to date. */
  describe(): void;
}

export function stageOf(replay: Replay, stations: readonly number[], width: number, hasTimeline = true): Stage {
  const {flow} = replay;
  const {working, starved, blocked} = stateLooks(flow.isPaced);
  const floor = linePicture(replay, stations, width);
  const history = hasTimeline ? timeline(replay, stations, width) : undefined;
  const key = flow.isPaced
    ? [
        working,
        {...blocked, text: "done before the line moves"},
        {label: "late", colour: "var(--blocked)", text: "the unit goes on unfinished, marked ×"}
      ]
    : [working, {...starved, text: "no unit to work on"}, {...blocked, text: "done, but no room ahead"}];
  const pictures = html`<div role="img">${floor.element}${history?.element}</div>`;
  const element = html`<div>${pictures}<div class="keys">${colourKey(key)}
    <p class="colour-key"><span><i class="is-bar"></i><span>this unit’s time, against the ${flow.isPaced ? "cycle" : "mean"}</span></span></p>
    ${flow.models && flow.models.length > 1 ? modelKey(flow.models) : null}</div></div>`;
  const stateOf = (station: number): string => {
    const states = replay.benchesAt(station).map(({state}) => stateLooks(flow.isPaced)[state].label);
    const waiting =
      flow.buffers[station] > 0 ? `, with ${count(replay.waitingAfter(station).length, "unit")} in its buffer` : "";
    return `Station ${stationName(flow, station)} is ${listed([...new Set(states)])}${waiting}.`;
  };
  return {
    element,
    draw(glide) {
      history?.draw();
      return floor.draw(glide);
    },
    describe: () => pictures.setAttribute("aria-label", stations.map(stateOf).join(" "))
  };
}
