// The stopwatch while it times: one button that fills the screen, so the eyes can stay on the work.
import {html} from "htl";
import {count, fixed} from "../../../lib/common/format.js";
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

export interface DialOptions {
  readonly names: readonly string[];
  /** Called whenever a lap is added or taken back. It answers with a word on whether the readings suffice. */
  readonly onLaps: (laps: Stopwatch["laps"]) => string;
  readonly onFinish: () => void;
}

/** A second touch this soon is a bounce of the finger, not an element. */
const BOUNCE = 150;
const TICK = 100;

export function stopwatchDial({names, onLaps, onFinish}: DialOptions): HTMLElement {
  let watch = NEW_STOPWATCH;
  let advice = "";
  let isPointerHandled = false;
  const nameAt = (lap: number): string => names[turnOf(lap, names.length).element];
  const isRunning = (): boolean => watch.runningSince !== null;

  const change = (next: Stopwatch): void => {
    const isLapChanged = next.laps !== watch.laps;
    watch = next;
    if (isLapChanged) advice = onLaps(watch.laps);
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

  const [position, current, digits, prompt] = ["position", "current", "digits", "prompt"].map(
    (name) => html`<span class=${name}></span>`
  );
  digits.ariaHidden = "true";
  const face = html<HTMLButtonElement>`<button type="button" class="face" autofocus>${current}${digits}${prompt}</button>`;
  const last = html`<p class="last" role="status"></p>`;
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
      ? `${nameAt(lap - 1)}: ${reading}. ${advice}`
      : `${count(names.length, "element")}. Each reading is saved as you tap.`;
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
    ${last}${face}<div class="sides">${undo}${miss}${hold}</div></div>`;
  draw();
  return dial;
}
