// The board's chart as one still picture, for the report, a comparison or a file.
import {count} from "../../../../lib/common/format.js";
import {stationLabel} from "../../../../lib/line/model.js";
import {titled} from "../../../charts/before-after.js";
import {sideBySide} from "../../../ui/figure.js";
import type {ChartContent} from "./content.js";
import {AXIS, type Frame, frameFor, type Room, U} from "./frame.js";
import {canvas} from "./marks.js";
import {drawBend, drawScale} from "./scale.js";
import {stationBar} from "./station-bar.js";

const MOST_DESCRIBED = 40;
/** The shares of the height that stacked charts take. */
const STACKED = {u: 0.68, straight: 0.46};

export function picture(content: ChartContent, frame: Frame): SVGSVGElement {
  const {stations, cycleTime, precision} = content;
  const isColumns = frame.form === "columns";
  const offset = (index: number): number =>
    isColumns ? AXIS.width + index * frame.width : AXIS.height + index * frame.height;
  const end = offset(stations.length);
  const [width, height] = isColumns ? [end, frame.height] : [frame.width, end + (frame.form === "u" ? U.bend : 0)];
  const chart = canvas(width, height);
  const parts: SVGElement[] = stations.map((_, index) => stationBar(content, frame, index));
  if (frame.form === "u") parts.push(drawBend(frame));
  parts.forEach((part, index) => {
    part.setAttribute("transform", `translate(${isColumns ? `${offset(index)} 0` : `0 ${offset(index)}`})`);
  });
  chart.append(drawScale(content, frame), ...parts);

  const described = stations
    .slice(0, MOST_DESCRIBED)
    .map(
      (station, index) =>
        `${stationLabel(station, index)}: ${station.tasks.join(", ")}; ${precision.time(station.load)}.`
    );
  chart.setAttribute("viewBox", `0 0 ${width} ${height}`);
  chart.role = "img";
  chart.ariaLabel = `${count(stations.length, "station")} against a cycle time of ${precision.time(cycleTime)}. ${described.join(" ")}`;
  return chart;
}

export interface Panel {
  readonly title: string;
  readonly content: ChartContent;
}

/** Charts side by side, on one scale if their times have one unit. A U needs the whole width, so they are then stacked. */
export function pictures(panels: readonly Panel[], room: Room): HTMLElement {
  const isU = ({line}: ChartContent): boolean => line.shape === "u";
  const isStacked = panels.some(({content}) => isU(content));
  const draw = ({title, content}: Panel, width: number): Node => {
    const alike = panels
      .map((panel) => panel.content)
      .filter((other) => other.line.unit === content.line.unit && isU(other) === isU(content));
    const height = isStacked ? room.height * (isU(content) ? STACKED.u : STACKED.straight) : room.height;
    return titled(title, picture(content, frameFor(alike, {...room, width, height})));
  };
  return sideBySide(
    room.width,
    panels.map((panel) => (width) => draw(panel, width)),
    isStacked ? Infinity : undefined
  );
}
