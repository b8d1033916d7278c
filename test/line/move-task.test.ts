import {expect, test} from "vitest";
import {attempt} from "../../lib/common/errors.js";
import {applyRule} from "../../lib/heuristics/apply-rule.js";
import {checkBalance} from "../../lib/line/check.js";
import {balanceFrom, moveTask, obstaclesTo, withPins} from "../../lib/line/move-task.js";
import {trialCycle} from "../../lib/line/trial-cycle.js";
import {balanceOf, lineOf, randomLine} from "../support/lines.js";

const LINE = lineOf("A 5 | B 4 A | C 3 B");

test("a move closes an emptied station, opens a new one, and keeps precedence within a station", () => {
  expect(balanceFrom(LINE, moveTask(balanceOf("A | B C"), "A", 1))).toEqual(balanceOf("A B C"));
  expect(balanceFrom(LINE, moveTask(balanceOf("A B | C"), "B", 0.5))).toEqual(balanceOf("A | B | C"));
});

test("an assignment follows a line that has lost and gained tasks", () => {
  expect(balanceFrom(LINE, [["Z"], ["A", "B"]])).toEqual(balanceOf("A B | C"));
});

// The expected rules come from making each move and judging the whole line.
test("obstaclesTo names exactly the rules that the move would break", () => {
  let moves = 0;
  for (let seed = 1; seed <= 120; seed++) {
    const {line, cycleTime} = randomLine(seed, {models: 1 + (seed % 2), restricted: true});
    const stations = attempt(() => applyRule(line, {cycleTime}, {method: "rpw"})).value?.stations;
    for (const {id} of stations ? line.tasks : [])
      obstaclesTo(line, stations, id, cycleTime).forEach((rules, station) => {
        const broken = checkBalance(line, balanceFrom(line, moveTask(stations, id, station)), cycleTime);
        expect(new Set(rules), `seed ${seed}, ${id} to ${station}`).toEqual(new Set(broken.map(({rule}) => rule)));
        moves++;
      });
  }
  expect(moves).toBeGreaterThan(1000);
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
