import {expect, test} from "vitest";
import {denoise} from "../../lib/common/numbers.js";
import {seededRandom} from "../../lib/common/random.js";

// The expected value is the language's own rounding to 13 digits.
test("denoise keeps 13 digits, whatever the size of the number and its noise", () => {
  const random = seededRandom(1);
  const values = Array.from({length: 20_000}, () => {
    const short = Math.round((random() - 0.5) * 10 ** (14 * random())) / 10 ** Math.floor(9 * random());
    return short * (1 + (random() - 0.5) * 10 ** (-17 + 6 * random()));
  });
  const wrong = [...values, -0, Infinity, 1e-7].filter((value) => !Object.is(denoise(value), +value.toPrecision(13)));
  expect(wrong).toEqual([]);
});
