// What stands before the first station and after the last: the time scale, or a U's entrance, exit and bend.
import {short} from "../../../../lib/common/format.js";
import {range} from "../../../../lib/common/numbers.js";
import type {ChartContent} from "./content.js";
import {AXIS, type Frame, pixels, U} from "./frame.js";
import {mark} from "./marks.js";

export function scaleSize({form, width, height}: Frame): [width: number, height: number] {
  return form === "columns" ? [AXIS.width, height] : [width, AXIS.height];
}

export function drawScale({line, cycleTime, precision}: ChartContent, frame: Frame): SVGGElement {
  const group = mark(undefined, "g");
  const {form, width, height, start, length, top} = frame;
  if (form === "u") {
    mark(group, "text", {class: "aside is-start", x: 0, y: 16}, "▼ In: outward leg");
    mark(group, "text", {class: "aside is-end", x: width, y: 16}, "Return leg: out ▲");
    return group;
  }
  const isColumns = form === "columns";
  const tick = (time: number, text: string, className: string): void => {
    const at = start + pixels(frame, time);
    const place = isColumns ? {x: AXIS.width - 4, y: height - at + 4} : {x: at, y: AXIS.height - 7};
    mark(group, "text", {class: isColumns ? `${className} is-end` : className, ...place}, text);
  };
  const step = roundStep(top / Math.max(2, length / 70));
  for (const time of range(Math.floor(top / step) + 1).map((index) => index * step))
    if (Math.abs(pixels(frame, time - cycleTime)) > (isColumns ? 16 : 42)) tick(time, short(time, 8), "aside");
  tick(cycleTime, precision.number(cycleTime), "cycle-label");
  const unitAt = isColumns ? {x: AXIS.width - 4, y: 10} : {x: width - 4, y: AXIS.height - 7};
  if (line.unit) mark(group, "text", {class: "aside is-end", ...unitAt}, line.unit);
  return group;
}

function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
}

export function drawBend({width}: Frame): SVGPathElement {
  const [edge, radius] = [U.track / 2, U.bend - U.track / 2];
  const turn = `a${radius} ${radius} 0 0 0 ${radius}`;
  const d = `M${edge} 0${turn} ${radius}H${width - edge - radius}${turn} ${-radius}`;
  return mark(undefined, "path", {class: "bend", d, "stroke-width": U.track});
}
