import {readFileSync} from "node:fs";
import fc from "fast-check";
import Papa from "papaparse";
import {describe, expect, test} from "vitest";
import {attempt} from "../../lib/common/errors.js";
import {analyseStudy} from "../../lib/study/analyse.js";
import {formatP} from "../../lib/study/normality.js";
import {lineFromStudy} from "../../lib/study/study-line.js";

const one = (readings, options = {}, fields = {}) =>
  analyseStudy({elements: [{id: "A", readings, ...fields}]}, options).elements[0];
const messages = (calculate) => attempt(calculate).problems.map(({message}) => message);
const BASE_FRAME = [6.51, 6.42, 6.27, 6.23, 6.35, 6.29, 6.52, 6.36, 6.69, 6.54, 6.57, 6.24, 6.54, 6.48, 6.28];

// The fixtures hold the papers' readings with statistics from SciPy 1.10.1 and statsmodels 0.13.5.
function reference(name) {
  const csv = readFileSync(new URL(`../fixtures/study/${name}.csv`, import.meta.url), "utf8");
  const {data} = Papa.parse(csv, {header: true, dynamicTyping: true, skipEmptyLines: true});
  return data.map((row) => ({...row, ours: one(row.readings.split(" ").map(Number))}));
}

describe("analyseStudy agrees with SciPy and statsmodels", () => {
  test.each(["hospital-beds", "fibre-cable"])("on every series of %s", (name) => {
    const rows = reference(name);
    expect(rows.length).toBeGreaterThan(25);
    for (const {ours, ...row} of rows) {
      expect(ours.mean).toBeCloseTo(row.mean, 4);
      expect(ours.sd).toBeCloseTo(row.sd, 5);
      expect(ours.requiredReadings).toBeCloseTo(row.required, 5);
      expect(ours.outliers).toHaveLength(row.outliers);
      if (row.ad === null) expect(ours.andersonDarling).toEqual({statistic: null, p: null, notTestable: "constant"});
      else {
        expect(ours.andersonDarling.statistic).toBeCloseTo(row.ad, 5);
        expect(ours.andersonDarling.p).toBeCloseTo(row.ad_p, 5);
        expect(ours.lilliefors.statistic).toBeCloseTo(row.d, 5);
      }
    }
  });

  test("on the capped Dallal–Wilkinson p of the cable readings", () => {
    for (const {ours, d_p} of reference("fibre-cable"))
      expect(formatP(ours.lilliefors)).toBe(d_p === null ? "not testable" : d_p === 0.2 ? "≥ 0.200" : String(d_p));
  });

  test("nearly, on the Lilliefors p of the beds, which statsmodels reads from a table", () => {
    for (const {ours, d_p} of reference("hospital-beds"))
      expect(Math.abs(ours.lilliefors.p - Math.min(d_p, 0.2))).toBeLessThan(0.015);
  });

  test("on Student's interval (scipy.stats.t.interval)", () => {
    const {lower, upper} = one(BASE_FRAME, {confidence: 0.95}).confidenceInterval;
    expect(lower).toBeCloseTo(6.3407524583, 7);
    expect(upper).toBeCloseTo(6.4979142084, 7);
    expect(one([4, 6], {confidence: 0.99}).confidenceInterval.upper).toBeCloseTo(68.656741, 3);
  });

  test("on a reading 31 deviations out (scipy.stats.anderson)", () => {
    const {andersonDarling} = one([...Array.from({length: 999}, (_, index) => 10 + (index % 2) / 10), 500]);
    expect(andersonDarling.statistic).toBeCloseTo(383.433534, 4);
    expect(formatP(andersonDarling)).toBe("< 0.001");
  });
});

describe("outliers", () => {
  const readings = [10, 10.1, 9.9, null, 10, 10.1, 9.9, 10, 10, 11, 20];

  test("are flagged and kept by default", () => {
    expect(one(readings)).toMatchObject({outliers: [20], count: 10, mean: 11.1, rounds: [{outside: [10]}]});
    expect(one(readings).concerns).toContain("outliers");
  });

  test("are dropped round by round on request", () => {
    const result = one(readings, {dropOutliers: true});
    expect(result).toMatchObject({outliers: [20, 11], count: 8, mean: 10, concerns: []});
    expect(result.rounds.map(({outside}) => outside)).toEqual([[10], [9], []]);
  });

  test("do not include a reading exactly on a limit", () => {
    expect(one([0.1, 0.2, 0.3], {sigma: 1}).outliers).toEqual([]);
  });

  test("cannot show among five readings, and a warning says so", () => {
    const study = (readings) => analyseStudy({elements: [{id: "A", readings}]});
    expect(study([1, 1, 1, 1, 99]).warnings[0]).toMatch(/cannot reveal an outlier in 1 element: A/);
    expect(study([1, 1, 1, 1, 1, 99])).toMatchObject({warnings: [], elements: [{outliers: [99]}]});
  });
});

describe("sufficiency", () => {
  test("says how many more readings to take", () => {
    // Mean 10 and population deviation 1 give N′ = (40 × 0.1)² = 16 exactly.
    expect(one([9, 11, 9, 11])).toMatchObject({moreReadings: 12, concerns: ["too-few-readings"]});
  });

  test("takes k from a confidence level", () => {
    expect(one([9, 11], {confidence: 0.95}).requiredReadings).toBeCloseTo((1.959963985 * 2) ** 2, 6);
  });
});

describe("standard time", () => {
  test("multiplies by default, as the bed thesis does for element 1", () => {
    const {normalTime, standardTime} = one(BASE_FRAME, {rating: 1.03, allowance: 0.27});
    expect([normalTime.toFixed(2), standardTime.toFixed(2)]).toEqual(["6.61", "8.40"]);
  });

  test("divides on the day basis, as the garment paper does", () => {
    expect(one([32.61], {allowance: 0.29, allowanceBasis: "day"}).standardTime).toBeCloseTo(45.93, 2);
  });

  test("prefers an element's own rating and allowance", () => {
    expect(one([10], {rating: 2, allowance: 0.5}, {rating: 0.9, allowance: 0}).standardTime).toBe(9);
  });

  test("leaves a machine-paced element at its mean, and warns of a rating it did not use", () => {
    const result = analyseStudy(
      {elements: [{id: "Oven", readings: [7], machinePaced: true, rating: 1.2}]},
      {allowance: 0.2}
    );
    expect(result.elements[0].standardTime).toBe(7);
    expect(result.warnings.at(-1)).toMatch(/machine-paced.*Oven/);
  });

  test("counts each element as often as it occurs, in the total and in the line", () => {
    const elements = [
      {id: "Screw", readings: [3], frequency: 4},
      {id: "Box", readings: [25], frequency: 0.1}
    ];
    const result = analyseStudy({elements, unit: "s"});
    expect(result.timePerUnit).toBe(14.5);
    expect(lineFromStudy(result)).toMatchObject({unit: "s", tasks: [{time: 12}, {time: 2.5, predecessors: []}]});
    expect(lineFromStudy(result, {inSequence: true}).tasks[1].predecessors).toEqual(["Screw"]);
  });
});

describe("bad input", () => {
  test("is refused row by row", () => {
    const elements = [
      {id: "A", readings: [1, -2], row: 2},
      {id: "B", readings: [null], row: 3},
      {id: "A", readings: [1], frequency: 0, row: 4},
      {id: "D", readings: Array(1001).fill(1), row: 5}
    ];
    expect(messages(() => analyseStudy({elements}))).toEqual([
      expect.stringMatching(/^Row 2: element A has the reading -2 in cycle 2/),
      expect.stringMatching(/^Row 3: element B has no readings/),
      expect.stringMatching(/^Row 4: element A occurs 0 times/),
      expect.stringMatching(/^Row 4: element A is listed twice/),
      expect.stringMatching(/^Row 5: element D has 1,001 readings/)
    ]);
  });

  test("names the row of an allowance that leaves no time to work", () => {
    expect(messages(() => one([1], {allowanceBasis: "day"}, {allowance: 1, row: 7}))[0]).toMatch(/^Row 7: element A/);
  });

  test.each([
    {sigma: 0},
    {k: -1},
    {k: 95},
    {confidence: 95},
    {accuracy: 5},
    {k: 2, confidence: 0.9},
    {rating: 0},
    {rating: 110},
    {allowance: 15}
  ])("includes the options %o", (options) => expect(messages(() => one([1, 2], options))).toHaveLength(1));
});

test("no readings whatever give NaN, and the unit of time changes no verdict", () => {
  const ticks = fc.array(fc.oneof(fc.constant(7), fc.integer({min: 0, max: 5000})), {minLength: 1, maxLength: 30});
  fc.assert(
    fc.property(ticks, fc.constantFrom(0.5, 2, 3), fc.boolean(), (values, sigma, dropOutliers) => {
      const [whole, hundredths] = [values, values.map((value) => value / 100)].map((r) =>
        one(r, {sigma, dropOutliers})
      );
      expect(JSON.parse(JSON.stringify(hundredths))).toEqual(hundredths);
      expect(hundredths.concerns).toEqual(whole.concerns);
      expect(hundredths.moreReadings).toBe(whole.moreReadings);
    }),
    {seed: 4, numRuns: 300}
  );
});
