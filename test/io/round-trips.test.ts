// Whatever Taktbook writes, it reads back whole. The expected value is what was written.

import {expect, test} from "vitest";
import {range} from "../../lib/common/numbers.js";
import {randomInteger, seededRandom} from "../../lib/common/random.js";
import {assemblePlant} from "../../lib/io/plants/assemble-plant.js";
import {readMachines, readManualElements, readStages} from "../../lib/io/plants/read-plant.js";
import {parseFloor} from "../../lib/io/read-file.js";
import {accepted, tableSource} from "../../lib/io/reading.js";
import {openSource} from "../../lib/io/sheets/source.js";
import {readStudy} from "../../lib/io/studies/read-study.js";
import {readTally} from "../../lib/io/studies/read-tally.js";
import {readTasks} from "../../lib/io/tasks/read-tasks.js";
import {balanceCsv, balanceWorkbook, lineRows, lineTable} from "../../lib/io/write/write-balance.js";
import {bulletinCsv, bulletinRows, bulletinWorkbook} from "../../lib/io/write/write-bulletin.js";
import {floorSheets} from "../../lib/io/write/write-floor.js";
import {plantSheets} from "../../lib/io/write/write-plant.js";
import {studyCsv, studyTable, studyWorkbook} from "../../lib/io/write/write-study.js";
import {writeCsv, writeWorkbook} from "../../lib/io/write/write-table.js";
import {tallyRows} from "../../lib/io/write/write-tally.js";
import {currentBalance} from "../../lib/line/current-balance.js";
import {indexLine} from "../../lib/line/indexed-line.js";
import {measureBalance} from "../../lib/line/indicators.js";
import {analyseStudy} from "../../lib/study/analyse.js";
import {lineFromStudy} from "../../lib/study/study-line.js";
import {randomLine} from "../support/lines.js";
import {seeds} from "../support/seeds.js";
import {outline, tasksIn} from "./support.js";

const SEEDS = seeds(8).map((seed) => seed + 1);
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
  "Çağrı 任务",
  "Time",
  "Rating"
];

/** Without the rows that things came from, and without what is left unsaid. */
const plain = (value, ...dropped) =>
  JSON.parse(JSON.stringify(value), (key, part) =>
    ["row", "rows", ...dropped].includes(key) || part?.length === 0 ? undefined : part
  );

function dice(seed) {
  const random = seededRandom(seed);
  const pick = (low, high) => randomInteger(random, low, high);
  return {
    pick,
    oneOf: (items) => items[pick(0, items.length - 1)],
    sometimes: (fields) => (random() < 0.4 ? fields : {})
  };
}

function balancedLine(seed) {
  const {pick, oneOf, sometimes} = dice(seed);
  const {line: random} = randomLine(seed, {models: 1 + (seed % 3), restricted: true});
  const tasks = random.tasks.map((task) => ({
    ...task,
    name: oneOf(NAMES),
    station: `Old ${pick(1, 3)}`,
    ...sometimes({machine: oneOf(["SNL", "4OL", "Manual"])}),
    ...sometimes({sd: random.models?.map(() => pick(1, 9) / 8) ?? pick(1, 9) / 8}),
    ...sometimes({value: oneOf(["value-adding", "necessary", "waste"])})
  }));
  const line = {...random, unit: "min", tasks};
  const stations = indexLine(line).order.map((index, at) => {
    const own = [tasks[index].id];
    return {tasks: own, operators: pick(1, 3), ...(seed % 2 && {name: `Bench ${at + 1}`}), ...sometimes({back: own})};
  });
  return {line, stations, balance: measureBalance(line, stations, {cycleTime: 2.125})};
}

const TODAY = ["station", "operators", "back"];
const byId = (line) => ({...line, tasks: line.tasks.toSorted((a, b) => a.id.localeCompare(b.id))});
const standing = (stations) =>
  stations.map(({tasks, operators = 1, back = [], name}, at) => [tasks, operators, back, name ?? String(at + 1)]);

test.each(SEEDS)(
  "a balance is read back whole from CSV, a workbook, a bulletin and the grid (seed %i)",
  async (seed) => {
    const {line, stations, balance} = balancedLine(seed);
    const moved = {...balance, moves: [{task: line.tasks[0].id, from: "1", to: "2"}]};
    const exports = [balanceCsv(line, balance), await balanceWorkbook(line, moved)];
    for (const file of [
      ...exports,
      bulletinCsv(line, balance),
      await bulletinWorkbook(line, balance, {efficiency: 0.8})
    ]) {
      const {value, warnings, problems} = await tasksIn(file, {asksAboutOrder: true});
      expect([...problems, ...warnings]).toEqual([]);
      expect(plain(byId(value.line), ...TODAY)).toEqual(plain(byId(line), ...TODAY));
      expect(standing(currentBalance(value.line))).toEqual(standing(stations));
      const before = await tasksIn(file, {columns: {"previous station": "station"}});
      expect(byId(before.value.line).tasks.map(({station}) => station)).toEqual(
        byId(line).tasks.map(({station}) => station)
      );
    }
    expect((await tasksIn(exports[0])).value).toMatchObject({
      cycleTime: 2.125,
      line: {tasks: line.tasks.map(({id}) => ({id}))}
    });
    expect(plain(readTasks(tableSource(lineTable(line))).value.line)).toEqual(plain(line));
  }
);

test("stations whose names alone would be read in another order are numbered", async () => {
  const line = {tasks: ["A", "B"].map((id) => ({id, time: 1, predecessors: []}))};
  const balance = measureBalance(line, [
    {name: "Paint", tasks: ["B"]},
    {name: "Dry", tasks: ["A"]}
  ]);
  expect(currentBalance((await tasksIn(balanceCsv(line, balance))).value.line).map(({name}) => name)).toEqual([
    "1. Paint",
    "2. Dry"
  ]);
});

test("a bulletin has minutes, and targets at the stated efficiency", () => {
  const line = {unit: "s", tasks: [30, 90].map((time, id) => ({id: `${id}`, time, predecessors: []}))};
  const balance = measureBalance(line, [{tasks: ["0"]}, {tasks: ["1"], operators: 2}]);
  // 60 ÷ 0.5 and 60 ÷ (1.5 ÷ 2) are 120 and 80 an hour, of which 75 % are 90 and 60.
  expect(bulletinRows(line, balance, {efficiency: 0.75}).slice(1)).toEqual([
    ["0", "", 0.5, 1, 1, 90, 60],
    ["1", "", 1.5, 2, 2, 60, 60]
  ]);
});

test("no cell of an exported CSV starts like a formula", () => {
  const line = {tasks: NAMES.map((name, id) => ({id: `=${id}`, name, time: 1, predecessors: id > 0 ? ["=0"] : []}))};
  const csv = balanceCsv(line, measureBalance(line, [{tasks: line.tasks.map(({id}) => id)}]));
  expect(csv).not.toMatch(/(^|,)"?[=+\-@]/m);
});

function randomStudy(seed) {
  const {pick, oneOf, sometimes} = dice(seed);
  const cycles = oneOf([1, 2, 4, 7]);
  const elements = range(pick(1, 5)).map((index) => {
    const readings = range(cycles).map(() => pick(4000, 7000) / oneOf([1000, 100]));
    const hasGap = cycles > 2 && pick(0, 2) === 0;
    const timed = {
      readings: hasGap ? readings.with(1, null) : readings,
      ...(hasGap && sometimes({struck: [{cycle: 1, reading: 9.125, reason: oneOf(["", ...NAMES])}]})),
      ...sometimes({ratings: readings.map(() => pick(16, 24) / 20)}),
      ...(cycles > 2 && sometimes({subgroupSize: 2}))
    };
    return {
      id: seed % 4 === 0 ? String(index + 1) : `E${index}`,
      ...sometimes({name: oneOf(NAMES)}),
      ...(pick(0, 4) === 0 ? {readings: readings.slice(0, 1), isMean: true} : timed),
      ...sometimes({rating: pick(16, 24) / 20}),
      ...sometimes({grades: {skill: 0.06, conditions: -0.03}}),
      ...sometimes({allowance: pick(0, 30) / 200}),
      ...sometimes({frequency: oneOf([4, 0.125])}),
      ...sometimes({machinePaced: true})
    };
  });
  const options = {
    ...sometimes({rating: 1.1, allowance: 0.015}),
    ...sometimes({confidence: 0.9, contingency: 0.02}),
    ...sometimes({sigma: 3, dropOutliers: true, allowanceBasis: "day"})
  };
  return {
    study: {elements, unit: oneOf(["s", "min"])},
    options,
    about: {title: oneOf(NAMES), ...sometimes({observer: "Shift A", date: "2024-04-06"})}
  };
}

test.each(SEEDS)("a study is read back whole, and the balancer reads its times a unit (seed %i)", async (seed) => {
  const {study, options, about} = randomStudy(seed);
  const result = analyseStudy(study, options);
  for (const file of [studyCsv(study, result, about), await studyWorkbook(study, result, about)]) {
    const value = accepted(readStudy(await openSource(file)));
    expect([plain(value.study), value.about]).toEqual([plain(study), about]);
    expect(analyseStudy(value.study, value.options)).toEqual(result);
    const tasks = await tasksIn(file, {asksAboutOrder: true});
    expect([plain(accepted(tasks).line), tasks.warnings]).toEqual([plain(lineFromStudy(result)), []]);
  }
  expect(plain(accepted(readStudy(tableSource(studyTable(study)))).study)).toEqual(plain(study));
});

test.each(["frequency", "subgroup size"])("a study's %s is not taken for precedence", async (heading) => {
  const reading = await tasksIn(`element,${heading},time\n1,,5\n2,4,6\n3,,7\n4,,8\n`, {asksAboutOrder: true});
  expect(outline(reading)).toBe("1 5 | 2 6 | 3 7 | 4 8");
  expect(reading.warnings.join(" ")).not.toContain("predecessors");
});

test.each(SEEDS)("a tally is read back whole (seed %i)", async (seed) => {
  const {pick, sometimes} = dice(seed);
  const days = range(pick(1, 6));
  const activities = ["Sewing", "=Cutting", "Waiting", "Line 2"].slice(0, pick(2, 4)).map((id, at) => ({
    id,
    isIdle: at === 1,
    ...(at !== 1 && sometimes({rating: pick(16, 24) / 20})),
    counts: days.map(() => pick(1, 40))
  }));
  const rows = tallyRows({activities});
  for (const file of [writeCsv(rows), await writeWorkbook({Tally: rows})]) {
    const {tally} = accepted(readTally(await openSource(file)));
    expect(plain(tally.activities.map((each) => ({isIdle: false, ...each})))).toEqual(activities);
  }
});

test.each(SEEDS)("a simulation's workbook reads back as its line, not as its stations (seed %i)", async (seed) => {
  const {pick} = dice(seed);
  const tasks = range(pick(2, 9)).map((at) => ({
    id: `T${at}`,
    time: pick(8, 400) / 8,
    sd: pick(1, 20) / 8,
    station: `${1 + (at >> 1)}`,
    predecessors: at > 0 ? [`T${pick(0, at - 1)}`] : []
  }));
  const Stations = [
    ["station", "tasks", "operators", "mean time (s)", "working"],
    ["1", "T0, T1", 1, 20, 0.9]
  ];
  const file = await writeWorkbook({Tasks: lineRows({tasks, unit: "s"}), Stations});
  expect(plain(accepted(await tasksIn(file)).line)).toEqual(plain({tasks, unit: "s"}));
});

test.each(SEEDS)("a floor is read back whole, with coordinates or with distances (seed %i)", async (seed) => {
  const {pick, sometimes} = dice(seed);
  const names = ["Store", "=Cut", "Line 2", "Pack", "7"].slice(0, pick(2, 5));
  const places = [...names, undefined].map((department, at) => ({
    id: seed % 3 ? `P${at}` : String(at + 1),
    x: pick(-9, 9) / 8,
    y: at,
    department,
    ...(department && sometimes({pinned: true}))
  }));
  const distances =
    seed % 2
      ? undefined
      : {
          places: places.map(({id}) => id),
          values: places.map((a) => places.map((b) => Math.abs(a.x - b.x) + Math.abs(a.y - b.y)))
        };
  const floor = {
    places,
    distances,
    flows: names.slice(1).map((to, at) => ({from: names[at], to, weight: pick(1, 9999) / 8}))
  };
  const sheets = floorSheets(floor);
  const book = await writeWorkbook(sheets);
  for (const files of [
    [book, book],
    [writeCsv(sheets.Flows), writeCsv(sheets.Places)]
  ]) {
    const drawn = distances ? ["x", "y"] : [];
    expect(plain((await parseFloor(...files)).floor, ...drawn)).toEqual(plain(floor, ...drawn));
  }
});

test.each(SEEDS)("a plant is read back whole from its workbook (seed %i)", async (seed) => {
  const {pick, sometimes} = dice(seed);
  const stages = ["Dye bath", "Spin", "Weave"].slice(0, pick(1, 3)).map((id) => ({
    id,
    pieceLength: 900,
    machines: range(pick(1, 3)).map((at) => ({
      id: `M${at}`,
      ...(pick(0, 1) ? {runTime: pick(1, 9999) / 8} : {speed: pick(1, 99)}),
      ...sometimes({availability: 0.875, yield: 0.99})
    })),
    ...sometimes({pieces: 4, rating: 1.05, allowance: 0.015}),
    ...sometimes({performance: 0.9}),
    ...sometimes({elements: [{id: "Doff", time: 1.125, frequency: 0.25}]})
  }));
  const source = await openSource(await writeWorkbook(plantSheets({stages}, "min")));
  const [machines, details, elements] = [readMachines, readStages, readManualElements].map((read) =>
    accepted(read(source, {unit: "min"}))
  );
  expect(plain(assemblePlant({machines, stages: details, elements}).plant, "stage")).toEqual(plain({stages}));
});
