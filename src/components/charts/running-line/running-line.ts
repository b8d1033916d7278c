// A player for the events of a simulated line. Any lesson, walkthrough or tool can embed it.
import {html} from "htl";
import {short} from "../../../lib/common/format.js";
import {range} from "../../../lib/common/numbers.js";
import {clockTime} from "../../../lib/io/write/simulation-words.js";
import type {FlowLine} from "../../../lib/simulation/flow-line.js";
import {button} from "../../ui/controls.js";
import {narrate} from "./narration.js";
import {Replay} from "./replay.js";
import {type Stage, stageOf} from "./stage.js";

export interface RunningLine extends HTMLElement {
  /** Shows a line from `flowLine`. The clock stays where it is, so that a slider changes the picture in place. */
  show(flow: FlowLine): void;
}

export interface RunningLineOptions {
  /** Default: true. Without the timeline the player is half as high. */
  readonly hasTimeline?: boolean;
  /** Default: true, unless the reader prefers reduced motion. */
  readonly autoplay?: boolean;
}

const SPEEDS = [0.25, 0.5, 1, 2, 4, 8, 16, 32];
/** The seconds that one cycle lasts at normal speed. */
const CYCLE_SECONDS = 2.5;
/** The seconds in which a unit glides about two thirds of its way. */
const GLIDE_SECONDS = 0.1;
const MOST_STATIONS = 12;
/** A first look finds the line long under way, so that the tally already shows what variation costs. */
const OPENING_CYCLES = 50;
/** The most station visits to simulate again after a change, in order to keep the clock. */
const MOST_CATCHING_UP = 20_000;

/** Make it once, place it, and call `show` whenever the line changes. Full screen takes in the nearest `.projected`. */
export function runningLine({hasTimeline = true, autoplay = true}: RunningLineOptions = {}): RunningLine {
  const prefersStill = matchMedia("(prefers-reduced-motion: reduce)");
  let replay: Replay | undefined;
  let stage: Stage | undefined;
  let [isPlaying, isInView] = [autoplay && !prefersStill.matches, false];
  let lastFrame: number | undefined;
  let drawnWidth = 0;

  const onShow = ({flow}: Replay): number[] =>
    range(flow.stations.length).slice(Number(part.value), Number(part.value) + MOST_STATIONS);
  const draw = (glide: number): boolean => {
    if (!replay || !stage) return false;
    const {made, unfinished, onPaper} = replay.tally();
    const texts = [clockTime(replay.now, replay.flow), short(made), short(unfinished), short(onPaper)];
    for (const [index, figure] of figures.entries())
      if (figure.textContent !== texts[index]) figure.textContent = texts[index];
    return stage.draw(prefersStill.matches ? 1 : glide);
  };
  const frame = (time: number): void => {
    // A tab that was in the background goes on from where it was.
    const seconds = Math.min(0.1, Math.max(0, time - (lastFrame ?? time)) / 1000);
    const speed = isPlaying ? Number(speeds.value) : 1;
    if (isPlaying) replay?.advanceTo(replay.now + (seconds * speed * replay.flow.cycleTime) / CYCLE_SECONDS);
    const isGliding = draw(1 - Math.exp((-seconds * Math.max(1, speed)) / GLIDE_SECONDS));
    lastFrame = isInView && replay && (isPlaying || isGliding) ? time : undefined;
    if (lastFrame !== undefined) requestAnimationFrame(frame);
  };
  const refresh = (glide: number): void => {
    play.textContent = isPlaying ? "Pause" : "Play";
    sentence.classList.toggle("hint", isPlaying);
    const text =
      isPlaying || !replay
        ? "Press Step to go from one event to the next, with each explained."
        : narrate(replay, onShow(replay));
    if (sentence.textContent !== text) sentence.textContent = text;
    draw(glide);
    stage?.describe();
    if (lastFrame !== undefined) return;
    lastFrame = performance.now();
    requestAnimationFrame(frame);
  };
  const build = (): void => {
    drawnWidth = holder.clientWidth;
    if (!replay || drawnWidth === 0) return;
    stage = stageOf(replay, onShow(replay), drawnWidth, hasTimeline);
    holder.replaceChildren(stage.element);
    refresh(1);
  };
  const setPlaying = (wanted: boolean): void => {
    isPlaying = wanted;
    refresh(0);
  };
  const step = (): void => {
    replay?.advanceTo(replay.nextEvent(onShow(replay)));
    setPlaying(false);
  };
  const restart = (): void => {
    replay &&= new Replay(replay.flow);
    build();
  };
  const toggleFullScreen = (): void =>
    void (document.fullscreenElement
      ? document.exitFullscreen()
      : (player.closest(".projected") ?? player).requestFullscreen());
  const onKey = (event: KeyboardEvent): void => {
    const action =
      event.target === player && {" ": () => setPlaying(!isPlaying), ArrowRight: step, Home: restart}[event.key];
    if (!action || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    event.stopPropagation();
    action();
  };

  const play = button(isPlaying ? "Pause" : "Play", () => setPlaying(!isPlaying), "primary");
  const fullScreen = button("Full screen", toggleFullScreen, "quiet");
  const speeds = html<HTMLSelectElement>`<select aria-label="Speed">${SPEEDS.map(
    (speed) => html`<option value=${speed} selected=${speed === 1}>Speed ${speed}×</option>`
  )}</select>`;
  const part = html<HTMLSelectElement>`<select aria-label="Stations on show" hidden onchange=${build}></select>`;
  const figures = range(4).map(() => html`<dd></dd>`);
  const tally = ["Clock", "Made", "Unfinished", "On paper"].map(
    (label, index) => html`<div><dt>${label}</dt>${figures[index]}</div>`
  );
  const sentence = html`<p class="sentence" aria-live="polite"></p>`;
  const holder = html`<div class="stage"></div>`;
  const player = html`<div class="player running-line" role="group" tabindex="0" aria-label="The running line" onkeydown=${onKey}>
    <div class="running-line-top">
      <div class="player-controls">${play}${button("Step", step)}${button("Restart", restart)}${speeds}${part}${
        document.fullscreenEnabled ? fullScreen : null
      }</div>
      <dl class="stats">${tally}</dl>
    </div>
    ${holder}${sentence}
  </div>`;

  new IntersectionObserver((entries) => {
    isInView = entries[entries.length - 1].isIntersecting;
    if (isInView) refresh(0);
  }).observe(player);
  // A resize observer may not change the size of what it watches, so the drawing waits for the next frame.
  new ResizeObserver(() => requestAnimationFrame(() => holder.clientWidth !== drawnWidth && build())).observe(holder);
  document.addEventListener("fullscreenchange", () => {
    fullScreen.textContent = document.fullscreenElement?.contains(player) ? "Leave full screen" : "Full screen";
  });
  prefersStill.addEventListener("change", () => prefersStill.matches && setPlaying(false));

  function show(flow: FlowLine): void {
    if (flow === replay?.flow) return;
    const {length} = flow.stations;
    const elapsed = replay && replay.flow.stations.length === length ? replay.now / replay.flow.cycleTime : Infinity;
    replay = new Replay(flow);
    const opening = Math.min(OPENING_CYCLES + 2 * length, MOST_CATCHING_UP / length);
    replay.advanceTo((elapsed * length <= MOST_CATCHING_UP ? elapsed : opening) * flow.cycleTime);
    const shownFrom = Number(part.value);
    part.replaceChildren(
      ...range(Math.ceil(length / MOST_STATIONS)).map((page) => {
        const first = Math.max(0, Math.min(page * MOST_STATIONS, length - MOST_STATIONS));
        return html`<option value=${first} selected=${first === shownFrom}>Stations ${first + 1} to ${first + MOST_STATIONS} of ${length}</option>`;
      })
    );
    part.hidden = length <= MOST_STATIONS;
    tally[2].hidden = !flow.isPaced;
    build();
  }
  return Object.assign(player, {show});
}
