// The output at other settings. Every point of a curve has the same task times, so that the curve is smooth.
import {largest, range} from "../common/numbers.js";
import {cycleNeeds, shareFinishedBy} from "./cycle-needs.js";
import {exactly, scaled, shareEstimate} from "./engine/intervals.js";
import {inWholeRepeats, warmUpFor} from "./engine/run.js";
import {runUnpaced} from "./engine/run-unpaced.js";
import {type FlowLine, stepsPerUnit} from "./flow-line.js";
import type {Estimate} from "./model.js";

/** The throughput `at` a buffer size or a cycle time, and what it would be on paper. */
export interface CurvePoint extends Estimate {
  readonly at: number;
  readonly paper: number;
}

const BUFFER_SIZES = [0, 1, 2, 3, 4, 5, 6, 8, 10];
const CYCLE_STEPS = 40;
const STEPS_A_POINT = 1e6;

/** For an unpaced line: the same number of places in every gap. */
export function bufferCurve(flow: FlowLine): CurvePoint[] {
  const units = unitsFor(flow);
  return BUFFER_SIZES.map((at) => {
    const buffered = {...flow, buffers: flow.buffers.map(() => at)};
    return {
      at,
      paper: 1 / flow.cycleTime,
      ...runUnpaced(buffered, {units, warmUp: warmUpFor(buffered, units)}).throughput
    };
  });
}

/** For a paced line. A short cycle leaves units unfinished and a long one wastes time, so the output has a peak. */
export function cycleCurve(flow: FlowLine): CurvePoint[] {
  const needs = cycleNeeds(flow, unitsFor(flow));
  const bottleneck = largest(flow.stations.map(({load, operators}) => load / operators));
  const shortest = Math.min(0.9 * bottleneck, flow.cycleTime);
  const longest = Math.max(1.1 * needs[Math.floor(0.995 * needs.length)], flow.cycleTime);
  return range(CYCLE_STEPS + 1).map((step) => {
    const at = shortest + ((longest - shortest) * step) / CYCLE_STEPS;
    const share = shareFinishedBy(needs, at);
    const estimate = flow.isRandom ? shareEstimate(Math.round(share * needs.length), needs.length) : exactly(share);
    return {at, paper: 1 / at, ...scaled(estimate, 1 / at)};
  });
}

function unitsFor(flow: FlowLine): number {
  return inWholeRepeats(flow, Math.min(40_000, Math.max(2000, STEPS_A_POINT / stepsPerUnit(flow))));
}
