import {expect, it} from "vitest";
import {DISTANCES, distanceBetween} from "../../lib/layout/distance.js";
import {fromToChart} from "../../lib/layout/from-to.js";
import {handlingMoment} from "../../lib/layout/moment.js";

const flows = [
  {from: "A", to: "B", weight: 0.1},
  {from: "B", to: "A", weight: 2},
  {from: "A", to: "B", weight: 0.2}
];

it("distanceBetween measures a 3-4-5 triangle in four ways", () => {
  expect(DISTANCES.map((name) => distanceBetween({x: 1, y: 5}, {x: 4, y: 1}, name))).toEqual([5, 25, 7, 4]);
});

it("fromToChart adds repeated flows and keeps directions apart", () => {
  expect(fromToChart(flows).weights).toEqual([
    [0, 0.3],
    [2, 0]
  ]);
});

it("handlingMoment is the sum of weight times distance", () => {
  const positions = new Map([
    ["A", {x: 0, y: 0}],
    ["B", {x: 3, y: 4}]
  ]);
  expect(handlingMoment(flows, positions).moment).toBe(11.5);
});
