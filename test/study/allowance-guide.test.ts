import {expect, test} from "vitest";
import {ALLOWANCE_GUIDE, isWithin, rangeOf, totalAllowance} from "../../lib/study/allowance-guide.js";

const [effort, , , , temperature] = ALLOWANCE_GUIDE;

test("totalAllowance adds the factors of the bed thesis's Table 4.5 to 27 %", () => {
  expect(totalAllowance([6, 1, 1, 6, 5, 5, 2, 1])).toBe(0.27);
});

test("rangeOf follows the column where the guide tells them apart", () => {
  expect([rangeOf(effort.levels[3], 0), rangeOf(effort.levels[3], 1), rangeOf(effort.levels[1], 1)]).toEqual([
    [12, 19],
    [16, 30],
    [6, 7.5]
  ]);
});

test("isWithin includes both ends and honours an open one", () => {
  expect([5.9, 6, 7.5, 7.6].map((percent) => isWithin(percent, rangeOf(effort.levels[1])))).toEqual([
    false,
    true,
    true,
    false
  ]);
  expect(isWithin(90, rangeOf(temperature.levels[2]))).toBe(true);
});
