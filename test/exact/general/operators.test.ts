// Expected values come from the brute force in staffed-brute-force.ts, or are worked out beside the test.
import {expect, test} from "vitest";
import {attempt} from "../../../lib/common/errors.js";
import {solveRestricted} from "../../../lib/exact/general/solve.js";
import {lineOf, stationsOf} from "../../support/lines.js";
import {seeds, tries} from "../../support/seeds.js";
import {bestCrews, eachStaffedBalance, shortestCycleOf, staffedLine} from "./staffed-brute-force.js";

const unlimited = {timeLimit: Infinity};
const crewsOf = (stations) => stations.map(({operators, crew}) => operators ?? crew).sort((a, b) => b - a);

test("the fewest operators, in the smallest stations, are those of brute force, and so is every refusal", () => {
  let staffed = 0;
  for (const seed of seeds(400)) {
    const {line, cycleTime} = staffedLine(seed, 9);
    const {value, problems} = attempt(() => solveRestricted(line, {cycleTime}, unlimited));
    expect(value && crewsOf(value.stations), `seed ${seed}`).toEqual(bestCrews(line, cycleTime));
    if (value) expect(value.status, `seed ${seed}`).toBe("optimal");
    else expect(problems[0].code, `seed ${seed}`).not.toBe("no-balance-found");
    if (value?.operators > value?.stations.length) staffed++;
  }
  expect(staffed).toBeGreaterThan(tries(60));
});

test("the shortest cycle for some operators is that of brute force, with no operator to spare", () => {
  for (const seed of seeds(180)) {
    const {line: any} = staffedLine(seed + 1e6, 8);
    const line = {...any, maxOperators: any.maxOperators === "needed" ? 3 : any.maxOperators};
    const operators = 1 + (seed % 11);
    const {value} = attempt(() => solveRestricted(line, {operators}, unlimited));
    expect(value?.cycleTime ?? Infinity, `seed ${seed}`).toBeCloseTo(shortestCycleOf(line, operators), 9);
    if (!value) continue;
    expect(value.status, `seed ${seed}`).toBe("optimal");
    expect(crewsOf(value.stations), `seed ${seed}`).toEqual(bestCrews(line, value.cycleTime));
  }
});

test("with smooth, the index is the least of all balances with stations of the same sizes", () => {
  for (const seed of seeds(120)) {
    const {line, cycleTime} = staffedLine(seed + 2e6, 6);
    const smoothnessBasis = seed % 3 === 0 ? "cycle" : "busiest";
    const {value} = attempt(() => solveRestricted(line, {cycleTime}, {...unlimited, smooth: true, smoothnessBasis}));
    if (!value) continue;
    let least = Infinity;
    eachStaffedBalance(line, cycleTime, (stations) => {
      if (crewsOf(stations).join() !== crewsOf(value.stations).join()) return;
      const indices = stations[0].counted.map((_, row) => {
        const each = stations.flatMap(({counted, crew}) => Array(crew).fill(counted[row] / crew));
        return Math.hypot(...each.map((load) => (smoothnessBasis === "cycle" ? cycleTime : Math.max(...each)) - load));
      });
      least = Math.min(least, indices.reduce((a, b) => a + b) / indices.length);
    });
    expect(value.smoothnessIndex, `seed ${seed}`).toBeCloseTo(least, 7);
    expect(value.smoothness.status).toBe("optimal");
  }
});

test("the shortest cycle is a load divided by its operators, unrounded, and the proof says why", () => {
  const result = solveRestricted({...lineOf("A 10 | B 3 A"), maxOperators: 3, unit: "s"}, {operators: 4});
  expect(result.cycleTime).toBeCloseTo(10 / 3, 12);
  expect(result.proof).toMatch(/^The longest task.* takes 3.33+\ss a unit even with 3 operators on it\.$/);
});

test("a bulletin in table order is cut where its machines change, and the proof counts operators", () => {
  const machines = {A: {machine: "SNL"}, B: {machine: "OL"}, C: {machine: "manual"}, D: {machine: "SNL"}};
  const line = {...lineOf("A 4 | B 12 | C 7 | D 4", machines), keepOrder: true, maxOperators: 2, maxMachines: 1};
  const result = solveRestricted(line, {cycleTime: 10});
  expect(stationsOf(result)).toBe("A | B C | D");
  expect(result.proof).toMatch(/^No balance has fewer than 4 operators, as shown by comparing all the ways to cut/);
});

test("too few operators for the kinds of machine is a clash that names them", () => {
  const machines = {A: {machine: "SNL"}, B: {machine: "OL"}, C: {machine: "SNL"}};
  const line = {...lineOf("A 4 | B 4 A | C 4 B | D 1", machines), maxOperators: 2, maxMachines: 1};
  expect(() => solveRestricted(line, {operators: 2})).toThrow(
    /with 2 operators.*tasks A and C on machine SNL; task B on machine OL, with at most 1 kind of machine a station\./
  );
});
