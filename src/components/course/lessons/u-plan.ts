import {count, duration} from "../../../lib/common/format.js";
import type {MeasuredBalance} from "../../../lib/line/indicators.js";
import {type Line, longestTime} from "../../../lib/line/model.js";
import {chartSvg, INK, LEAST_WIDTH, shape} from "../../charts/shape.js";
import {taskLooks} from "../../charts/task-marks.js";

const HEIGHT = 190;
const [OUT, BACK] = [40, 150];
const [LEFT, BEND] = [30, 34];

/** A U from above: units go out along the top and come back along the bottom, and each operator stands between. */
export function uPlan(line: Line, {stations}: MeasuredBalance, given: number): SVGSVGElement {
  const width = Math.max(LEAST_WIDTH, Math.min(given, 640));
  const looks = taskLooks(line);
  const pitch = (width - LEFT - BEND) / stations.length;
  const end = width - BEND;
  const middle = (OUT + BACK) / 2;
  const leg = (ids: readonly string[], centre: number, y: number): SVGElement[] => {
    const step = Math.min(32, (pitch - 10) / ids.length);
    return ids.map((id, index) => {
      const look = looks.get(id);
      const x = centre + step * (index - (ids.length - 1) / 2);
      return shape(
        "g",
        {"text-anchor": "middle"},
        shape(
          "circle",
          {cx: x, cy: y, r: Math.min(13, step / 2), fill: look?.colour, "data-task": id},
          shape("title", {}, look?.title)
        ),
        shape("text", {x, y: y + 4, fill: INK.onTask, "font-weight": 700, "pointer-events": "none"}, id),
        shape("text", {x, y: y + (y === OUT ? -18 : 28), fill: INK.muted}, look && `${longestTime(look.task)}`)
      );
    });
  };
  const described = stations.map(
    ({tasks, back, load}, index) =>
      `Operator ${index + 1}: ${tasks.join(", ")}${back.length > 0 ? `, with ${back.join(", ")} on the return leg` : ""}; ${duration(load, line.unit)}.`
  );

  return chartSvg(
    `A U-line with ${count(stations.length, "operator")}. ${described.join(" ")}`,
    width,
    HEIGHT,
    stations.map((_, index) =>
      shape("rect", {x: LEFT + index * pitch + 3, y: 6, width: pitch - 6, height: HEIGHT - 8, rx: 10, fill: INK.idle})
    ),
    shape("path", {
      d: `M2 ${OUT}H${end}C${width + 8} ${OUT} ${width + 8} ${BACK} ${end} ${BACK}H10`,
      fill: "none",
      stroke: INK.muted,
      "stroke-width": 3
    }),
    shape("path", {d: `M1 ${BACK}l11 -6v12zM23 ${OUT}l-11 -6v12z`, fill: INK.muted}),
    shape("text", {y: OUT - 11, fill: INK.muted}, "In"),
    shape("text", {y: BACK + 21, fill: INK.muted}, "Out"),
    stations.map(({tasks, back, load}, index) => {
      const x = LEFT + (index + 0.5) * pitch;
      return [
        leg(
          tasks.filter((id) => !back.includes(id)),
          x,
          OUT
        ),
        leg(back.toReversed(), x, BACK),
        shape(
          "text",
          {x, y: middle - 3, "text-anchor": "middle", "font-weight": 700},
          `${pitch < 76 ? "Op." : "Operator"} ${index + 1}`
        ),
        shape("text", {x, y: middle + 13, "text-anchor": "middle"}, duration(load, line.unit))
      ];
    })
  );
}
