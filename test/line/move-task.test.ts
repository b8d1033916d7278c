import {expect, test} from "vitest";
import {attempt} from "../../lib/common/errors.js";
import {applyRule} from "../../lib/heuristics/apply-rule.js";
import {checkBalance} from "../../lib/line/check.js";
import {balanceFrom, moveTask, obstaclesTo, withPins} from "../../lib/line/move-task.js";
import {trialCycle} from "../../lib/line/trial-cycle.js";
import {balanceOf, lineOf, randomLine} from "../support/lines.js";
import {tries} from "../support/seeds.js";

const LINE = lineOf("A 5 | B 4 A | C 3 B");

test("a move closes an emptied station, opens a new one, and keeps precedence within a station", () => {
  expect(balanceFrom(LINE, moveTask(balanceOf("A | B C"), "A", {station: 1}))).toEqual(balanceOf("A B C"));
  expect(balanceFrom(LINE, moveTask(balanceOf("A B | C"), "B", {station: 0.5}))).toEqual(balanceOf("A | B | C"));
});

test("a balance follows a line that has lost and gained tasks", () => {
  expect(balanceFrom(LINE, balanceOf("Z | A B"))).toEqual(balanceOf("A B | C"));
});

// The expected rules come from making each move and judging the whole line.
test("obstaclesTo names exactly the rules that the move would break", () => {
  let moves = 0;
  for (let seed = 1; seed <= tries(120); seed++) {
    const {line, cycleTime} = randomLine(seed, {models: 1 + (seed % 2), restricted: true});
    const stations = attempt(() => applyRule(line, {cycleTime}, {method: "rpw"})).value?.stations;
    for (const {id} of stations ? line.tasks : [])
      obstaclesTo(line, stations, id, {cycleTime}).forEach((rules, station) => {
        const broken = checkBalance(line, balanceFrom(line, moveTask(stations, id, {station})), cycleTime);
        expect(new Set(rules), `seed ${seed}, ${id} to ${station}`).toEqual(new Set(broken.map(({rule}) => rule)));
        moves++;
      });
  }
  expect(moves).toBeGreaterThan(tries(1000));
});

// Each task starts at a station of its own, in table order, with enough operators. The whole line is judged again.
test.each([
  ["operators, machines and row order", {maxOperators: 2, maxMachines: 1, keepOrder: true}],
  ["operators as needed", {maxOperators: "needed"}],
  ["a U", {shape: "u"}]
])("obstaclesTo is exact with %s", (_, options) => {
  const seen = new Set();
  for (let seed = 1; seed <= tries(40); seed++) {
    const given = randomLine(seed, {most: 7}).line.tasks.toSorted((a, b) => a.id.localeCompare(b.id));
    const line = {
      ...options,
      tasks: given.map((task, index) => ({...task, machine: ["", "A", "B"][(index * seed) % 3]}))
    };
    const cycleTime = options.shape ? 2 : 1;
    const onU = (id, index) => (index < line.tasks.length / 2 ? [{tasks: [id]}] : []);
    const ids = line.tasks.map(({id}) => id);
    const start = options.shape
      ? [
          ...ids.flatMap(onU),
          ...ids
            .filter((_, index) => index >= ids.length / 2)
            .reverse()
            .map((id) => ({tasks: [id], back: [id]}))
        ]
      : ids.map((id) => ({tasks: [id], operators: 2}));
    const stations = balanceFrom(line, start, cycleTime);
    expect(checkBalance(line, stations, cycleTime)).toEqual([]);
    for (const id of ids)
      for (const isBack of options.shape ? [false, true] : [false])
        obstaclesTo(line, stations, id, {cycleTime, isBack}).forEach((rules, station) => {
          const moved = balanceFrom(line, moveTask(stations, id, {station, isBack}), cycleTime);
          const broken = checkBalance(line, moved, cycleTime).map(({rule}) => rule);
          expect(new Set(rules), `seed ${seed}, ${id} to ${station}`).toEqual(new Set(broken));
          for (const rule of rules) seen.add(rule);
        });
  }
  expect([...seen]).toEqual(expect.arrayContaining(["precedence", "cycle-time"]));
});

test("a move keeps the stations' names and operators", () => {
  const stations = [
    {name: "Cut", tasks: ["A", "B"], operators: 2},
    {name: "Pack", tasks: ["C"]}
  ];
  expect(balanceFrom(LINE, moveTask(stations, "B", {station: 1}))).toEqual([
    {name: "Cut", tasks: ["A"], operators: 2},
    {name: "Pack", tasks: ["B", "C"]}
  ]);
});

test("row order does not bind the markers that hold stations open", () => {
  const pinned = withPins({...lineOf("A 5 | B 4"), keepOrder: true}, balanceOf("A | B"), ["B"]);
  expect([pinned.keepOrder, ...pinned.tasks.map(({predecessors}) => predecessors)]).toEqual([false, [], ["A"], []]);
});

test("a pin ties a task to its place and holds the stations before it open", () => {
  expect(withPins(LINE, balanceOf("A | B C"), ["C"]).tasks.map(({earliest, latest}) => [earliest, latest])).toEqual([
    [undefined, undefined],
    [undefined, undefined],
    [2, 2],
    [1, 1]
  ]);
});

test("a trial cycle is round and fits the longest task", () => {
  expect([trialCycle(LINE), trialCycle(lineOf("A 0.1 | B 123.4"))]).toEqual([7, 130]);
});
