import {expect, test} from "vitest";
import {Budget} from "../../../lib/exact/budget.js";
import {solveOptimal} from "../../../lib/exact/optimal.js";
import {CycleBounds} from "../../../lib/exact/simple/bounds/cycle-bounds.js";
import {SalbpInstance} from "../../../lib/exact/simple/instance.js";
import {FeasibilitySearch} from "../../../lib/exact/simple/search/feasibility-search.js";
import {checkBalance} from "../../../lib/line/check.js";
import {indexLine} from "../../../lib/line/indexed-line.js";
import {lineOf} from "../../support/lines.js";
import {seeds, tries} from "../../support/seeds.js";
import {bruteForce, smallLine} from "./brute-force.js";

const uLine = (seed, fewest, most) => {
  const {line, cycleTime} = smallLine(seed, fewest, most);
  return {line: {...line, shape: "u"}, cycleTime};
};

test("a U lets the first and the last task of a chain share a station", () => {
  const {stations, status, goal} = solveOptimal({...lineOf("A 3 | B 9 A | C 6 B"), shape: "u"}, {cycleTime: 9});
  expect([status, goal.includes("on a U")]).toEqual(["optimal", true]);
  expect(stations).toMatchObject([
    {tasks: ["A", "C"], back: ["C"]},
    {tasks: ["B"], back: []}
  ]);
});

test("the fewest stations, the shortest cycle and the smoothest loads of a U are those of brute force", () => {
  let gains = 0;
  for (const seed of seeds(150)) {
    const {line, cycleTime} = uLine(seed + 80_000, 3, 8);
    const truth = bruteForce(line);
    const fewest = solveOptimal(line, {cycleTime}, {smooth: true});
    expect([seed, fewest.status, fewest.stations.length]).toEqual([seed, "optimal", truth.fewestStations(cycleTime)]);
    expect(fewest.smoothness.lowerBound, `seed ${seed}`).toBeCloseTo(truth.smoothest(cycleTime), 6);
    const stations = 2 + (seed % 4);
    const shortest = solveOptimal(line, {stations});
    expect([seed, shortest.status, shortest.cycleTime]).toEqual([seed, "optimal", truth.shortestCycle(stations)]);
    gains += shortest.cycleTime < solveOptimal({...line, shape: "straight"}, {stations}).cycleTime;
  }
  expect(gains).toBeGreaterThan(tries(8));
});

test("each search alone finds a U at the shortest cycle, and none just below it", () => {
  const wrong = [];
  for (const seed of seeds(200)) {
    const {line} = uLine(seed + 90_000, 7, 9);
    const stations = 2 + (seed % 5);
    const cycleTime = bruteForce(line).shortestCycle(stations);
    const instance = new SalbpInstance(indexLine(line));
    const cycle = instance.cycleOf(cycleTime);
    for (const [method, effort] of Object.entries({find: 4096, prove: 1e9}))
      for (const asked of [cycle - 1, cycle].filter((trial) => trial >= instance.times[0])) {
        const search = new FeasibilitySearch(instance, new Budget({timeLimit: Infinity}), seed);
        const outcome = search[method]({bounds: new CycleBounds(instance, asked), stations}, effort);
        const isRight =
          asked < cycle
            ? outcome === "impossible"
            : outcome.length <= stations && checkBalance(line, instance.balanceOf(outcome), cycleTime).length === 0;
        if (!isRight) wrong.push({seed, method, asked});
      }
  }
  expect(wrong).toEqual([]);
});

test("a U with a restriction is refused by name", () => {
  const line = {...lineOf("A 3 | B 9 A", {A: {zone: "wet"}}), shape: "u"};
  expect(() => solveOptimal(line, {cycleTime: 9})).toThrow("A U-line cannot be combined with zones");
});
