import {readdirSync} from "node:fs";
import fc from "fast-check";
import {expect, test} from "vitest";
import {InputError} from "../../lib/common/errors.js";
import {readFlows} from "../../lib/io/floors/read-flows.js";
import {readPlaces} from "../../lib/io/floors/read-places.js";
import {tableSource} from "../../lib/io/reading.js";
import {openSource} from "../../lib/io/sheets/source.js";
import {readStudy} from "../../lib/io/studies/read-study.js";
import {readTasks} from "../../lib/io/tasks/read-tasks.js";
import {balanceCsv, balanceWorkbook, lineTable} from "../../lib/io/write/write-balance.js";
import {currentBalance} from "../../lib/line/current-balance.js";
import {indexLine} from "../../lib/line/indexed-line.js";
import {measureBalance} from "../../lib/line/indicators.js";
import {validateLine} from "../../lib/line/validate.js";
import {randomLine} from "../support/lines.js";
import {FIXTURES, fixture, tasksIn} from "./support.js";

const NAMES = [
  "=1+2",
  "@SUM(A1)",
  "-5",
  "+x",
  "'=kept",
  "<img src=x onerror=alert(1)>",
  'a "b", c;=d',
  "Total",
  "#REF!",
  "Çağrı 任务"
];
const essentials = ({tasks, ...line}) => ({
  ...line,
  tasks: tasks.map(({row: _row, station: _station, ...task}) =>
    Object.entries(task)
      .filter(([, value]) => value.length !== 0)
      .sort()
  )
});

test("a balance written as CSV, as a workbook or into the grid is read back whole", async () => {
  for (let seed = 1; seed <= 40; seed++) {
    const random = randomLine(seed, {models: 1 + (seed % 3), restricted: true}).line;
    const line = {
      ...random,
      unit: "min",
      tasks: random.tasks.map((task, at) => ({...task, name: NAMES[(seed + at) % NAMES.length]}))
    };
    const stations = indexLine(line).order.map((index) => ({tasks: [line.tasks[index].id]}));
    const balance = measureBalance(line, stations, {cycleTime: 2.125});
    for (const file of [balanceCsv(line, balance), await balanceWorkbook(line, balance)]) {
      const {value, warnings, problems} = await tasksIn(file);
      expect([...problems, ...warnings]).toEqual([]);
      expect(essentials(value.line)).toEqual(essentials(line));
      expect([currentBalance(value.line), value.cycleTime]).toMatchObject([stations, 2.125]);
    }
    expect(essentials(readTasks(tableSource(lineTable(line))).value.line)).toEqual(essentials(line));
  }
});

test("no cell of an exported CSV starts like a formula", () => {
  const line = {tasks: NAMES.map((name, id) => ({id: `=${id}`, name, time: 1, predecessors: id > 0 ? ["=0"] : []}))};
  const csv = balanceCsv(line, measureBalance(line, [{tasks: line.tasks.map(({id}) => id)}]));
  expect(csv).not.toMatch(/(^|,)"?[=+\-@]/m);
});

async function expectValueOrProblems(input) {
  const source = await openSource(input).catch((error) => {
    if (!(error instanceof InputError)) throw error;
  });
  if (!source) return;
  for (const read of [readTasks, readStudy, readFlows, readPlaces]) {
    const reading = read(source);
    expect(reading.value === undefined).toBe(reading.problems.length > 0);
    expect(() => read(tableSource(reading.table))).not.toThrow();
    if (reading.value?.line) expect(validateLine(reading.value.line)).toEqual([]);
  }
}

const RUNS = Number(process.env.FUZZ_RUNS ?? 200);

test("any jumble of table words gives a value or problems, never a crash", async () => {
  const words = [
    "id",
    "time",
    "time:A",
    "pred",
    "from",
    "to",
    "x",
    "y",
    "Cycle",
    "rating",
    "Total",
    "A",
    "B",
    "1",
    "2",
    "0",
    "1,250",
    "4.6",
    "1:30",
    "5 s",
    "-",
    '"',
    "〃",
    "#N/A",
    "",
    "__proto__",
    "<number of tasks>",
    "<task times>"
  ];
  const rows = fc.array(fc.array(fc.constantFrom(...words), {maxLength: 5}), {maxLength: 6});
  const table = fc
    .tuple(rows, fc.constantFrom(",", ";", "\t", " ", "  ", "|"))
    .map(([cells, separator]) => cells.map((row) => row.join(separator)).join("\n"));
  await fc.assert(fc.asyncProperty(table, expectValueOrProblems), {seed: 1, numRuns: RUNS});
});

test("a sample with a few bytes changed gives a value or problems, never a crash", async () => {
  const samples = ["same-line", "studies"].flatMap((folder) =>
    readdirSync(new URL(folder, FIXTURES)).map((name) => fixture(`${folder}/${name}`))
  );
  const edits = fc.array(fc.tuple(fc.nat(3000), fc.nat(255)), {minLength: 1, maxLength: 4});
  const damaged = fc.tuple(fc.constantFrom(...samples), edits).map(([sample, changes]) => {
    const bytes = sample.slice();
    for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
    return bytes;
  });
  await fc.assert(fc.asyncProperty(damaged, expectValueOrProblems), {seed: 2, numRuns: RUNS});
});
