import {expect, it} from "vitest";
import {exchange, nextTowards, startingPlacement} from "../../lib/layout/rearrange.js";

const places = [
  {id: "B", x: 0, y: 0},
  {id: "A", x: 10, y: 0},
  {id: "C", x: 4, y: 5}
];

it("exchange swaps with whoever stands there, or just moves", () => {
  expect(exchange({a: "P", b: "Q"}, "a", "Q")).toEqual({a: "Q", b: "P"});
  expect(exchange({a: "P", b: "Q"}, "a", "R")).toEqual({a: "R", b: "Q"});
});

it("nextTowards prefers straight ahead, and stops at the edge", () => {
  expect(nextTowards(places[0], {x: 1, y: 0}, places).id).toBe("A");
  expect(nextTowards(places[0], {x: -1, y: 0}, places)).toBeUndefined();
});

it("startingPlacement goes by name where it can, and otherwise by order", () => {
  expect(startingPlacement({flows: [{from: "A", to: "B", weight: 1}], places})).toEqual({A: "A", B: "B"});
  expect(startingPlacement({flows: [{from: "A", to: "Z", weight: 1}], places})).toEqual({A: "B", Z: "A"});
});
