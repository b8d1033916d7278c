// The last cycles of each operator, side by side. One long job can be seen to block those before it and starve those after.
import {svg} from "htl";
import {largest, range, sum} from "../../../lib/common/numbers.js";
import {roughTime, stationName} from "../../../lib/io/write/simulation-words.js";
import {uniqueId} from "../../ui/controls.js";
import {fitted} from "../task-marks.js";
import {stateLooks, stripes} from "./looks.js";
import {HISTORY, type Replay} from "./replay.js";
import {setIfChanged} from "./set-attribute.js";

const AXIS = 20;
/** Beyond this width the whole picture grows, text and all. */
const NATURAL_WIDTH = 900;
const LEAST_CYCLE_WIDTH = 48;
const LABEL_ROOM = {width: 24, height: 13};

export function timeline(
  replay: Replay,
  stations: readonly number[],
  room: number
): {element: SVGElement; draw(): void} {
  const {flow} = replay;
  const {cycleTime, isPaced} = flow;
  const width = Math.min(room, NATURAL_WIDTH);
  const names = stations.map((station) => fitted(stationName(flow, station), Math.max(60, 0.12 * width)));
  const left = 10 + 7.5 * largest(names.map(({length}) => length));
  const cycles = Math.min(HISTORY, Math.max(3, Math.floor((width - left) / LEAST_CYCLE_WIDTH)));
  const pixels = (width - left - 2) / (cycles * cycleTime);
  const single = stations.length > 8 ? 16 : 20;
  const rowGap = stations.some((station) => flow.stations[station].operators > 1) ? 8 : 4;
  const heights = stations.map((station) => single * Math.min(3, 0.3 + 0.7 * flow.stations[station].operators));
  const tops = heights.map((_, row) => sum(heights.slice(0, row)) + row * rowGap);
  const bottom = sum(heights) + (stations.length - 1) * rowGap;

  const [looks, stripesId] = [stateLooks(isPaced), uniqueId()];
  const layers = {
    starved: svg`<path fill=${looks.starved.colour} />`,
    blocked: svg`<path fill=${isPaced ? looks.blocked.colour : `url(#${stripesId})`} />`,
    working: svg`<path class="jobs" fill=${looks.working.colour} />`,
    late: svg`<path class="jobs" fill="url(#${stripesId})" />`
  };
  const ticks = svg`<path class="cycle-ticks" />`;
  const cursor = svg`<path class="cursor" d="M0 0V${bottom + 5}" />`;
  const labels = svg`<g class="numbers" />`;
  const element = svg`<svg class="timeline" width=${room} height=${Math.round(((bottom + AXIS) * room) / width)} viewBox="0 0 ${width} ${bottom + AXIS}">
    <defs>${stripes(stripesId)}</defs>
    ${names.map((name, row) => svg`<rect class="lane" x=${left} y=${tops[row]} width=${width - left - 2} height=${heights[row]} /><text class="name" x=${left - 7} y=${tops[row] + heights[row] / 2 + 5}>${name}</text>`)}
    <text class="mean" x=${left} y=${bottom + AXIS - 2}>Each station’s past, with a tick every ${roughTime(cycleTime, flow.unit, 3)}</text>
    ${Object.values(layers)}${ticks}${labels}${cursor}
  </svg>`;

  function draw(): void {
    const {now} = replay;
    const from = Math.max(0, now - cycles * cycleTime);
    const x = (time: number): number => left + (Math.min(now, Math.max(from, time)) - from) * pixels;
    const paths = {starved: "", blocked: "", working: "", late: ""};
    const numbers: {x: number; y: number; unit: number}[] = [];
    const add = (layer: keyof typeof paths, start: number, end: number, y: number, height: number): void => {
      if (x(end) - x(start) > 0.05) paths[layer] += `M${x(start)} ${y}H${x(end)}v${height}H${x(start)}z`;
    };
    stations.forEach((station, row) => {
      // Whatever no visit covers is time without a unit.
      add("starved", 0, now, tops[row], heights[row]);
      const lane = heights[row] / flow.stations[station].operators;
      for (const {unit, visits} of replay.recent) {
        const visit = visits[station];
        const [y, end] = [tops[row] + visit.operator * lane, Math.min(visit.finish, visit.leave)];
        add(replay.isLate(visit) && visit.leave <= now ? "late" : "working", visit.start, end, y, lane);
        add("blocked", end, visit.leave, y, lane);
        if (
          x(end) - x(visit.start) >= LABEL_ROOM.width &&
          lane >= LABEL_ROOM.height &&
          !(replay.isLate(visit) && visit.leave <= now)
        )
          numbers.push({x: (x(visit.start) + x(end)) / 2, y: y + lane / 2 + 4.5, unit});
      }
    });
    for (const [layer, path] of Object.entries(layers)) path.setAttribute("d", paths[layer as keyof typeof paths]);
    const beats = range(cycles + 1)
      .map((beat) => (Math.ceil(from / cycleTime) + beat) * cycleTime)
      .filter((time) => time <= now);
    ticks.setAttribute("d", beats.map((time) => `M${x(time)} ${isPaced ? 0 : bottom}V${bottom + 5}`).join(""));
    cursor.setAttribute("transform", `translate(${x(now)} 0)`);
    while (labels.children.length < numbers.length) labels.append(svg`<text />`);
    while (labels.children.length > numbers.length) labels.lastElementChild?.remove();
    // The labels scroll as one group, so that only those at its edges are laid out again.
    const scrolled = (from % (cycles * cycleTime)) * pixels;
    labels.setAttribute("transform", `translate(${-scrolled} 0)`);
    numbers.forEach((number, index) => {
      const [label, text] = [labels.children[index], String(number.unit + 1).slice(-3)];
      setIfChanged(label, "transform", `translate(${(number.x + scrolled).toFixed(1)} ${number.y})`);
      if (label.textContent !== text) label.textContent = text;
    });
  }
  return {element, draw};
}
