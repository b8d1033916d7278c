import {readFileSync} from "node:fs";
import {expect, test} from "vitest";
import {accepted, tableSource} from "../../lib/io/reading.js";
import {openSource} from "../../lib/io/sheets/source.js";
import {readStudy} from "../../lib/io/studies/read-study.js";
import {studyTable} from "../../lib/io/write/write-study.js";
import {continuedSheet, newSheet, withLaps, withValue} from "../../src/components/tools/time-study/sheet.js";
import {STUDY_FORMAT} from "../../src/components/tools/time-study/state.js";
import {readProject} from "../../src/components/ui/links/project-format.js";

const read = (table) => readStudy(tableSource(table), {clock: "snapback"});
const readingsOf = (table) => accepted(read(table)).study.elements.map(({readings}) => readings);
const laps = (...seconds) => seconds.map((time) => ({milliseconds: 1000 * (time ?? 1), isMissed: time === null}));

async function continued(text) {
  const {table} = readStudy(await openSource(text));
  return continuedSheet(table, readStudy(tableSource(table)));
}

test("a version 1 project opens whole", () => {
  const text = readFileSync(new URL("../fixtures/projects/time-study-v1.json", import.meta.url), "utf8");
  expect(readProject(STUDY_FORMAT, text)).toEqual(JSON.parse(text).state);
});

test("laps fill a new sheet cycle by cycle, and a missed one stays blank", () => {
  expect(readingsOf(withLaps(newSheet(["Pick", "Screw"]), laps(4, 12, null, 11.5, 4.2)))).toEqual([
    [4, null, 4.2],
    [12, 11.5]
  ]);
});

test.each([
  [
    "in minutes, with decimal commas",
    "Element;Obs 1 (min);Obs 2 (min)\nA;1,2;1,3\nB;0,5;0,4",
    [
      [1.2, 1.3, 1.234],
      [0.5, 0.4, 0.5]
    ]
  ],
  [
    "whose columns have unknown headings",
    "Element,Mon (s),Tue (s)\nA,70,75\nB,31,29",
    [
      [70, 75, 74.04],
      [31, 29, 30]
    ]
  ],
  [
    "with a column of units",
    "Element,Unit,Obs 1,Obs 2\nA,min,1.5,1\nB,s,31,29",
    [
      [90, 60, 74.04],
      [31, 29, 30]
    ]
  ],
  [
    "of a running clock",
    "Element,Cycle 1,Cycle 2\nA,1:10,2:55\nB,1:40,3:24",
    [
      [70, 75, 74.04],
      [30, 29, 30]
    ]
  ],
  [
    "with one reading a row",
    "Element,Reading (s)\nA,70\nB,31\nA,75\nB,29",
    [
      [70, 75, 74.04],
      [31, 29, 30]
    ]
  ]
])("laps join a table %s", async (_, text, expected) => {
  const {sheet} = await continued(text);
  expect(readingsOf(withLaps(sheet, laps(74.04, 30)))).toEqual(expected);
});

test("laps do not join readings of an unknown unit", async () => {
  expect((await continued("Element,Obs 1,Obs 2\nA,7,6\nB,3,2")).objection).toMatch(/choose the unit/);
});

test("a study survives being written as a table, and takes a rating in a new column", () => {
  const elements = [
    {id: "A", name: "Drill", readings: [1.125, null, 2], allowance: 0.075, frequency: 0.125},
    {id: "B", readings: [3], machinePaced: true}
  ];
  const table = withValue(studyTable({elements, unit: "min"}), "rating", [0], "103 %");
  expect(accepted(read(table)).study).toMatchObject({
    unit: "min",
    elements: [{...elements[0], rating: 1.03}, elements[1]]
  });
});
