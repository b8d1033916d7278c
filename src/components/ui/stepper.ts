import {html} from "htl";
import {button} from "./controls.js";
import {patchChildren, setText} from "./patch.js";

export interface Frame {
  /** What happened at this step, and why. */
  readonly sentence: string;
  readonly picture: Node;
}

export interface StepperOptions {
  /** Unique on the page. Asked for again under the same key, a stepper keeps its element and its position. */
  readonly key: string;
  readonly label: string;
  readonly steps: number;
  /** Draws the state after `position` steps, from 0 to `steps`. */
  readonly frame: (position: number) => Frame;
  /** Where it first stands. Default: the end, so that the result shows. */
  readonly startsAt?: "start" | "end" | number;
}

const PLAY_INTERVAL = 1400;
const steppers = new Map<string, (options: StepperOptions) => HTMLElement>();

/** A player with back, next and play, which also answers to the arrow keys. */
export function stepper(options: StepperOptions): HTMLElement {
  const update = steppers.get(options.key) ?? makeStepper(options);
  steppers.set(options.key, update);
  return update(options);
}

function makeStepper({steps, frame, startsAt = "end"}: StepperOptions): (options: StepperOptions) => HTMLElement {
  let position = typeof startsAt === "number" ? startsAt : {start: 0, end: steps}[startsAt];
  let timer: number | undefined;

  const show = (wanted: number): void => {
    position = Math.max(0, Math.min(steps, wanted));
    const drawn = frame(position);
    setText(sentence, drawn.sentence);
    patchChildren(stage, drawn.picture);
    scrubber.value = String(position);
    setText(counter, `${position} of ${steps}`);
    start.ariaDisabled = back.ariaDisabled = String(position === 0);
    next.ariaDisabled = String(position === steps);
  };
  const pause = (): void => {
    clearInterval(timer);
    timer = undefined;
    setText(play, "Play");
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
    setText(play, "Pause");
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
  const scrubber = html<HTMLInputElement>`<input type="range" min="0" aria-label="Step">`;
  scrubber.oninput = (): void => go(scrubber.valueAsNumber);
  const counter = html`<span class="counter"></span>`;
  const sentence = html`<p class="sentence" aria-live="polite"></p>`;
  const stage = html`<div class="stage"></div>`;
  const player = html`<div class="player" role="group" tabindex="0" onkeydown=${onKey}>
    <div class="player-controls"><span class="buttons">${play}${start}${back}${next}</span>${scrubber}${counter}</div>
    ${sentence}${stage}
  </div>`;

  return (options) => {
    // The end stays the end when new inputs change the number of steps.
    const wanted = position === steps ? options.steps : position;
    ({steps, frame} = options);
    player.setAttribute("aria-label", options.label);
    scrubber.max = String(steps);
    go(wanted);
    return player;
  };
}
