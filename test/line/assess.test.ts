// The figures are small enough to work out on paper.
import {expect, test} from "vitest";
import {assessBalance, gapBetween} from "../../lib/line/assess.js";
import {isUsefulCycle} from "../../lib/line/trial-cycle.js";
import {lineOf} from "../support/lines.js";

const line = lineOf("A 6 | B 4 A | C 5 B");
const two = [{tasks: ["A", "B"]}, {tasks: ["C"]}];
const three = [{tasks: ["A"]}, {tasks: ["B"]}, {tasks: ["C"]}];

test("a balance is measured at the cycle time, or at its own pace when it is overloaded", () => {
  expect(assessBalance(line, two, {cycleTime: 15})).toMatchObject({balance: {efficiency: 0.5}, violations: []});
  expect(assessBalance(line, two, {cycleTime: 8})).toMatchObject({
    balance: {efficiency: 0.75},
    violations: [{rule: "cycle-time"}]
  });
});

test("more stations than the target break a rule", () => {
  expect(assessBalance(line, three, {stations: 2}).violations).toMatchObject([{rule: "assignment"}]);
});

test("a gap is in stations for a cycle time, and in time for a number of stations", () => {
  const measured = (stations, target) => assessBalance(line, stations, target).balance;
  const gap = (target) => gapBetween(measured(three, target), measured(two, target), target);
  expect([gap({cycleTime: 10}), gap({stations: 3})]).toEqual([1, -4]);
});

test("a useful cycle time holds the longest task but not all the work", () => {
  expect([5, 6, 14, 15].map((cycle) => isUsefulCycle(line, cycle))).toEqual([false, true, true, false]);
});
