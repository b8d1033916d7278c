import {expect, test} from "vitest";
import {requiredReadings} from "../../lib/study/sufficiency.js";

test("requiredReadings works from sums alone", () => {
  // The garment paper's sums: 1600 × (86,700 − 86,436) / 86,436.
  expect(requiredReadings({count: 10, sum: 294, sumOfSquares: 8670})).toBeCloseTo(4.8869, 4);
});

test("requiredReadings refuses sums that no readings have", () => {
  expect(() => requiredReadings({count: 10, sum: 294, sumOfSquares: 8000})).toThrow(/No readings have these sums/);
});
