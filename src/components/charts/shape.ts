// Plain SVG, for the charts that follow a slider: Plot takes several milliseconds a chart, and a template nearly as long.
import {range} from "../../lib/common/numbers.js";
import {type Attributes, elementOf, type Mark, type MarkChild, mark, withMarks} from "../ui/marks.js";

/** The site's chart colours, as CSS variables so that they follow light, dark and print. */
export const INK = {
  text: "var(--text)",
  muted: "var(--muted)",
  line: "var(--line)",
  paper: "var(--paper)",
  accent: "var(--accent)",
  accentSoft: "var(--accent-soft)",
  /** A limit that must be kept, such as the cycle time. */
  limit: "var(--limit)",
  good: "var(--good)",
  bad: "var(--bad)",
  idle: "var(--idle)",
  /** Text on a task's colour. */
  onTask: "var(--on-task)"
} as const;

/** No chart is narrower. A page has no width for a moment while its window is resized or hidden. */
export const LEAST_WIDTH = 120;

type Child = Node | string | false | undefined | readonly Child[];

/** An SVG element. Numbers are cut to hundredths of a pixel, and what is `undefined` or `false` is left out. */
export function shape<Tag extends keyof SVGElementTagNameMap>(
  tag: Tag,
  attributes: Attributes,
  ...children: Child[]
): SVGElementTagNameMap[Tag] {
  const element = elementOf(mark(tag, attributes)) as SVGElementTagNameMap[Tag];
  const append = (child: Child): void => {
    if (typeof child === "string" || child instanceof Node) element.append(child);
    else if (child) child.forEach(append);
  };
  children.forEach(append);
  return element;
}

/** A chart's frame. `description` is its text equivalent: say what it shows, with the numbers. */
export function chartSvg(description: string, width: number, height: number, ...children: Child[]): SVGSVGElement {
  const frame = {width, height, viewBox: `0 0 ${width} ${height}`, fill: "currentColor"};
  return shape("svg", {class: "chart", role: "img", "aria-label": description, ...frame}, children);
}

/** The same from `mark`s, which a page updates several times faster. Nothing can be attached to its parts. */
export function markedChart(description: string, width: number, height: number, ...marks: MarkChild[]): SVGSVGElement {
  return withMarks(chartSvg(description, width, height), marks);
}

export function axisLabel(quantity: string, unit?: string): string {
  return unit ? `${quantity} (${unit})` : quantity;
}

/** About `wanted` round numbers from 0 to `most`. */
export function roundTicks(most: number, wanted: number): number[] {
  const rough = most / wanted;
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power * Math.SQRT2 >= rough) ?? 10);
  return range(Math.floor(most / step + 1e-9) + 1).map((tick) => tick * step);
}

/** Words in lines of at most `room` characters. A longer word has a line to itself. */
export function wrapWords(text: string, room: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(" ")) {
    const joined = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && joined.length <= room) lines[lines.length - 1] = joined;
    else lines.push(word);
  }
  return lines;
}

/** Lines of text whose middle is at `y`. */
export function textMark(
  lines: readonly string[],
  x: number,
  y: number,
  lineHeight: number,
  attributes: Attributes
): Mark {
  const first = y + lineHeight * (0.3 - (lines.length - 1) / 2);
  const spans =
    lines.length > 1 && lines.map((line, index) => mark("tspan", {x, y: first + index * lineHeight}, `${line} `));
  // A new transform would have the browser restyle the text, which new coordinates do not.
  return spans ? mark("text", attributes, spans) : mark("text", {x, y: first, ...attributes}, lines[0]);
}

export function textBlock(...given: Parameters<typeof textMark>): SVGElement {
  return elementOf(textMark(...given));
}
