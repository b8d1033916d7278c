// Presenting scales main up as a whole, with a step's words on the left and its pictures on the right. Main's content is
// as wide as the pictures' column, so every chart is drawn as usual and its labels grow with the type.
import {html} from "htl";
import {button} from "../controls.js";
import {Stage} from "./stage.js";
import {blocksOf, showOnly, stepInView, stepsOf} from "./steps.js";

const STAGE = {width: 1066, height: 600};
const USES_ARROWS = 'input:not([type="checkbox"]), select, textarea, [contenteditable], .player[tabindex]';
const USES_SPACE = "input, select, textarea, [contenteditable], button, summary";
const USES_PAGE_KEYS = "select, textarea";

export function startPresenting(main: HTMLElement): void {
  const root = document.documentElement;
  const steps = stepsOf(main);
  const stage = new Stage(main);
  const running = new AbortController();
  const {signal} = running;
  let current = stepInView(steps);

  function go(wanted: number): void {
    if (wanted < 0 || wanted >= steps.length) return;
    current = wanted;
    showOnly(steps, current);
    stage.show(steps[current]);
    // A heading is no control, so the next arrow key is ours again.
    steps[current].heading.focus({preventScroll: true});
    counter.textContent = `${current + 1} of ${steps.length}`;
    back.ariaDisabled = String(current === 0);
    next.ariaDisabled = String(current === steps.length - 1);
    showMore();
  }
  function page(direction: 1 | -1): void {
    if (stage.hasMore(direction)) stage.turn(direction);
    else go(current + direction);
    showMore();
  }
  const showMore = (): void => void more.classList.toggle("is-spent", !stage.hasMore(1));
  const fit = (): void =>
    root.style.setProperty("--stage-scale", `${Math.min(innerWidth / STAGE.width, innerHeight / STAGE.height)}`);
  let frame = 0;
  // A resize observer may not change the size of what it watches, so the new layout waits for the next frame.
  function rearrange(): void {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(() => {
      stage.arrange();
      showMore();
    });
  }

  function leave(): void {
    running.abort();
    sizes.disconnect();
    cancelAnimationFrame(frame);
    bar.remove();
    showOnly(steps);
    root.classList.remove("is-presenting");
    if (document.fullscreenElement) document.exitFullscreen().catch(() => {});
    const {heading} = steps[current];
    (current === 0 ? (main.querySelector<HTMLElement>(".present-button") ?? heading) : heading).focus({
      preventScroll: true
    });
    heading.scrollIntoView();
  }

  function onKey(event: KeyboardEvent): void {
    if (event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey) return;
    const target = event.target as Element;
    const unless = (selector: string, action: () => void): (() => void) | undefined =>
      target.closest(selector) ? undefined : action;
    const scrollsSideways = target.matches(".table") && target.scrollWidth > target.clientWidth;
    const actions: Record<string, (() => void) | undefined> = {
      Escape: leave,
      ArrowRight: scrollsSideways ? undefined : unless(USES_ARROWS, () => go(current + 1)),
      ArrowLeft: scrollsSideways ? undefined : unless(USES_ARROWS, () => go(current - 1)),
      ArrowDown: unless(USES_ARROWS, () => page(1)),
      ArrowUp: unless(USES_ARROWS, () => page(-1)),
      Home: unless(USES_ARROWS, () => go(0)),
      End: unless(USES_ARROWS, () => go(steps.length - 1)),
      // A clicker sends these, and must work while a slider has the focus.
      PageDown: unless(USES_PAGE_KEYS, () => page(1)),
      PageUp: unless(USES_PAGE_KEYS, () => page(-1)),
      " ": unless(USES_SPACE, () => page(event.shiftKey ? -1 : 1))
    };
    const action = actions[event.key];
    if (action) event.preventDefault();
    action?.();
  }

  const back = button("← Back", () => go(current - 1));
  const next = button("Next →", () => go(current + 1));
  const more = button("More ↓", () => page(1), "primary");
  const counter = html`<span class="counter" role="status"></span>`;
  const bar = html`<nav class="present-bar" aria-label="Presentation">
    <span class="title">${steps[0].heading.textContent}</span>${more}${back}${counter}${next}${button("Leave", leave)}
  </nav>`;
  const sizes = new ResizeObserver(rearrange);
  for (const part of [main, ...blocksOf(main)]) sizes.observe(part);

  addEventListener("keydown", onKey, {signal});
  addEventListener("resize", fit, {signal});
  addEventListener("beforeprint", leave, {signal});
  addEventListener(
    "hashchange",
    () => go(steps.findIndex(({parts}) => parts.some((part) => part.contains(document.querySelector(":target"))))),
    {signal}
  );
  main.addEventListener("scroll", showMore, {signal, capture: true});
  // In full screen the browser keeps Escape for itself.
  document.addEventListener("fullscreenchange", () => document.fullscreenElement || leave(), {signal});

  document.body.append(bar);
  root.classList.add("is-presenting");
  fit();
  go(current);
  // If full screen is refused, the presentation fills the window instead.
  root.requestFullscreen?.().catch(() => {});
}
