// The units on the floor. In the simulation a move takes no time; here a unit glides, so that the eye can follow it.
import {svg} from "htl";
import type {Journey} from "../../../lib/simulation/journeys.js";
import {modelColour, modelTags} from "./looks.js";
import type {Replay} from "./replay.js";
import {setIfChanged} from "./set-attribute.js";
import type {Spot, Track} from "./track.js";

const SIDE = 30;
const AT_REST = 0.4;

export function movingUnits(
  replay: Replay,
  track: Track,
  stations: readonly number[]
): {element: SVGElement; draw(glide: number): boolean} {
  const element = svg`<g class="units" />`;
  const shown = new Map<Journey, {box: SVGElement; spot: Spot}>();
  const [first, last] = [stations[0], stations[stations.length - 1]];
  const {models = []} = replay.flow;
  const tags = models.length > 1 ? modelTags(models) : undefined;

  const wantedSpots = (): Map<Journey, Spot> => {
    const spots = new Map<Journey, Spot>();
    for (const station of stations) {
      const slots = track.slots(station);
      // Units for which no place is drawn stand behind the last one.
      for (const [place, journey] of replay.waitingAfter(station).entries())
        if (place < slots.length || shown.has(journey))
          spots.set(journey, slots[place] ?? {...slots[slots.length - 1], size: 0});
      for (const [operator, {journey}] of replay.benchesAt(station).entries())
        if (journey) spots.set(journey, track.onBench(station, operator));
    }
    return spots;
  };
  const unitBox = ({unit, model}: Journey): SVGElement => {
    const number = String(unit + 1).slice(-3);
    const labels = tags
      ? [svg`<text class="tag" y="-2">${tags[model]}</text>`, svg`<text class="small" y="11">${number}</text>`]
      : svg`<text y="5">${number}</text>`;
    return svg`<g class="unit"><rect x=${-SIDE / 2} y=${-SIDE / 2} width=${SIDE} height=${SIDE} rx="5" fill=${modelColour(model)} />${labels}
      <g class="fault" transform="translate(13 -13)"><circle r="7" /><path d="M-3 -3l6 6m0 -6l-6 6" /></g></g>`;
  };

  function draw(glide: number): boolean {
    const wanted = wantedSpots();
    for (const [journey, spot] of wanted) {
      if (shown.has(journey)) continue;
      const isEntering = journey.visits[first].leave > replay.now;
      shown.set(journey, {box: element.appendChild(unitBox(journey)), spot: isEntering ? track.end("in") : spot});
    }
    let isMoving = false;
    for (const [journey, unit] of shown) {
      const goal = wanted.get(journey) ?? track.end("out");
      const towards = (key: keyof Spot): number => unit.spot[key] + glide * (goal[key] - unit.spot[key]);
      const spot = {along: towards("along"), down: towards("down"), size: towards("size")};
      const distance = Math.hypot(goal.along - spot.along, goal.down - spot.down);
      isMoving ||= distance > AT_REST;
      unit.spot = distance > AT_REST ? spot : goal;
      setIfChanged(
        unit.box,
        "transform",
        `translate(${track.place(unit.spot).join(" ")}) scale(${unit.spot.size / SIDE})`
      );
      unit.box.classList.toggle("is-unfinished", replay.flow.isPaced && replay.isUnfinished(journey));
      if (wanted.has(journey) || journey.visits[last].leave > replay.now) continue;
      unit.box.setAttribute("opacity", String(Math.min(1, distance / SIDE)));
      if (distance > AT_REST) continue;
      unit.box.remove();
      shown.delete(journey);
    }
    return isMoving;
  }
  return {element, draw};
}
