// The expected values are small enough to check by eye.
import {describe, expect, test} from "vitest";
import {attempt} from "../../lib/common/errors.js";
import {currentBalance} from "../../lib/line/current-balance.js";
import {moveInWords, movesFromToday, withTodaysNames} from "../../lib/rebalance/moves.js";
import {rebalance} from "../../lib/rebalance/rebalance.js";
import {lineOf} from "../support/lines.js";

const at = (line, stations) => ({...line, tasks: line.tasks.map((task, row) => ({...task, station: stations[row]}))});
const chain = at(lineOf("A 5 | B 5 A | C 4 B | D 2 C | E 6 D"), ["1", "1", "1", "2", "3"]);
const problemOf = (...call) => attempt(() => rebalance(...call)).problems[0];
const names = ({stations}) => stations.map(({name}) => name);

describe("rebalance", () => {
  test("lists its moves with the proof, and moves nothing when today's line will do", () => {
    expect(rebalance(chain, {cycleTime: 10})).toMatchObject({
      moves: [{task: "C", from: "1", to: "2"}],
      proof: expect.stringContaining("must give up at least 1 task"),
      today: {cycleTime: 14}
    });
    expect(rebalance(chain, {cycleTime: 14})).toMatchObject({moves: [], status: "optimal", stopped: "finished"});
  });

  test("names new stations so that the plan reads back in order, and leaves closed ones out", () => {
    const line = at(chain, ["3", "3", "3a", "4", "10"]);
    const plan = rebalance(line, {cycleTime: 6}, {addAfter: ["3", "10", "3"], close: ["4"]});
    expect(names(plan)).toEqual(["3", "3 (new)", "3 (new2)", "3a", "10", "10a"]);
    const everyStation = at(lineOf("A 1 | B 1 | C 1 | D 1 | E 1 | F 1"), names(plan).toReversed());
    expect(names({stations: currentBalance(everyStation)})).toEqual(names(plan));
    expect(plan.warnings[0]).toContain("without work");
  });

  test("names the rule that today's line breaks, and mends it", () => {
    const {brokenRules, frontier} = rebalance(at(chain, ["1", "3", "2", "2", "3"]));
    expect(brokenRules).toMatchObject([{rule: "precedence", tasks: ["C", "B"]}]);
    expect(frontier[0].plan.moves).toEqual([{task: "B", from: "3", to: "1"}]);
  });

  test("says what the stations can reach, and where a new one helps most", () => {
    expect(problemOf(chain, {cycleTime: 6})).toEqual({
      code: "out-of-reach",
      reach: {cycleTime: 9, status: "optimal"},
      newStation: {after: "1", cycleTime: 6, moves: 2},
      message:
        "No plan on these 3 stations reaches a cycle of 6. The shortest cycle possible is 9. " +
        "A new station helps most after Station 1 (--add-after): 2 moves would then do."
    });
  });

  test.each([
    [lineOf("A 1"), {}, 'Add a "station" column'],
    [at(chain, ["1", "1", "", "2", "3"]), {}, "C has no station today"],
    [chain, {close: ["9"]}, 'no station "9" to close. Today\'s stations are 1, 2 and 3'],
    [chain, {addAfter: ["x"]}, 'no station "x" to add one after'],
    [chain, {keep: ["Z"]}, 'no task with the id "Z"'],
    [chain, {keep: ["D"], close: ["2"]}, "cannot be kept at station 2"],
    [chain, {close: ["1", "2", "3"]}, "Every station is closed"],
    [chain, {shape: "u"}, "A U-line cannot be rebalanced"]
  ])("refuses bad input %#", (line, options, words) => {
    expect(problemOf(line, {cycleTime: 10}, options).message).toContain(words);
  });

  test("short of memory it still finds a plan, but claims no more than counting shows", () => {
    // Only station 6 has room, and A or B must go there: one move, though the narrow model cannot see so far.
    const line = at(lineOf("A 6 | B 6 | C 9 | D 9 | E 9 | F 9 | G 1"), ["1", "1", "2", "3", "4", "5", "6"]);
    const {moves, lowerBound} = rebalance(line, {cycleTime: 9}, {memoryLimit: 0.001, timeLimit: Infinity});
    expect([moves.length, lowerBound]).toEqual([1, 1]);
  });
});

describe("movesFromToday", () => {
  const balanceOf = (text) => text.split(" ").map((ids) => ({tasks: [...ids]}));

  test.each([
    ["AB CD E", ["1", "2", "3"], 1],
    ["ABCD E", ["1", "3"], 1],
    ["AB C D E", ["1", "1a", "2", "3"], 1]
  ])("matches the stations of %s with today's", (text, expected, moves) => {
    expect(names({stations: withTodaysNames(chain, balanceOf(text))})).toEqual(expected);
    expect(movesFromToday(chain, balanceOf(text))).toHaveLength(moves);
  });

  test("is undefined without a line of today", () => {
    expect(movesFromToday(lineOf("A 1"), balanceOf("A"))).toBeUndefined();
  });

  test("puts a move in words", () => {
    const line = lineOf("A 1", {A: {name: "Fit switch"}});
    expect(moveInWords(line, {task: "A", from: "2", to: "Station 1"})).toBe(
      "Move Fit switch from Station 2 to Station 1"
    );
  });
});
