// Tables that a reader could take for something else. Each expected value is what the table says to a person.
import {expect, test} from "vitest";
import {parseFloor, parseStudy} from "../../lib/io/read-file.js";
import {validateFloor} from "../../lib/layout/validate.js";
import {lines, outline, tasksIn, unaccounted} from "./support.js";

const PAIR = "A 5 | B 4 A";

test.each([
  ["blocks side by side", "Task,Time,Pred,Task,Time,Pred / A,5,,B,4,A", PAIR],
  [
    "a note in the margin of blocks that end without a heading",
    ",Task,Time,,Task,Time, / new,A,5,,D,4,C / ,B,6,A,E,3,D / ,C,7,B,F,2,E",
    "A 5 | B 6 A | C 7 B | D 4 C | E 3 D | F 2 E"
  ],
  ["summaries below", "Task,Time,Pred / A,5, / B,4,A / Total,9, / Min stations,2,", PAIR],
  ["a task after a subtotal", "Task,Time / A,5 / B,4 / Subtotal,9 / Pack,3", "A 5 | B 4 | Pack 3"],
  ["takt beside cycle time", "Task,Takt time,Cycle time,Pred / A,9,5, / B,9,4,A", PAIR],
  ["waiting beside cycle time", "Task,Waiting time,Cycle time,Pred / A,1,5, / B,2,4,A", PAIR],
  ["a deviation", "Task,Mean time,Std dev of time,Pred / A,5,1, / B,4,2,A", PAIR],
  ["three estimates", "Task,Optimistic time,Most likely time,Pred / A,1,5, / B,2,4,A", PAIR],
  ["times before and after", "Task,Time before,Time after,Pred / A,5,3, / B,4,2,A", PAIR],
  ["a count of followers", "Task,Time,Pred,# of followers / A,5,,1 / B,4,A,0", PAIR],
  ["followers in Spanish", "Tarea,Tiempo,Tarea siguiente / A,5,B / B,4,", PAIR],
  ["precedence under a task's heading", "Task,Time,Task before / A,5, / B,4,A", PAIR],
  ["numbered machines", "Machine No,Operation,Time,Pred / 2,1,5, / 1,2,4,1", "1 5 | 2 4 1"],
  ["rows quoted whole", '"Task,Time,Pred" / "A,5," / "B,4,""A"""', PAIR],
  ["minutes.seconds", "Task,Time (mm.ss) / A,1.3 / B,0.45", "A 90 | B 45"],
  ["dotted ids and no header", "1.1,5, / 1.2,4,1.1 / 2.1,3,1.2", "1.1 5 | 1.2 4 1.1 | 2.1 3 1.2"],
  ["numbered predecessor columns", "Task,Time,Pred 1,Pred 2,Pred 3 / 1,5,,, / 2,4,1,, / 3,3,1,,", "1 5 | 2 4 1 | 3 3 1"]
])("a task table with %s is read", async (_, text, expected) => {
  expect(outline(await tasksIn(lines(text)))).toBe(expected);
});

test.each([
  ["a range", "id,time,pred / 1,5, / 2,4, / 3,3, / 4,6,1 to 3", /Row 5: .* is a range/],
  ["only a study's columns", "id,rating,1,2,3 / A,1.1,4,5,4 / B,1,7,6,7", /No column holds the task times/]
])("a task table with %s is refused", async (_, text, message) => {
  expect(outline(await tasksIn(lines(text)))).toMatch(message);
});

test.each([
  ["each block", ",Task,Time,,Task,Time / 1,A,5,3,C,2 / 2,B,4,4,D,6", "1 A 5 | 2 B 4 | 3 C 2 | 4 D 6"],
  ["the first block", ",Task,Time,Task,Time / x1,A,5,C,2 / x2,B,4,D,6", "x1 A 5 | x2 B 4 | C 2 | D 6"]
])("a column without a heading before %s stays with its rows", async (_, text, rows) => {
  const reading = await tasksIn(lines(text));
  expect(reading.table.rows.map((cells) => cells.join(" ").trim()).join(" | ")).toBe(rows);
  expect(outline(reading)).toBe("A 5 | B 4 | C 2 | D 6");
  expect(unaccounted(reading)).toEqual([]);
});

test("an unquoted decimal comma that could pass for a predecessor draws a warning", async () => {
  const {warnings} = await tasksIn(lines("id,time,pred / 1,5, / 2,4,1, / 3,3,2"));
  expect(warnings.join()).toMatch(/Row 3 has more cells/);
});

test.each([
  ["a blank heading", "id,name,1,,3 / Pick,x,4,5,4 / Put,y,7,6,7"],
  ["a heading n/a", "id,name,1,n/a,3 / Pick,x,4,5,4 / Put,y,7,6,7"],
  ["ordinals", "Task,1st,2nd,3rd / Pick,4,5,4 / Put,7,6,7"],
  ["working and N′", "Element,X1,X2,X3,ΣX²,N' / Pick,4,5,4,57,12 / Put,7,6,7,134,9"],
  ["numbered cycles as rows", "No,Pick,Put / 1,4,7 / 2,5,6 / 3,4,7"],
  ["bare cycles as rows", "Pick,Put / 4,7 / 5,6 / 4,7"],
  ["a row of ratings", "Cycle,Pick,Put / 1,4,7 / 2,5,6 / 3,4,7 / Rating,110,90"],
  ["numbered readings as rows", "No,Element,Time / 1,Pick,4 / 2,Pick,5 / 3,Pick,4 / 4,Put,7 / 5,Put,6 / 6,Put,7"]
])("a study with %s is read", async (_, text) => {
  const {study} = await parseStudy(lines(text));
  expect(study.elements.map(({id, readings}) => [id, ...readings].join(" "))).toEqual(["Pick 4 5 4", "Put 7 6 7"]);
});

test.each(["No,Time / 1,4 / 2,5 / 3,4", "No,Xi,Xi² / 1,4,16 / 2,5,25 / 3,4,16"])("%s is one element", async (text) => {
  expect((await parseStudy(lines(text))).study.elements.map(({readings}) => readings)).toEqual([[4, 5, 4]]);
});

test("a study's doubtful ratings, allowances and zeros are not passed over", async () => {
  await expect(parseStudy(lines("id,1,2,rating / A,4,5,0.08"))).rejects.toThrow(/Westinghouse/);
  await expect(parseStudy(lines("id,1,2,allowance / A,4,5,1.15"))).rejects.toThrow(/1.15 % or 15 %/);
  expect((await parseStudy(lines("id,1,2,3 / A,4,0,5"))).warnings.join()).toMatch(/Row 2: a reading of 0/);
});

const floorOf = (flows, places = "x,y / 0,0 / 1,0 / 2,0 / 3,0") => parseFloor(lines(flows), lines(places));

test.each([
  ["no corner", "A,B,C / A,0,5,2 / B,0,0,0 / C,0,0,0"],
  ["numbered rows", "No,Dept,A,B,C / 1,A,0,5,2 / 2,B,0,0,0 / 3,C,0,0,0"],
  ["merged cells", "From,To,Trips / A,B,5 / 〃,C,2"]
])("flows with %s are read", async (_, text) => {
  const {floor} = await floorOf(text);
  expect(floor.flows.map(({from, to, weight}) => `${from}>${to} ${weight}`)).toEqual(["A>B 5", "A>C 2"]);
});

test("a chart whose labels do not match is not taken for a list", async () => {
  await expect(floorOf(",C,S,P / Cut,0,5,2 / Sew,0,0,7 / Pack,0,0,0")).rejects.toThrow(/neither a list nor/);
});

test("departments one letter apart draw a warning, unless a letter or number tells them apart", async () => {
  const doubts = async (text) => (await floorOf(text)).warnings.filter((warning) => /two departments/.test(warning));
  expect(await doubts("from,to,weight / Store,Cutting,5 / Cuting,Pack,2")).toEqual([
    expect.stringMatching(/^Row 3: Cuting/)
  ]);
  expect(await doubts("from,to,weight / Line A,Line B,5 / Store 1,Store 2,2")).toEqual([]);
});

test("places that name the departments refuse any other, whatever the case", async () => {
  const places = "department,x,y / Store,0,0 / Cut,1,0 / Pack,2,0";
  const problems = async (flows) => validateFloor((await floorOf(flows, places)).floor).map(({message}) => message);
  expect(await problems("from,to,weight / STORE,cut,5")).toEqual([]);
  expect(await problems("from,to,weight / Store,Cut,5 / Cut,Pak,2")).toEqual([
    expect.stringMatching(/^Row 3: .*unknown department, Pak\. Correct/)
  ]);
});
