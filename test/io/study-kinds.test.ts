// The kinds of field.test.ts with other words, numbers and sizes. Each expected value is what the table says to a person.
import {expect, test} from "vitest";
import {tableSource, withChoice} from "../../lib/io/reading.js";
import {openSource} from "../../lib/io/sheets/source.js";
import {readStudy} from "../../lib/io/studies/read-study.js";
import {readTally} from "../../lib/io/studies/read-tally.js";
import {analyseStudy} from "../../lib/study/analyse.js";
import {lines, messagesOf, unaccounted} from "./support.js";

const studyIn = async (text, options) => readStudy(await openSource(lines(text)), options);

/** "Pick 4,5 @1.1,1 /2": the readings, the ratings, and the size of a subgroup. */
function outline(reading) {
  const elementText = ({id, readings, rating, ratings = rating, subgroupSize}) =>
    [id, readings, ratings && `@${ratings}`, subgroupSize && `/${subgroupSize}`].filter(Boolean).join(" ");
  return reading.value?.study.elements.map(elementText).join(" | ") ?? messagesOf(reading);
}

const PAIR = "Pick 4,5,4 | Fit 9,8,9";
const RATED = "Pick 4,5,4 @1.1,1,0.95 | Fit 9,8,9 @0.9,1,1.05";
const GROUPED = "1 14,15,13,14,16,15 /3";

test.each([
  ["squares after X", "No,X,X 2 / 1,4.1,16.81 / 2,5.2,27.04 / 3,4.4,19.36 / Jumlah,13.7,63.21", "1 4.1,5.2,4.4"],
  [
    "rounded squares and deviations",
    "Pengamatan,Xi,Xi-X,Xi2 / 1,12.35,-1,152.5 / 2,14.35,1,205.9 / 3,13.35,0,178.2",
    "Xi 12.35,14.35,13.35"
  ],
  ["a row of squares", "Cycle,1,2,3 / X,4,5,6 / X2,16,25,36", "X 4,5,6"],
  ["readings in two blocks", "No,Time,No,Time / 1,4,3,6 / 2,5,4,7", "1 4,5,6,7"],
  ["an unheaded sum and mean", "Pick,4,5,4,13,4.33 / Fit,9,8,9,26,8.67", PAIR],
  ["an unlabelled total", "Element,1,2,3 / Pick,4,5,4 / Fit,9,8,9 / ,13,13,13", PAIR],
  ["ratings beside cycles", "Element,T1,R1,T2,R2,T3,R3 / Pick,4,110,5,100,4,95 / Fit,9,90,8,100,9,105", RATED],
  [
    "ratings under two rows",
    "Element,1,,2,,3, / ,Time,Rating,Time,Rating,Time,Rating / Pick,4,1.1,5,1,4,0.95 / Fit,9,0.9,8,1,9,1.05",
    RATED
  ],
  ["ratings before the times", "Obs,Pick,,Fit, / ,R,OT,R,OT / 1,110,4,90,9 / 2,100,5,100,8 / 3,95,4,105,9", RATED],
  ["ratings under one row", "Siklus,Pick,Rating,Fit,Rating / 1,4,110%,9,90% / 2,5,100%,8,100% / 3,4,95%,9,105%", RATED],
  [
    "ratings in another language",
    "Cycle,Pick,,Fit, / ,Zt,LG,Zt,LG / 1,4,110,9,90 / 2,5,100,8,100 / 3,4,95,9,105",
    RATED
  ],
  [
    "ratings, the clock and normal times",
    "Cycle,Pick,,,,Fit,,, / ,R,W,OT,NT,R,W,OT,NT / 1,110,4,4,4.4,90,13,9,8.1 / 2,100,18,5,5,100,26,8,8 / 3,95,30,4,3.8,105,39,9,9.45",
    RATED
  ],
  [
    "ratings below an unindented header",
    "Cycle⇥Pick⇥Fit / OT⇥R⇥OT⇥R / 1⇥4⇥110⇥9⇥90 / 2⇥5⇥100⇥8⇥100 / 3⇥4⇥95⇥9⇥105",
    RATED
  ],
  [
    "a row of ratings for each element",
    "Element,,1,2,3 / Pick,Time,4,5,4 / ,Rating,110,100,95 / Fit,Time,9,8,9 / ,Rating,90,100,105",
    RATED
  ],
  [
    "one rating a cycle",
    "Cycle,Pick,Fit,Rating / 1,4,9,110 / 2,5,8,100 / 3,4,9,95",
    "Pick 4,5,4 @1.1,1,0.95 | Fit 9,8,9 @1.1,1,0.95"
  ],
  ["a clock below each row of times", "Element,,1,2,3 / Pick,T,4,5,4 / ,R,4,18,30 / Fit,T,9,8,9 / ,R,13,26,39", PAIR],
  [
    "a rating on each row",
    "Cycle,Element,Time,Pace / 1,Pick,4,110 / 1,Fit,9,90 / 2,Pick,5,100 / 2,Fit,8,100 / 3,Pick,4,95 / 3,Fit,9,105",
    RATED
  ],
  [
    "a rating on the first row",
    "Element,Rating,Time / Pick,110,4 / ,,5 / ,,4 / Fit,90,9 / ,,8 / ,,9",
    "Pick 4,5,4 @1.1 | Fit 9,8,9 @0.9"
  ],
  ["readings headed R", "Element,R1,R2,R3 / Pick,84,85,84 / Fit,99,98,99", "Pick 84,85,84 | Fit 99,98,99"],
  ["left and right", "Element,1,2 / Door L,50,52 / Door R,51,53", "Door L 50,52 | Door R 51,53"],
  [
    "subgroups with their means",
    "Subgrup ke-,X1,X2,X3,Rata-rata / 1,14,15,13,14 / 2,14,16,15,15 / Jumlah,,,,29",
    GROUPED
  ],
  ["subgroups across", "No,Subgroup 1,Subgroup 2 / 1,14,14 / 2,15,16 / 3,13,15", GROUPED],
  ["subgroups named in the cells", ",1,2,3 / Subgrup I,14,15,13 / Subgrup II,14,16,15", GROUPED],
  ["days for subgroups", "Hari,Pengamatan 1,Pengamatan 2,Pengamatan 3 / Senin,14,15,13 / Selasa,14,16,15", GROUPED],
  ["samples for subgroups", "Sample,X1,X2,X3 / 1,14,15,13 / 2,14,16,15", GROUPED],
  ["subgroups with spaces", "Sub grup Waktu pengamatan / 1 2 3 / 1 14 15 13 / 2 14 16 15", GROUPED],
  ["a subgroup on each row", "Subgroup,Time / 1,14 / 1,15 / 1,13 / 2,14 / 2,16 / 2,15", GROUPED],
  [
    "subgroups of two elements",
    "Element,Subgroup,1,2 / Pick,1,4,5 / ,2,4, / ,3,6,5 / Fit,1,9,8 / ,2,9,7",
    "Pick 4,5,4,,6,5 /2 | Fit 9,8,9,7 /2"
  ],
  [
    "means only",
    "No,Element,Average time (s),Rating,Normal time,Rounded / 1,Pick,4.3,110,4.73,5 / 2,Fit,8.7,90,7.83,8",
    "1 4.3 @1.1 | 2 8.7 @0.9"
  ],
  ["means beside an unknown column", "Step,Mean,Operatörer / Pick,4.3,1 / Fit,8.7,2", "Pick 4.3 | Fit 8.7"],
  ["unknown readings beside their mean", "Step,Mån,Tis,Ons,Mean / Pick,4,5,4,4.3 / Fit,9,8,9,8.7", PAIR],
  ["one reading and a rating", "Elemen kerja,Rating,1 / Pick,110,4 / Fit,90,9", "Pick 4 @1.1 | Fit 9 @0.9"],
  ["a first reading of 1", "Pick,1 / Fit,3", "Pick 1 | Fit 3"],
  [
    "an unindented row of numbers",
    "Elemen⇥Waktu⇥Penyesuaian / 1⇥2⇥3 / Pick⇥4⇥5⇥4⇥1.1 / Fit⇥9⇥8⇥9⇥0.9",
    "Pick 4,5,4 @1.1 | Fit 9,8,9 @0.9"
  ],
  [
    "spaces and long names",
    "Work element Obs 1 Obs 2 Obs 3 Performance rating / Pick up base 4 5 4 110% / Fit 2 screws 9 8 9 90%",
    "Pick up base 4,5,4 @1.1 | Fit 2 screws 9,8,9 @0.9"
  ],
  [
    "spaces and one long row",
    "Trial no. 1 2 3 4 5 / Observed time (s) 4,1 5,2 4,3 4,4 4,0",
    "Observed time (s) 4.1,5.2,4.3,4.4,4"
  ],
  ["spaces and a short row", "Element 1 2 3 / Pick up 4 5 4 / Fit lid 9 8", "Pick up 4,5,4 | Fit lid 9,8"],
  [
    "a frequency that names the pace",
    "Element,Performance rating,Performance frequency,1,2 / Pick,110,4,4,5",
    "Pick 4,5 @1.1"
  ],
  ["a Westinghouse sum", "Element,Westinghouse,1,2 / Pick,+0.08,4,5 / Fit,-0.05,9,8", "Pick 4,5 @1.08 | Fit 9,8 @0.95"],
  ["four grades in a cell", "Element,Rating,1,2 / Pick,B2 C2 E D,4,5", "Pick 4,5 @1.07"],
  ["times of day", "Element,1,2 / Pick,9:15:00,9:15:13 / Fit,9:15:09,9:15:21", "Pick ,4 | Fit 9,8"],
  ["a start and an end", "Element,Start,End / Pick,8:00:00,8:00:04 / Fit,8:00:10,8:00:19", "Pick 4 | Fit 9"],
  ["long durations", "Element,1,2,3 / Bake,1:05:10,1:04:50,1:05:30", "Bake 3910,3890,3930"]
])("a study with %s is read", async (_, text, expected) => {
  const reading = await studyIn(text);
  expect(outline(reading)).toBe(expected);
  expect(outline(readStudy(tableSource(reading.table)))).toBe(expected);
  expect(unaccounted(reading)).toEqual([]);
});

test.each([
  ["a count for each activity", "Kegiatan,Jumlah pengamatan / Menjahit,212 / Menunggu,47", /work sampling/],
  ["a tally with shares", "State,Tally,% / Running,80,80 / Setup,20,20", /work sampling/],
  ["a tally by day", "Activity,Day 1,Day 2 / Working,41,44 / Idle,9,6", /work sampling/],
  ["a row for each day", "Day,Working,Idle / 1,41,9 / 2,44,6 / 3,40,10", /work sampling/],
  ["a grade that could be two", "Element,Skill,Effort,1,2 / Pick,Good,C1,4,5", /“Good” is not one grade of skill/],
  ["times of day out of turn", "Element,1,2 / Pick,10:15:00,10:15:13 / Fit,9:15:09,9:15:21", /times of day/]
])("a study with %s is refused", async (_, text, message) => expect(outline(await studyIn(text))).toMatch(message));

test.each([
  [
    "unnamed rows that are alike",
    "No,1,2,3 / 1,14,15,13 / 2,14,16,15 / 3,15,13,14",
    ["1 14,15,13,14,16,15,15,13,14 /3", "1 14,15,13 | 2 14,16,15 | 3 15,13,14"]
  ],
  [
    "a lone 1 under an unknown word",
    "Arbeit,1 / Drill,4.8 / Deburr,2.7",
    ["Drill 4.8 | Deburr 2.7", "Arbeit 1 | Drill 4.8 | Deburr 2.7"]
  ],
  [
    "times of day without seconds",
    "Element,1,2,3,4,5,6 / Bake,8:00,8:20,8:45,9:05,9:25,9:50",
    ["Bake ,1200,1500,1200,1200,1500", "Bake ,20,25,20,20,25"]
  ]
])("%s are asked about, and each answer gives its reading", async (_, text, readings) => {
  const {problems} = await studyIn(text);
  expect(problems.map(({code}) => code)).toEqual(["ambiguous"]);
  const answers = await Promise.all(problems[0].choices.map((choice) => studyIn(text, withChoice({}, choice))));
  expect(answers.map(outline)).toEqual(readings);
  expect(answers.map(({table}) => outline(readStudy(tableSource(table))))).toEqual(readings);
});

// By the Westinghouse table: B2 + C2 + E + D is 0.08 + 0.02 − 0.03 + 0.
test("Westinghouse grades and values give the same rating, and their sum is left out", async () => {
  const {value} = await studyIn(
    "Elemen;Keterampilan;Usaha;Kondisi kerja;Konsistensi;Rating;1;2 / A;Excellent (B2);c2;Fair;D;0,07;4;5 / B;+0,08;0,02;-0,03;0;0,07;9;8"
  );
  expect(analyseStudy(value.study).elements.map(({rating}) => rating)).toEqual([1.07, 1.07]);
});

test("a struck reading counts as missed, but still ends its element on a running clock", async () => {
  const {value} = await studyIn("Element,1,2,3 / Pick,4,26 [struck: dropped it],39 / Fit,13,35,47");
  expect(value.study.elements).toMatchObject([
    {readings: [4, null, 4], struck: [{cycle: 1, reading: 13, reason: "dropped it"}]},
    {readings: [9, 9, 8]}
  ]);
  expect(value.places[0][1]).toEqual({row: 2, column: 2});
});

test("settings above and below the table are read, and a wrong mean is pointed out", async () => {
  const {value, warnings} = await studyIn(
    "Observer,Shift A / Rating,110 / Element,1,2,Mean / Pick,4,5,4.5 / Fit,9,8,9.5 / Allowance,15%"
  );
  expect(value).toMatchObject({
    about: {observer: "Shift A"},
    options: {rating: 1.1, allowance: 0.15},
    study: {elements: {length: 2}}
  });
  expect(warnings).toEqual([expect.stringMatching(/^Row 5 has 9.5 .* the mean 8.5/)]);
});

test.each([
  [
    "one count",
    "No,Activity,Observations,% / 1,Packing,85,85 / 2,Idle,15,15 / ,Total,100,100",
    "Packing 85 | Idle 15 idle"
  ],
  [
    "days across",
    "Kegiatan,Hari 1,Hari 2,Jumlah,Rating / Produktif,41,44,85,110 / Menganggur,9,6,15,",
    "Produktif 41,44 1.1 | Menganggur 9,6 idle"
  ],
  ["days down", "Day,Working,Idle,Total,p / 1,41,9,50,0.82 / 2,44,6,50,0.88", "Working 41,44 | Idle 9,6 idle"],
  [
    "a column that says what is idle",
    "activity,count,idle / Waiting on tables,70,no / Chatting,30,yes",
    "Waiting on tables 70 | Chatting 30 idle"
  ]
])("a tally with %s is read", async (_, text, expected) => {
  const activityText = ({id, counts, rating, isIdle}) =>
    [id, counts, rating, isIdle && "idle"].filter(Boolean).join(" ");
  const reading = readTally(await openSource(lines(text)));
  for (const own of [reading, readTally(tableSource(reading.table))])
    expect(own.value?.tally.activities.map(activityText).join(" | ") ?? messagesOf(own)).toBe(expected);
});
