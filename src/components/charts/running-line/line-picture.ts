// The floor: stations on a conveyor, their operators and buffers. It is drawn once, and then only changes state.
import {svg} from "htl";
import {range} from "../../../lib/common/numbers.js";
import {roughTime} from "../../../lib/io/write/simulation-words.js";
import {stationLabel} from "../../../lib/line/model.js";
import {fitted} from "../task-marks.js";
import {stateLooks} from "./looks.js";
import {movingUnits} from "./moving-units.js";
import type {Bench, Replay} from "./replay.js";
import {setIfChanged} from "./set-attribute.js";
import {BENCH_HEIGHT, CARD_WIDTH, Track} from "./track.js";

export interface Picture {
  readonly element: SVGElement;
  /** Units cover the share `glide` of the way to where they belong. It says whether any is still moving. */
  draw(glide: number): boolean;
}

const BAR = {left: 9, top: 53, width: CARD_WIDTH - 18, height: 7};
/** The cycles that a bench's bar has room for. */
const BAR_CYCLES = 1.7;

export function linePicture(replay: Replay, stations: readonly number[], width: number): Picture {
  const {flow} = replay;
  const track = new Track(flow, stations, width);
  const height = track.rows * track.rowHeight;
  const units = movingUnits(replay, track, stations);
  const benches = stations.map((station) =>
    range(flow.stations[station].operators).map((operator) => benchPicture(replay, track, station, operator))
  );
  const buffers = stations.flatMap((station) =>
    flow.buffers[station] > 0 ? bufferPicture(replay, track, station) : []
  );
  const [endX] = track.place(track.end("out"));
  const belts = range(track.rows).map((row) => {
    const y = row * track.rowHeight + track.level + 17;
    const end = row === track.rows - 1 ? Math.min(endX, track.rowWidth) : track.rowWidth;
    return svg`<path class="belt" d="M0 ${y}H${end - 1}m-7 -5l7 5l-7 5" />`;
  });
  const headings = stations.map((station) => {
    const card = track.card(station);
    const [x, y] = track.place(card);
    const {load, name} = flow.stations[station];
    const label = name && !/^\d+$/.test(name) ? name : stationLabel({name}, station);
    return svg`<g transform="translate(${x + CARD_WIDTH / 2} ${y})"><title>${label}</title>
      <text class="name" y="-20">${fitted(label, CARD_WIDTH + 10)}</text><text class="mean" y="-6">mean ${roughTime(load, flow.unit, 3)}</text>
    </g>`;
  });
  const element = svg`<svg class="line-picture" width=${width} height=${Math.round(height * track.zoom)} viewBox="0 0 ${track.rowWidth} ${height}">
    ${belts}${headings}${benches.flat().map((bench) => bench.element)}${buffers.map((buffer) => buffer.element)}${units.element}
  </svg>`;
  return {
    element,
    draw(glide) {
      stations.forEach((station, index) => {
        for (const [operator, bench] of replay.benchesAt(station).entries()) benches[index][operator].draw(bench);
      });
      for (const buffer of buffers) buffer.draw();
      return units.draw(glide);
    }
  };
}

function benchPicture(
  replay: Replay,
  track: Track,
  station: number,
  operator: number
): {element: SVGElement; draw(bench: Bench): void} {
  const {flow} = replay;
  const {load, operators} = flow.stations[station];
  const box = track.bench(station, operator);
  const looks = stateLooks(flow.isPaced);
  const lengthOf = (time: number): number => BAR.width * Math.min(1, time / (BAR_CYCLES * operators * flow.cycleTime));
  const [needed, done] = ["needed", "done"].map(
    (name) => svg`<rect class=${name} x=${BAR.left} y=${BAR.top} height=${BAR.height} rx="2" />`
  );
  const word = svg`<text class="state" x=${CARD_WIDTH / 2} y="76" />`;
  const element = svg`<g class="bench" transform="translate(${track.place(box).join(" ")}) scale(${box.scale})">
    <rect class="card" x="1" y="1" width=${CARD_WIDTH - 2} height=${BENCH_HEIGHT - 2} rx="8" />
    <g class="operator"><circle cx="24" cy="18" r="7.5" /><path d="M11 45v-6a11 11 0 0 1 11 -11h4a11 11 0 0 1 11 11v6z" /></g>
    <rect class="slot" x="47" y="12" width="32" height="32" rx="5" />
    ${needed}${done}
    <path class="tick" d="M${BAR.left + lengthOf(flow.isPaced ? operators * flow.cycleTime : load)} ${BAR.top - 3}v${BAR.height + 6}" />
    ${word}
  </g>`;
  return {
    element,
    draw({state, visit}) {
      const {label} = looks[state];
      if (element.dataset.state !== label) word.textContent = element.dataset.state = label;
      setIfChanged(needed, "width", visit ? lengthOf(visit.finish - visit.start) : 0);
      setIfChanged(done, "width", visit ? lengthOf(Math.min(replay.now, visit.finish) - visit.start) : 0);
    }
  };
}

function bufferPicture(replay: Replay, track: Track, station: number): {element: SVGElement; draw(): void} {
  const places = replay.flow.buffers[station];
  const slots = track.slots(station);
  const middle = (slots[0].along + Math.min(...slots.map(({along}) => along))) / 2;
  const [x, y] = track.place({along: middle, down: track.level + 34});
  const label = svg`<text class="mean" x=${x} y=${y} />`;
  const element = svg`<g class="buffer">${slots.map(({size, ...spot}) => {
    const [centreX, centreY] = track.place(spot);
    return svg`<rect class="slot" x=${centreX - size / 2} y=${centreY - size / 2} width=${size} height=${size} rx="4" />`;
  })}${label}</g>`;
  return {
    element,
    draw() {
      const waiting = replay.waitingAfter(station).length;
      const text = waiting === places ? "full" : `${waiting} of ${places}`;
      if (label.textContent !== text) label.textContent = text;
    }
  };
}
