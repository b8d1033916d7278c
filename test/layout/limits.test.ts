import {afterEach, expect, test, vi} from "vitest";
import {attempt} from "../../lib/common/errors.js";
import {handlingMoment, placementMoment} from "../../lib/layout/moment.js";
import {placeDepartments} from "../../lib/layout/place-departments.js";
import {randomFloor} from "../support/floors.js";

afterEach(() => vi.restoreAllMocks());

test("numbers whose moment would overflow are refused, by their row", () => {
  const {flows, places} = randomFloor(1, {departments: 4});
  const heavy = flows.map((flow, index) => ({...flow, weight: index === 1 ? 1e308 : 1, row: index + 2}));
  const far = places.map((place) => ({...place, x: place.x * 1e200}));
  expect(attempt(() => placeDepartments({flows: heavy, places})).problems).toMatchObject([{code: "too-large", row: 3}]);
  expect(() => placeDepartments({flows, places: far}, {distance: "squared-euclidean"})).toThrow(
    "distances are too large"
  );
  expect(() => handlingMoment(heavy, new Map(places.map((place, index) => [`D${index}`, place])))).toThrow("too large");
});

test("wherever the clock jumps past the limit, the search ends at once and claims no proof", () => {
  const floor = randomFloor(5, {departments: 8, places: 10, density: 0.9});
  let [readings, jumpAt] = [0, Infinity];
  vi.spyOn(performance, "now").mockImplementation(() => (++readings > jumpAt ? 1e7 : 0));
  const whole = placeDepartments(floor);
  const total = readings;
  expect([whole.status, total > 15]).toEqual(["optimal", true]);
  for (jumpAt = 1; jumpAt < total; jumpAt++) {
    readings = 0;
    const {status, moment, placement} = placeDepartments(floor);
    expect([status, moment]).toEqual(["feasible", placementMoment(floor, placement).moment]);
    expect(moment).toBeGreaterThanOrEqual(whole.moment);
    expect(readings).toBeLessThanOrEqual(jumpAt + 2);
  }
});

test.each([0, Infinity])("a time limit of %d is valid", (timeLimit) => {
  expect(Object.keys(placeDepartments(randomFloor(2, {departments: 5}), {timeLimit}).placement)).toHaveLength(5);
});
