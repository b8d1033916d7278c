import {expect, test} from "vitest";
import {fixed, short} from "../../lib/common/format.js";
import {range, roundTo} from "../../lib/common/numbers.js";
import {seededRandom} from "../../lib/common/random.js";

test("numbers of every size are written as Intl writes them in English", () => {
  const random = seededRandom(1);
  const values = [0, 0.001, 999.9999, 1000, ...range(300).map(() => (random() - 0.2) * 10 ** (12 * random() - 8))];
  for (const decimals of [0, 1, 2, 6, 9, 15]) {
    const byIntl = (minimumFractionDigits) => {
      const {format} = new Intl.NumberFormat("en-US", {minimumFractionDigits, maximumFractionDigits: decimals});
      return values.map((value) => format(roundTo(value, decimals)).replace("-", "−"));
    };
    expect(values.map((value) => short(value, decimals))).toEqual(byIntl(0));
    expect(values.map((value) => fixed(value, decimals))).toEqual(byIntl(decimals));
  }
});
