import jStat from "jstat";
import {expect, test} from "vitest";
import {range, sum} from "../../lib/common/numbers.js";
import {randomInteger, seededRandom} from "../../lib/common/random.js";
import {Draws} from "../../lib/simulation/engine/draws.js";
import {shareEstimate} from "../../lib/simulation/engine/intervals.js";
import {DrawnTimes} from "../../lib/simulation/engine/unit-times.js";
import {flowLine} from "../../lib/simulation/flow-line.js";
import {journeys} from "../../lib/simulation/journeys.js";
import {balanceOf, lineOf} from "../support/lines.js";
import {stationsLine} from "../support/running-lines.js";
import {runEvents} from "./event-list.js";

function drawn(flow, units) {
  const source = new DrawnTimes(flow);
  return range(units).map(() => {
    const times = new Float64Array(flow.stations.length);
    source.next(times);
    return [...times];
  });
}

test("every start, finish and departure is that of an event-by-event simulation", () => {
  let overtakings = 0;
  for (const seed of range(40)) {
    const random = seededRandom(seed);
    const pick = (low, high) => randomInteger(random, low, high);
    const operators = range(pick(1, 5)).map(() => (seed % 4 === 0 ? 1 : pick(1, 4)));
    const buffers = operators.slice(1).map(() => pick(0, 2));
    const {line, stations} = stationsLine(
      operators.map((crew) => crew * pick(5, 10)),
      {operators}
    );
    const flow = flowLine(line, stations, {cv: 0.8, buffers, seed});
    const releases = range(Math.max(...operators)).map((unit) => unit * flow.cycleTime);
    const expected = runEvents(drawn(flow, 120), operators, buffers, releases);
    const source = journeys(flow);
    const own = range(60).map(() =>
      source.next().value.visits.map(({start, finish, leave}) => ({start, finish, leave}))
    );
    expect(own, `seed ${seed}`).toEqual(expected.slice(0, 60));
    overtakings += own.filter((visits, unit) => visits.at(-1).leave < own[unit - 1]?.at(-1).leave).length;
  }
  expect(overtakings).toBeGreaterThan(100);
});

// The reference is jStat's distribution function. Kolmogorov's bound of 1.95 ÷ √n fails one true sample in 1,000.
test.each([
  ["gamma", 0.2, (time) => jStat.gamma.cdf(time, 25, 10 / 25)],
  ["gamma", 1, (time) => 1 - Math.exp(-time / 10)],
  ["gamma", 2, (time) => jStat.gamma.cdf(time, 0.25, 40)],
  ["lognormal", 0.5, (time) => jStat.lognormal.cdf(time, Math.log(10 / Math.sqrt(1.25)), Math.sqrt(Math.log(1.25)))],
  ["normal", 0.2, (time) => jStat.normal.cdf(time, 10, 2)]
])("%s times with a cv of %s follow their distribution", (distribution, cv, cdf) => {
  const {line, stations} = stationsLine([10]);
  const times = Float64Array.from(drawn(flowLine(line, stations, {cv, distribution}), 40_000).flat()).sort();
  const gaps = range(400).map((step) => Math.abs(cdf(times[step * 100]) - step / 400));
  expect(Math.max(...gaps)).toBeLessThan(1.95 / Math.sqrt(times.length));
});

test("the normal has the right variance and tails, and a negative time counts as 0", () => {
  const draws = new Draws(1);
  const sample = Float64Array.from({length: 1e6}, () => draws.normal());
  expect(sum(sample.map((x) => x * x)) / 1e6).toBeCloseTo(1, 2);
  // From tables of the normal: 0.0465 % lies beyond ±3.5, and 15.87 % below −1.
  expect(Math.abs(sample.filter((x) => Math.abs(x) > 3.5).length - 465)).toBeLessThan(70);
  const {line, stations} = stationsLine([10]);
  const times = drawn(flowLine(line, stations, {cv: 1, distribution: "normal"}), 20_000).flat();
  expect(times.filter((time) => time === 0).length / times.length).toBeCloseTo(0.1587, 2);
  expect(times.some((time) => time < 0)).toBe(false);
});

test("two balances of a line get the same task times", () => {
  const line = lineOf("A 5 | B 4 | C 3");
  const [apart, joined] = ["A | B | C", "C A | B"].map((text) => drawn(flowLine(line, balanceOf(text), {cv: 0.5}), 50));
  expect(joined).toEqual(apart.map(([a, b, c]) => [a + c, b]));
});

test("a share's interval is Wilson's", () => {
  // SciPy: binomtest(81, 263).proportion_ci(method="wilson").
  const {low, high} = shareEstimate(81, 263);
  expect([low.toFixed(4), high.toFixed(4)]).toEqual(["0.2553", "0.3662"]);
});
