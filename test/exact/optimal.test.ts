import {describe, expect, test} from "vitest";
import {caseStudy} from "../../lib/cases/led-downlight/index.js";
import {readCaseTables} from "../../lib/cli/case-files.js";
import {InputError} from "../../lib/common/errors.js";
import {range} from "../../lib/common/numbers.js";
import {randomInteger, seededRandom, shuffled} from "../../lib/common/random.js";
import {solveOptimal} from "../../lib/exact/optimal.js";
import {staircase} from "../../lib/exact/staircase.js";
import {checkBalance} from "../../lib/line/check.js";
import {generatedLine} from "../support/generated-lines.js";
import {lineOf} from "../support/lines.js";

const unlimited = {timeLimit: Infinity};
const [{line: led}] = caseStudy.examples(caseStudy.read(readCaseTables("led-downlight")));
const stopAfter = (calls) => () => calls-- <= 0;

/** Full stations cut into tasks, with arcs that the cutting order keeps. The optimum is known by construction. */
function plantedLine(seed, stations, cycle) {
  const random = seededRandom(seed);
  const times = range(stations).flatMap(() => {
    const cuts = [0, ...range(3).map(() => randomInteger(random, 0, cycle)), cycle].sort((a, b) => a - b);
    return cuts.slice(1).map((cut, index) => cut - cuts[index]);
  });
  const tasks = times.map((time, index) => {
    const before = range(2).map(() => index - randomInteger(random, 1, 12));
    return {id: `T${index}`, time, predecessors: before.filter((other) => other >= 0).map((other) => `T${other}`)};
  });
  return {tasks: shuffled(random, tasks)};
}

// The expected figures were computed independently of this solver, from the times and arcs in the paper.
describe("the LED line", () => {
  test("needs 6 stations at 32.88, and its smoothest balance has the index 5.051", () => {
    const result = solveOptimal(led, {cycleTime: 32.88}, {...unlimited, smooth: true});
    expect(result).toMatchObject({
      status: "optimal",
      lowerBound: 6,
      stopped: "finished",
      smoothness: {status: "optimal"}
    });
    expect(result.smoothnessIndex).toBeCloseTo(5.051, 3);
  });

  test("has the shortest cycles 39.23, 32.85, 27.91 and 25.56 for 5 to 8 stations", () => {
    const {steps, status} = staircase(led, unlimited);
    expect(status).toBe("optimal");
    expect(steps.slice(4, 8).map((step) => step.cycleTime)).toEqual([39.23, 32.85, 27.91, 25.56]);
    expect(steps.at(-1).cycleTime).toBe(17.27);
    expect(steps[5].efficiency).toBeCloseTo(steps[0].cycleTime / (6 * 32.85), 9);
  });
});

describe("solveOptimal", () => {
  test("finds a planted balance without idle time, on lines too large for brute force", () => {
    for (const seed of range(24)) {
      const [stations, cycle] = [10 + seed, [60, 1000, 1_000_003][seed % 3]];
      const line = plantedLine(seed, stations, cycle);
      expect(solveOptimal(line, {cycleTime: cycle}, unlimited)).toMatchObject({
        status: "optimal",
        lowerBound: stations
      });
      if (seed < 9)
        expect(solveOptimal(line, {stations}, unlimited)).toMatchObject({status: "optimal", cycleTime: cycle});
    }
  });

  test.each([
    ["A 3 | B 3 | C 3", {cycleTime: 6}, "9 of work needs at least 2 stations"],
    ["A 2 | B 2 | C 2", {cycleTime: 3}, "Every load is a multiple of 2, so 2 stations cannot hold"],
    ["A 6 | B 6 | C 7", {cycleTime: 10}, "a bin-packing bound shows that they do not fit 2 stations"],
    ["A 3 | B 9 A | C 2 B", {cycleTime: 10}, "must come after it do not fit 2 stations"],
    ["A 9 | B 1 | C 1", {stations: 2}, "the longest piece of work, 9"]
  ])("says in words why %s is optimal", (text, target, words) => {
    expect(solveOptimal(lineOf(text), target).proof).toContain(words);
  });

  test("uses no more stations than the shortest cycle needs, and says so", () => {
    const {stations, warnings} = solveOptimal(lineOf("A 9 | B 4 | C 4 | D 1"), {stations: 4});
    expect(stations.map(({load}) => load)).toEqual([9, 9]);
    expect(warnings).toEqual(["The shortest cycle takes only 2 stations: 2 more stations would not shorten it."]);
  });

  test("takes decimals exactly, and a cycle far above the work", () => {
    const line = lineOf("A 0.4 | B 0.3 A | C 0.2 B | D 0.1 C | E 0 D");
    for (const cycleTime of [1, 1e300]) expect(solveOptimal(line, {cycleTime}).stations).toHaveLength(1);
    expect(solveOptimal(line, {cycleTime: 0.9999999}).stations).toHaveLength(2);
    expect(solveOptimal(lineOf("A 1.0000001 | B 1 | C 1.0000002"), {stations: 2}).cycleTime).toBe(2.0000001);
  });

  test("gives the same result every time, and reports only improvements on the way", () => {
    const line = generatedLine(40);
    const reports = [];
    const result = solveOptimal(line, {stations: 12}, {...unlimited, onProgress: (report) => reports.push(report)});
    expect(solveOptimal(line, {stations: 12}, unlimited)).toEqual(result);
    expect(reports.length).toBeGreaterThan(2);
    for (const [turn, report] of reports.entries()) {
      const next = reports[turn + 1] ?? result;
      expect(report.stopped).toBe("running");
      expect(next.cycleTime).toBeLessThanOrEqual(report.cycleTime);
      expect(next.lowerBound).toBeGreaterThanOrEqual(report.lowerBound);
    }
  });

  test("never claims too much, wherever it is cancelled", () => {
    const line = plantedLine(3, 14, 1000);
    const results = range(40).map((calls) =>
      solveOptimal(line, {cycleTime: 1000}, {...unlimited, smooth: true, shouldStop: stopAfter(calls)})
    );
    expect(results[0]).toMatchObject({status: "feasible", stopped: "cancelled"});
    for (const {lowerBound, status, stations, smoothness} of results) {
      expect([lowerBound, status === "optimal"]).toEqual([14, stations.length === 14]);
      expect(smoothness.status === "optimal").toBe(stations.length === 14);
    }
  });

  test.each([{cycleTime: 450}, {stations: 2000}])(
    "returns a balance of 5,000 tasks with no time at all, for %o",
    (target) => {
      const line = generatedLine(5000);
      const {stations, cycleTime, status, stopped} = solveOptimal(line, target, {timeLimit: 0});
      expect([status, stopped, checkBalance(line, stations, cycleTime)]).toEqual(["feasible", "time-limit", []]);
    }
  );

  test("proves a chain of 5,000 tasks", () => {
    const tasks = range(5000).map((index) => ({
      id: `${index}`,
      time: index % 2 ? 9 : 2,
      predecessors: index ? [`${index - 1}`] : []
    }));
    expect(solveOptimal({tasks}, {cycleTime: 10}, unlimited)).toMatchObject({status: "optimal", lowerBound: 5000});
  });

  test("stops at its memory budget with its best balance and bound", () => {
    const result = solveOptimal(generatedLine(300), {cycleTime: 420}, {...unlimited, memoryLimit: 0.01});
    expect(result).toMatchObject({status: "feasible", stopped: "memory-limit"});
  });

  test.each([{timeLimit: -1}, {timeLimit: Number.NaN}, {memoryLimit: 0}])("refuses the limit %o", (options) => {
    expect(() => solveOptimal(led, {stations: 3}, options)).toThrow(InputError);
  });
});

describe("staircase", () => {
  test("starts where restrictions first allow a balance", () => {
    const line = lineOf("A 4 | B 3 | C 2 | D 1", {A: {zone: "X"}, B: {zone: "Y"}, C: {zone: "X"}});
    const {steps, status} = staircase(line, unlimited);
    expect([status, steps.map((step) => `${step.stations}: ${step.cycleTime}`)]).toEqual(["optimal", ["2: 6", "3: 4"]]);
  });

  test("cut short, marks as optimal only what the whole staircase confirms", () => {
    const whole = staircase(led, unlimited).steps;
    const cuts = [0, 5, 20, 60].map((calls) => staircase(led, {...unlimited, shouldStop: stopAfter(calls)}));
    expect(cuts[1]).toMatchObject({status: "feasible", stopped: "cancelled"});
    for (const {stations, cycleTime, lowerBound, status} of cuts.flatMap(({steps}) => steps)) {
      const truth = whole.findLast((step) => step.stations <= stations);
      expect(lowerBound).toBeLessThanOrEqual(truth.cycleTime);
      if (status === "optimal") expect([stations, cycleTime]).toEqual([truth.stations, truth.cycleTime]);
    }
  });

  test("reports its steps as it goes", () => {
    const reports = [];
    const {steps} = staircase(led, {...unlimited, onProgress: (report) => reports.push(report)});
    expect(reports[0]).toMatchObject({status: "feasible", stopped: "running"});
    expect(reports[0].steps.length).toBeLessThan(steps.length);
  });

  test("refuses a line that is not sound", () => {
    expect(() => staircase(lineOf("A 1 B | B 1 A"))).toThrow(InputError);
    expect(() => staircase({tasks: []})).toThrow("no tasks");
  });
});
