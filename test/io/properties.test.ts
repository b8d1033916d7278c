import {readdirSync} from "node:fs";
import fc from "fast-check";
import {expect, test} from "vitest";
import {InputError} from "../../lib/common/errors.js";
import {readFlows} from "../../lib/io/floors/read-flows.js";
import {readPlaces} from "../../lib/io/floors/read-places.js";
import {tableSource} from "../../lib/io/reading.js";
import {openSource} from "../../lib/io/sheets/source.js";
import {readStudy} from "../../lib/io/studies/read-study.js";
import {readTally} from "../../lib/io/studies/read-tally.js";
import {readTasks} from "../../lib/io/tasks/read-tasks.js";
import {validateLine} from "../../lib/line/validate.js";
import {tries} from "../support/seeds.js";
import {dressedLine} from "./dressing.js";
import {FIXTURES, fixture, outline, tasksIn, unaccounted} from "./support.js";

async function expectValueOrProblems(input) {
  const source = await openSource(input).catch((error) => {
    if (!(error instanceof InputError)) throw error;
  });
  if (!source) return;
  for (const read of [readTasks, readStudy, readTally, readFlows, readPlaces]) {
    const reading = read(source);
    expect(reading.value === undefined).toBe(reading.problems.length > 0);
    expect(unaccounted(reading)).toEqual([]);
    expect(() => read(tableSource(reading.table))).not.toThrow();
    if (reading.value?.line) expect(validateLine(reading.value.line)).toEqual([]);
  }
}

const RUNS = tries(200);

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
    "R",
    "Subgroup",
    "Mean",
    "Machine",
    "Manual time",
    "A → B",
    "4 [struck]",
    "8:00:20",
    "....",
    "3",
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
  const rows = fc.array(fc.array(fc.constantFrom(...words), {maxLength: 6}), {maxLength: 8});
  const table = fc
    .tuple(rows, fc.constantFrom(",", ";", "\t", " ", "  ", "|"))
    .map(([cells, separator]) => cells.map((row) => row.join(separator)).join("\n"));
  await fc.assert(fc.asyncProperty(table, expectValueOrProblems), {seed: 1, numRuns: RUNS});
});

test("a sample with a few bytes changed gives a value or problems, never a crash", async () => {
  const samples = ["same-line", "studies", "field"].flatMap((folder) =>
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

test("a line is read rightly however it is dressed, or refused where only single spaces divide its cells", async () => {
  for (let seed = 1; seed <= RUNS / 3; seed++) {
    const {text, tasks, isSpaced} = dressedLine(seed);
    const reading = await tasksIn(text);
    if (reading.value || !isSpaced)
      expect(outline(reading), `seed ${seed}\n${text}`).toBe(outline({value: {line: {tasks}}}));
  }
});
