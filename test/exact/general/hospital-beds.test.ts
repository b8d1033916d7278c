import {expect, test} from "vitest";
import {analyseBeds} from "../../../lib/cases/hospital-beds/analysis.js";
import {caseStudy} from "../../../lib/cases/hospital-beds/index.js";
import {readCaseTables} from "../../../lib/cli/case-files.js";
import {solveRestricted} from "../../../lib/exact/general/solve.js";
import {solveModel} from "../../../lib/exact/integer-model/solve.js";

const {lines} = analyseBeds(caseStudy.read(readCaseTables("hospital-beds")));
const unlimited = {timeLimit: Infinity};

// The thesis's 35, and 32 without its dedicated stations. Four welding elements fit with no other and the remaining
// 73.53 minutes need 8 stations; everywhere else, work ÷ 10 rounded up is reached.
test.each([
  ["windows", 35],
  ["dedicated", 35],
  ["departments", 32]
])("the bed line with %s needs %i stations, by our search and by HiGHS", async (reading, stations) => {
  const proven = {status: "optimal", stations: {length: stations}};
  expect(solveRestricted(lines[reading], {cycleTime: 10}, unlimited)).toMatchObject(proven);
  expect(await solveModel(lines[reading], 10, unlimited)).toMatchObject(proven);
});

// Below 9.84 element 5 would stand alone, and some station would hold three elements, which take at least 9.88.
test("twelve welding stations cannot go below 9.84 minutes", () => {
  const welding = {...lines.departments, tasks: lines.departments.tasks.slice(0, 24)};
  expect(solveRestricted(welding, {stations: 12}, unlimited)).toMatchObject({status: "optimal", cycleTime: 9.84});
});
