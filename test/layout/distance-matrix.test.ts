import {expect, test} from "vitest";
import {attempt} from "../../lib/common/errors.js";
import {range} from "../../lib/common/numbers.js";
import {randomInteger, seededRandom} from "../../lib/common/random.js";
import {sketchPlaces} from "../../lib/layout/distance-matrix.js";
import {placeDepartments} from "../../lib/layout/place-departments.js";
import {randomFloor} from "../support/floors.js";

const permutations = (items) =>
  items.length < 2
    ? [items]
    : items.flatMap((item) => permutations(items.filter((other) => other !== item)).map((rest) => [item, ...rest]));

test("a distance matrix replaces the coordinates, and the optimum is that of brute force", () => {
  for (const seed of range(40)) {
    const random = seededRandom(seed);
    // The grid's mirror images must not be taken for symmetries of the matrix, whose rows are in another order.
    const {flows, places} = randomFloor(seed, {departments: 4 + (seed % 3), places: 6, grid: true});
    const lower = range(6).map((from) => range(from).map(() => randomInteger(random, 1, 40)));
    const values = range(6).map((from) => range(6).map((to) => lower[from][to] ?? lower[to][from] ?? 0));
    const distances = {places: places.map(({id}) => id).reverse(), values};
    const momentAt = (at) =>
      flows.reduce((total, {from, to, weight}) => total + weight * values[at[from[1]]][at[to[1]]], 0);
    const moment = Math.min(...permutations(range(6)).map(momentAt));
    expect(placeDepartments({flows, places, distances})).toMatchObject({status: "optimal", distance: "matrix", moment});
  }
});

test.each([
  [
    [
      [0, 3],
      [4, 0]
    ],
    "Row 3: the distance from Q to P is 4, but 3 the other way"
  ],
  [
    [
      [0, -1],
      [-1, 0]
    ],
    "Row 2: the distance from P to Q is -1"
  ],
  [[[0, 1]], "not square"]
])("refuses the matrix %j", (values, words) => {
  const floor = {flows: [{from: "A", to: "B", weight: 1}], places: [{id: "P"}, {id: "Q"}]};
  const {problems} = attempt(() => placeDepartments({...floor, distances: {places: ["P", "Q"], values, rows: [2, 3]}}));
  expect(problems[0].message).toContain(words);
});

test("a sketch of the corners of a 3 by 4 rectangle has its sides and diagonals", () => {
  const values = [
    [0, 3, 5, 4],
    [3, 0, 4, 5],
    [5, 4, 0, 3],
    [4, 5, 3, 0]
  ];
  const places = sketchPlaces({places: ["a", "b", "c", "d"], values});
  for (const [from, one] of places.entries())
    for (const [to, other] of places.entries())
      expect(Math.hypot(one.x - other.x, one.y - other.y)).toBeCloseTo(values[from][to], 1);
});
