// Charts as files that stand alone: on white, in the light colours, with the page's styles written in.
import {html, svg} from "htl";
import {largest} from "../../../lib/common/numbers.js";
import {type Caption, headingPicture, keyPicture} from "./caption.js";

const PROPERTIES = [
  "fill",
  "fill-opacity",
  "stroke",
  "stroke-width",
  "stroke-opacity",
  "stroke-dasharray",
  "stroke-linecap",
  "opacity",
  "paint-order",
  "font-size",
  "font-weight",
  "text-anchor"
];
const MARGIN = 12;
const LEAST_WIDTH = 320;
const PNG_SCALE = 2;
/** Browsers give a blank canvas beyond about this size. */
const LONGEST_SIDE = 8000;

export interface Picture {
  readonly text: string;
  readonly width: number;
  readonly height: number;
}

export interface PictureOptions extends Caption {
  /** Embed the site's font, which makes the file much larger. Default: true. */
  readonly hasFont?: boolean;
}

/** The charts and chart titles within `holder`, one below the other, as one SVG. */
export function standalone(holder: Element, {title, key = [], hasFont = true}: PictureOptions = {}): Picture {
  const found = [...holder.querySelectorAll(".chart-title, svg:not(svg svg)")];
  const room = Math.max(LEAST_WIDTH, ...found.map((chart) => Number(chart.getAttribute("width"))));
  const charts = [
    ...(title ? [headingPicture(title, room, 18)] : []),
    ...found.map((part) =>
      part instanceof SVGElement
        ? (part.cloneNode(true) as SVGElement)
        : headingPicture(part.textContent ?? "", room, 15)
    ),
    ...(key.length > 0 ? [keyPicture(key, room)] : [])
  ];
  const stage = html`<div style=${lightColours()}>${charts}</div>`;
  stage.hidden = true;
  document.querySelector("main")?.append(stage);
  const parts = [...stage.querySelectorAll<SVGElement>("svg, svg :not(title, style)")];
  for (const part of parts) part.classList.remove("is-marked");
  const styles = parts.map((part) => {
    const computed = getComputedStyle(part);
    return PROPERTIES.map((property) => computed.getPropertyValue(property));
  });
  stage.remove();
  parts.forEach((part, index) => {
    part.removeAttribute("style");
    PROPERTIES.forEach((property, at) => void part.setAttribute(property, styles[index][at]));
  });

  let height = MARGIN;
  for (const chart of charts) {
    for (const style of chart.querySelectorAll("style")) style.remove();
    chart.removeAttribute("font-family");
    for (const [name, value] of Object.entries({x: MARGIN, y: height, overflow: "visible"}))
      chart.setAttribute(name, String(value));
    height += Number(chart.getAttribute("height")) + MARGIN;
  }
  const width = largest(charts.map((chart) => Number(chart.getAttribute("width")))) + 2 * MARGIN;
  const picture = svg`<svg width=${width} height=${height} viewBox="0 0 ${width} ${height}" font-family="'Source Sans 3', Calibri, Arial, sans-serif">${hasFont ? svg`<style>${textFont()}</style>` : null}<rect width="100%" height="100%" fill="#fff" />${charts}</svg>`;
  return {text: new XMLSerializer().serializeToString(picture), width, height};
}

function styleRules(): CSSRule[] {
  return [...document.styleSheets].flatMap((sheet) => [...sheet.cssRules]);
}

// Labels were fitted to this font, and a wider one would run off the picture.
function textFont(): string {
  return (
    styleRules().find((rule) => rule instanceof CSSFontFaceRule && rule.cssText.includes("Source Sans 3"))?.cssText ??
    ""
  );
}

// The dark theme overrides these inside a media rule, so the plain rules hold the light one.
function lightColours(): string {
  const plain = styleRules().flatMap((rule) =>
    rule instanceof CSSStyleRule && rule.selectorText === ":root" ? rule.style.cssText : []
  );
  return `${plain.join("")} --paper: #fff; color: var(--text);`;
}

export async function toPng({text, width, height}: Picture): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(text)}`;
  await image.decode();
  const scale = Math.min(PNG_SCALE, LONGEST_SIDE / Math.max(width, height));
  const canvas = new OffscreenCanvas(Math.round(width * scale), Math.round(height * scale));
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}
