import {describe, expect, test} from "vitest";
import {attempt} from "../../../lib/common/errors.js";
import {Budget} from "../../../lib/exact/budget.js";
import {prepareLine} from "../../../lib/exact/general/instance/prepared-line.js";
import {buildModel} from "../../../lib/exact/integer-model/build.js";
import {constraintsOfPlace, constraintsOfTask, describeConstraint} from "../../../lib/exact/integer-model/describe.js";
import {loadHighs, runHighs} from "../../../lib/exact/integer-model/highs.js";
import {toLp} from "../../../lib/exact/integer-model/lp.js";
import {partModel} from "../../../lib/exact/integer-model/part-model.js";
import {solveModel} from "../../../lib/exact/integer-model/solve.js";
import {stationWindows} from "../../../lib/exact/integer-model/windows.js";
import {lineOf} from "../../support/lines.js";
import {seeds} from "../../support/seeds.js";
import {fewestByBruteForce, restrictedLine} from "../general/brute-force.js";
import {expectHonest, withClockJumps} from "../general/early-stops.js";

const highs = await loadHighs();
const optimumOf = (model) => {
  const {Status, ObjectiveValue} = highs.solve(toLp(model));
  return Status === "Optimal" ? Math.round(ObjectiveValue) : Infinity;
};
const twoModels = (text, extras) => ({...lineOf(text, extras), models: ["large", "small"]});

describe("stationWindows", () => {
  test("gives the thesis's worked example: 8.40 before 94.36 on 18 stations lies from 1 to 8", () => {
    const followers = Array.from({length: 10}, (_, index) => `F${index} 9.436 first`).join("|");
    const [window] = stationWindows(lineOf(`first 8.40 | ${followers}`), 10, 18);
    expect(window).toMatchObject({earliest: 1, latest: 8, models: [{workUpTo: 8.4, workFrom: 102.76}]});
  });

  test("takes the narrowest of the models' windows and the task's own", () => {
    const line = twoModels("A 0 | B 0 A | C 0", {A: {time: [6, 1]}, B: {time: [6, 1]}, C: {time: [1, 1], earliest: 3}});
    expect(stationWindows(line, 10, 4).map(({earliest, latest}) => `${earliest}-${latest}`)).toEqual([
      "1-3",
      "2-4",
      "3-4"
    ]);
  });
});

describe("buildModel", () => {
  const line = twoModels("1 0 | 2 0 1", {1: {time: [8.4, 8.4]}, 2: {time: [1.5, 0]}});
  const rows = (constraints) => constraints.map((row) => describeConstraint(row, (place) => `A${place}`));

  test("states the rows of a task and of a place as equations 2.13 to 2.17 of the thesis do", () => {
    const model = buildModel(line, [10, 9], {places: 2});
    expect(rows(constraintsOfTask(model, "2"))).toEqual([
      "V[2,A1] + V[2,A2] = 1",
      "V[1,A1] + 2 V[1,A2] − V[2,A1] − 2 V[2,A2] ≤ 0"
    ]);
    expect(rows(constraintsOfPlace(model, 2))).toEqual([
      "8.4 V[1,A2] + 1.5 V[2,A2] ≤ 10",
      "V[1,A2] + V[2,A2] − 2 X[A2,1] ≤ 0",
      "8.4 V[1,A2] ≤ 9",
      "V[1,A2] − X[A2,2] ≤ 0",
      "X[A2,1] + X[A2,2] − 2 A[A2] = 0"
    ]);
  });

  test("has brute force's optimum when its LP file is solved as it stands", () => {
    for (const seed of seeds(96)) {
      const {line, cycleTime} = restrictedLine(seed, 7);
      const {value: model} = attempt(() => buildModel(line, cycleTime));
      expect(model ? optimumOf(model) : Infinity, `seed ${seed}`).toBe(
        fewestByBruteForce(line, Math.round(cycleTime * 10))
      );
    }
  });

  test("lets a station serve one model only", () => {
    expect(optimumOf(buildModel(twoModels("A 0 | B 0", {A: {time: [9, 0]}, B: {time: [9, 1]}}), 10))).toBe(2);
  });

  test("counts a station that holds only a task of no time", () => {
    expect(optimumOf(buildModel(lineOf("A 5 | B 0", {B: {apart: ["A"]}}), 10))).toBe(2);
  });

  test("refuses too few places, the wrong number of cycle times, and a task over its own model's cycle", () => {
    expect(() => buildModel(line, 9, {places: 1})).toThrow(/Task 1 cannot come before place 1 or after place 0/);
    expect(() => buildModel(line, [10])).toThrow(/1 cycle time for 2 models/);
    expect(() => buildModel(line, [10, 8])).toThrow(/Task 1 takes 8.4 on small/);
  });
});

test("toLp keeps ids, models and zones out of the syntax", () => {
  const ids = ["End", "x >= 1\nMinimize\r\n*\\ e1", "任务 \u2028:"];
  const tasks = ids.map((id) => ({id, time: [6, 1], predecessors: [], zone: id}));
  const model = buildModel({tasks, models: ids.slice(1)}, 20);
  expect(toLp(model, (place) => `\nEnd ${place}`)).toMatch(/^(\\ [ -~]*\n)+Minimize\n[\w\s:+=<.-]+$/);
  expect(optimumOf(model)).toBe(3);
});

describe("solveModel", () => {
  test("proves brute force's optimum, with and without a warm start, or names a clash", async () => {
    for (const seed of seeds(96)) {
      const {line, cycleTime} = restrictedLine(seed + 1000, 8);
      const solving = solveModel(line, cycleTime, {warmStart: seed % 3 === 0, timeLimit: Infinity});
      const fewest = fewestByBruteForce(line, Math.round(cycleTime * 10));
      if (fewest === Infinity) await expect(solving, `seed ${seed}`).rejects.toMatchObject({name: "InputError"});
      else
        expect(await solving, `seed ${seed}`).toMatchObject({
          status: "optimal",
          lowerBound: fewest,
          stopped: "finished"
        });
    }
  });

  test("keeps brute force's optimum between its bound and its answer, whenever the clock jumps", async () => {
    for (let seed = 0; seed < 8; seed++) {
      const {line, cycleTime} = restrictedLine(seed + 2000, 9);
      const fewest = fewestByBruteForce(line, Math.round(cycleTime * 10));
      for (const outcome of await withClockJumps(() => solveModel(line, cycleTime, {warmStart: seed % 2 === 0}), 12))
        expectHonest(outcome, fewest, ({operators}) => operators, `seed ${seed}`);
    }
  });

  test("takes no more from HiGHS, when it is cut short, than HiGHS has proved", () => {
    // Four triples each add up to exactly 100. The work bounds the stations by 4 at once, long before they are found.
    const times = [26, 33, 41, 27, 35, 38, 29, 31, 40, 30, 34, 36];
    const line = lineOf(times.map((time, index) => `T${index} ${time}`).join("|"));
    const model = partModel(prepareLine(line, {cycleTime: 100}).instance, [100], 6, Infinity);
    const bounds = [];
    for (let checks = 0; checks < 8; checks++) {
      let left = checks;
      const budget = new Budget({timeLimit: Infinity, shouldStop: () => left-- <= 0});
      const {lower, isFinished} = runHighs(highs, model, {budget, seconds: Infinity, onSolution: () => {}});
      if (!isFinished) bounds.push(lower);
    }
    expect(Math.max(...bounds)).toBe(4);
  });

  test("counts the time that it takes to set a model up", () => {
    const model = partModel(prepareLine(lineOf("A 6 | B 6 | C 4 | D 4"), {cycleTime: 10}).instance, [10], 4, Infinity);
    const finishes = (...secondsLeft) => {
      const budget = Object.defineProperty(new Budget(), "secondsLeft", {get: () => secondsLeft.shift()});
      return runHighs(highs, model, {budget, seconds: 60, onSolution: () => {}}).isFinished;
    };
    expect([finishes(60, 60), finishes(60, 0)]).toEqual([true, false]);
  });

  test("never returns a station that only fits with digits dropped", async () => {
    const line = lineOf("A 5.00000000001 | B 5.00000000003 | C 3.3");
    const result = await solveModel(
      {tasks: line.tasks.map((task) => ({...task, apart: task.id === "C" ? ["A", "B"] : []}))},
      10
    );
    expect(result.stations).toHaveLength(3);
  });

  test("follows the table's order when asked, and refuses by name what the model does not cover", async () => {
    const line = lineOf("A 6 | B 6 | C 4 | D 4");
    expect((await solveModel(line, 10)).stations).toHaveLength(2);
    expect(optimumOf(buildModel({...line, keepOrder: true}, 10))).toBe(3);
    const plant = {...line, models: ["X"], mix: {X: 1}, maxOperators: 2, maxMachines: 1};
    await expect(solveModel(plant, 10)).rejects.toThrow(
      /several operators a station, a limit on machines and a demand mix/
    );
    expect(() => buildModel({...line, shape: "u"}, 10)).toThrow(/does not cover a U-line/);
  });

  test("holds each model to its own cycle time, and measures it by that", async () => {
    const line = twoModels("A 0 | B 0 | C 0", {A: {time: [8, 2]}, B: {time: [4, 3]}, C: {time: [4, 3]}});
    expect((await solveModel(line, [16, 8])).stations).toHaveLength(1);
    const result = await solveModel(line, [16, 4]);
    expect(result.stations).toHaveLength(3);
    expect(result.models.map(({efficiency}) => efficiency)).toEqual([16 / 48, 8 / 12]);
    expect(result.efficiency).toBeCloseTo(0.5);
  });

  test("reports progress, and keeps the best balance when it is cancelled", async () => {
    const seen = [];
    const options = {onProgress: (result) => seen.push(result.stopped), shouldStop: () => seen.length > 0};
    const result = await solveModel(lineOf("A 6 | B 6 | C 6"), 10, options);
    expect(seen).toEqual(["running"]);
    expect(result).toMatchObject({status: "feasible", stopped: "cancelled", stations: {length: 3}});
  });
});
