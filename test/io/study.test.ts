import {readFileSync} from "node:fs";
import {expect, test} from "vitest";
import {tableSource} from "../../lib/io/reading.js";
import {openSource} from "../../lib/io/sheets/source.js";
import {readStudy} from "../../lib/io/studies/read-study.js";
import {fixture, messagesOf, tasksIn} from "./support.js";

const studyIn = async (input, options) => readStudy(await openSource(input), options);
const outline = (reading) =>
  reading.value?.study.elements.map(({id, readings}) => `${id} ${readings}`).join(" | ") ?? messagesOf(reading);

test("a snapback sheet keeps its missed reading and turns per cent into factors", async () => {
  const reading = await studyIn(fixture("studies/snapback.csv"));
  expect(outline(reading)).toBe("Pick 4.2,4.6,4.4,4.3,4.5 | Screw 12.1,11.7,,12.4,11.8 | Check 0.9,1.1,1,1,1");
  expect(reading.value.study.elements.map(({rating}) => rating)).toEqual([1.1, 0.95, 1]);
  expect(reading.value.study.unit).toBe("s");
  expect(outline(readStudy(tableSource(reading.table)))).toBe(outline(reading));
});

test("a running clock is found, said so, and can be overruled", async () => {
  const reading = await studyIn(fixture("studies/continuous.csv"));
  expect(outline(reading)).toBe("Pick 4,5,4,4 | Screw 12,13,11,12 | Check 5,6,6,5");
  expect(reading.warnings.join()).toContain("running clock");
  expect(outline(await studyIn(fixture("studies/continuous.csv"), {clock: "snapback"}))).toContain("Pick 4,26,49,70");
});

test("a running clock with one slip is refused, not read as durations", async () => {
  expect(outline(await studyIn("id,1,2,3,4\nA,4,26,49,70\nB,16,19,60,82\nC,21,45,66,87"))).toMatch(
    /Row 3: .* already showed 26/
  );
});

test.each(
  Object.entries({
    "numbered columns": "Element,1,2,3\nPick,4,5,4\nFit,9,8,9",
    "no header": "Pick\t4\t5\t4\nFit\t9\t8\t9",
    "summary columns": "Elemen;X1;X2;X3;Jumlah;Rata-rata;SD\nPick;4;5;4;13;4,33;0,58\nFit;9;8;9;26;8,67;0,58",
    "a total row": "id,obs_1,obs_2,obs_3\nPick,4,5,4\nFit,9,8,9\nTotal,13,13,13",
    "one heading over all readings": "id,readings\nPick,4,5,4\nFit,9,8,9",
    "a row for each cycle": "Cycle,Pick,Fit\n1,4,9\n2,5,8\n3,4,9",
    "a row for each reading": "Element,Cycle,Time\nPick,1,4\nFit,1,9\nPick,2,5\nFit,2,8\nPick,3,4\nFit,3,9",
    "readings headed by letters": "id,a,b,c\nPick,4,5,4\nFit,9,8,9",
    "a mean beside numbered readings": "Element,Time 1,Time 2,Time 3,Observed time\nPick,4,5,4,4.33\nFit,9,8,9,8.67",
    "cycles out of order": "Element,Cycle 2,Cycle 1,Cycle 3\nPick,5,4,4\nFit,8,9,9",
    "a missing heading": "id,name,1,,3,4\nPick,p,4,5,4,\nFit,f,9,8,9,",
    "spaces only": "Element 1 2 3\nPick 4 5 4\nFit 9 8 9"
  })
)("%s gives the same study", async (_, text) => expect(outline(await studyIn(text))).toBe("Pick 4,5,4 | Fit 9,8,9"));

test("allowances, occurrences and machine-paced elements are read", async () => {
  const {value} = await studyIn(
    "id,name,rating,allowance,frequency,machine,t1,t2\nA,Box,95%,15,1/10,,9,8\nB,Cure,,0.1,4,yes,3,3"
  );
  expect(value.study.elements).toEqual([
    {id: "A", name: "Box", rating: 0.95, allowance: 0.15, frequency: 0.1, readings: [9, 8], row: 2},
    {id: "B", name: "Cure", allowance: 0.1, frequency: 4, machinePaced: true, readings: [3, 3], row: 3}
  ]);
});

test("every bad cell is reported once", async () => {
  const {problems} = await studyIn("id,rating,t1,t2\nA,fast,4,5\nB,1,4o,5\nB,1,-4,5");
  expect(problems.map(({row, code}) => `${row} ${code}`)).toEqual([
    "2 bad-rating",
    "3 bad-number",
    "4 bad-reading",
    "4 duplicate-id"
  ]);
});

test("1,001 readings are refused", async () => {
  expect(outline(await studyIn(`A${",5".repeat(1001)}`))).toMatch(/1,001 readings/);
});

test("the manual's two examples are read without a remark", async () => {
  const manual = readFileSync(new URL("../../docs/input-formats.md", import.meta.url), "utf8");
  const [tasks, study] = [...manual.matchAll(/```csv\n([^`]*)```/g)].map(([, table]) => table);
  for (const {problems, warnings} of [await tasksIn(tasks), await studyIn(study)])
    expect([...problems, ...warnings]).toEqual([]);
});
