import {html} from "htl";
import {button} from "./controls.js";

export interface Frame {
  /** What happened at this step, and why. */
  readonly sentence: string;
  readonly picture: Node;
}

export interface StepperOptions {
  /** Unique on the page. A stepper that is made again under the same key keeps its position. */
  readonly key: string;
  readonly label: string;
  readonly steps: number;
  /** Draws the state after `position` steps, from 0 to `steps`. */
  readonly frame: (position: number) => Frame;
  /** Where it first stands. Default: the end, so that the result shows. */
  readonly startsAt?: "start" | "end" | number;
}

const PLAY_INTERVAL = 1400;
const positions = new Map<string, number>();

/** A player with back, next and play, which also answers to the arrow keys. */
export function stepper({key, label, steps, frame, startsAt = "end"}: StepperOptions): HTMLElement {
  let position = 0;
  let timer: number | undefined;

  const show = (wanted: number): void => {
    position = Math.max(0, Math.min(steps, wanted));
    // The end stays the end when new inputs change the number of steps.
    positions.set(key, position === steps ? Infinity : position);
    const drawn = frame(position);
    sentence.textContent = drawn.sentence;
    stage.replaceChildren(drawn.picture);
    scrubber.value = String(position);
    counter.textContent = `${position} of ${steps}`;
    start.ariaDisabled = back.ariaDisabled = String(position === 0);
    next.ariaDisabled = String(position === steps);
  };
  const pause = (): void => {
    clearInterval(timer);
    timer = undefined;
    play.textContent = "Play";
  };
  const go = (wanted: number): void => {
    pause();
    show(wanted);
  };
  const advance = (): void => {
    if (player.isConnected) show(position + 1);
    if (!player.isConnected || position === steps) pause();
  };
  const togglePlay = (): void => {
    if (timer !== undefined) {
      pause();
      return;
    }
    show(position === steps ? 0 : position + 1);
    play.textContent = "Pause";
    timer = window.setInterval(advance, PLAY_INTERVAL);
  };
  const onKey = (event: KeyboardEvent): void => {
    const wanted = {ArrowLeft: position - 1, ArrowRight: position + 1, Home: 0, End: steps}[event.key];
    if (wanted === undefined || event.altKey || event.metaKey || event.ctrlKey) return;
    event.preventDefault();
    event.stopPropagation();
    go(wanted);
  };

  const start = button("Start", () => go(0));
  const back = button("Back", () => go(position - 1));
  const next = button("Next", () => go(position + 1));
  const play = button("Play", togglePlay, "primary");
  const scrubber = html<HTMLInputElement>`<input type="range" min="0" max=${steps} aria-label="Step">`;
  scrubber.oninput = (): void => go(scrubber.valueAsNumber);
  const counter = html`<span class="counter"></span>`;
  const sentence = html`<p class="sentence" aria-live="polite"></p>`;
  const stage = html`<div class="stage"></div>`;
  const player = html`<div class="player" role="group" tabindex="0" aria-label=${label} onkeydown=${onKey}>
    <div class="player-controls"><span class="buttons">${play}${start}${back}${next}</span>${scrubber}${counter}</div>
    ${sentence}${stage}
  </div>`;
  show(positions.get(key) ?? (typeof startsAt === "number" ? startsAt : {start: 0, end: steps}[startsAt]));
  return player;
}
