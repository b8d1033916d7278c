import {readFileSync} from "node:fs";
import {expect, test} from "vitest";
import {range} from "../../lib/common/numbers.js";
import {tableSource} from "../../lib/io/reading.js";
import {readTasks} from "../../lib/io/tasks/read-tasks.js";
import {bufferCurve, cycleCurve} from "../../lib/simulation/curves.js";
import {flowLine} from "../../lib/simulation/flow-line.js";
import {narrate} from "../../src/components/charts/running-line/narration.js";
import {Replay} from "../../src/components/charts/running-line/replay.js";
import {Track} from "../../src/components/charts/running-line/track.js";
import {modelOrder} from "../../src/components/tools/simulate/model-order.js";
import {questionOf, stationsOf} from "../../src/components/tools/simulate/question.js";
import {SETTINGS} from "../../src/components/tools/simulate/settings.js";
import {SIMULATION_FORMAT} from "../../src/components/tools/simulate/state.js";
import {HANDED_BALANCE_FORMAT, stateOfBalance} from "../../src/components/ui/links/handed-balance.js";
import {readProject, writeProject} from "../../src/components/ui/links/project-format.js";
import {balanceOf, lineOf} from "../support/lines.js";
import {stationsLine} from "../support/running-lines.js";

const USUAL = Object.fromEntries(Object.entries(SETTINGS).map(([name, {initial}]) => [name, initial]));
const flowOf = (times, options, more) => {
  const {line, stations} = stationsLine(times, more);
  return flowLine(line, stations, options);
};
const stepsOf = (flow, steps) => {
  const [replay, stations] = [new Replay(flow), range(flow.stations.length)];
  return range(steps).map(() => {
    replay.advanceTo(replay.nextEvent(stations));
    const states = stations.map((station) => replay.benchesAt(station)[0].state).join(" ");
    return [Math.round(replay.now), states, narrate(replay, stations).replaceAll("\u00a0", " ")];
  });
};

// The expected events of the next two tests are worked out by hand.
test("stepping goes from event to event, and says what each caused", () => {
  expect(stepsOf(flowOf([3, 7, 2], {buffers: [1, 0]}), 5)).toEqual([
    [
      3,
      "working working starved",
      "Station 1 finished unit 1 in 3, against a mean of 3. Station 2 is no longer starved."
    ],
    [6, "working working starved", expect.stringContaining("Unit 2 waits in the buffer.")],
    [9, "blocked working starved", expect.stringContaining("The buffer is full, so station 1 is blocked.")],
    [10, "working working working", expect.stringContaining("That frees station 1, which was blocked for 1.")],
    [12, "working working starved", expect.stringContaining("No unit is waiting, so station 3 is starved.")]
  ]);
});

test("a paced line moves a late unit on, and does not count it", () => {
  const flow = flowOf([4, 12], {pace: "paced", cycleTime: 10});
  expect(stepsOf(flow, 4).at(-1)).toEqual([
    20,
    "working working",
    expect.stringContaining("Unit 1 needed 2 more at station 2")
  ]);
  const replay = new Replay(flow);
  replay.advanceTo(500);
  expect(replay.tally()).toEqual({made: 0, unfinished: 49, onPaper: 49});
});

test("no unit is lost or doubled in a replay, and one with fixed times keeps to the paper", () => {
  const crews = {operators: [1, 3, 2]};
  const [varying, steady] = [0.8, 0].map((cv) => new Replay(flowOf([0.1, 0.3, 0.15], {cv, buffers: [2, 1]}, crews)));
  for (const time of range(300).map((step) => step * 0.07)) {
    for (const replay of [varying, steady]) replay.advanceTo(time);
    const onLine = range(3).flatMap((at) => [
      ...varying.benchesAt(at).flatMap(({journey}) => journey ?? []),
      ...varying.waitingAfter(at)
    ]);
    expect(varying.tally().made + new Set(onLine).size).toBe(varying.recent.at(-1).unit);
    expect(varying.waitingAfter(0).length).toBeLessThanOrEqual(2);
    expect(steady.tally().made).toBe(steady.tally().onPaper);
  }
  expect(varying.recent.length).toBeLessThan(30);
});

test("every station and waiting place lies within the picture, and none overlap", () => {
  for (const [size, buffers, width] of [
    [1, 0, 300],
    [5, 0, 328],
    [5, 3, 328],
    [8, 1, 880],
    [12, 50, 1130],
    [2, 9, 1800]
  ]) {
    const track = new Track(flowOf(Array(size).fill(1), {buffers}), range(size), width);
    const spans = range(size).flatMap((station) => {
      const card = track.card(station);
      const lowest = track.slots(station).filter(({down}, _, all) => down === all[0].down);
      return [[card.along, card.width], ...lowest.reverse().map(({along, size: side}) => [along - side / 2, side])];
    });
    for (const [index, [along, length]] of spans.entries()) {
      expect(track.place({along, down: 0})[0] + length).toBeLessThanOrEqual(track.rowWidth);
      expect(along + length).toBeLessThanOrEqual(spans[index + 1]?.[0] ?? Infinity);
    }
  }
});

test("the curves follow the exact output of two exponential stations, and of one paced normal one", () => {
  for (const {at, mean} of bufferCurve(flowOf([1, 1], {cv: 1})))
    expect(Math.abs(mean - (at + 2) / (at + 3))).toBeLessThan(0.012);
  const points = cycleCurve(flowOf([50], {cv: 0.1, pace: "paced", distribution: "normal"}));
  const best = points.reduce((one, other) => (other.mean > one.mean ? other : one));
  // Φ((c − 50) ÷ 5) ÷ c peaks at 0.01634, where c is 58.9 (SciPy).
  expect(best.mean).toBeCloseTo(0.01634, 4);
  expect(Math.abs(best.at - 58.9)).toBeLessThan(1);
});

test("a version 1 project opens whole, with every setting still known", () => {
  const text = readFileSync(new URL("../fixtures/projects/simulate-v1.json", import.meta.url), "utf8");
  const {state} = JSON.parse(text);
  expect(readProject(SIMULATION_FORMAT, text)).toEqual(state);
  expect(Object.keys(SETTINGS)).toEqual(expect.arrayContaining(Object.keys(state.settings)));
});

function arrived(handed) {
  const state = readProject(
    SIMULATION_FORMAT,
    writeProject(HANDED_BALANCE_FORMAT, stateOfBalance({title: "T", ...handed}))
  );
  return {state, line: readTasks(tableSource(state.tasks)).value.line};
}

test("a handed balance arrives in its order, with operators, deviations and today's line", () => {
  const today = {A: {station: "1", sd: 0.5}, B: {station: "1"}, C: {station: "2"}};
  const stations = [
    {name: "Pack", tasks: ["C"], operators: 2},
    {name: "Cut", tasks: ["A", "B"]}
  ];
  const {state, line} = arrived({line: lineOf("A 5 | B 4 A | C 3", today), stations, cycleTime: 9, cv: 0.15});
  expect(stationsOf(line)).toMatchObject([
    {tasks: ["C"], operators: 2},
    {tasks: ["A", "B"], operators: 1}
  ]);
  expect(state.against.stations.map(({tasks}) => tasks)).toEqual([["A", "B"], ["C"]]);
  const {flow, rival} = questionOf(line, {...USUAL, ...state.settings, spread: 200}, undefined, state.against.stations);
  expect(flow.work[0].map(({sd}) => sd)).toEqual([1, 0.15 * 4, 0.15 * 3]);
  expect([flow.cycleTime, rival.value.stations.length]).toEqual([9, 2]);
});

test("a handed U is refused by name, and a handed mix is kept", () => {
  const u = arrived({
    line: lineOf("A 5 | B 4 A | C 3 B"),
    stations: [{tasks: ["A", "C"], back: ["C"]}, {tasks: ["B"]}]
  });
  expect(() => questionOf(u.line, USUAL)).toThrow(/U-line/);
  const mixed = {
    tasks: [{id: "A", time: [1, 2], predecessors: []}],
    models: ["Bed, low", "7"],
    mix: {"Bed, low": 0.75, 7: 0.25}
  };
  const {state, line} = arrived({line: mixed, stations: balanceOf("A")});
  expect(modelOrder({...USUAL, ...state.settings}, line.models).batches).toEqual([
    "Bed, low",
    "Bed, low",
    "Bed, low",
    "7"
  ]);
});

test("models arrive in the order that was chosen, and a mix that cannot be read is refused", () => {
  const orderOf = (settings) => modelOrder({...USUAL, mix: "B=2, A=2", ...settings}, ["A", "B"]);
  expect(orderOf({order: "goal-chasing"}).arrivals.join("")).toBe("BABA");
  expect(orderOf({order: "batches"}).arrivals.join("")).toBe("BBAA");
  // By hand, A A B B strays by ½, 1 and ½ for each of two models.
  expect(orderOf({order: "typed", sequence: "A A B B"}).result).toMatchObject({
    deviation: 3,
    lowerBound: 1,
    status: "feasible"
  });
  for (const mix of ["A=1,200, B=800", "A=1, A=2", "A=-1", "A", "C=1", "A=0"])
    expect(() => orderOf({mix}), mix).toThrow(/mix/);
});
