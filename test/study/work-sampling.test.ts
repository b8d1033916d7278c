import {expect, test} from "vitest";
import {seededRandom} from "../../lib/common/random.js";
import {analyseTally} from "../../lib/study/sampling/analyse-tally.js";
import {observationsNeeded, pChart} from "../../lib/study/sampling/shares.js";

const tallyOf = (...rows) => ({activities: rows.map(([id, counts, more]) => ({id, counts, ...more}))});

test("standard times are those published by Transtutors", () => {
  const tally = tallyOf(["1", [70], {rating: 0.8}], ["2", [80], {rating: 1.2}], ["3", [50], {rating: 1.1}]);
  const {activities} = analyseTally(tally, {totalTime: 400, units: 150, allowance: 0.1, allowanceBasis: "day"});
  expect(activities.map(({standardTime}) => standardTime.toFixed(4))).toEqual(["0.8296", "1.4222", "0.8148"]);
});

test("the observations needed are ExpertsMind's 525, and by hand 4 × 0.2 ÷ (0.05² × 0.8) for a relative accuracy", () => {
  expect(observationsNeeded(0.3, {k: 2, accuracy: 0.04})).toBe(525);
  expect(observationsNeeded(0.8, {accuracy: 0.05, accuracyBasis: "relative"})).toBe(400);
  expect(analyseTally(tallyOf(["a", [30]], ["b", [70]]), {accuracy: 0.04}).moreObservations).toBe(425);
});

test("a p-chart's limits are 0.8 ± 3 √(0.16 ÷ n), by hand, and a day without observations is left out", () => {
  const {centre, days} = pChart([93, 0, 67, 20], [100, 0, 100, 25]);
  expect(centre).toBe(0.8);
  expect(
    days.map(({day, lowerLimit, upperLimit, isOutside}) => [
      day,
      lowerLimit.toFixed(2),
      upperLimit.toFixed(2),
      isOutside
    ])
  ).toEqual([
    [0, "0.68", "0.92", true],
    [2, "0.68", "0.92", true],
    [3, "0.56", "1.00", false]
  ]);
});

test("the 95 % interval holds the true share in about 95 % of seeded studies", () => {
  const random = seededRandom(1);
  const covering = Array.from({length: 1000}).filter(() => {
    const idle = Array.from({length: 400}).filter(() => random() < 0.3).length;
    const {lower, upper} = analyseTally(tallyOf(["idle", [idle]], ["work", [400 - idle]]), {confidence: 0.95})
      .activities[0].confidenceInterval;
    return lower <= 0.3 && 0.3 <= upper;
  });
  expect(Math.abs(covering.length - 950)).toBeLessThan(25);
});

test.each([
  [tallyOf(["a", [1.5], {row: 2}], ["b", [1]]), {}, /Row 2: activity a was seen 1.5 times/],
  [tallyOf(["a", [1]], ["a", [1]]), {}, /twice/],
  [tallyOf(["a", [1]]), {}, /at least two/],
  [tallyOf(["a", [0]], ["b", [0]]), {}, /no observations/],
  [tallyOf(["a", [1]], ["b", [1]]), {units: 3}, /Give both/]
])("a faulty tally is refused in words, case %#", (tally, options, message) => {
  expect(() => analyseTally(tally, options)).toThrow(message);
});
