import type {FibreData} from "../../../lib/cases/fibre-cable/data.js";
import type {Section} from "../../../lib/cases/fibre-cable/sections.js";
import {fixed, listed, percent, short} from "../../../lib/common/format.js";
import {largest} from "../../../lib/common/numbers.js";
import {INK, LEAST_WIDTH, markedChart, roundTicks} from "../../charts/shape.js";
import {type Mark, mark} from "../../ui/marks.js";
import {stageColour, stageLetter, stageName} from "./stages.js";

const TOP = 38;
const FOOT = 196;

/** Each section's machines as bars of observed time, under the section's slowest. `others` share the scale. */
export function sectionChart(
  data: FibreData,
  sections: readonly Section[],
  others: readonly Section[],
  available: number
): Node {
  const width = Math.max(LEAST_WIDTH, available);
  const most = largest([...sections, ...others].map(({observed}) => observed.busiestLoad));
  const ticks = roundTicks(most, 4);
  const left = 8 + 6.5 * largest(ticks.map((tick) => short(tick).length));
  const pitch = (width - left) / sections.length;
  const slot = (0.88 * pitch) / data.stages.length;
  const y = (minutes: number): number => FOOT - ((FOOT - TOP) * minutes) / most;

  const panel = ({number, stations, observed: {busiestLoad, efficiency}}: Section, index: number): Mark => {
    const start = left + pitch * index;
    const heading = {x: start + 0.44 * pitch, "text-anchor": "middle", "font-weight": 600};
    return mark(
      "g",
      {},
      mark("text", {...heading, y: 13}, pitch < 58 ? `${number}` : `Section ${number}`),
      mark("text", {...heading, y: 28}, percent(efficiency, pitch < 58 ? 0 : 1)),
      stations.map(({stage, observed}) => {
        const bar = {x: start + slot * data.stages.findIndex(({id}) => id === stage), width: 0.92 * slot};
        const tip = mark("title", {}, `${stageName(data, stage)} ${number}: ${fixed(observed, 1)} min`);
        const letter = {x: bar.x + bar.width / 2, y: FOOT + 14, "text-anchor": "middle", fill: INK.muted};
        return [
          mark("rect", {...bar, y: y(busiestLoad), height: FOOT - y(busiestLoad), fill: INK.idle}),
          mark(
            "rect",
            {...bar, y: y(observed), height: FOOT - y(observed), fill: stageColour(data, stage), "data-task": stage},
            tip
          ),
          mark("text", letter, slot > 7 ? stageLetter(data, stage) : "")
        ];
      }),
      mark("line", {class: "limit-line", x1: start, x2: start + 0.88 * pitch, y1: y(busiestLoad), y2: y(busiestLoad)})
    );
  };

  const described = sections.map(({number, stations, observed}) => {
    const times = stations.map(({stage, observed}) => `${stageName(data, stage)} ${fixed(observed, 0)}`);
    return `Section ${number}: ${listed(times)} minutes; efficiency ${percent(observed.efficiency, 1)}.`;
  });
  return markedChart(
    described.join(" "),
    width,
    FOOT + 18,
    mark(
      "g",
      {fill: INK.muted, "text-anchor": "end"},
      ticks.map((tick) => mark("text", {x: left - 6, y: y(tick) + 4}, short(tick)))
    ),
    sections.map(panel)
  );
}
