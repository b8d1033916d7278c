// SVG shapes and fitted text. They are built without templates, because a line may have a thousand stations.
import type {Box} from "./frame.js";

type Attributes = Readonly<Record<string, string | number>>;

export const LINE_HEIGHT = 13.5;
const ruler = document.createElement("canvas").getContext("2d") as CanvasRenderingContext2D;

export function mark<Tag extends keyof SVGElementTagNameMap>(
  parent: Element | undefined,
  tag: Tag,
  attributes: Attributes = {},
  text?: string
): SVGElementTagNameMap[Tag] {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const name in attributes) {
    const value = attributes[name];
    element.setAttribute(name, typeof value === "number" ? String(Math.round(value * 100) / 100) : value);
  }
  if (text !== undefined) element.textContent = text;
  parent?.append(element);
  return element;
}

export function canvas(width: number, height: number): SVGSVGElement {
  return mark(undefined, "svg", {class: "stations-chart", width, height});
}

export function rule(parent: Element, {x, y, width, height}: Box, className: string): void {
  mark(parent, "line", {class: className, x1: x, y1: y, x2: x + width, y2: y + height});
}

export function textWidth(text: string): number {
  if (!ruler.font.startsWith("12.5px")) ruler.font = '12.5px "Source Sans 3", sans-serif';
  return ruler.measureText(text).width;
}

/** The text, or as much of it as fits with an ellipsis, or nothing when that would be under three letters. */
export function clipped(text: string, width: number): string {
  const whole = textWidth(text);
  if (whole <= width) return text;
  const letters = [...text];
  let kept = Math.floor((letters.length * width) / whole);
  const cut = (): string => `${letters.slice(0, kept).join("").trimEnd()}…`;
  while (kept >= 3 && textWidth(cut()) > width) kept--;
  return kept < 3 ? "" : cut();
}

/** The text broken between words into at most `most` lines. */
export function wrapped(text: string, width: number, most: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(/\s+/)) {
    const last = lines.length - 1;
    if (last >= 0 && (lines.length === most || textWidth(`${lines[last]} ${word}`) <= width)) lines[last] += ` ${word}`;
    else lines.push(word);
  }
  const fitting = lines.map((line) => clipped(line, width));
  return fitting.includes("") ? [] : fitting;
}

/** Lines of text, each with its class, centred on a point. */
export function textLines(parent: Element, x: number, y: number, lines: readonly (readonly [string, string])[]): void {
  lines.forEach(([text, className], index) => {
    const baseline = y + (index - (lines.length - 1) / 2) * LINE_HEIGHT + 4.2;
    mark(parent, "text", {class: className, x, y: baseline}, text);
  });
}
