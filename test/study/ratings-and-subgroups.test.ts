// Every expected value is worked out by hand in the comment beside it.
import {expect, test} from "vitest";
import {analyseStudy} from "../../lib/study/analyse.js";
import {lineFromStudy} from "../../lib/study/study-line.js";

const resultOf = (element, options) => analyseStudy({elements: [{id: "A", ...element}]}, options).elements[0];

test("each reading is rated before the mean is taken, and one without a rating takes the element's", () => {
  // (10 × 0.8 + 7 × 1.2) ÷ 2, where the mean rating would give 8.5.
  expect(resultOf({readings: [10, null, 7], ratings: [0.8, 2, 1.2]}).normalTime).toBe(8.2);
  // (10 × 0.8 + 20 × 1.1) ÷ 2.
  expect(resultOf({readings: [10, 20], ratings: [0.8, null], rating: 1.1}).normalTime).toBe(15);
});

test("Westinghouse grades give the rating, unless the element has its own", () => {
  const grades = {skill: 0.08, effort: -0.04};
  expect(resultOf({readings: [10], grades})).toMatchObject({rating: 1.04, grades});
  expect(resultOf({readings: [10], grades, rating: 0.9})).not.toHaveProperty("grades");
});

// The twelve tens and four twelves have the mean 10.5 and Σ(x − 10.5)² = 12, so σ = √(12 ÷ 15) and σ ÷ √4 = 0.4472.
const IN_FOURS = {readings: [...Array(12).fill(10), 12, 12, 12, 12], subgroupSize: 4};

test("a subgroup is flagged by its mean, although none of its readings is an outlier", () => {
  const {subgroups, concerns, outliers} = resultOf(IN_FOURS);
  expect(subgroups).toMatchObject({means: [10, 10, 10, 12], grandMean: 10.5, outside: [3]});
  expect([subgroups.lowerLimit, subgroups.upperLimit]).toEqual([expect.closeTo(9.6056, 4), expect.closeTo(11.3944, 4)]);
  expect([concerns.includes("uneven-subgroups"), outliers]).toEqual([true, []]);
});

test("a subgroup beyond the limits is dropped whole", () => {
  expect(resultOf(IN_FOURS, {dropOutliers: true})).toMatchObject({
    mean: 10,
    count: 12,
    subgroups: {dropped: [3], outside: []}
  });
});

test("a mean alone is not asked for more readings", () => {
  const {elements, warnings} = analyseStudy({elements: [{id: "A", readings: [20], isMean: true}]}, {allowance: 0.1});
  expect(elements[0]).toMatchObject({standardTime: 22, moreReadings: 0, concerns: []});
  expect(warnings).toEqual([expect.stringMatching(/^Only a mean is given for A/)]);
});

test("the contingency is added to the allowance, but not for a machine", () => {
  const options = {allowance: 0.15, contingency: 0.05};
  // 20 × 1.2, and 20 ÷ 0.8.
  expect(
    [options, {...options, allowanceBasis: "day"}].map((own) => resultOf({readings: [20]}, own).standardTime)
  ).toEqual([24, 25]);
  expect(resultOf({readings: [20], machinePaced: true}, options).standardTime).toBe(20);
});

test("a task's deviation grows with its time a unit", () => {
  // 9, 10 and 11 have σ = 1, and the time grows by 1.5 × 2.
  const {tasks} = lineFromStudy(
    analyseStudy({elements: [{id: "A", readings: [9, 10, 11], rating: 1.5, frequency: 2}]})
  );
  expect(tasks[0]).toMatchObject({time: 30, sd: 3});
});

test.each([
  [{ratings: [110]}, /rated 110/],
  [{ratings: [1, 1]}, /more ratings than readings/],
  [{subgroupSize: 1.5}, /subgroups of 1.5/],
  [{struck: [{cycle: 0, reading: 4, reason: ""}]}, /still stands/]
])("%j is refused", (fields, message) => expect(() => resultOf({readings: [4], ...fields})).toThrow(message));
