import {expect, test} from "vitest";
import {attempt} from "../../../lib/common/errors.js";
import {seededRandom} from "../../../lib/common/random.js";
import {Budget} from "../../../lib/exact/budget.js";
import {stationsByRule} from "../../../lib/exact/general/first-balance.js";
import {capacityOf, prepareLine} from "../../../lib/exact/general/instance/prepared-line.js";
import {IterativeBeam} from "../../../lib/exact/general/search/iterative-beam.js";
import {SmoothSearch} from "../../../lib/exact/general/smoothing/smoothest.js";
import {smoothnessOf} from "../../../lib/exact/general/smoothing/spread.js";
import {solveRestricted} from "../../../lib/exact/general/solve.js";
import {seeds, tries} from "../../support/seeds.js";
import {eachBalance, fewestByBruteForce, restrictedLine} from "./brute-force.js";

const tenths = (time) => Math.round(time * 10);
const CLASHES = ["restrictions-clash", "together-too-long", "bad-place"];
const unlimited = {timeLimit: Infinity};

test("the fewest stations are those of brute force, and a line is refused exactly when it has no balance", () => {
  let refused = 0;
  for (const seed of seeds(700)) {
    const {line, cycleTime} = restrictedLine(seed, 10);
    const {value, problems} = attempt(() => solveRestricted(line, {cycleTime}, unlimited));
    expect(value?.stations.length ?? Infinity, `seed ${seed}`).toBe(fewestByBruteForce(line, tenths(cycleTime)));
    if (value) expect(value.status, `seed ${seed}`).toBe("optimal");
    else expect(CLASHES).toContain(problems[0].code);
    if (problems) refused++;
  }
  expect(refused).toBeGreaterThan(tries(17));
});

// Bounds and the first rule settle most small lines, so the pruning rules are also tested without their help.
test("a beam from either end reaches brute force's count alone, and never claims a higher bound", () => {
  for (const seed of seeds(800)) {
    const {line, cycleTime} = restrictedLine(seed + 1e6, 11);
    const {value: prepared} = attempt(() => prepareLine(line, {cycleTime}));
    if (!prepared) continue;
    const fewest = fewestByBruteForce(line, tenths(cycleTime));
    const most = Math.min(fewest + (seed % 3), line.tasks.length);
    for (const isBackward of [false, true]) {
      const context = {budget: new Budget(unlimited), random: seededRandom(seed)};
      const beam = new IterativeBeam(prepared.instance, capacityOf(prepared, cycleTime), isBackward, context);
      let pass = beam.pass(most);
      while (pass.lower < (pass.found?.length ?? most + 1)) {
        expect(pass.lower, `seed ${seed}`).toBeLessThanOrEqual(fewest);
        pass = beam.pass(most);
      }
      expect(pass.found?.length ?? Infinity, `seed ${seed}`).toBe(fewest);
    }
  }
});

test("the shortest cycle fits the stations, and brute force finds that a tenth less does not", () => {
  for (const seed of seeds(350)) {
    const {line} = restrictedLine(seed + 2e6, 9);
    const stations = 1 + (seed % 5);
    const {value} = attempt(() => solveRestricted(line, {stations}, unlimited));
    const tooShort = value ? tenths(value.cycleTime) - 1 : Infinity;
    expect(fewestByBruteForce(line, tooShort), `seed ${seed}`).toBeGreaterThan(stations);
    if (value) expect(value.status, `seed ${seed}`).toBe("optimal");
  }
});

test("with smooth, the index is the least of all balances with as many stations, on either basis", () => {
  for (const seed of seeds(300)) {
    const {line, cycleTime} = restrictedLine(seed + 3e6, 7);
    const smoothnessBasis = seed % 3 === 0 ? "cycle" : "busiest";
    const target = seed % 5 === 0 ? {stations: 3} : {cycleTime};
    const {value} = attempt(() => solveRestricted(line, target, {...unlimited, smooth: true, smoothnessBasis}));
    if (!value) continue;
    const least = leastIndex(line, value.cycleTime, value.stations.length, smoothnessBasis);
    expect(value.smoothnessIndex, `seed ${seed}`).toBeCloseTo(least, 9);
    expect(value.smoothness.status).toBe("optimal");
  }
});

test("the search for the smoothest balance gets there from an uneven start, with true bounds on the way", () => {
  for (const seed of seeds(300)) {
    const {line, cycleTime} = restrictedLine(seed + 4e6, 7);
    const {value: prepared} = attempt(() => prepareLine(line, {cycleTime}));
    const start = prepared && stationsByRule(prepared, {cycleTime});
    if (!start || start.length > fewestByBruteForce(line, tenths(cycleTime))) continue;
    const task = {
      instance: prepared.instance,
      capacity: capacityOf(prepared, cycleTime),
      rows: prepared.indexed.ticks.length,
      basis: undefined
    };
    const search = new SmoothSearch(task, start, {budget: new Budget(unlimited), random: seededRandom(seed)});
    const least = leastIndex(line, cycleTime, start.length, "busiest") * prepared.indexed.scale;
    for (; !search.isProven; search.step()) expect(search.lower, `seed ${seed}`).toBeLessThan(least + 1e-9);
    expect(smoothnessOf(task, search.best), `seed ${seed}`).toBeCloseTo(least, 9);
  }
});

function leastIndex(line, cycleTime, stations, basis) {
  let least = Infinity;
  eachBalance(line, tenths(cycleTime), (loads) => {
    if (loads.length !== stations) return;
    const indices = loads[0].map((_, model) => {
      const own = loads.map((station) => station[model]);
      const top = basis === "cycle" ? tenths(cycleTime) : Math.max(...own);
      return Math.hypot(...own.map((load) => top - load)) / 10;
    });
    least = Math.min(least, indices.reduce((a, b) => a + b) / indices.length);
  });
  return least;
}
