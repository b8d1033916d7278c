// Expected values are worked by hand in the comments.
import {expect, test} from "vitest";
import {exerciseOf} from "../../lib/course/exercise.js";
import {markAnswers} from "../../lib/course/mark.js";
import {numberStep} from "../../lib/course/number-step.js";
import {ownGivens} from "../../lib/course/own-table.js";
import {worksheets} from "../../lib/course/worksheets.js";
import {lineOf} from "../support/lines.js";
import {faultAt} from "./support.js";

const asking = (value, more = {}) => numberStep({id: "x", prompt: "", hint: "", working: "", value, ...more});

test.each([
  [83.3333, ["83.33", "83,3", "83", "83.3 %", "0.833", "0,83", ".8333"], ["82", "84", "8.3", "0.83 %"], {unit: "%"}],
  [27000, ["27000", "27,000", "27.000", "27 000 s", "27000.0"], ["27", "27010", "2700"], {}],
  [32.886, ["32.89", "32.88", "32.9", "32.8", "33", "32.886 seconds"], ["32", "32.5", "-32.89"], {}],
  [6, ["6", "6.0", "6 stations"], ["5", "6.01"], {}]
])("%s accepts any reasonable rounding and notation, and no other", (value, right, wrong, more) => {
  const statuses = (answers) => answers.map((answer) => asking(value, more).mark(answer).status);
  expect(statuses(right)).toEqual(right.map(() => "right"));
  expect(statuses(wrong)).toEqual(wrong.map(() => "wrong"));
});

test("asks again for what is no number, or is rounded too far to tell from a slip", () => {
  for (const answer of ["", "about", "1/2", "1.2.3", "1e3", "."])
    expect(asking(0.5).mark(answer).status).toBe("unclear");
  expect(asking(1.37).mark("1").status).toBe("unclear");
  expect(asking(23.76, {slips: [["other-allowance", 24, ""]]}).mark("24").status).toBe("unclear");
});

test("a rounded answer may be carried forward, and marking stops at the first wrong step", () => {
  const study = exerciseOf({
    kind: "time-study",
    difficulty: "easy",
    readings: [20, 21, 22, 21, 21],
    rating: 1.07,
    allowance: 0.2,
    allowanceBasis: "job"
  });
  // 21 × 1.07 = 22.47, and × 1.2 = 26.96; from a normal time rounded to 22 it is 26.4.
  expect(markAnswers(study, ["21", "1.45", "22", "26.4"]).right).toBe(4);
  expect(markAnswers(study, ["21", "1.45", "22.47", "26.4"]).right).toBe(3);
  expect(markAnswers(study, ["21", "1.2", "0", "0"])).toMatchObject({right: 1, fault: {slip: "not-squared"}});
});

// Weights: A 23, B 9, C 7, D 5, E 3. At a cycle of 10 the rule takes A and D, then B and C, then E.
const line = lineOf("A 8 | B 6 A | C 4 A | D 2 A | E 3 B C D");
const own = (kind, more = {}) => ownGivens({kind, line, cycleTime: 10, rule: "rpw", ...more});

test.each([
  ["a, d", undefined],
  ["DA", undefined],
  ["A", "closed-early"],
  ["D", "not-ready"],
  ["A B", "overloaded"]
])("station 1 given as %s has the slip %s", (answer, slip) => {
  const fault = faultAt(exerciseOf(own("rule")), "station-1", answer);
  expect(fault === undefined ? undefined : (fault.slip ?? "unnamed")).toBe(slip);
});

test("says which task the rule takes first, and which id it does not know", () => {
  const exercise = exerciseOf(own("rule"));
  expect(faultAt(exercise, "station-2", "C").message).toMatch(
    /task B has the highest positional weight \(9\).* before C/
  );
  expect(faultAt(exercise, "station-1", "A Z")).toMatchObject({
    status: "unclear",
    message: expect.stringContaining("“Z”")
  });
});

test("equal weights rank in either order", () => {
  const exercise = exerciseOf(own("weights", {line: lineOf("A 1 | B 2 A | C 2 A")}));
  expect(["A B C", "A C B", "B A C"].map((order) => faultAt(exercise, "ranking", order)?.slip)).toEqual([
    undefined,
    undefined,
    "outranked"
  ]);
});

test("a lecturer's own line is set to be beaten only when it can be", () => {
  expect(() => own("beat-the-rule")).toThrow(/3 stations, which is proven the fewest/);
  // Longest first packs 5 + 4, 3 + 3 + 3 and 2, where 5 + 3 + 2 and 4 + 3 + 3 would do.
  const exercise = exerciseOf(own("beat-the-rule", {line: lineOf("A 5 | B 4 | C 3 | D 3 | E 3 | F 2")}));
  expect(markAnswers(exercise, ["2", "0", "B C E | F D A"]).right).toBe(3);
  expect(faultAt(exercise, "balance", "A B C | D E F").slip).toBe("overloaded");
});

test("a lecturer's own line is refused, with a remedy, when it cannot be worked by hand", () => {
  const tasks = Array.from({length: 41}, (_, index) => ({id: `${index}`, time: 1, predecessors: []}));
  expect(() => own("weights", {line: {tasks}})).toThrow(/at most 40/);
  expect(() => own("rule", {line: lineOf("A 1", {A: {zone: "wet"}})})).toThrow(/no restrictions/);
  expect(() => own("rule", {line: lineOf("A 1", {A: {id: "fit lid"}})})).toThrow(/short id/);
  expect(() => own("rule", {cycleTime: 7})).toThrow(/A takes 8/);
});

test("worksheets all differ, and are alike in size", () => {
  const order = {kinds: ["takt", "rule"], difficulty: "easy", seed: 999_990, rule: "rpw", sheets: 40};
  const sheets = worksheets(order);
  expect(new Set(sheets.flat().map(({givens}) => JSON.stringify(givens))).size).toBe(80);
  expect(new Set(sheets.map((sheet) => sheet.map(({givens}) => exerciseOf(givens).steps().length).join()))).toEqual(
    new Set(["3,5"])
  );
  expect(() => worksheets({...order, sheets: 0})).toThrow(/from 1 to 100/);
  expect(() => worksheets({...order, kinds: []})).toThrow(/at least one kind/);
});
