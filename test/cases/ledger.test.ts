// The verdicts as docs/methods.md defines them.
import {expect, test} from "vitest";
import {buildLedger, judgeFigure} from "../../lib/cases/ledger.js";
import {cell, readRows} from "../../lib/cases/tables.js";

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
  ["24.70", {value: 24.7, fitted: true, note: "Fitted."}, "fitted"],
  ["24.70", {value: 30, fitted: true, note: "Fitted."}, "differs"]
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
