// The stopwatch while it times: one button that fills the screen, so the eyes can stay on the work.
import {html} from "htl";
import {count, fixed, listed, short} from "../../../lib/common/format.js";
import {
  elapsed,
  endLap,
  NEW_STOPWATCH,
  pause,
  type Stopwatch,
  start,
  turnOf,
  undoLap
} from "../../../lib/study/stopwatch.js";
import {button} from "../../ui/controls.js";

export interface Progress {
  /** For each element, the readings that it still needs, or `undefined` while it is too early to say. */
  readonly toGo: readonly (number | undefined)[];
  readonly isUnsaved?: boolean;
}

export interface DialOptions {
  readonly progress: Progress;
  readonly names: readonly string[];
  /** Called whenever a lap is added or taken back. */
  readonly onLaps: (laps: Stopwatch["laps"]) => Progress;
  readonly onFinish: () => void;
}

/** A second touch this soon is a bounce of the finger, not an element. */
const BOUNCE = 150;
const TICK = 100;
const MOST_NAMED = 4;

export function stopwatchDial({names, progress, onLaps, onFinish}: DialOptions): HTMLElement {
  let watch = NEW_STOPWATCH;
  let isPointerHandled = false;
  const nameAt = (lap: number): string => names[turnOf(lap, names.length).element];
  const isRunning = (): boolean => watch.runningSince !== null;

  const change = (next: Stopwatch): void => {
    const isLapChanged = next.laps !== watch.laps;
    watch = next;
    if (isLapChanged) progress = onLaps(watch.laps);
    draw();
  };
  const tap = (): void => {
    const now = Date.now();
    if (isRunning() && elapsed(watch, now) < BOUNCE) return;
    change(isRunning() ? endLap(watch, now) : start(watch, now));
    if (navigator.userActivation?.hasBeenActive) navigator.vibrate?.(30);
  };
  const side = (label: string, next: (now: number) => Stopwatch): HTMLButtonElement => {
    const control = button(label, () => {
      if (control.ariaDisabled !== "true") change(next(Date.now()));
      // The next press of the space bar must end a lap, not repeat this.
      face.focus();
    });
    return control;
  };

  const [position, current, need, digits, prompt] = ["position", "current", "need", "digits", "prompt"].map(
    (name) => html`<span class=${name}></span>`
  );
  digits.ariaHidden = "true";
  const face = html<HTMLButtonElement>`<button type="button" class="face" autofocus>${current}${need}${digits}${prompt}</button>`;
  const last = html`<p class="last" role="status"></p>`;
  const advice = html`<p class="advice"></p>`;
  const undo = side("Undo tap", () => undoLap(watch));
  const miss = side("Missed", (now) => endLap(watch, now, {isMissed: true}));
  const hold = side("Pause", (now) => pause(watch, now));

  // The moment that counts is when the finger or key goes down. A click alone comes from assistive technology.
  face.onpointerdown = ({button: pressed, isPrimary}): void => {
    isPointerHandled = true;
    if (pressed === 0 && isPrimary) tap();
  };
  face.onclick = (): void => {
    if (!isPointerHandled) tap();
    isPointerHandled = false;
  };
  face.onkeydown = face.onkeyup = (event): void => {
    if (event.key !== " " && event.key !== "Enter") return;
    event.preventDefault();
    if (event.type === "keydown" && !event.repeat) tap();
  };
  face.oncontextmenu = (event): void => event.preventDefault();

  function draw(): void {
    const lap = watch.laps.length;
    const {element, cycle} = turnOf(lap, names.length);
    const previous = watch.laps.at(-1);
    const isFresh = lap === 0 && watch.counted === 0;
    position.textContent = `Cycle ${cycle + 1} · element ${element + 1} of ${names.length}`;
    current.textContent = nameAt(lap);
    prompt.textContent = isRunning()
      ? `Tap when it ends. Next: ${nameAt(lap + 1)}`
      : isFresh
        ? "Tap to start"
        : "Paused. Tap to go on";
    face.classList.toggle("is-running", isRunning());
    const reading = previous?.isMissed ? "missed" : `${fixed((previous?.milliseconds ?? 0) / 1000)} s`;
    last.textContent = previous
      ? `${nameAt(lap - 1)}: ${reading}.`
      : `${count(names.length, "element")}. Each reading is saved as you tap.`;
    const toGo = progress.toGo[element];
    need.textContent =
      toGo === undefined ? "" : toGo > 0 ? `needs ${count(toGo, "more reading")}` : "has enough readings";
    advice.textContent = adviceOf(names, progress);
    undo.ariaDisabled = String(lap === 0);
    miss.ariaDisabled = String(isFresh && !isRunning());
    hold.ariaDisabled = String(!isRunning());
    showTime();
  }
  function showTime(): void {
    digits.textContent = fixed(elapsed(watch, Date.now()) / 1000, 1);
  }

  const ticker = setInterval(() => (dial.isConnected ? showTime() : clearInterval(ticker)), TICK);
  const dial = html`<div class="dial"><div class="stopwatch-head">${position}${button("Finish", onFinish)}</div>
    ${last}${advice}${face}<div class="sides">${undo}${miss}${hold}</div></div>`;
  draw();
  return dial;
}

function adviceOf(names: readonly string[], {toGo, isUnsaved}: Progress): string {
  if (isUnsaved) return "Not saved in this browser: save the project when you finish.";
  const lacking = names
    .map((name, index) => ({name, more: toGo[index] ?? 0}))
    .filter(({more}) => more > 0)
    .sort((a, b) => b.more - a.more);
  if (lacking.length > 0)
    return `More readings needed: ${listed(
      lacking.map(({name, more}) => `${name} (${short(more)})`),
      MOST_NAMED
    )}.`;
  return names.every((_, index) => toGo[index] === 0)
    ? "Every element has enough readings."
    : "After three readings of an element, this says how many more it needs.";
}
