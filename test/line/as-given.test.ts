// Times with more digits than ticks hold. Expected values come from arithmetic in BigInt, and from trying every order.
import {expect, test} from "vitest";
import {balance} from "../../lib/balance.js";
import {randomInteger, seededRandom} from "../../lib/common/random.js";
import {checkBalance} from "../../lib/line/check.js";
import {exactTimes} from "../../lib/line/exact-time.js";
import {balanceOf, lineOf} from "../support/lines.js";
import {tries} from "../support/seeds.js";

const lineWith = (times, extra = {}) => ({
  tasks: times.map((time, index) => ({id: `T${index}`, time, predecessors: [], ...extra}))
});

test.each([
  ["equal", () => 1200.004],
  ["different", (index) => 1200.004 + Math.sqrt(index + 2) / 1e5]
])("1,000 %s tasks just over half the cycle need a station each", (_, timeAt) => {
  const line = lineWith(Array.from({length: 1000}, (_, index) => timeAt(index)));
  for (const method of ["optimal", "rpw"])
    expect(balance(line, {cycleTime: 2400}, {method, timeLimit: 1}).stations).toHaveLength(1000);
  expect(balance(line, {cycleTime: 2400}, {timeLimit: 1})).toMatchObject({status: "optimal", lowerBound: 1000});
  const paired = Array.from({length: 500}, (_, index) => ({tasks: [`T${2 * index}`, `T${2 * index + 1}`]}));
  expect(checkBalance(line, paired, 2400)).toHaveLength(500);
});

test("seconds turned into minutes, and times with an allowance, stay exact", () => {
  for (const divisor of [60, 0.87, 7]) {
    const line = lineWith([12.5, 31, 8.25, 19].map((time) => time / divisor));
    expect(exactTimes(line).isRounded).toBe(false);
    const {status, cycleTime} = balance(line, {stations: 2});
    expect([status, cycleTime * divisor]).toEqual(["optimal", expect.closeTo(39.25, 10)]);
    expect(balance(line, {cycleTime}).stations).toHaveLength(2);
  }
});

test("the judge forgives floating-point noise and nothing more", () => {
  expect(checkBalance(lineOf("A 0.1 | B 0.2"), balanceOf("A B"), 0.3)).toEqual([]);
  expect(checkBalance(lineOf("A 0.1 | B 0.2000000001"), balanceOf("A B"), 0.3)).toHaveLength(1);
});

function* partitions(items) {
  if (items.length === 0) return yield [];
  for (const rest of partitions(items.slice(1))) {
    yield [items[0], ...rest];
    for (const at of rest.keys()) yield rest.with(at, rest[at] + items[0]);
  }
}

test("on near ties, every balance truly fits and every bound truly holds", () => {
  const UNIT = 10n ** 10n;
  let [rounded, proven] = [0, 0];
  for (let seed = 1; seed <= tries(150); seed++) {
    const random = seededRandom(seed);
    const exact = Array.from(
      {length: 6},
      () => BigInt(randomInteger(random, 1, 5)) * UNIT + BigInt(randomInteger(random, -400, 400))
    );
    const line = lineWith(
      exact.map((time) => Number(time) / 1e10),
      seed % 3 ? {} : {zone: "Z"}
    );
    const all = [...partitions(exact)].map((loads) => ({size: loads.length, peak: Math.max(...loads.map(Number))}));
    const fewest = Math.min(...all.filter(({peak}) => peak <= 6e10).map(({size}) => size));
    const shortest = Math.min(...all.filter(({size}) => size <= 3).map(({peak}) => peak)) / 1e10;
    const peakOf = ({stations}) =>
      Math.max(...stations.map(({tasks}) => Number(tasks.reduce((load, id) => load + exact[id.slice(1)], 0n))));
    rounded += exactTimes(line).isRounded;

    for (const method of ["optimal", "rpw"]) {
      const reports = [];
      reports.push(balance(line, {cycleTime: 6}, {method, onProgress: (result) => reports.push(result)}));
      for (const result of reports) {
        expect(peakOf(result)).toBeLessThanOrEqual(6e10);
        expect(result.lowerBound).toBeLessThanOrEqual(fewest);
        if (result.status === "optimal") expect(result.stations.length).toBe(fewest);
      }
      proven += reports.at(-1).status === "optimal";
      const {cycleTime, lowerBound, status, stations} = balance(line, {stations: 3}, {method});
      expect(cycleTime).toBeCloseTo(peakOf({stations}) / 1e10, 12);
      expect(lowerBound).toBeLessThanOrEqual(shortest + 1e-12);
      if (status === "optimal") expect(cycleTime).toBeCloseTo(shortest, 11);
    }
  }
  expect(rounded).toBeGreaterThan(tries(100));
  expect(proven).toBeGreaterThan(tries(100));
});
