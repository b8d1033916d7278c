// The kinds of field.test.ts with other words, numbers and sizes. Each expected value is what the table says to a person.
import {expect, test} from "vitest";
import {parseLine} from "../../lib/io/read-file.js";
import {tableSource, withChoice} from "../../lib/io/reading.js";
import {readTasks} from "../../lib/io/tasks/read-tasks.js";
import {lines, outline, tasksIn, unaccounted, workbookOf} from "./support.js";

const THREE = "A 5 | B 4 A | C 3 B";
const NUMBERED = "1 5 | 2 4 1 | 3 3 1 | 4 6 2 3";
const SEWING = "1 0.25 | 2 0.4 | 3 0.55";

async function expectRead(input, expected, options) {
  const reading = await tasksIn(typeof input === "string" ? lines(input) : input, options);
  expect(outline(reading)).toBe(expected);
  expect(outline(readTasks(tableSource(reading.table)))).toBe(expected);
  expect(unaccounted(reading)).toEqual([]);
  return reading;
}

test.each([
  ["settings above", "Process,Cycle time,Station / Packing,40,3 /  / Task,Time / A,5 / B,4", "A 5 | B 4"],
  [
    "a legend above",
    "shift_hours,8 / zone,Wet,Dry / type,VA,green /  / no,area,step,sec / 1,Wet,Dip,5 / 2,Dry,Wipe,4",
    "1 5 | 2 4"
  ],
  ["numbered columns", "No,Operation,Time / (1),(2),(3) / 1,Cut,5 / 2,Sew,4", "1 5 | 2 4"],
  ["a header wrapped at tabs", "Task⇥Time / (minutes)⇥Immediate / Predecessor / A⇥5⇥- / B⇥4⇥A / C⇥3⇥B", THREE],
  [
    "a header wrapped at bars",
    "| Work / element | Standard / time / (s) | Must / follow | / | A | 5 | - | / | B | 4 | A | / | C | 3 | B |",
    THREE
  ],
  ["a last heading that wraps", "Task⇥Time⇥Immediate / predecessors / A⇥5⇥- / B⇥4⇥A / C⇥3⇥B", THREE],
  [
    "a section below the header",
    "No,Operation,SMV / ,Machine section, / 1,Hem,0.25 / ,Back, / 2,Join,0.4 / 3,Tack,0.55",
    SEWING
  ],
  ["bare subtotals", "No,Operation,SMV / 1,Hem,0.25 / 2,Join,0.4 / ,,0.65 / 3,Tack,0.55 / ,,0.55 / ,,1.2", SEWING],
  ["a total in another language", "Task,Time / A,5 / B,4 / C,3 / Yhteensä,12", "A 5 | B 4 | C 3"],
  [
    "numbered template rows",
    "No,Operation,SMV,Target / 1,Hem,0.25,240 / 2,Join,0.4,150 / 3,Tack,0.55,109 / 4,,0.00,#DIV/0! / 5,,0.00,#DIV/0! / ,Total,1.20, / ,Checked by,,",
    SEWING
  ],
  [
    "template rows without a total",
    "Task;Pred;Time;Takt / A;;5;40 / B;A;4;40 / C;B;3;40 / ;;0;40 / ;;0,0;40 / ;Signature;;",
    THREE
  ],
  ["tasks across", "Elemen,1,2,3,4 / Waktu,5,4,3,6 / Pendahulu,-,1,1,2 3", NUMBERED],
  ["tasks across under a title", "Line 2 / Job,A,B,C,Total / Duration (s),5,4,3,12", "A 5 | B 4 | C 3"],
  ["tasks across without labels", "A,B,C,D / 5,4,3,6", "A 5 | B 4 | C 3 | D 6"],
  ["tasks across in another language", "Uppgift,P,Q,R,S / Tid,7,3,9,4", "P 7 | Q 3 | R 9 | S 4"],
  [
    "tasks across in two strips",
    "Task,A,B,C / Time,5,4,3 /  / Task,D,E,F / Time,6,2,7",
    "A 5 | B 4 | C 3 | D 6 | E 2 | F 7"
  ],
  ["tasks across with spaces", "Task A B C D / Time (min) 5 4 3 6", "A 5 | B 4 | C 3 | D 6"],
  ["parts in seconds", "Step,Manual time (s),Machine time (s),Walk time (s) / A,3,,2 / B,1,3,", "A 5 | B 4"],
  ["parts under one heading", "Operation,SMV,,Pred / ,M/C,Manual, / A,4,1, / B,-,4,A", "A 5 | B 4 A"],
  ["parts beside their total", "Op,Machine SMV,Helper SMV,Total SMV / A,4,1,5 / B,0,4,4", "A 5 | B 4"],
  ["parts without a word for time", "Op,Machine,Manual / A,4.5,0.5 / B,,4", "A 5 | B 4"],
  ["unknown parts beside their sum", "Op,Pick,Sew,Dispose,Total / A,1,3,1,5 / B,0.5,2.5,1,4", "A 5 | B 4"],
  ["minutes beside seconds", "Task,Minutes,Seconds / A,1,30 / B,0,45", "A 90 | B 45"],
  ["the same time in two units", "Task,Minutes,Seconds / A,1.5,90 / B,0.75,45", "A 1.5 | B 0.75"],
  ["readings beside their mean", "Task,Time 1,Time 2,Time 3,Average time / A,4,5,6,5 / B,4,4,4,4", "A 5 | B 4"],
  ["models by name", "Job,Needs,Sedan,Van / A,,5,5 / B,A,4,7 / C,B,3,3", "A 5,5 | B 4,7 A | C 3,3 B"],
  ["models with numbers for names", "Task,Time (s),,Pred / ,250,600, / A,5,6, / B,4,7,A", "A 5,6 | B 4,7 A"],
  ["models under a lone heading", ",Time (s), / Task,Red,Blue / A,5,6 / B,4,7", "A 5,6 | B 4,7"],
  ["models below an unindented header", "Task⇥Time (s)⇥Pred / Model X⇥Model Y / A⇥5⇥6⇥- / B⇥4⇥7⇥A", "A 5,6 | B 4,7 A"],
  ["a rate beside an unknown heading", "Op,Tid,Styck / A,0.25,240 / B,0.4,150 / C,0.55,109", "A 0.25 | B 0.4 | C 0.55"],
  ["helpers", "No,Operation,Time,Helpers / 1,Hem,0.25,- / 2,Join,0.4,1 / 3,Tack,0.55,2", SEWING],
  ["counts in a bulletin", "No,Operation,SMV,Köpfe / 1,Hem,0.25,0 / 2,Join,0.4,1 / 3,Tack,0.55,1", SEWING],
  ["counts under an unknown heading", "No,Time,Antal / 1,5,2 / 2,4,- / 3,3,1 / 4,6,2", "1 5 | 2 4 | 3 3 | 4 6"],
  ["numbered lists under an unknown heading", "No;Tid;Efter / 1;5; / 2;4;1 / 3;3;1 / 4;6;2,3", NUMBERED],
  ["codes under any heading", "No,Name,Ref,Time,Pred / 1,Cut,K10,5, / 2,Sew,K20,4,K10", "K10 5 | K20 4 K10"],
  [
    "ids with signs",
    "id;time;pred / +A;5; / A';4;+A / (B);3;+A, A' / -C;2;(B) A'",
    "+A 5 | A' 4 +A | (B) 3 +A A' | -C 2 (B) A'"
  ],
  ["full-width forms", "ＩＤ,ｔｉｍｅ［ｍｉｎ］,pred / Ａ,５．５, / Ｂ,４,Ａ", "A 5.5 | B 4 A"],
  ["padded whole times", "id,time / A,04 / B,12 / C,09", "A 4 | B 12 | C 9"],
  ["hours under a heading of minutes", "id,time (mm:ss) / A,1:23:00 / B,0:45:00 / C,0:00:52.5", "A 83 | B 45 | C 52.5"],
  ["a matrix of marks", "Task,Time,A,B,C / A,5,,x, / B,4,,,x / C,3,,,", THREE],
  ["a matrix the other way round", "Task,Time,A,B,C / A,5,0,0,0 / B,4,1,0,0 / C,3,0,1,0", THREE],
  [
    "a headed matrix",
    "Task,Time,Predecessors,, / ,,1,2,3 / 1,5,0,0,0 / 2,4,1,0,1 / 3,3,1,0,0",
    "1 5 | 2 4 1 3 | 3 3 1"
  ],
  ["a matrix with −1", "Task,Time,1,2,3 / 1,5,0,+1,0 / 2,4,-1,0,+1 / 3,3,0,-1,0", "1 5 | 2 4 1 | 3 3 2"],
  ["a matrix below", "Task,Time / A,5 / B,4 / C,3 /  / ,A,B,C / A,,1, / B,,,1 / C,,,", THREE],
  ["arcs below", "Task,Time / 1,5 / 2,4 / 3,3 / 4,6 / Total,18 / From,To / 1,2 / 1,3 / 2,4 / 3,4", NUMBERED],
  ["bare arcs below", "1,5 / 2,4 / 3,3 / 4,6 /  / 1,2 / 1,3 / 2,4 / 3,4", NUMBERED],
  ["arrows below", "Task⇥Time / A⇥5 / B⇥4 / C⇥3 /  / Precedence / A -> B / B → C", THREE],
  ["lists below", "Task;Time / 1;5 / 2;4 / 3;3 / 4;6 /  / Task;Followers / 1;2, 3 / 2;4 / 3;4 / 4;-", NUMBERED],
  ["arcs beside", "Task,Time,,From,To / A,5,,A,B / B,4,,B,C / C,3,,A,C / ,,,A,B", "A 5 | B 4 A | C 3 B A"],
  ["arcs above", "From,To / A,B / B,C /  / Task,Time / A,5 / B,4 / C,3", THREE],
  ["arcs below with spaces", "Task Time / A 5 / B 4 / C 3 /  / Task Predecessor / B A / C B", THREE],
  ["a blank row among numbered tasks", "1,5 / 2,4 / 3,3 /  / 4,2 / 5,1", "1 5 | 2 4 | 3 3 | 4 2 | 5 1"]
])("a task table with %s is read", async (_, text, expected) => {
  await expectRead(text, expected);
});

test.each([
  [
    "several words a heading",
    "Sl. No. Operation Name Machine Type Standard Time Target Per Hour / 1 Hem the pocket SNL 0.25 240 / 2 Join side seam OL 0.4 150 / 3 Tack BT 0.55 109",
    SEWING
  ],
  [
    "the time after a count",
    "No Operation Operators Needed SAM Hourly Output / 1 Hem pocket 1 0.25 240 / 2 Join 2 sides 2 0.4 150 / 3 Tack loop 2 0.55 109",
    SEWING
  ],
  [
    "a name that ends in a number",
    "No Operation SMV Machine / 1 Hem panel 1 0.25 Flat bed / 2 Join 0.4 Overlock / 3 Tack loop 0.55 Bartack",
    SEWING
  ],
  [
    "sections in capitals",
    "Style 4411 / No Operation SMV M/C / FRONT PART / 1 Hem top 0.25 SNL / BACK / 2 Join 0.4 OL / 3 Tack loop 0.55 BT / Total 1.20",
    SEWING
  ],
  [
    "decimal commas",
    "No Operasi Waktu Baku (menit) Mesin / 1 Kelim saku 0,25 Jahit / 2 Gabung sisi 0,4 Obras / 3 Kunci tali 0,55 Bartek",
    SEWING
  ],
  [
    "no header",
    "1 Hem the pocket 0.25 240 170 SNL 1 / 2 Join 0.4 150 170 OL 2 / 3 Tack loop 0.55 109 170 BT 2",
    SEWING
  ],
  [
    "names only",
    "Operation Time (s) Machine / Hem the pocket 15 Flat / Join 24 Overlock",
    "Hem the pocket 15 | Join 24"
  ],
  [
    "a machine and a list",
    "No Operation Machine SMV Predecessors / 1 Hem top SNL 5 - / 2 Join OL 4 1 / 3 Tack loop BT 3 1 / 4 Press all IRON 6 2, 3",
    NUMBERED
  ],
  ["numbered tasks and a bare total", "Task Time Predecessors / 1 5 - / 2 4 1 / 3 3 1 / 4 6 2, 3 / 18", NUMBERED],
  ["a bare total with decimals", "No Operation SMV / 1 Hem top 0.25 / 2 Join 0.4 / 3 Tack loop 0.55 / 1.20", SEWING],
  ["a wrapped header", "Task Time Immediate / (min) Predecessor / A 5 - / B 4 A / C 3 B", THREE],
  [
    "dots after names",
    "Cut the strap . . . . . 17 s / Fit rivet 2 ........ 42 s / Pack ...... 9 s",
    "Cut the strap 17 | Fit rivet 2 42 | Pack 9"
  ],
  [
    "dots after serial numbers",
    "No Operation Minutes / 1 Hem top ……… 0,25 / 2 Join ………… 0,4 / 3 Tack ……… 0,55",
    SEWING
  ],
  ["two-word ids", "Task Time / Op 10 5 / Op 20 4", "Op 10 5 | Op 20 4"],
  [
    "aligned columns and a title",
    "No  Operation   SMV / Front and back parts / 1   Hem top     0.25 / 2   Join        0.4 / 3   Tack loop   0.55",
    SEWING
  ]
])("text with only spaces and %s is read", async (_, text, expected) => {
  await expectRead(text, expected);
});

test.each([
  [
    "a missing time among spaces",
    "No Operation SMV Machine / 1 Hem top 0.25 SNL / 2 Join sides OL / 3 Tack 0.55 BT",
    /Row 3: task 2 has no time/
  ],
  [
    "a missing time before a rate",
    "No Operation SMV Output Machine / 1 Hem 0.25 240 SNL / 2 Join 150 OL / 3 Tack 0.55 109 BT / 4 Trim 0.2 300 BT",
    /Row 3: task 2 has no time/
  ],
  ["a bad time under a settings block", "Shift,8 / Task,Time / A,soon / B,4 / C,3", /Row 3: “soon”/],
  ["arcs alone", "from;to / A;B / B;C", /list of arcs/],
  ["lettered arcs alone", "A B / A C / B D / C D", /list of arcs/],
  ["a chain of arcs alone", "1⇥2 / 2⇥3 / 3⇥4 / 4⇥5", /list of arcs/],
  ["an arc to no task", "Task,Time / A,5 / B,4 / C,3 /  / From,To / A,B / B,C / C,Q", /Row 9 .* no task Q/],
  ["a lost point", "id;time / A;0,3 / B;045 / C;0,25", /“045” .* 0\.45/]
])("a task table with %s is refused", async (_, text, message) => {
  expect(outline(await tasksIn(lines(text)))).toMatch(message);
});

test.each([
  [
    "unknown columns",
    "Task,Tid,Kostnad / A,5,120 / B,4,90",
    ["A 5,120 | B 4,90", "A 125 | B 94", "A 5 | B 4", "A 120 | B 90"]
  ],
  [
    "unknown kinds of time",
    "Task,Glue time,Cure time / A,5,30 / B,4,0",
    ["A 5,30 | B 4,0", "A 35 | B 4", "A 5 | B 4", "A 30 | B 0"]
  ],
  ["a total that is no sum", "Op,Machine time,Manual time,Total time / A,4,2,5 / B,3,2,4", ["A 6 | B 5", "A 5 | B 4"]],
  [
    "counts that could be links",
    "No,Time,Antal / 1,5,- / 2,4,1 / 3,3,1 / 4,6,2",
    ["1 5 | 2 4 1 | 3 3 1 | 4 6 2", "1 5 | 2 4 | 3 3 | 4 6"]
  ],
  [
    "a matrix in no order",
    "Task,Time,A,B,C / A,5,,x, / B,4,,, / C,3,x,,",
    ["A 5 C | B 4 A | C 3", "A 5 B | B 4 | C 3 A"]
  ],
  ["pairs that point upwards", "Task,Time / A,5 / B,4 / C,3 /  / B,A / C,B", ["A 5 B | B 4 C | C 3", THREE]],
  ["whole hours", "id,time / A,1:23:00 / B,0:45:00", ["A 83 | B 45", "A 4980 | B 2700"]]
])("%s are asked about, and each answer gives its reading", async (_, text, readings) => {
  const {problems} = await tasksIn(lines(text));
  expect(problems.map(({code}) => code)).toEqual(["ambiguous"]);
  const answers = await Promise.all(problems[0].choices.map((choice) => tasksIn(lines(text), withChoice({}, choice))));
  expect(answers.map(outline)).toEqual(readings);
  expect(answers.map(({table}) => outline(readTasks(tableSource(table))))).toEqual(readings);
});

test("the header's row and the direction can be chosen", async () => {
  await expectRead("Task,P,Q / Tid,7,3", "P 7 | Q 3", {direction: "across"});
  await expectRead("x,1 / A,5 / B,4", "A 5 | B 4", {header: 1});
  expect(outline(await tasksIn(lines("id,time / A,5"), {header: 7}))).toMatch(/Row 7 is empty/);
});

test("models keep their whole names", async () => {
  const modelsOf = async (text) => (await tasksIn(lines(text))).value.line.models;
  expect(await modelsOf("Task,Waktu (detik),, / ,330 ml,600 ml,1500 ml / A,5,6,7")).toEqual([
    "330 ml",
    "600 ml",
    "1500 ml"
  ]);
  expect(await modelsOf("Task,Model X time,Model Y time / A,5,6")).toEqual(["X", "Y"]);
});

test.each([
  ["pairs", "1,2 / 1,3 / 2,4 / 3,4 / -1,-1"],
  ["pairs with spaces", "1 2 / 1 3 / 2 4 / 3 4"],
  ["lists", 'task,predecessors / 2,1 / 3,1 / 4,"2,3"'],
  ["a bare matrix", "0 1 1 0 / 0 0 0 1 / 0 0 0 1 / 0 0 0 0"],
  ["a matrix with labels", "from/to;1;2;3;4 / 1;;x;x; / 2;;;;x / 3;;;;x / 4;;;;"],
  ["brackets", "(1,2), (1,3), (2,4), (3,4)"]
])("a second file of %s gives the precedence", async (_, arcs) => {
  const {line} = await parseLine(lines("id,time / 1,5 / 2,4 / 3,3 / 4,6"), {precedence: lines(arcs)});
  expect(outline({value: {line}})).toBe(NUMBERED);
});

test("another sheet gives the precedence, or is named if it cannot", async () => {
  const rows = (text) => text.split(" / ").map((row) => row.split(","));
  const tasks = rows("Task,Time / A,5 / B,4 / C,3");
  await expectRead(workbookOf({tasks, more: rows(",A,B,C / A,0,1,0 / B,0,0,1 / C,0,0,0")}), THREE);
  await expectRead(workbookOf({more: rows("A-B / B-C"), tasks}), THREE);
  const unclear = workbookOf({tasks, Precedence: rows("First the base / then the rest")});
  expect(outline(await tasksIn(unclear))).toMatch(/Sheet “Precedence” seems to hold the precedence/);
  expect(outline(await tasksIn(unclear, {sheet: "tasks"}))).toBe("A 5 | B 4 | C 3");
});

test("machines, operators, deviations and value are read under their usual headings", async () => {
  const details = async (text) =>
    (await tasksIn(lines(text))).value.line.tasks.map(({id, time, predecessors, row, ...rest}) => rest);
  expect(
    await details(
      "Op,Time (min/pcs),M/C,Calculated manpower,Actual manpower,Std dev (s),Category / A,1,SNL,1.4,2,6,VA / B,2,,0.6,1,,NNVA"
    )
  ).toEqual([
    {machine: "SNL", operators: 2, sd: 0.1, value: "value-adding"},
    {operators: 1, value: "necessary"}
  ]);
  expect(await details("id,time:X,time:Y,sd:Y,Workers,value / A,1,2,0.5,Ani,Non-value added")).toEqual([
    {sd: [0, 0.5], value: "waste"}
  ]);
  expect(await details("id,time,Operator,Helper / A,1,2,1 / B,1,,1")).toEqual([{operators: 2 + 1}, {operators: 1}]);
  expect(await details("id,time,Operator / A,1,1 / B,1,2")).toEqual([{}, {}]);
});
