import {readdirSync} from "node:fs";
import {describe, expect, test} from "vitest";
import {accepted, describeColumns, tableSource} from "../../lib/io/reading.js";
import {readTasks} from "../../lib/io/tasks/read-tasks.js";
import {FIXTURES, fixture, messagesOf, outline, tasksIn} from "./support.js";

// The line that every file in same-line/ was written from, with A = 1, B = 2 and so on.
const KETTLE =
  "1 12.5 | 2 30 1 | 3 18.2 | 4 22 2 3 | 5 9.8 2 | 6 25.5 1 | 7 14 4 6 | 8 11.4 5 | 9 27 7 8 | 10 6.6 7 | 11 20 9 10";

test.each(readdirSync(new URL("same-line", FIXTURES)))(
  "%s is the same line, also once it is in the grid",
  async (name) => {
    const reading = await tasksIn(fixture(`same-line/${name}`));
    const numbered = outline(reading).replace(/[A-K]/g, (letter) => String(letter.charCodeAt(0) - 64));
    expect(numbered.split(" | ").sort()).toEqual(KETTLE.split(" | ").sort());
    expect(outline(readTasks(tableSource(reading.table)))).toBe(outline(reading));
  }
);

test.each([
  ["duplicate-id.csv", /^Row 4: task B has the same id as row 3/],
  ["error-cell.csv", /^Row 3: “#REF!” .* spreadsheet error[^\n]*$/],
  ["header-only.csv", /no tasks/],
  ["lists-stored-as-decimals.xlsx", /^Row 12: “9.1” .* 9 and 1, or 9 and 10[^\n]*$/],
  ["loop.csv", /^Row 2: .*A → B → C → A/],
  ["missing-time.csv", /^Row 3: task B has no time/],
  ["negative-time.csv", /^Row 3: task B has the negative time/],
  ["own-predecessor.csv", /^Row 3: task B lists itself/],
  ["unknown-predecessor.csv", /^Row 3: task B lists Q/]
])("%s is refused with its row and cause", async (name, message) => {
  const reading = await tasksIn(fixture(`refuse/${name}`));
  expect(() => accepted(reading)).toThrow(message);
});

describe("each kind of table gives the same three tasks", () => {
  test.each(
    Object.entries({
      "sep= line": "sep=;\nid;time;pred\nA;5,5;\nB;4;A\nC;3;A,B",
      "semicolon lists in a comma file": "id,time,pred\nA,5.5,\nB,4,A;\nC,3,A;B",
      "unquoted lists in the last column": "id,time,pred\nA,5.5,\nB,4,A\nC,3,A,B",
      "spaces after commas": 'id, time, pred\nA, 5.5, \nB, 4, A\nC, 3, "A, B"',
      "ASCII box":
        "+--+--+--+\n| Task | Time | Pred |\n+==+==+==+\n| A | 5.5 | - |\n| B | 4 | A |\n| C | 3 | A/B |\n+--+--+--+",
      "Unicode box":
        "┌─┬─┬─┐\n│ Task │ Time │ Pred │\n├─┼─┼─┤\n│ A │ 5.5 │ — │\n│ B │ 4 │ A │\n│ C │ 3 │ A B │\n└─┴─┴─┘",
      "fenced Markdown": "```\nTask | Time | Pred\n---|---|---\nA | 5.5 | n/a\nB | 4 | A\nC | 3 | A and B\n```",
      "aligned text":
        "Task  Name       Pred   Time\nA     Cut 2 legs        5.5\nB     Bend       A      4\nC     Weld it    A, B   3",
      "PDF text with names":
        "Task Description Time (min) Predecessors\nA Cut 2 legs 5.5 -\nB Bend 4 A\nC Weld the seam 3 A, B",
      "PDF text with the time last":
        "Task Description Predecessors Time\nA Cut legs None 5,5\nB Bend A 4\nC Weld the seam A, B 3",
      "spaces and no header": "A 5.5\nB 4 A\nC 3 A B",
      "two-row header": "Task,Standard,Immediate\n,time (s),predecessors\nA,5.5,\nB,4,A\nC,3,A B",
      "units under the header": "Task,Time,Pred\n,(s),\nA,5.5,\nB,4,A\nC,3,A B",
      "title block": "Operation,Final assembly\nCycle time,10\n\nTask,Time,Pred\nA,5.5,\nB,4,A\nC,3,A B",
      "title and no header": "Line 4\n\nA;5,5;-\nB;4;A\nC;3;A B",
      "unknown headings": "Uppgift,Tid,Efter\nA,5.5,\nB,4,A\nC,3,A B",
      "repeated header and notes": "Task,Time,Pred\nA,5.5,\nTask,Time,Pred\nB,4,A\nC,3,A B\nSource: our own study,,",
      "total after the time": "Time,Pred,Task\n5.5,,A\n4,A,B\n3,A B,C\n12.5,,Total",
      "total and takt below": "Task,Time,Pred\nA,5.5,\nB,4,A\nC,3,A B\nTotal time,12.5,\nTakt time,8,",
      "tasks in columns": "Task,A,B,C\nTime,5.5,4,3\nPredecessors,-,A,A B",
      "both directions": "Task,Time,Preceded by,Followed by\nA,5.5,,B C\nB,4,A,C\nC,3,A B,",
      "standard among several times":
        "Task,Observed time,Normal time,Standard time,Pred\nA,5,5,5.5,\nB,3,3,4,A\nC,2,2,3,A B",
      "cycle time as the task's time": "Process,Cycle time (s),Pred\nA,5.5,\nB,4,A\nC,3,A B",
      "number column beside the ids": "No,Task,Time,Pred\n1,A,5.5,\n2,B,4,A\n3,C,3,A B",
      "Python lists": `id,time,pred\nA,5.5,[]\nB,4,['A']\nC,3,"['A', 'B']"`,
      French: "Tâche;Durée;Antériorités\nA;5,5;aucune\nB;4;A\nC;3;A et B",
      Spanish: "TAREA;DURACIÓN;PRECEDENTE\nA;5,5;Ninguna\nB;4;A\nC;3;A y B",
      Korean: "요소작업,작업시간(초),선행작업\nA,5.5,없음\nB,4,A\nC,3,A B",
      Chinese: "任务编号,任务时间,紧前任务\nA,5.5,无\nB,4,A\nC,3,A、B"
    })
  )("%s", async (_, text) => expect(outline(await tasksIn(text))).toBe("A 5.5 | B 4 A | C 3 A B"));
});

test.each([
  ["an id wins over a joining word", "id,time,pred\nD,1,\nE,1,\nF,1,\nG,1,D E F\nH,1,d e f", "G 1 D E F | H 1 D E F"],
  ["0 is a task when one is called so", "id,time,pred\n0,1,\n1,2,0", "0 1 | 1 2 0"],
  ["ids may hold dashes and spaces", "id;time;pred\nOP-1;1;\nFit lid;1;\nZ;2;op-1, fit lid", "Z 2 OP-1 Fit lid"],
  ["dotted ids are no decimals", "id;time;pred\n1.1;1;\n1.10;1;\n2;2;1.1, 1.10", "2 2 1.1 1.10"],
  ["floats stand for whole ids", "id,time,pred\n1,1,\n2,2,1.0", "1 1 | 2 2 1"],
  ["rows count from 1 without ids", "Operation,Time,Pred\nCut legs,5,\nBend legs,4,1", "1 5 | 2 4 1"],
  ["whole times are not taken for precedence", "1\t2\t0\n2\t3\t1\n3\t1\t2", "1 2 | 2 3 1 | 3 1 2"],
  ["a task may be called Total check", "id,name,time\n1,Cut,5\n2,Total check,5", "1 5 | 2 5"],
  ["a task may start with Sum", "Operation,Time\nCut,5\nSum up parts,4\nPack,2", "Sum up parts 4"],
  ["clock times are seconds", "id,time\nA,1:30\nB,0:01:05.5\nC,1 min 2 s", "A 90 | B 65.5 | C 62"],
  ["mixed units meet in the finest", "id,time\nA,1.5 min\nB,.19 s", "A 90 | B 0.19"],
  ["other cells settle a thousands mark", "id;time\nA;1.250\nB;12,5", "A 1250 | B 12.5"],
  [".IN2 stops at -1,-1", "3\r\n5\r\n4\r\n3\r\n1,2\r\n-1,-1\r\ndeleted:\r\n2,3\r\n\x1a", "1 5 | 2 4 1 | 3 3"]
])("%s", async (_, text, expected) => expect(outline(await tasksIn(text))).toContain(expected));

test.each([
  ["a dash that could be a range", "id,time,pred\n1,1,\n2,1,\n3,1,\n4,1,1-3", /read as 1 and 3, not as a range/],
  ["a total that disagrees", "id,time,pred\nA,5,\nB,4,A\nTotal,12,", /total of 12 .* add up to 9/],
  ["a heading that could mean followers", "Task,Time,Must precede\nA,5,B\nB,4,", /lists only later rows/],
  ["a zone in two spellings", "id,time,zone\nA,5,Wet\nB,4,wet", /same zone as Wet/],
  ["NaN for a model's time", "id,time:X,time:Y\nA,5,NaN", /Row 2: “NaN” .* skips the task/],
  ["no precedence", "id,time\nA,5\nB,4", /any order/],
  ["a column left out", "id,time,pred,Colour\nA,5,,red", /did not recognise “Colour”/],
  ["directions that disagree", "id,time,pred,successors\nA,5,,B\nB,4,,", /does not list it/],
  ["a point that could mark thousands", "id\ttime\nA\t1.250\nB\t900", /read as 1.25, not as 1250/]
])("%s draws a warning", async (_, text, warning) => {
  const reading = await tasksIn(text);
  expect(reading.problems).toEqual([]);
  expect(reading.warnings.join("\n")).toMatch(warning);
});

test.each([
  ["a comma that could mark thousands", "id\ttime\nA\t1,250", /Row 2: “1,250” could be 1.25 or 1250/],
  ["an unquoted decimal comma", "id,time,pred\n1,12,5,-\n2,4,1", /Row 2: there are more cells than headings/],
  ["a list that became a date", "id,time,pred\n4,1,\n6,1,\n7,1,04-Jun", /Row 4: .* is a date/],
  ["#N/A among the predecessors", "id,time,pred\nA,1,\nB,1,#N/A", /Row 3: .* spreadsheet error/],
  ["a last row that is neither task nor total", "id,time\nA,5\nB,4\n,12", /Row 4: the task has no id/],
  ["a bare number among mixed units", "id,time\nA,5 s\nB,1 min\nC,2", /Row 4: “2” has no unit/]
])("%s is refused", async (_, text, message) => expect(messagesOf(await tasksIn(text))).toMatch(message));

test("all problems come at once, each with its row and column", async () => {
  const {problems} = await tasksIn("Title\nid,time,pred,apart\nA,x,,\nB,-1,Q,\nB,2,,Z");
  expect(problems.map(({row, column}) => `${row}:${column}`)).toEqual(["3:1", "4:1", "4:2", "5:3", "5:0"]);
});

test("models, restrictions and today's stations are read", async () => {
  const text =
    "id,time:S (min),time:M (min),predecessors,zone,together,apart,earliest,latest,station\nA,1,,,wet,b,,1,2,W1\nB,2,3,A,-,,a,,,W2";
  expect(accepted(await tasksIn(text)).line).toEqual({
    models: ["S", "M"],
    unit: "min",
    tasks: [
      {
        id: "A",
        time: [1, 0],
        predecessors: [],
        zone: "wet",
        together: ["B"],
        earliest: 1,
        latest: 2,
        station: "W1",
        row: 2
      },
      {id: "B", time: [2, 3], predecessors: ["A"], apart: ["A"], station: "W2", row: 3}
    ]
  });
});

test("an .alb file brings its cycle time, and its order strength is no arc", async () => {
  const reading = await tasksIn(
    "<number of tasks>\n2\n\n<cycle time>\n10\n<order strength>\n0,268\n<task times>\n1 5\n2 4\n<precedence relations>\n1,2\n<end>"
  );
  expect([outline(reading), reading.value.cycleTime]).toEqual(["1 5 | 2 4 1", 10]);
});

test("options overrule the headings, by heading or by letter", async () => {
  const text = "id,time,old,links\nA,5,7,B\nB,4,6,";
  const reading = await tasksIn(text, {columns: {OLD: "time", D: "followers"}, unit: "min"});
  expect([outline(reading), reading.value.line.unit]).toEqual(["A 7 | B 6 A", "min"]);
  expect(describeColumns(reading)).toBe(
    "Read “id” as id, “old” as time and “links” as followers. Left out “time” (“old” gives the time)."
  );
  expect(messagesOf(await tasksIn(text, {columns: {nope: "time", id: "colour"}}))).toMatch(
    /no column “nope”.*\n.*“colour”/
  );
  expect(outline(await tasksIn("id\ttime\nA\t1,250", {decimal: "."}))).toBe("A 1250");
});
