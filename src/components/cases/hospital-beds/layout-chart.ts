// The floor as a list of departments in process order, with a square for each station.
import type {BedData} from "../../../lib/cases/hospital-beds/data.js";
import {type Floor, stationsIn} from "../../../lib/cases/hospital-beds/floor.js";
import {largest, range} from "../../../lib/common/numbers.js";
import {INK, LEAST_WIDTH, markedChart} from "../../charts/shape.js";
import {mark} from "../../ui/marks.js";

const LEFT = 136;
const RIGHT = 48;
const ROW = 27;

/** With `proposed`, a station that is freed is hollow and one that is added has a plus. */
export function layoutChart({departments}: BedData, today: Floor, available: number, proposed = today): SVGSVGElement {
  const width = Math.max(LEFT + LEAST_WIDTH, available);
  const rows = departments.map(({code, name}) => {
    const [before, after] = [today, proposed].map((floor) => stationsIn(floor, code).length);
    return {code, name, before, after, text: before === after ? `${before}` : `${before} → ${after}`};
  });
  const pitch = Math.min(24, (width - LEFT - RIGHT) / largest(rows.flatMap(({before, after}) => [before, after])));
  return markedChart(
    `Stations by department. ${rows.map(({name, text}) => `${name}: ${text.replace("→", "to")}`).join("; ")}.`,
    width,
    ROW * rows.length,
    rows.map(({code, name, before, after, text}, row) => {
      const [y, squares] = [ROW * row + 3, Math.max(before, after)];
      return [
        mark("text", {y: y + 14}, `${code}  ${name}`),
        range(squares).map((turn) => {
          const square = {x: LEFT + pitch * turn, y, width: 0.82 * pitch, height: 20, rx: 2};
          if (turn >= after)
            return mark("rect", {...square, fill: "none", stroke: INK.muted, "stroke-dasharray": "2 2"});
          const plus = {x: square.x + square.width / 2, y: y + 14, "text-anchor": "middle", fill: INK.paper};
          return turn < before
            ? mark("rect", {...square, fill: INK.accentSoft})
            : [mark("rect", {...square, fill: INK.accent}), mark("text", plus, "+")];
        }),
        mark("text", {x: LEFT + pitch * squares + 4, y: y + 14, "font-weight": 600}, text)
      ];
    })
  );
}
