import {attempt, refuseAll} from "../common/errors.js";
import {count} from "../common/format.js";
import {largest, sum} from "../common/numbers.js";
import type {Balance, Line} from "../line/model.js";
import {bestBufferPlaces, searchSize} from "./buffer-search.js";
import {criticalShares} from "./critical-path.js";
import {cycleFinishing, cycleNeeds} from "./cycle-needs.js";
import {BATCHES, rateDifference} from "./engine/intervals.js";
import {inWholeRepeats, type Run, type RunLength, warmUpFor} from "./engine/run.js";
import {runPaced} from "./engine/run-paced.js";
import {runUnpaced} from "./engine/run-unpaced.js";
import {type FlowLine, flowLine, placesOf, stepsPerUnit} from "./flow-line.js";
import {requireModestRun} from "./limits.js";
import type {SimulationOptions, SimulationResult} from "./model.js";
import {requireSensibleOptions} from "./refusals.js";

const USUAL_UNITS = 100_000;
/** Batches shorter than this many fillings of the line are not independent enough for the interval. */
const FILLINGS_A_BATCH = 2;

/** Runs a balanced line with varying task times. Throws an `InputError` for what cannot be simulated. */
export function simulateLine(line: Line, balance: Balance, options: SimulationOptions = {}): SimulationResult {
  const flow = flowLine(line, balance, options);
  const {against} = options;
  const rival = against && attempt(() => flowLine(line, against, options));
  refuseAll(rival?.problems?.map((own) => ({...own, message: `In the balance to run against: ${own.message}`})) ?? []);
  return simulateFlow(flow, options, rival?.value);
}

/** The same for a line that is ready to run, and perhaps another balance of it. */
export function simulateFlow(flow: FlowLine, options: SimulationOptions = {}, rival?: FlowLine): SimulationResult {
  const {units = BATCHES * inWholeRepeats(flow, USUAL_UNITS / BATCHES), complete = 0.95, addBuffers} = options;
  requireSensibleOptions(options);
  if (addBuffers) searchSize(flow, addBuffers);
  // Runs that are compared share their warm-up, so that they measure the same units.
  const roomier = {...flow, buffers: [...flow.buffers, addBuffers ?? 0]};
  const warmUp = largest([roomier, rival ?? flow].map((each) => warmUpFor(each, units)));
  const steps = [flow, rival, addBuffers ? flow : undefined].map((each) => (each ? stepsPerUnit(each) : 0));
  requireModestRun(sum(steps) * (warmUp + units), `Simulating ${count(units, "unit")}`, "Simulate fewer units.");
  const stages = 1 + (rival ? 1 : 0) + (addBuffers ? 2 : 0);
  let begun = 0;
  const nextStage = (): RunLength => {
    const before = begun++;
    return {warmUp, units, onProgress: (done) => options.onProgress?.((before + done) / stages)};
  };

  const run = runLine(flow, nextStage());
  const {batches, isUnsettled, stations: shares, throughput, ...figures} = run;
  const holdsUp = flow.isPaced ? undefined : criticalShares(flow, units);
  const stations = flow.stations.map((station, index) => ({
    ...station,
    ...shares[index],
    ...(holdsUp && {holdsUp: holdsUp[index]})
  }));
  const blame = [holdsUp, shares.map(({late = 0}) => late)].find((each) => each?.some(Boolean));
  const ranking = blame ?? shares.map(({working}) => working);
  const isShort = !flow.isPaced && flow.isRandom && units < BATCHES * FILLINGS_A_BATCH * placesOf(flow);
  const doubt = isShort
    ? "The run is short for a line that holds so many units, so the interval may be too narrow. Simulate more units."
    : isUnsettled &&
      "The buffers had not settled, so the work in process and the interval are in doubt. Simulate more units.";
  return {
    pace: flow.isPaced ? "paced" : "unpaced",
    throughput,
    paperThroughput: 1 / flow.cycleTime,
    cycleTime: flow.cycleTime,
    ...figures,
    stations,
    bottleneck: ranking.indexOf(largest(ranking)) + 1,
    safeCycle: {share: complete, ...cycleFinishing(flow, cycleNeeds(flow, units), complete)},
    ...(rival && {comparison: compared(run, rival, nextStage())}),
    ...(addBuffers && {bufferPlan: planned(run, flow, addBuffers, nextStage)}),
    buffers: flow.buffers,
    ...(flow.models?.length && {sequence: flow.arrivals.map((model) => flow.models?.[model] ?? "")}),
    units,
    warmUp,
    conventions: {distribution: flow.isRandom ? flow.distribution : "fixed", cv: options.cv ?? 0, seed: flow.seed},
    warnings: doubt ? [...flow.warnings, doubt] : flow.warnings
  };
}

export function runLine(flow: FlowLine, length: RunLength): Run {
  return flow.isPaced ? runPaced(flow, length) : runUnpaced(flow, length);
}

function compared(run: Run, rival: FlowLine, length: RunLength): SimulationResult["comparison"] {
  const {throughput, batches} = runLine(rival, length);
  const difference = rateDifference(run.batches, batches);
  const better = difference.low > 0 ? "this" : difference.high < 0 ? "other" : "neither";
  return {throughput, paperThroughput: 1 / rival.cycleTime, difference, better};
}

function planned(run: Run, flow: FlowLine, places: number, nextStage: () => RunLength): SimulationResult["bufferPlan"] {
  const added = bestBufferPlaces(flow, places, nextStage().onProgress);
  const buffers = flow.buffers.map((own, gap) => own + added[gap]);
  const {throughput, batches} = runUnpaced({...flow, buffers}, nextStage());
  return {added, buffers, throughput, gain: rateDifference(batches, run.batches)};
}
