import {describe, expect, test} from "vitest";
import {attempt} from "../../../lib/common/errors.js";
import {solveRestricted} from "../../../lib/exact/general/solve.js";
import {applyRule} from "../../../lib/heuristics/apply-rule.js";
import {generatedLine, pinned} from "../../support/generated-lines.js";
import {lineOf, randomLine, stationsOf} from "../../support/lines.js";
import {plantLine} from "../../support/plant-lines.js";
import {fewestByBruteForce} from "./brute-force.js";

const unlimited = {timeLimit: Infinity};
const zoned = (zones) => Object.fromEntries(Object.entries(zones).map(([id, zone]) => [id, {zone}]));
const stopAfter = (checks) => ({...unlimited, shouldStop: () => checks-- <= 0});

describe("the order of stations", () => {
  test("follows the zones in table order where precedence leaves it free", () => {
    const line = lineOf("A 6 | B 6 | C 6 | D 6", zoned({A: "weld", B: "paint", C: "weld", D: "pack"}));
    expect(stationsOf(solveRestricted(line, {cycleTime: 10}))).toBe("A | C | B | D");
  });

  test("gives way to precedence and to places, and never costs a station", () => {
    const zones = zoned({A: "weld", B: "paint", C: "weld"});
    expect(stationsOf(solveRestricted(lineOf("A 3 | B 3 | C 3 B", zones), {cycleTime: 10}))).toBe("B | A C");
    const hurried = lineOf("A 6 | B 6 | C 6", {...zones, B: {zone: "paint", latest: 2}});
    expect(stationsOf(solveRestricted(hurried, {cycleTime: 10}))).toBe("A | B | C");
  });

  test("names places only on a line that has them, and leaves unused ones uncounted", () => {
    const line = lineOf("A 6 | B 6 A | C 2", {A: {latest: 1}, B: {earliest: 1e9}});
    expect(solveRestricted(line, {cycleTime: 10}).stations.map(({place}) => place)).toEqual([1, 1e9]);
    expect(solveRestricted(lineOf("A 6", zoned({A: "x"})), {cycleTime: 10}).stations[0]).not.toHaveProperty("place");
  });
});

test("the proof adds up the parts in table order", () => {
  const line = lineOf("A 6 | B 6 | C 6 | D 4", zoned({A: "x", B: "x", C: "x", D: "y"}));
  expect(solveRestricted(line, {cycleTime: 10}).proof).toMatch(/2 parts .* 3 \+ 1 = 4 stations/);
});

test("a station count is not used up when fewer stations reach the same cycle", () => {
  const line = lineOf("A 9 | B 2 | C 2 | D 2", {B: {apart: ["A"]}});
  expect(solveRestricted(line, {stations: 4})).toMatchObject({cycleTime: 9, stations: {length: 2}});
});

describe("a line without a balance", () => {
  test("gets the restrictions that clash, and no others", () => {
    const extras = {A: {latest: 2, zone: "x"}, B: {latest: 2}, C: {latest: 2}, D: {apart: ["A"], latest: 9}};
    const {problems} = attempt(() => solveRestricted(lineOf("A 6 | B 6 | C 6 | D 1", extras), {cycleTime: 10}));
    expect(problems).toMatchObject([{code: "restrictions-clash", tasks: ["A", "B", "C"]}]);
    expect(problems[0].message).toContain("kept: tasks A, B and C no later than place 2. Drop");
  });

  test("is told when the stations are too few for its restrictions at any cycle time", () => {
    const line = lineOf("A 1 | B 1 A | C 1 B | D 1", zoned({A: "x", B: "y", C: "x", D: "y"}));
    expect(() => solveRestricted(line, {stations: 2})).toThrow(
      /with 2 stations.*tasks A and C in zone x; task B in zone y\./
    );
  });

  test("gets a set that brute force finds impossible, and possible without any one member", () => {
    let clashes = 0;
    for (let seed = 0; seed < 100; seed++) {
      const {line: free, cycleTime} = randomLine(seed, {most: 7, models: 2});
      // With one restriction a task, the tasks that are named are the restrictions that are named.
      const line = {...free, tasks: free.tasks.map((task, index) => ({...task, latest: 1 + ((seed + index) % 4)}))};
      const [problem] = attempt(() => solveRestricted(line, {cycleTime}, unlimited)).problems ?? [];
      if (!problem?.message.startsWith("No balance exists")) continue;
      const withOnly = (ids) => ({
        ...line,
        tasks: line.tasks.map((task) =>
          ids.includes(task.id) ? task : {id: task.id, time: task.time, predecessors: task.predecessors}
        )
      });
      expect(fewestByBruteForce(withOnly(problem.tasks), Math.round(cycleTime * 10)), `seed ${seed}`).toBe(Infinity);
      for (const spared of problem.tasks) {
        const rest = withOnly(problem.tasks.filter((id) => id !== spared));
        expect(fewestByBruteForce(rest, Math.round(cycleTime * 10)), `seed ${seed}`).toBeLessThan(9);
      }
      clashes++;
    }
    expect(clashes).toBeGreaterThan(10);
  });

  test("is not what a search that ran out of time reports", () => {
    // The rule fills the first station with 5 + 4 and is then stuck; 5 + 3 + 2 and 4 + 3 + 3 is the only way.
    const line = lineOf("A 5 | B 4 | C 3 | D 3 | E 3 | F 2");
    const due = {tasks: line.tasks.map((task) => ({...task, latest: 2}))};
    const {problems} = attempt(() => solveRestricted(due, {cycleTime: 10}, {timeLimit: 0}));
    expect(problems).toMatchObject([{code: "no-balance-found", message: expect.stringContaining("may still exist")}]);
    expect(solveRestricted(due, {cycleTime: 10}).stations).toHaveLength(2);
  });
});

describe("limits and progress", () => {
  const hard = plantLine(200, 0.2, 1);

  test("progress only ever improves, and a cancelled search keeps its best", () => {
    const seen = [];
    const result = solveRestricted(hard, {cycleTime: 60}, {...stopAfter(300), onProgress: (best) => seen.push(best)});
    const counts = seen.map(({stations}) => stations.length);
    expect(counts).toEqual(counts.toSorted((a, b) => b - a));
    expect(counts[0]).toBeGreaterThan(counts.at(-1));
    expect(seen.every(({stopped}) => stopped === "running")).toBe(true);
    expect(result).toMatchObject({status: "feasible", stopped: "cancelled", stations: {length: counts.at(-1)}});
  });

  test("with no time or no memory there is still a balance, and no claim of a proof", () => {
    expect(solveRestricted(hard, {cycleTime: 60}, {timeLimit: 0})).toMatchObject({
      status: "feasible",
      stopped: "time-limit"
    });
    for (const target of [{cycleTime: 60}, {stations: 46}])
      expect(solveRestricted(hard, target, {...unlimited, memoryLimit: 0.001})).toMatchObject({
        status: "feasible",
        stopped: "memory-limit"
      });
  });

  test("an unfinished search for the smoothest leaves the station count proven", () => {
    const line = generatedLine(50, {models: 3});
    let isSmoothing = false;
    const onProgress = ({smoothness}) => {
      isSmoothing = smoothness.lowerBound > 0;
    };
    const result = solveRestricted(
      line,
      {cycleTime: 1000},
      {...unlimited, smooth: true, onProgress, shouldStop: () => isSmoothing}
    );
    expect(result).toMatchObject({status: "optimal", stopped: "cancelled", smoothness: {status: "feasible"}});
    expect(result.smoothness.lowerBound).toBeLessThan(result.smoothnessIndex);
  });

  test("a run that finishes is the same every time", () => {
    const solve = () => solveRestricted(generatedLine(30, {models: 2, zones: 3}), {cycleTime: 1000}, unlimited);
    expect(solve()).toEqual(solve());
  });
});

test("pinning tasks to a balance of 300 never costs a station more than that balance", () => {
  const line = generatedLine(300);
  const known = applyRule(line, {cycleTime: 1000}, {method: "largest-candidate"});
  for (const share of [0.05, 0.5]) {
    const result = solveRestricted(pinned(line, known, share), {cycleTime: 1000}, stopAfter(400));
    expect(result.stations.length).toBeLessThanOrEqual(known.stations.length);
  }
});
