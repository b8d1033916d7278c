import {expect, test} from "vitest";
import {attempt} from "../../lib/common/errors.js";
import {rebalance} from "../../lib/rebalance/rebalance.js";
import {atEveryClockJump, atEveryStep} from "../exact/simple/interruptions.js";
import {seeds, tries} from "../support/seeds.js";
import {allPlans, frontierOf, plansFor, runningLine} from "./brute-force.js";

const rounded = (value) => Number(value.toFixed(7));
const cases = seeds(150).map((seed) => {
  const {line, options} = runningLine(seed);
  const plans = allPlans(line, options);
  return {seed, line, options: {...options, timeLimit: Infinity}, plans, points: frontierOf(plans)};
});
const feasible = cases.filter(({plans}) => plans.length > 0);

test("the frontier has exactly the points of brute force, with every restriction", () => {
  for (const {seed, line, options, points} of cases) {
    const {value, problems} = attempt(() => rebalance(line, undefined, options));
    const found = value?.frontier.map(({moves, cycleTime, status}) => [moves, rounded(cycleTime), status]) ?? [];
    expect([seed, found]).toEqual([seed, points.map(({moves, cycleTime}) => [moves, rounded(cycleTime), "optimal"])]);
    expect(value?.status ?? problems[0].code).toMatch(/^(optimal|out-of-reach|restrictions-clash|contradictory-pair)$/);
  }
  expect(feasible.length).toBeGreaterThan(0.6 * cases.length);
});

test("a target gets the fewest moves of brute force, and of those the smoothest plan", () => {
  let searched = 0;
  for (const {seed, line, options, plans, points} of feasible) {
    const cycleTime = points.at(-1 - (seed % points.length)).cycleTime * (seed % 3 ? 1 : 1.1);
    const [{moves, smoothness}] = plansFor(plans, cycleTime);
    const result = rebalance(line, {cycleTime}, options);
    expect([seed, result.status, result.lowerBound, result.moves.length]).toEqual([seed, "optimal", moves, moves]);
    expect(result.smoothnessIndex, `seed ${seed}`).toBeCloseTo(smoothness, 7);
    searched += result.proof.includes("exhausted");
  }
  expect(searched).toBeGreaterThan(feasible.length / 5);
});

test("a target out of reach gets the shortest cycle of brute force, and the best position for a new station", () => {
  let helped = 0;
  for (const {seed, line, options, points} of feasible.filter(({line}) => line.tasks.length < 6)) {
    const shortest = points.at(-1).cycleTime;
    const cycleTime = 0.9 * shortest;
    const [{code, reach, newStation}] = attempt(() => rebalance(line, {cycleTime}, options)).problems;
    expect([seed, code, reach.status, rounded(reach.cycleTime)]).toEqual([
      seed,
      "out-of-reach",
      "optimal",
      rounded(shortest)
    ]);
    const open = [...new Set(line.tasks.map(({station}) => station))].filter((name) => !options.close.includes(name));
    if (open.length + options.addAfter.length > 3 || line.tasks.some(({latest}) => latest)) continue;
    const plansWith = (after) => allPlans(line, {...options, addAfter: [...options.addAfter, after]});
    const widened = open.flatMap(plansWith);
    const best = Math.max(cycleTime, frontierOf(widened).at(-1).cycleTime);
    expect([seed, rounded(newStation?.cycleTime ?? shortest)]).toEqual([seed, rounded(best)]);
    if (!newStation) continue;
    expect([seed, plansFor(plansWith(newStation.after), best)[0].moves]).toEqual([
      seed,
      plansFor(widened, best)[0].moves
    ]);
    helped++;
  }
  expect(helped).toBeGreaterThan(tries(10));
});

test.each([atEveryClockJump, atEveryStep])("stopped anywhere, bound ≤ fewest moves ≤ answer, by %o", (interrupt) => {
  let unproven = 0;
  for (const {seed, line, options, plans, points} of feasible.filter(({points}) => points.length > 2).slice(0, 5)) {
    const {cycleTime, moves} = points.at(-1);
    const limited = {...options, timeLimit: 10};
    for (const {value, problems} of interrupt(() => attempt(() => rebalance(line, {cycleTime}, limited)))) {
      if (problems) expect([seed, problems[0].code]).toEqual([seed, "no-plan-found"]);
      else expect([seed, value.lowerBound <= moves, value.moves.length >= moves]).toEqual([seed, true, true]);
      unproven += value?.status === "feasible";
    }
    for (const {value, problems} of interrupt(() => attempt(() => rebalance(line, undefined, limited)))) {
      if (problems) expect([seed, problems[0].code]).toEqual([seed, "no-plan-found"]);
      if (value?.status === "optimal") expect(value.frontier).toHaveLength(points.length);
      for (const point of value?.frontier ?? []) {
        const isTrue = points.some(
          (known) => known.moves === point.moves && rounded(known.cycleTime) === rounded(point.cycleTime)
        );
        expect(point.lowerBound).toBeLessThanOrEqual(plansFor(plans, point.cycleTime)[0].moves);
        expect([seed, isTrue || point.status === "feasible"]).toEqual([seed, true]);
      }
    }
  }
  expect(unproven).toBeGreaterThan(2);
});

test("stopped anywhere, the shortest cycle is called proven only if it is", () => {
  const statuses = new Set();
  const withCrews = feasible.filter(({line, points}) => points.length > 2 && line.tasks[0].operators);
  for (const {seed, line, options, points} of withCrews.slice(0, 3))
    for (const {problems} of atEveryStep(() => attempt(() => rebalance(line, {cycleTime: 0.01}, options)))) {
      const {status, cycleTime} = problems[0].reach ?? {};
      if (status === "optimal") expect([seed, rounded(cycleTime)]).toEqual([seed, rounded(points.at(-1).cycleTime)]);
      statuses.add(status);
    }
  expect([...statuses]).toEqual(expect.arrayContaining(["optimal", "feasible"]));
});
