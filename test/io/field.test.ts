// Shapes met in public bulletins, theses and course pages. The right readings in expected.json were written before the reader.
import {expect, test} from "vitest";
import {readFlows} from "../../lib/io/floors/read-flows.js";
import {parseFloor} from "../../lib/io/read-file.js";
import {tableSource} from "../../lib/io/reading.js";
import {openSource} from "../../lib/io/sheets/source.js";
import {readStudy} from "../../lib/io/studies/read-study.js";
import {readTasks} from "../../lib/io/tasks/read-tasks.js";
import {placeDepartments} from "../../lib/layout/place-departments.js";
import {analyseStudy} from "../../lib/study/analyse.js";
import {fixture, messagesOf, unaccounted} from "./support.js";

const READERS = {balance: readTasks, study: readStudy, layout: readFlows};
const CASES = JSON.parse(new TextDecoder().decode(fixture("field/expected.json"))).map(({command, right}) => {
  const [, tool, file] = command.split(" ");
  return {tool, file, right};
});
const readingOf = async (file) =>
  READERS[CASES.find((own) => own.file === file).tool](await openSource(fixture(`field/${file}`)));

function essentials({line, study, flows}) {
  if (flows) return {flows};
  if (study) return analyseStudy(study);
  const timeOf = ({time}) =>
    line.models ? Object.fromEntries(line.models.map((model, at) => [model, time[at]])) : time;
  return {unit: line.unit, tasks: line.tasks.map((task) => ({...task, time: timeOf(task)}))};
}

test.each(CASES.filter(({right}) => typeof right === "object"))(
  "$file is read rightly and in full, also once it is in the grid",
  async ({tool, file, right: {orElse: _, ...right}}) => {
    const expected = JSON.parse(JSON.stringify(right), (_, value) => (value === "one element" ? undefined : value));
    const reading = await readingOf(file);
    for (const own of [reading, READERS[tool](tableSource(reading.table))]) {
      expect(messagesOf(own)).toBe("");
      expect(essentials(own.value)).toMatchObject(expected);
      expect(unaccounted(own)).toEqual([]);
    }
  }
);

test.each([
  ["arcs-only.txt", /list of arcs, with no times/],
  ["sampling-tally.csv", /counts from work sampling/],
  ["leading-zero-time.csv", /Row 2: “04” .* could be 0\.4/]
])("%s is refused with its cause", async (file, cause) => expect(messagesOf(await readingOf(file))).toMatch(cause));

test("a hidden column is named", async () => {
  expect((await readingOf("hidden-column.xlsx")).warnings.join()).toMatch(/hidden column C \(“2”\)/);
});

test("times of day give their differences, with a warning", async () => {
  const {value, warnings} = await readingOf("time-of-day.xlsx");
  expect([value.study.elements[0].readings, warnings.join()]).toEqual([
    [null, 20, 21, 19],
    expect.stringMatching(/times of day/)
  ]);
});

test("a Westinghouse sum is no rating for the whole study", async () => {
  const {value} = await readingOf("westinghouse-sum-as-flag.csv");
  expect(() => analyseStudy(value.study, {rating: 0.11})).toThrow(/Westinghouse sum.*1\.11/);
});

test("half a distance matrix gives the least moment of 1650", async () => {
  const {floor} = await parseFloor(fixture("field/distance-matrix.flows.csv"), fixture("field/distance-matrix.tsv"));
  expect(placeDepartments(floor)).toMatchObject({moment: 1650, status: "optimal"});
});
