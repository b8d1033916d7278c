// The simulation and the level sequence against exact values, and their speed. The values are in test/fixtures.
import {largest, range, roundTo, smallest, sum} from "../../lib/common/numbers.js";
import {sequenceModels} from "../../lib/sequencing/sequence.js";
import {warmUpFor} from "../../lib/simulation/engine/run.js";
import {flowLine} from "../../lib/simulation/flow-line.js";
import {runLine, simulateLine} from "../../lib/simulation/simulate.js";
import {exactPaced, exactUnpaced, levelSequences, mixOfUnits, stationsLine} from "../support/running-lines.js";

const UNITS = 400_000;
const SEEDS = 200;

const percentOff = (value, exact) => 100 * Math.abs(value / exact - 1);
const row = (measure, value, of = "") => ({measure, value: roundTo(value, 3), of});
const worst = (measure, runs, error) => {
  const errors = runs.map(error);
  return row(measure, largest(errors), runs[errors.indexOf(largest(errors))].name);
};

/** CPU seconds, so that other work on the machine does not count. */
function secondsOf(run) {
  const start = process.cpuUsage();
  run();
  const {user, system} = process.cpuUsage(start);
  return (user + system) / 1e6;
}

export function benchSimulationAccuracy() {
  const run = (exact) => ({
    ...exact,
    result: simulateLine(exact.line, exact.stations, {...exact.options, units: UNITS})
  });
  const [unpaced, paced] = [exactUnpaced().map(run), exactPaced().map(run)];
  const synchronous = ({line, stations, options, synchronousCycle}) =>
    percentOff(simulateLine(line, stations, {...options, cycleTime: 1, units: UNITS}).cycleIfStopped, synchronousCycle);
  return [
    worst(`${unpaced.length} unpaced: throughput, worst % off`, unpaced, (own) =>
      percentOff(own.result.throughput.mean, own.throughput)
    ),
    worst("work in process, worst % off", unpaced, (own) => percentOff(own.result.wip, own.wip)),
    worst("Little's law, worst % off", unpaced, ({result}) =>
      percentOff(result.throughput.mean * result.leadTime, result.wip)
    ),
    worst(`${paced.length} paced: throughput, worst % off`, paced, (own) =>
      percentOff(own.result.throughput.mean, own.throughput)
    ),
    worst("overrun, worst % off", paced, (own) => percentOff(own.result.overrun, own.overrun)),
    worst("cycle if stopped, worst % off", paced, (own) => percentOff(own.result.cycleIfStopped, own.cycleIfStopped)),
    worst("cycle if every move waits, worst % off", paced, synchronous),
    worst("no variation: worst % off the paper rate", unpaced, ({line, stations, options}) => {
      const slowest = largest(line.tasks.map(({time}, index) => time / stations[index].operators));
      return percentOff(simulateLine(line, stations, {...options, cv: 0, units: 1000}).throughput.mean, 1 / slowest);
    })
  ];
}

/** How often the 95 % interval holds the exact throughput, for each line. `every` takes only each so-manieth line. */
export function benchSimulationCoverage({units = 20_000, every = 1} = {}) {
  const lines = [...exactUnpaced(), ...exactPaced()].filter((_, index) => index % every === 0);
  const shares = lines.map(({line, stations, options, throughput}) => {
    const flow = flowLine(line, stations, options);
    const covering = range(SEEDS).filter((seed) => {
      const {low, high} = runLine({...flow, seed: seed + 1}, {units, warmUp: warmUpFor(flow, units)}).throughput;
      return low <= throughput && throughput <= high;
    });
    return (100 * covering.length) / SEEDS;
  });
  const named = (measure, share) => row(measure, share, lines[shares.indexOf(share)].name);
  return [
    row(`% of ${SEEDS} seeds covered, ${units} units: mean`, sum(shares) / lines.length, `${lines.length} lines`),
    named("least", smallest(shares)),
    named("most", largest(shares)),
    row("lines outside 90 to 99 %", shares.filter((share) => share < 90 || share > 99).length)
  ];
}

/** Ten stations of 60 s, with a cv of 0.25 and two places in each gap. */
export function benchSimulationSpeed() {
  const speedOf = ({tasks = 1, operators = 1, units = 2e6}) => {
    const {line} = stationsLine(Array(10 * tasks).fill((60 * operators) / tasks));
    const stations = range(10).map((at) => ({
      tasks: line.tasks.slice(at * tasks, (at + 1) * tasks).map(({id}) => id),
      operators
    }));
    return (10 * units) / secondsOf(() => simulateLine(line, stations, {cv: 0.25, buffers: 2, units})) / 1e6;
  };
  const peakAfter = (units) => {
    speedOf({units});
    return process.resourceUsage().maxRSS / 1024;
  };
  return [
    row("peak MB after 200,000 units", peakAfter(2e5)),
    row("peak MB after 20 million units", peakAfter(2e7)),
    row("million visits a second", speedOf({}), "one task and one operator a station"),
    row("million visits a second", speedOf({tasks: 4}), "four tasks a station"),
    row("million visits a second", speedOf({operators: 3}), "three operators a station")
  ];
}

export function benchSequencing() {
  const known = levelSequences();
  const matches = (method, key) =>
    known.filter((own) => Math.abs(sequenceModels(own.mix, {method}).deviation - own[key]) < 1e-4).length;
  const mixes = {
    "7 uneven models": [205, 145, 65, 35, 25, 14, 11],
    "50 equal models": Array(50).fill(10),
    "one runner and 49 singles": [451, ...Array(49).fill(1)]
  };
  const timed = (factor) =>
    Object.entries(mixes).map(([name, units]) => {
      const mix = mixOfUnits(units.map((own) => own * factor));
      return row(
        `seconds for ${500 * factor} units`,
        secondsOf(() => sequenceModels(mix)),
        name
      );
    });
  return [
    row("level sequences matched", matches("optimal", "least"), `${known.length}`),
    row("goal chasing matched", matches("goal-chasing", "greedy"), `${known.filter(({greedy}) => greedy).length}`),
    ...timed(1),
    ...timed(4)
  ];
}
