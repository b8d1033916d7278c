import {expect, test} from "vitest";
import {range, sum} from "../../../lib/common/numbers.js";
import {seededRandom} from "../../../lib/common/random.js";
import {measureBalance} from "../../../lib/line/indicators.js";
import {colourChoices, colouringOf} from "../../../src/components/tools/balance/chart/colouring.js";
import {AXIS, frameFor, graspable} from "../../../src/components/tools/balance/chart/frame.js";
import {precisionOf} from "../../../src/components/tools/balance/precision.js";
import {lineOf} from "../../support/lines.js";
import {plain} from "./support.js";

function content(stations, time = 5) {
  const line = {tasks: range(stations).map((id) => ({id: `T${id}`, time, predecessors: []}))};
  return {
    line,
    cycleTime: 6,
    stations: measureBalance(
      line,
      line.tasks.map(({id}) => ({tasks: [id]}))
    ).stations
  };
}

test("a few stations stand as columns, and many lie as rows", () => {
  expect([5, 12].map((count) => frameFor([content(count)], {width: 560, height: 400}).form)).toEqual([
    "columns",
    "rows"
  ]);
});

test("two charts share the scale of the heavier", () => {
  expect(frameFor([content(3), content(2, 9)], {width: 560, height: 400}).top).toBe(9);
});

test("on paper, any number of stations fits the room", () => {
  for (const count of [1, 4, 9, 25, 26, 500]) {
    const {form, width, height} = frameFor([content(count)], {width: 330, height: 350, mustFit: true});
    const size = form === "columns" ? [AXIS.width + count * width, height] : [width, AXIS.height + count * height];
    expect([size[0] < 330.01, size[1] <= 350], `${count} stations`).toEqual([true, true]);
  }
});

test("every task can be picked up, and its station's bar keeps its length", () => {
  const random = seededRandom(1);
  for (let trial = 0; trial < 100; trial++) {
    const sizes = [200, ...range(trial % 9).map(() => (random() < 0.4 ? 0 : 30 * random()))];
    expect(sum(graspable(sizes))).toBeCloseTo(sum(sizes), 8);
    expect(Math.min(...graspable(sizes))).toBeGreaterThanOrEqual(7);
  }
});

test("colour by value gives each class its share of the work, and only the table's meanings are offered", () => {
  const line = lineOf("A 6 | B 3 | C 1", {A: {value: "value-adding"}, B: {value: "waste", machine: "manual"}});
  expect(colourChoices(line, false)).toEqual(["value", "task"]);
  expect(colouringOf(line, "value", precisionOf(line)).key.map(({label}) => plain(label))).toEqual([
    "value-adding 60.0 %",
    "necessary 0.0 %",
    "waste 30.0 %",
    "not classed 10.0 %"
  ]);
});
