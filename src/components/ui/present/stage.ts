// Sets a step's blocks in their places. They stay in the page, where Framework draws into them.
import {type Block, GAP, heightOf, LEAST_FIT, type Slide, slidesOf} from "./slides.js";
import type {PageStep} from "./steps.js";

const PICTURES = "svg.chart, canvas, figure, table, .player";
const ASIDES = ".controls, .stats";
const MARGIN = 10;
const SLACK = 8;

function kindOf(part: HTMLElement): Block<HTMLElement>["kind"] {
  // A prediction is a question, and the stylesheet lays the picture that it reveals over the other column.
  if (part.matches("p, ol, ul") || part.querySelector(".prediction, .questions")) return "words";
  if (part.querySelector(PICTURES) && !part.querySelector("details svg, details table")) return "picture";
  return part.querySelector(`${ASIDES}, details`) || part.matches("details") ? "aside" : "words";
}

export class Stage {
  private slides: Slide<HTMLElement>[] = [];
  private index = 0;
  private step: PageStep | undefined;

  constructor(private readonly main: HTMLElement) {}

  show(step: PageStep): void {
    [this.step, this.index, this.slides] = [step, 0, []];
    this.arrange();
  }

  /** Lays the step out again, staying with the block that has the focus. */
  arrange(): void {
    if (!this.step) return;
    const {heading} = this.step;
    const parts = this.step.parts.filter(
      (part): part is HTMLElement => part instanceof HTMLElement && part !== heading
    );
    const kinds = parts.map(kindOf);
    const hasPictures = kinds.includes("picture") || parts.some((part) => part.querySelector(".reveal:not(:empty)"));
    this.main.classList.toggle("is-all-words", !hasPictures);
    parts.forEach((part, index) => {
      part.dataset.column = kinds[index] === "words" || !hasPictures ? "words" : "pictures";
    });
    const top = heading.offsetTop + heading.offsetHeight + MARGIN;
    const room =
      this.main.clientHeight - top - (this.main.querySelector<HTMLElement>(".dock")?.offsetHeight ?? 0) - MARGIN;
    const blocks = parts
      .map((part, index) => ({
        part,
        kind: part.dataset.column === "words" ? ("words" as const) : kinds[index],
        height: part.querySelector(".prediction") ? part.offsetHeight : part.scrollHeight
      }))
      .filter(({height}) => height > 0);

    const holdsFocus = (slide?: Slide<HTMLElement>): boolean =>
      [...(slide?.words ?? []), ...(slide?.pictures ?? [])].some(({part}) => part.contains(document.activeElement));
    const followsFocus = holdsFocus(this.slides[this.index]);
    this.slides = slidesOf(blocks, room);
    this.index = Math.min(this.index, this.slides.length - 1);
    if (followsFocus && !holdsFocus(this.slides[this.index]))
      this.index = Math.max(0, this.slides.findIndex(holdsFocus));

    const {words, pictures} = this.slides[this.index];
    for (const part of parts)
      part.classList.toggle("is-waiting", ![...words, ...pictures].some((block) => block.part === part));
    this.main.style.setProperty("--stage-top", `${top}px`);
    this.main.style.setProperty("--stage-room", `${room}px`);
    place(words, top, 1, room);
    place(
      pictures,
      top,
      Math.max(pictures.length > 1 ? 0 : LEAST_FIT, Math.min(1, room / Math.max(1, heightOf(pictures)))),
      room
    );
  }

  hasMore(direction: 1 | -1): boolean {
    return this.scrollable(direction) !== undefined || this.slides[this.index + direction] !== undefined;
  }

  /** Scrolls a block that is taller than the screen, and otherwise goes to the next slide. */
  turn(direction: 1 | -1): void {
    const tall = this.scrollable(direction);
    tall?.scrollBy(0, direction * 0.85 * tall.clientHeight);
    if (tall) return;
    this.index += direction;
    this.step?.heading.focus({preventScroll: true});
    this.arrange();
  }

  private scrollable(direction: 1 | -1): HTMLElement | undefined {
    const {words = [], pictures = []} = this.slides[this.index] ?? {};
    return [...words, ...pictures]
      .map(({part}) => part)
      .filter((part) => part.classList.contains("is-tall"))
      .find((part) =>
        direction === 1 ? part.scrollHeight - part.clientHeight - part.scrollTop > SLACK : part.scrollTop > 0
      );
  }
}

function place(column: readonly Block<HTMLElement>[], top: number, fit: number, room: number): void {
  let next = top;
  for (const {part, height} of column) {
    part.style.setProperty("--top", `${next}px`);
    part.style.setProperty("--fit", `${fit}`);
    part.classList.toggle("is-tall", height * fit > room + SLACK);
    next += (height + GAP) * fit;
  }
}
