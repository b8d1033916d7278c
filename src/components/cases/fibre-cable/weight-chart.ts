import type {FibreData} from "../../../lib/cases/fibre-cable/data.js";
import type {MachineWeight} from "../../../lib/cases/fibre-cable/weights.js";
import {short} from "../../../lib/common/format.js";
import {range} from "../../../lib/common/numbers.js";
import {INK, LEAST_WIDTH, markedChart} from "../../charts/shape.js";
import {mark} from "../../ui/marks.js";
import {stageColour, stageLetter} from "./stages.js";

const LEFT = 58;
const RIGHT = 52;
const ROW = 34;

/** One machine's weight both ways, as a block for each time that a stage is counted. */
export function weightChart(data: FibreData, weight: MachineWeight, available: number): Node {
  const width = Math.max(LEFT + LEAST_WIDTH, available);
  const perMinute = (width - LEFT - RIGHT) / weight.paper;
  const rows = [
    {name: "Textbook", total: weight.textbook, counted: weight.followers},
    {
      name: "Paper",
      total: weight.paper,
      counted: weight.followers.flatMap((later) => range(later.arcs).map(() => later))
    }
  ];
  return markedChart(
    `The paper's weight is ${short(weight.paper)} and the textbook's ${short(weight.textbook)}.`,
    width,
    ROW * rows.length,
    rows.map(({name, total, counted}, row) => {
      const baseline = ROW * row + 19;
      let x = LEFT;
      const blocks = [weight, ...counted].map(({stage, time}) => {
        const block = {x, y: ROW * row + 1, width: time * perMinute, height: ROW - 6};
        x += block.width;
        const letter = {class: "task-label", x: x - block.width / 2, y: baseline, "text-anchor": "middle"};
        return [
          mark("rect", {...block, fill: stageColour(data, stage), stroke: INK.paper, "data-task": stage}),
          block.width > 7 && mark("text", letter, stageLetter(data, stage))
        ];
      });
      return [
        mark("text", {y: baseline, fill: INK.muted}, name),
        blocks,
        mark("text", {x: x + 5, y: baseline, "font-weight": 600}, short(total))
      ];
    })
  );
}
