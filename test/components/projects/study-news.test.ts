import {expect, test} from "vitest";
import {studyNews, withStudyNews} from "../../../src/components/tools/shell/study-news.js";

const before = {
  unit: "s",
  tasks: [
    {id: "A", time: 30, sd: 3},
    {id: "B", time: 12},
    {id: "C", time: 5}
  ]
};
const now = {
  unit: "s",
  tasks: [
    {id: "A", time: 45, sd: 6},
    {id: "B", time: 12},
    {id: "D", time: 1.5}
  ]
};
const rowsAfter = (table) => withStudyNews(table, studyNews(before, now), "s").rows.map((cells) => cells.join("|"));

test("new times change only their own cells, and a time that the user changed in an element not retimed stays", () => {
  const header = ["id", "time (s)", "predecessors", "station", "sd (s)"];
  const rows = [
    ["B", "13", "A", "2", ""],
    ["A", "30", "", "1", "3"],
    ["C", "5", "A, B", "2", ""]
  ];
  expect(rowsAfter({header, rows})).toEqual(["B|13|A|2|", "A|45||1|6", "C|5|A, B|2|", "D|1.5|||"]);
});

test("new times take the table's unit and decimal mark, and leave a model with a time of its own alone", () => {
  const header = ["id", "time:Small (min)", "time:Medium (min)", "time:Large (min)"];
  const [retimed] = rowsAfter({header, rows: [["A", "0,5", "0,5", "0,9"]], decimal: ","});
  expect(retimed).toBe("A|0,75|0,75|0,9");
});
