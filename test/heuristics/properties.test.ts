import fc from "fast-check";
import {expect, test} from "vitest";
import {attempt} from "../../lib/common/errors.js";
import {applyRule} from "../../lib/heuristics/apply-rule.js";
import {describeStep} from "../../lib/heuristics/explain.js";
import {MISFIT_RULES, RULES, TIE_BREAKS} from "../../lib/heuristics/options.js";
import {replaySteps} from "../../lib/heuristics/steps.js";
import {checkBalance} from "../../lib/line/check.js";
import {randomLine} from "../support/lines.js";
import {tries} from "../support/seeds.js";

const anyOptions = fc.record({
  method: fc.constantFrom(...RULES),
  onMisfit: fc.constantFrom(...MISFIT_RULES),
  tieBreak: fc.constantFrom(...TIE_BREAKS),
  columns: fc.constantFrom("earliest", "latest"),
  explain: fc.constant(true)
});
const forAll = (check, numRuns = 400) =>
  fc.assert(fc.property(fc.nat(), anyOptions, check), {seed: 1, numRuns: tries(numRuns)});
const bare = ({stations}) => stations.map(({tasks, place}) => ({tasks, place}));

test("every rule's balance is feasible, and its steps replay to it and read as sentences", () => {
  forAll((seed, options) => {
    const {line, cycleTime} = randomLine(seed, {most: 20});
    const result = applyRule(line, {cycleTime}, options);
    expect(checkBalance(line, result.stations, cycleTime)).toEqual([]);
    expect(replaySteps(result.steps)).toEqual(bare(result));
    expect(bare(applyRule(line, {cycleTime}, {...options, explain: false}))).toEqual(bare(result));
    for (const step of result.steps) expect(describeStep(step, result)).not.toMatch(/undefined|NaN/);
  });
});

test("on mixed and restricted lines a rule honours everything or says that it cannot", () => {
  let balanced = 0;
  forAll((seed, options) => {
    const {line, cycleTime} = randomLine(seed, {models: 1 + (seed % 3), restricted: true});
    const {value, problems} = attempt(() => applyRule(line, {cycleTime}, options));
    if (problems) return void expect(problems[0].code).toMatch(/clash|too-long|cannot-honour|bad-place/);
    balanced++;
    expect(checkBalance(line, value.stations, cycleTime)).toEqual([]);
    expect(replaySteps(value.steps)).toEqual(bare(value));
  }, 800);
  expect(balanced).toBeGreaterThan(tries(400));
});

test("for a station count, a rule finds the first cycle time that a scan of all cycle times finds", () => {
  forAll((seed, options) => {
    fc.pre(options.method !== "comsoal" && options.method !== "moodie-young");
    const {line} = randomLine(seed, {most: 8});
    const stations = 1 + (seed % 4);
    let tenths = Math.round(10 * Math.max(...line.tasks.map((task) => task.time)));
    while (applyRule(line, {cycleTime: tenths / 10}, options).stations.length > stations) tenths++;
    expect(applyRule(line, {stations}, options).cycleTime).toBe(tenths / 10);
  }, 100);
});

test("Moodie–Young's phase 2 keeps the station count and never raises the busiest load", () => {
  forAll((seed) => {
    const {line, cycleTime} = randomLine(seed, {most: 20});
    const [before, after] = ["largest-candidate", "moodie-young"].map((method) =>
      applyRule(line, {cycleTime}, {method})
    );
    expect(after.stations.length).toBe(before.stations.length);
    expect(after.busiestLoad).toBeLessThanOrEqual(before.busiestLoad);
    expect(after.smoothnessIndex).toBeLessThanOrEqual(before.smoothnessIndex + 1e-9);
  }, 200);
});
