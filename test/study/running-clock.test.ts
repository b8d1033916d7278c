import {expect, test} from "vitest";
import {fromRunningClock, looksLikeRunningClock} from "../../lib/study/running-clock.js";

const studyOf = (...rows) => ({
  elements: rows.map((readings, index) => ({id: "ABC"[index], readings, row: index + 2}))
});
const readingsOf = ({elements}) => elements.map(({readings}) => readings);
const CLOCK = studyOf([4, 26, 49, 70], [16, 39, 60, 82], [21, 45, 66, 87]);

test("fromRunningClock subtracts down each cycle and on into the next", () => {
  expect(readingsOf(fromRunningClock(CLOCK))).toEqual([
    [4, 5, 4, 4],
    [12, 13, 11, 12],
    [5, 6, 6, 5]
  ]);
});

test("fromRunningClock loses two durations to a missed reading, and invents none", () => {
  expect(readingsOf(fromRunningClock(studyOf([4, 26], [null, 39], [21])))).toEqual([[4, 5], [null, 13], [null]]);
});

test("fromRunningClock starts where the clock stood, without decimal noise", () => {
  expect(readingsOf(fromRunningClock(studyOf([3600.3, 3600.4]), {start: 3600.1}))).toEqual([[0.2, 0.1]]);
});

test("fromRunningClock refuses a clock that runs back, by row and cycle", () => {
  expect(() => fromRunningClock(studyOf([4, 26], [16, 19]))).toThrow(/Row 3: element B ends at 19 in cycle 2.*26/);
});

test("looksLikeRunningClock tells a clock from snapback times that happen to rise", () => {
  expect(looksLikeRunningClock(CLOCK)).toBe(true);
  expect(looksLikeRunningClock(studyOf([4, 4], [12, 13]))).toBe(false);
  expect(looksLikeRunningClock(studyOf([4.1, 4.2, 4.3, 4.4]))).toBe(false);
  expect(looksLikeRunningClock(studyOf([5, 5, 5, 5]))).toBe(false);
});
