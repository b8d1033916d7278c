// The title and key that an exported chart carries, since it leaves the page's words behind.
import {svg} from "htl";
import {INK} from "../plot.js";

export interface KeyItem {
  readonly label: string;
  /** Any CSS colour, the site's variables included. */
  readonly colour: string;
  /** Default: a box. */
  readonly mark?: "box" | "line" | "dashes" | "dot" | "cross";
}

export interface Caption {
  /** Give "" for a chart that draws its own. */
  readonly title?: string;
  readonly key?: readonly KeyItem[];
}

const KEY = {font: 14, row: 20, mark: 24, gap: 18};
/** A generous width for a character, as a share of the font's size. */
const CHARACTER = 0.52;

/** A heading, wrapped to the width. */
export function headingPicture(text: string, width: number, size: number): SVGElement {
  const lines: string[] = [];
  for (const word of text.split(/ +/)) {
    const fits = lines.length > 0 && `${lines.at(-1)} ${word}`.length * CHARACTER * size <= width;
    lines.push(fits ? `${lines.pop()} ${word}` : word);
  }
  const leading = Math.round(1.25 * size);
  return svg`<svg width=${width} height=${lines.length * leading - size / 2}>${lines.map(
    (line, index) =>
      svg`<text y=${size * 0.8 + index * leading} font-size=${size} font-weight="600" fill=${INK.text}>${line}</text>`
  )}</svg>`;
}

export function keyPicture(items: readonly KeyItem[], width: number): SVGElement {
  let [x, y] = [0, 0];
  const parts = items.map((item) => {
    const length = KEY.mark + item.label.length * CHARACTER * KEY.font;
    if (x > 0 && x + length > width) [x, y] = [0, y + KEY.row];
    const part = svg`<g transform="translate(${x} ${y})">${markOf(item)}<text x=${KEY.mark} y="12" font-size=${KEY.font} fill=${INK.text}>${item.label}</text></g>`;
    x += length + KEY.gap;
    return part;
  });
  return svg`<svg width=${width} height=${y + KEY.row}>${parts}</svg>`;
}

function markOf({colour, mark = "box"}: KeyItem): SVGElement {
  if (mark === "box") return svg`<rect x="3" y="1" width="14" height="13" rx="2" fill=${colour} />`;
  if (mark === "dot") return svg`<circle cx="10" cy="7.5" r="4" fill=${colour} />`;
  const path = mark === "cross" ? "M6 3.5l8 8m0 -8l-8 8" : "M0 7.5h19";
  return svg`<path d=${path} stroke=${colour} stroke-width="2" stroke-dasharray=${mark === "dashes" ? "5 3" : null} />`;
}
