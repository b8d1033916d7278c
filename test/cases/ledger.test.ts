// The verdicts as docs/methods.md defines them.
import {expect, test} from "vitest";
import {countCauses, describeCauses} from "../../lib/cases/causes.js";
import {buildLedger, countVerdicts, judgeFigure} from "../../lib/cases/ledger.js";
import {reproduceCase} from "../../lib/cases/reproduction.js";
import {cell, readRows} from "../../lib/cases/tables.js";
import {fromRounded} from "../../lib/cases/verdict.js";

const figure = (printed) => ({id: "x", where: "Table 1", description: "A figure", printed});
const tolerance = {within: 0.02, reason: "whole seconds"};

test.each([
  ["24.70", {value: 24.704}, "matches"],
  ["24.7", {value: 24.74}, "matches"],
  ["24.70", {value: 24.74, note: "A slip."}, "differs"],
  ["24.70", {value: 24.715, tolerance}, "rounding"],
  ["24.70", {value: 24.73, tolerance, note: "A slip."}, "differs"],
  ["24.70", {value: Number.NaN, note: "A slip."}, "differs"],
  ["24.70", {value: null, note: "No inputs."}, "not derivable"],
  ["24.70", {value: 24.709, tolerance: "cut off"}, "rounding"],
  ["24.70", {value: 24.691, tolerance: "cut off", cause: "A slip"}, "differs"],
  ["24.70", {value: 24.711, tolerance: "cut off", cause: "A slip"}, "differs"],
  ["0.151", {value: 0.156, lacking: "the program"}, "not derivable"],
  ["7", {value: 4.9, tolerance: {within: 5.5, reason: "whole seconds"}}, "not derivable"]
])("printed %s against %j is %s", (printed, ours, verdict) => {
  expect(judgeFigure(figure(printed), ours).verdict).toBe(verdict);
});

test("no printed figure can be left out", () => {
  expect(() => buildLedger([figure("1")], [])).toThrow(/no recomputation/);
});

test("a bad cell in a case's data is named by file, row and column", () => {
  const tables = {elements: [{time: "1.5"}, {time: "1,5"}]};
  expect(() => readRows(tables, "elements", {time: cell.number})).toThrow(
    /elements.csv, row 3, column time: Write a plain/
  );
});

test("a tolerance follows from the digits of the inputs", () => {
  // 2.05 × 3.0 and 2.0 × 3.05 are 0.15 and 0.10 above 6.
  expect(fromRounded([2, 3], 1, ([a, b]) => a * b, "tenths")).toEqual({
    value: 6,
    tolerance: {within: expect.closeTo(0.25, 9), reason: "tenths"}
  });
});

const printed = [
  {...figure("1"), id: "F1", name: "load_1"},
  {...figure("2"), id: "F2", name: "load_2"},
  {...figure("3"), id: "F3", name: "total"},
  {...figure("2"), id: "F4", name: "again", repeats: "load_2"},
  {...figure("9"), id: "F5", name: "rows", tally: true}
];
const wrong = {value: 5, cause: "Wrong row"};
const ours = Object.entries({
  load_1: {value: 1, cause: "Wrong row"},
  load_2: wrong,
  total: 3,
  again: wrong,
  rows: wrong
});
const inferred = [{input: "the loads", how: "From Table 1.", from: ["load_*"], usedBy: ["total", "load_1"]}];
const cause = {cause: "Wrong row", what: "A row was misread.", changesConclusion: false, slip: false};
const ledger = buildLedger(printed, ours, inferred);

test("a figure is fitted when it agrees with an input inferred from it, and other users of the input are marked", () => {
  expect(
    ledger
      .slice(0, 3)
      .map(({verdict, fittedInputs, inferredInputs, cause}) => [verdict, fittedInputs, inferredInputs, cause])
  ).toEqual([
    ["fitted", ["the loads"], undefined, undefined],
    ["differs", ["the loads"], undefined, "Wrong row"],
    ["matches", undefined, ["the loads"], undefined]
  ]);
});

test("tallies and repeats stay in the ledger and are not counted", () => {
  expect(ledger.slice(3)).toMatchObject([
    {id: "F4", repeats: "F2", counted: false},
    {tally: true, counted: false}
  ]);
  expect(countVerdicts(ledger)).toMatchObject({fitted: 1, differs: 1, matches: 1});
  expect(countCauses(ledger, [cause])).toEqual([{...cause, figures: 1}]);
});

test("a difference needs a cause, a cause needs a difference, and an inferred input needs real figures", () => {
  expect(() => countCauses(ledger, [])).toThrow(/load_2 differs/);
  expect(() => countCauses(ledger, [cause, {...cause, cause: "Other"}])).toThrow(/"Other"/);
  const study = {ledger: () => ledger, causes: () => [cause], inferred: () => inferred};
  expect(reproduceCase(study).figures[1].note).toBe("A row was misread.");
  expect(reproduceCase(study).inferred).toMatchObject([{from: ["F1", "F2"], usedBy: ["F3"]}]);
  expect(() => reproduceCase({...study, inferred: () => [{...inferred[0], from: ["lod_*"]}]})).toThrow(/lod_\*/);
});

test.each([
  [[], "No figure differs."],
  [[{slip: true}], "1 cause, a slip of the pen. It changes no conclusion of the paper."],
  [[{slip: true}, {slip: true}], "2 causes, slips of the pen. None of the causes changes a conclusion of the paper."],
  [
    [{slip: true}, {changesConclusion: true}],
    "2 causes, of which 1 is a slip of the pen. 1 of the causes changes a conclusion of the paper."
  ]
])("causes %j are described", (causes, words) => expect(describeCauses(causes)).toBe(words));
