// A staircase under a clock that jumps and under too little memory. Expected steps come from an unhurried run, which
// the tests of each solver compare with brute force.
import {afterEach, expect, test, vi} from "vitest";
import {attempt} from "../../lib/common/errors.js";
import {staircase} from "../../lib/exact/staircase.js";
import {generatedLine} from "../support/generated-lines.js";
import {lineOf} from "../support/lines.js";
import {tries} from "../support/seeds.js";

afterEach(() => vi.restoreAllMocks());

const plain = "A 4 | B 9 A | C 3 A | D 6 B C | E 5 C";
const LINES = {
  simple: lineOf(plain),
  restricted: lineOf(plain, {A: {zone: "X", latest: 1}, B: {zone: "Y"}, C: {latest: 2}, D: {apart: ["E"]}}),
  staffed: {...lineOf("A 4 | B 9 A | C 3 A"), maxOperators: 2},
  "U-shaped": {...lineOf(plain), shape: "u"}
};

test.each(Object.entries(LINES))(
  "whenever the clock jumps, the staircase of a %s line claims only what is true",
  (_, line) => {
    const whole = staircase(line, {timeLimit: Infinity});
    const shortest = (operators) => whole.steps.findLast((step) => step.operators <= operators)?.cycleTime ?? Infinity;
    const outline = ({steps}) => steps.map(({operators, cycleTime}) => [operators, cycleTime]);
    let [readings, jumpAt, jump] = [0, Infinity, 0];
    vi.spyOn(performance, "now").mockImplementation(() => (++readings >= jumpAt ? jump : 0));
    staircase(line);
    const all = readings;
    const statuses = new Set();

    for (jump of [90, 20_000])
      for (jumpAt = 1; jumpAt <= all; jumpAt += Math.ceil(all / tries(all))) {
        readings = 0;
        const {value, problems} = attempt(() => staircase(line));
        if (problems) expect([jump, problems[0].code]).toEqual([20_000, "no-balance-found"]);
        if (!value) continue;
        statuses.add(value.status);
        if (jump === 90 || value.status === "optimal") expect(outline(value)).toEqual(outline(whole));
        for (const {operators, cycleTime, lowerBound, status} of value.steps) {
          expect(lowerBound).toBeLessThanOrEqual(shortest(operators));
          if (status === "optimal") expect(outline(whole)).toContainEqual([operators, cycleTime]);
        }
      }
    expect([whole.status, ...[...statuses].sort()]).toEqual(["optimal", "feasible", "optimal"]);
  }
);

test("without the memory to find any balance, a staircase gives up instead of trying again", () => {
  const due = Object.fromEntries([..."ABCDEF"].map((id) => [id, {latest: 2, apart: id === "A" ? ["B"] : []}]));
  for (const line of [lineOf("A 5 | B 4 | C 3 | D 3 | E 3 | F 2", due), generatedLine(12, {models: 2, zones: 2})]) {
    let calls = 0;
    const shouldStop = () => ++calls > 50_000;
    const {value, problems} = attempt(() => staircase(line, {timeLimit: Infinity, memoryLimit: 1e-6, shouldStop}));
    expect(["finished", "memory-limit"]).toContain((value ?? problems[0]).stopped);
  }
});
