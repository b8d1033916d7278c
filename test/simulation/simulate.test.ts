import {expect, test} from "vitest";
import {simulate} from "../../lib/api/simulate.js";
import {InputError} from "../../lib/common/errors.js";
import {range, sum} from "../../lib/common/numbers.js";
import {runUnpaced} from "../../lib/simulation/engine/run-unpaced.js";
import {flowLine} from "../../lib/simulation/flow-line.js";
import {balanceOf, lineOf} from "../support/lines.js";
import {exactPaced, exactUnpaced, stationsLine} from "../support/running-lines.js";

const off = (value, exact) => Math.abs(value / exact - 1);
const run = (times, options, more) => {
  const {line, stations} = stationsLine(times, more);
  return simulate(line, stations, {units: 20_000, ...options});
};
const mixed = {
  models: ["A", "B"],
  tasks: [
    [8, 14],
    [10, 10]
  ].map((time, id) => ({id: `T${id}`, time, predecessors: []}))
};
const twoStations = balanceOf("T0 | T1");

test("an unpaced line has the exact throughput and work in process, and keeps Little's law", () => {
  for (const {name, line, stations, options, throughput, wip} of exactUnpaced().filter(
    (_, row) => row % 5 === 3 || row > 54
  )) {
    const result = simulate(line, stations, {...options, units: 60_000});
    expect(off(result.throughput.mean, throughput), name).toBeLessThan(0.012);
    expect(off(result.wip, wip), name).toBeLessThan(0.02);
    expect(off(result.throughput.mean * result.leadTime, result.wip), name).toBeLessThan(0.001);
    result.stations.forEach(({working, starved, blocked, load, operators}) => {
      expect(working + starved + blocked).toBeCloseTo(1, 12);
      expect(off(working, (throughput * load) / operators), name).toBeLessThan(0.02);
    });
    expect([result.stations[0].starved, result.stations.at(-1).blocked]).toEqual([0, 0]);
    const onLine = result.stations.map(({operators, starved, waiting}) => operators * (1 - starved) + waiting);
    expect(off(sum(onLine), result.wip), name).toBeLessThan(0.001);
  }
});

test("the interval covers the exact throughput about 95 times in 100, although units depend on each other", () => {
  const {line, stations, options, throughput} = exactUnpaced()[12];
  const flow = flowLine(line, stations, options);
  const covering = range(200).filter((seed) => {
    const {low, high} = runUnpaced({...flow, seed}, {units: 4000, warmUp: 400}).throughput;
    return low <= throughput && throughput <= high;
  });
  expect(covering.length).toBeGreaterThanOrEqual(180);
  expect(covering.length).toBeLessThanOrEqual(198);
});

test("a paced line finishes the exact share, and only that share is output", () => {
  for (const {line, stations, options, ...exact} of exactPaced()) {
    const result = simulate(line, stations, {...options, units: 50_000});
    expect(off(result.completeShare, exact.completeShare)).toBeLessThan(0.01);
    expect(result.throughput.mean).toBeCloseTo(result.completeShare / options.cycleTime, 12);
    expect(off(result.cycleIfStopped, exact.cycleIfStopped)).toBeLessThan(0.001);
    expect(off(result.overrun, exact.overrun)).toBeLessThan(0.15);
    expect([result.wip, result.leadTime]).toEqual([stations.length, stations.length * options.cycleTime]);
  }
});

test("the cycle that finishes 95 % is the normal's quantile, and two operators have two cycles", () => {
  // Three stations of N(50, 5²) for each operator: Φ(z)³ = 0.95 gives z = 2.1212 (SciPy).
  const crews = {sds: [5, 10, 5], operators: [1, 2, 1]};
  const {safeCycle} = run([50, 100, 50], {distribution: "normal"}, crews);
  expect(safeCycle.low).toBeLessThan(60.606);
  expect(safeCycle.high).toBeGreaterThan(60.606);
  expect(safeCycle.high - safeCycle.low).toBeLessThan(0.5);
  const paced = run([50, 100, 50], {distribution: "normal", pace: "paced", cycleTime: safeCycle.mean}, crews);
  expect([paced.completeShare, paced.wip]).toEqual([0.95, 4]);
});

test("with no variation the line runs at the balance's own rate, and says that times are fixed", () => {
  for (const units of [20, 1001]) {
    const result = run([0.1, 0.9, 0.2, 0.55], {units, buffers: 2}, {operators: [1, 3, 1, 2]});
    expect(result.throughput).toEqual({mean: 1 / 0.3, low: 1 / 0.3, high: 1 / 0.3});
    expect([result.bottleneck, result.conventions.distribution]).toEqual([2, "fixed"]);
    expect(result.warnings[0]).toMatch(/Times are fixed/);
  }
  const exactFit = simulate(lineOf("A 0.1 | B 0.2"), balanceOf("A B"), {pace: "paced", cycleTime: 0.3, units: 100});
  expect(exactFit.throughput.low).toBe(1 / 0.3);
});

test("a task's own sd wins over the cv, even when it is 0", () => {
  expect(run([10, 10], {cv: 1}, {sds: [0, 0]}).throughput.mean).toBe(0.1);
  // Two exponential stations with no buffer make 2/3 of their rate.
  expect(off(run([10, 10], {cv: 1}, {sds: [10]}).throughput.mean, 2 / 30)).toBeLessThan(0.02);
});

test("a station's share of holding up is what the output gains when it is made faster", () => {
  const [times, operators] = [
    [10, 19, 9, 8],
    [1, 2, 1, 1]
  ];
  const options = {cv: 0.5, buffers: [1, 0, 2]};
  const {stations, throughput, bottleneck} = run(times, options, {operators});
  const gains = times.map(
    (time, at) =>
      Math.log(run(times.with(at, time * 0.98), options, {operators}).throughput.mean / throughput.mean) / 0.0202
  );
  for (const [at, {holdsUp}] of stations.entries()) expect(Math.abs(holdsUp - gains[at])).toBeLessThan(0.03);
  expect(bottleneck).toBe(gains.indexOf(Math.max(...gains)) + 1);
});

test("added places go where the exact values say they help most", () => {
  // unpaced.csv: four equal stations make 0.5589 with buffers 0 1 0, against 0.5446 with 1 0 0 and 0.5148 with none.
  const {bufferPlan} = run([1, 1, 1, 1], {cv: 1, addBuffers: 1});
  expect(bufferPlan.added).toEqual([0, 1, 0]);
  expect(bufferPlan.gain.low).toBeLessThan(0.5588598 - 0.5147755);
  expect(bufferPlan.gain.high).toBeGreaterThan(0.5588598 - 0.5147755);
  expect(run([1, 1, 1], {cv: 1, buffers: [3, 0], addBuffers: 3}).bufferPlan.buffers).toEqual([3, 3]);
});

test("the same draws tell apart two balances whose own intervals overlap", () => {
  const line = lineOf("A 10 | B 0.03 | C 8");
  const [even, uneven] = ["A | B C", "A B | C"].map(balanceOf);
  const {throughput, comparison} = simulate(line, even, {cv: 0.1, units: 1000, against: uneven});
  expect(comparison.throughput).toEqual(simulate(line, uneven, {cv: 0.1, units: 1000}).throughput);
  expect(comparison.throughput.high).toBeGreaterThan(throughput.low);
  expect(comparison.better).toBe("this");
  expect(simulate(line, even, {cv: 0.1, units: 1000, against: even}).comparison.better).toBe("neither");
});

test("models arrive in the level sequence, or in the one given", () => {
  const level = simulate(mixed, twoStations, {mix: {A: 60, B: 30}, units: 300});
  expect(level.sequence).toEqual(["A", "B", "A"]);
  // By hand: with no buffer each move takes the longer of the two stations' times, 10 + 14 + 10 for three units.
  expect(level.throughput.mean).toBeCloseTo(3 / 34, 12);
  expect(level.paperThroughput).toBe(0.1);
  const paced = simulate(mixed, twoStations, {
    sequence: ["B", "B", "B", "A"],
    pace: "paced",
    cycleTime: 12,
    units: 400
  });
  expect([paced.completeShare, paced.bottleneck, paced.stations[0].late]).toEqual([0.25, 1, 0.75]);
  const rounded = simulate(mixed, twoStations, {mix: {A: 10_007, B: 1}, units: 20});
  expect(rounded.warnings[0]).toMatch(/rounded to A 999 and B 1/);
});

test("a seed repeats its run, and a run too short to trust says so", () => {
  const [first, again, other] = [7, 7, 8].map((seed) => run([5, 5], {cv: 0.5, seed, units: 500}));
  expect(again).toEqual(first);
  expect(other.throughput).not.toEqual(first.throughput);
  expect(first.warnings).toEqual([]);
  expect(run([5, 5], {cv: 0.5, units: 500, buffers: 50}).warnings.join()).toMatch(/run is short/);
  expect(run([5, 5.001], {buffers: 50}).warnings.join()).toMatch(/not settled/);
});

const {line, stations} = stationsLine([5, 5, 5]);
const large = stationsLine(Array(600).fill(1));
test.each([
  [/U-line/, {...line, shape: "u"}, stations],
  [/U-line/, line, [{tasks: ["T1", "T3"], back: ["T3"]}, {tasks: ["T2"]}]],
  [/Station 2 has 1.5 operators.*shared/, line, stations.with(1, {tasks: ["T2"], operators: 1.5})],
  [/Task T3 has no station/, line, stations.slice(0, 2)],
  [/balance to run against: Task T1 has no station/, line, stations, {against: stations.slice(1)}],
  [/^line is missing/, undefined, stations],
  [/^stations is an object/, line, {stations}],
  [/options.cv is "0.2"/, line, stations, {cv: "0.2"}],
  [/\(cv\) is 20.*0.2 for 20/, line, stations, {cv: 20}],
  [/\(cv\) is -1/, line, stations, {cv: -1}],
  [/options.pace is "pace"/, line, stations, {pace: "pace"}],
  [/options.distribution/, line, stations, {distribution: "Gamma"}],
  [/options.seed/, line, stations, {seed: Number.NaN}],
  [/options.cycleTime/, line, stations, {pace: "paced", cycleTime: 0}],
  [/buffers has 0.5 places/, line, stations, {buffers: [1, 0.5]}],
  [/3 sizes.*2 gaps/, line, stations, {buffers: [1, 1, 1]}],
  [/paced line.*buffers/, line, stations, {pace: "paced", buffers: 1}],
  [/number of units is 1000000000000/, line, stations, {units: 1e12}],
  [/complete is 95/, line, stations, {complete: 95}],
  [/Simulate fewer units/, large.line, large.stations, {units: 1e8}],
  [/Ask for fewer places/, large.line, large.stations, {addBuffers: 100}],
  [/Task T1 has 2 sds/, {tasks: line.tasks.with(0, {...line.tasks[0], sd: [1, 2]})}, stations],
  [/Give a mix/, mixed, twoStations],
  [/sequence names C/, mixed, twoStations, {sequence: ["A", "C"]}],
  [/mix or the sequence/, mixed, twoStations, {sequence: ["A"], mix: {A: 1, B: 1}}]
])("refuses with %s", (message, ...call) => {
  expect(() => simulate(...call)).toThrow(InputError);
  expect(() => simulate(...call)).toThrow(message);
});
