// Units moving, queueing and starving along a line. It follows its settings as they change, without starting again.
import {html, svg} from "htl";
import {advance, emptyLine, type FlowSettings, type StationState} from "../../../lib/course/flow.js";
import {paletteColour} from "../../charts/task-marks.js";
import {button} from "../../ui/controls.js";

export interface MovingLine {
  readonly element: HTMLElement;
  set(settings: FlowSettings, width: number): void;
}

// One second of the line's time. The units glide for as long, by a transition in the style sheet.
const TICK = 100;
const HEAD_START = 600;
const BELT = 96;
const HEIGHT = 168;
const QUEUE = {columns: 3, rows: 5};

export function movingLine(initial: FlowSettings): MovingLine {
  let settings = initial;
  let width = 0;
  let state = advance(emptyLine(initial.loads.length), initial, HEAD_START);
  let timer: number | undefined;
  const dots = new Map<number, SVGElement>();
  const [floor, units] = [svg`<g></g>`, svg`<g></g>`];
  const chart = svg`<svg class="chart moving-line" role="img" height=${HEIGHT}>${floor}${units}</svg>`;
  const tally = html`<span class="tally"></span>`;

  function draw(): void {
    const slot = (width - 24) / settings.loads.length;
    const radius = Math.min(8, slot / 15);
    const pitch = 2 * radius + 1;
    const queueWidth = QUEUE.columns * pitch + 6;
    const boxWidth = slot - queueWidth - 4;
    const spots = new Map<number, number[]>(state.finished > 0 ? [[state.finished, [width - radius - 2, BELT]]] : []);
    const boxes = state.stations.map((station, index) => {
      const left = index * slot + queueWidth;
      const progress = Math.min(1, station.worked / settings.loads[index]);
      station.units.slice(0, 1 + QUEUE.columns * QUEUE.rows).forEach((unit, turn) => {
        const [column, row] = [(turn - 1) % QUEUE.columns, Math.floor((turn - 1) / QUEUE.columns)];
        spots.set(
          unit,
          turn === 0
            ? [left + pitch / 2 + 2 + progress * (boxWidth - pitch - 4), BELT]
            : [left - 3 - pitch * (column + 0.5), BELT - pitch * row]
        );
      });
      return svg`<g class=${station.units.length === 0 ? "is-starved" : null} transform="translate(${left} ${BELT})">
        <rect y="-22" width=${boxWidth} height="44" rx="6" />
        <text class="name" x=${boxWidth / 2} y="39">S${index + 1}: ${settings.loads[index]} s</text>
        <text class="state" x=${boxWidth / 2} y="54">${station.units.length === 0 ? "starved" : "working"}</text>
        <text class="queue" x=${boxWidth / 2} y="69">${station.units.length > 1 ? `${station.units.length - 1} waiting` : ""}</text>
      </g>`;
    });
    floor.replaceChildren(svg`<path class="belt" d="M0 ${BELT + radius + 2}H${width}" />`, ...boxes);
    place(spots, radius);
    chart.setAttribute("width", `${width}`);
    chart.setAttribute("aria-label", `A line of stations. ${state.stations.map(describe).join(" ")}`);
    tally.textContent = `After ${Math.floor(state.clock / 60)} min: ${state.entered} in, ${state.finished} out`;
  }

  function place(spots: ReadonlyMap<number, number[]>, radius: number): void {
    for (const [unit, dot] of dots) if (!spots.has(unit) && dots.delete(unit)) dot.remove();
    for (const [unit, [x, y]] of spots) {
      const dot = dots.get(unit) ?? units.appendChild(svg`<circle fill=${paletteColour(unit)} />`);
      dots.set(unit, dot);
      dot.setAttribute("r", `${radius}`);
      dot.style.transform = `translate(${x}px, ${y}px)`;
    }
  }

  const run = (seconds: number): void => {
    state = advance(state, settings, seconds);
    draw();
  };
  const isInView = (): boolean => !document.hidden && chart.getBoundingClientRect().bottom > 0;
  const toggle = (): void => {
    clearInterval(timer);
    timer = timer === undefined ? window.setInterval(() => isInView() && run(1), TICK) : undefined;
    play.textContent = timer === undefined ? "Play" : "Pause";
  };
  const play = button("Play", toggle, "primary");
  const restart = (): void => {
    state = emptyLine(settings.loads.length);
    draw();
  };
  if (!matchMedia("(prefers-reduced-motion: reduce)").matches) toggle();

  return {
    element: html`<div>${chart}<div class="player-controls"><span class="buttons">${play}${button("Skip 5 min", () => run(300))}${button("Start empty", restart)}</span>${tally}</div></div>`,
    set(next, room) {
      [settings, width] = [next, Math.max(240, room)];
      draw();
    }
  };
}

function describe({units}: StationState, index: number): string {
  return `Station ${index + 1} is ${units.length === 0 ? "starved" : `working, with ${units.length - 1} waiting`}.`;
}
