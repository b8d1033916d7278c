import {describe, expect, it} from "vitest";
import {attempt} from "../../lib/common/errors.js";
import {range} from "../../lib/common/numbers.js";
import {costOf, freeProblem} from "../../lib/layout/assignment.js";
import {branchAndBound} from "../../lib/layout/branch-and-bound.js";
import {DISTANCES} from "../../lib/layout/distance.js";
import {fromToChart} from "../../lib/layout/from-to.js";
import {placeDepartments} from "../../lib/layout/place-departments.js";
import {randomFloor} from "../support/floors.js";

const LENGTHS = {
  euclidean: (x, y) => Math.sqrt(x * x + y * y),
  "squared-euclidean": (x, y) => x * x + y * y,
  rectilinear: (x, y) => Math.abs(x) + Math.abs(y),
  chebyshev: (x, y) => Math.max(Math.abs(x), Math.abs(y))
};

function bruteForce({flows, places}, distance, pins = {}) {
  const names = [...new Set(flows.flatMap(({from, to}) => [from, to]))];
  const at = {};
  const length = (from, to) => LENGTHS[distance](from.x - to.x, from.y - to.y);
  const least = (index, left) => {
    if (index === names.length)
      return flows.reduce((total, {from, to, weight}) => total + weight * length(at[from], at[to]), 0);
    const allowed = left.filter(({id}) => (pins[names[index]] ?? id) === id);
    return Math.min(
      ...allowed.map((place) => {
        at[names[index]] = place;
        return least(
          index + 1,
          left.filter((other) => other !== place)
        );
      })
    );
  };
  return least(0, places);
}

function smallFloor(seed) {
  const departments = 2 + (seed % 5);
  const places = departments < 5 && seed % 3 === 2 ? 9 : Math.min(7, departments + (seed % 3));
  return randomFloor(seed, {departments, places, density: (seed % 7) / 6, grid: seed % 11 < 6});
}

const row = (...ids) => ids.map((id, x) => ({id, x, y: 0, row: x + 2}));
const flowsOf = (text) =>
  text.split("|").map((flow, index) => {
    const [from, to, weight] = flow.trim().split(" ");
    return {from, to, weight: Number(weight), row: index + 2};
  });
const problemsOf = (floor, options) => attempt(() => placeDepartments(floor, options)).problems;

describe("placeDepartments", () => {
  it("agrees with brute force, with spare places, pins and every distance", () => {
    for (const seed of range(160)) {
      const floor = smallFloor(seed);
      const distance = DISTANCES[seed % 4];
      const pins = [{}, {D1: "P0"}, {D0: "P1", D1: "P0"}][Math.floor(seed / 4) % 3];
      const result = placeDepartments(floor, {distance, pins});
      expect(result.moment).toBeCloseTo(bruteForce(floor, distance, pins), 5);
      expect(result.status).toBe("optimal");
      expect(result.placement).toMatchObject(pins);
      expect(new Set(Object.values(result.placement)).size).toBe(Object.keys(result.placement).length);
    }
  });

  it("finds the brute-force optimum by branch and bound alone, from a poor start", () => {
    for (const seed of range(240)) {
      const floor = smallFloor(seed);
      const distance = DISTANCES[seed % 4];
      const pins = seed < 160 ? {} : {D0: "P1"};
      const {problem} = freeProblem(fromToChart(floor.flows), floor, pins, distance);
      const {best} = branchAndBound(problem, range(problem.size), () => false);
      expect(costOf(problem, best)).toBeCloseTo(bruteForce(floor, distance, pins), 5);
    }
  });

  it("claims no proof beyond ten departments, and repeats itself for a seed", () => {
    const flows = range(11).map((index) => ({from: `D${(index * 5) % 12}`, to: `D${(index * 5 + 5) % 12}`, weight: 1}));
    const floor = {
      flows,
      places: randomFloor(1, {departments: 12, grid: true}).places.toSorted((a, b) => a.y * a.x - b.y * b.x)
    };
    const result = placeDepartments(floor, {seed: 7, timeLimit: 50});
    // A chain of 11 moves can snake through a grid one step at a time.
    expect(result).toMatchObject({moment: 11, status: "feasible"});
    expect(result.proof).toBeUndefined();
    expect(placeDepartments(floor, {seed: 7, timeLimit: 50}).placement).toEqual(result.placement);
  });

  it("proves a larger floor when pins leave ten or fewer free", () => {
    const floor = randomFloor(3, {departments: 12});
    expect(placeDepartments(floor, {pins: {D0: "P0", D1: "P1", D2: "P2"}, timeLimit: 50}).status).toBe("optimal");
  });

  it("gives its best, unproven, when time runs out", () => {
    const progress = [];
    const floor = randomFloor(1, {departments: 10, places: 100, density: 1, grid: true});
    const result = placeDepartments(floor, {timeLimit: 0.02, onProgress: (best) => progress.push(best.moment)});
    expect(result.status).toBe("feasible");
    expect(result.warnings[0]).toMatch(/time ran out/);
    expect(progress[0]).toBeGreaterThanOrEqual(result.moment);
  });

  it("keeps today's placement among equals, and a pinned place's department", () => {
    const places = row("P", "Q", "R").map((place, index) => ({...place, department: "CBA"[index]}));
    const flows = flowsOf("A B 1 | B C 1");
    expect(placeDepartments({flows, places})).toMatchObject({placement: {C: "P", B: "Q", A: "R"}, currentMoment: 2});
    const pinned = places.map((place) => ({...place, pinned: place.department === "B"}));
    expect(placeDepartments({flows: flowsOf("A C 9"), places: pinned}).moment).toBe(18);
  });

  it("treats any text as a name", () => {
    const {placement} = placeDepartments({flows: flowsOf("__proto__ constructor 1"), places: row("P", "Q")});
    expect(Object.keys(placement)).toEqual(["__proto__", "constructor"]);
  });

  it("names the row and the remedy of bad input", () => {
    const flows = flowsOf("A B 1 | B Z 2");
    const unknown = problemsOf({flows, places: row("P", "Q", "R"), departments: ["A", "B"]});
    expect(unknown[0].message).toMatch(/^Row 3: .* unknown department, Z\. Correct the name/);
    expect(problemsOf({flows, places: row("P", "Q")})[0].message).toMatch(
      /^Row 3: .*3 departments but only 2 places\. Add 1 more/
    );
    expect(problemsOf({flows, places: row("B", "Z")})[0].message).toMatch(/^Row 2: .*unknown department, A/);
    expect(problemsOf({flows: flowsOf("A B -1"), places: row("P", "P")})).toMatchObject([
      {code: "bad-weight", row: 2},
      {code: "duplicate-place", row: 3}
    ]);
    expect(problemsOf({flows, places: row("P", "Q", "R")}, {pins: {A: "P", B: "P", Z: "X"}})).toHaveLength(2);
    expect(problemsOf(randomFloor(1, {departments: 101, density: 0}))[0].code).toBe("too-many-departments");
  });
});
