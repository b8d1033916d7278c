// Expected values are worked out from the definitions, on lines small enough to check by eye.
import {describe, expect, test} from "vitest";
import {attempt} from "../../lib/common/errors.js";
import {bundleTasks} from "../../lib/line/bundles.js";
import {checkBalance} from "../../lib/line/check.js";
import {requireBalanceable} from "../../lib/line/clashes.js";
import {currentBalance} from "../../lib/line/current-balance.js";
import {exactTimes} from "../../lib/line/exact-time.js";
import {indexLine} from "../../lib/line/indexed-line.js";
import {measureBalance, minimumStations, outputRate} from "../../lib/line/indicators.js";
import {judgedResult} from "../../lib/line/result.js";
import {validateLine} from "../../lib/line/validate.js";
import {balanceOf, lineOf, stationsOf} from "../support/lines.js";

describe("exactTimes", () => {
  test("follows the data's decimals and drops spreadsheet noise", () => {
    const {scale, ticks, isRounded} = exactTimes(lineOf("A 8.79 | B 38.270000000000003 | C 32.88"));
    expect([scale, [...ticks[0]], isRounded]).toEqual([100, [879, 3827, 3288], false]);
  });

  test("holds fractions exactly", () => {
    const line = lineOf(`A ${1 / 3} | B ${2 / 3}`);
    expect(exactTimes(line)).toEqual({scale: 3, ticks: [Int32Array.of(1, 2)], isRounded: false});
    expect(checkBalance(line, balanceOf("A B"), 1)).toEqual([]);
  });

  test("holds very large and very small times", () => {
    expect(measureBalance(lineOf("A 4e12 | B 5e12"), balanceOf("A B")).cycleTime).toBe(9e12);
    expect(measureBalance(lineOf("A 4e-9 | B 5e-9"), balanceOf("A B")).cycleTime).toBe(9e-9);
  });
});

describe("validateLine", () => {
  test.each([
    ["A 5 C | B 4 A | C 3 B", /Task A is in a loop, A → B → C → A.*Remove/],
    ["A 5 | B 4 Q", /Task B lists Q as a predecessor.*Correct the id/],
    ["A 5 | B x A", /Task B has no time. Enter/],
    ["A 5 | B -4", /Task B has the negative time -4/],
    ["A 5 | B 4 B", /Task B lists itself/],
    ["A 5 | A 4", /same id/],
    ["A 0 | B 0", /Every task takes no time/]
  ])("%s is refused with its cause", (text, message) => {
    expect(validateLine(lineOf(text)).map((problem) => problem.message)).toEqual([expect.stringMatching(message)]);
  });

  test("reports all problems at once, by row", () => {
    const problems = validateLine(lineOf("A -1 | B 4 Q", {A: {row: 2}, B: {row: 3}}));
    expect(problems.map(({message}) => message.slice(0, 13))).toEqual(["Row 2: task A", "Row 3: task B"]);
  });

  test("takes a chain as long as the limit and refuses one more task", () => {
    const chain = (size) => lineOf(Array.from({length: size}, (_, i) => `t${i} 1 ${i ? `t${i - 1}` : ""}`).join("|"));
    expect(validateLine(chain(5000))).toEqual([]);
    expect(validateLine(chain(5001))[0].code).toBe("too-large");
  });
});

describe("requireBalanceable", () => {
  test.each([
    [{}, 4.5, /Task A takes 5, longer than the cycle time of 4.5. Raise/],
    [{A: {together: ["C"]}}, 10, /together with B and C, and they take 12/],
    [{A: {together: ["B"], apart: ["B"]}}, 20, /must be apart from B, but "together" ties A and B/],
    [{A: {together: ["B"], zone: "x"}, B: {zone: "y"}}, 20, /zone x and task B in zone y/],
    [{A: {earliest: 3}, C: {latest: 2}}, 20, /Task C has latest place 2, but cannot come before task A/]
  ])("names what clashes in %j", (extras, cycleTime, message) => {
    const indexed = indexLine(lineOf("A 5 | B 4 A | C 3 B", extras));
    const {problems} = attempt(() => requireBalanceable(indexed, bundleTasks(indexed), {cycleTime}));
    expect(problems.map((problem) => problem.message)).toEqual([expect.stringMatching(message)]);
  });
});

describe("checkBalance", () => {
  test.each([
    ["A B | C", {}, []],
    ["A B", {}, ["assignment"]],
    ["A B | C | C Z", {}, ["assignment", "assignment"]],
    ["B | A C", {}, ["precedence"]],
    ["B A | C", {}, ["precedence"]],
    ["A B C", {}, ["cycle-time"]],
    ["A B | C", {A: {zone: "x"}, B: {zone: "y"}}, ["zone"]],
    ["A B | C", {A: {zone: "x"}}, []],
    ["A B | C", {A: {together: ["C"]}, C: {together: ["A"]}}, ["together"]],
    ["A B | C", {B: {apart: ["A"]}}, ["apart"]],
    ["A B | C", {C: {earliest: 4}}, []],
    ["A B | C", {A: {earliest: 2}, C: {latest: 2}}, ["place"]]
  ])("%s with %j breaks %j", (stations, extras, rules) => {
    const violations = checkBalance(lineOf("A 5 | B 4 A | C 3", extras), balanceOf(stations), 9);
    expect(violations.map((violation) => violation.rule)).toEqual(rules);
  });

  test("holds each model to its own cycle time", () => {
    const line = {...lineOf("A 0 | B 0", {A: {time: [5, 1]}, B: {time: [1, 7]}}), models: ["P", "Q"]};
    expect(checkBalance(line, balanceOf("A B"), [6, 8])).toEqual([]);
    expect(checkBalance(line, balanceOf("A B"), 7)[0].message).toMatch(/takes 8 on Q/);
  });
});

describe("indicators", () => {
  const line = lineOf("A 8 | B 5 | C 4");
  const balance = balanceOf("A | B | C");

  test("refer efficiency to the cycle and smoothness to the busiest station, unless told otherwise", () => {
    expect(measureBalance(line, balance, {cycleTime: 10})).toMatchObject({
      efficiency: 17 / 30,
      idleTime: 13,
      smoothnessIndex: 5
    });
    const swapped = measureBalance(line, balance, {
      cycleTime: 10,
      efficiencyBasis: "busiest",
      smoothnessBasis: "cycle"
    });
    expect(swapped).toMatchObject({efficiency: 17 / 24, smoothnessIndex: Math.sqrt(4 + 25 + 36)});
  });

  test("give the minimum stations without floating-point excess, and the output rate", () => {
    expect([minimumStations(0.1 + 0.2, 0.1), minimumStations(17, 8), outputRate(30, 3600)]).toEqual([3, 3, 120]);
  });
});

test("a faulty answer never becomes a result", () => {
  const answer = {method: "test", balance: balanceOf("A B"), lowerBound: 1, boundReason: ""};
  expect(() => judgedResult(indexLine(lineOf("A 5 | B 5")), {cycleTime: 9}, answer)).toThrow(/faulty balance/);
});

test("today's stations run in natural order", () => {
  const line = lineOf("A 1 | B 1 | C 1", {A: {station: "S10"}, B: {station: "S2"}, C: {station: "S10"}});
  expect(stationsOf({stations: currentBalance(line)})).toBe("B | A C");
});
