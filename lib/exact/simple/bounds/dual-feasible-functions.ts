// Bin-packing bounds from the dual feasible functions of Fekete and Schepers (2001).
// Give the tasks weights so that no load that fits the cycle weighs more than some capacity:
// then any set of tasks needs at least its weight ÷ capacity stations, whatever their order.

export interface Weighting {
  readonly weights: Int32Array;
  /** No load that fits the cycle weighs more. */
  readonly capacity: number;
  /** The weight of the whole line in stations, not rounded. */
  readonly stations: number;
}

const MOST_PARTS = 12;

export function weightingOf(weights: Int32Array, capacity: number): Weighting {
  let total = 0;
  for (let task = 0; task < weights.length; task++) total += weights[task];
  return {weights, capacity, stations: total / capacity};
}

/** One weighting for each function. The times must run from longest to shortest. */
export function dualFeasibleWeightings(times: Int32Array, cycle: number): Weighting[] {
  const weightings = [withoutShortTasks(times, cycle)];
  for (let parts = 2; parts <= MOST_PARTS; parts++)
    if (times[0] * parts > cycle) weightings.push(inParts(times, cycle, parts));
  return weightings;
}

/**
 * Cuts the cycle into equal parts. A task that covers some whole parts and a bit more shares its station with at
 * most `parts − 1` whole parts in all, so each of them counts 1 ÷ (parts − 1). Two parts count the tasks longer than
 * half the cycle, and three those longer than a third.
 */
function inParts(times: Int32Array, cycle: number, parts: number): Weighting {
  const weights = new Int32Array(times.length);
  for (let task = 0; task < times.length && times[task] * parts >= cycle; task++) {
    const whole = Math.floor((times[task] * parts) / cycle);
    weights[task] = whole * (whole * cycle === times[task] * parts ? parts - 1 : parts);
  }
  return weightingOf(weights, parts * (parts - 1));
}

/**
 * Tasks shorter than a threshold count nothing, so a task that leaves room only for those counts a whole station.
 * The threshold is the one that gives the highest bound, and at most half the cycle.
 */
function withoutShortTasks(times: Int32Array, cycle: number): Weighting {
  let [long, gain, bestGain, threshold] = [0, 0, 0, 0];
  for (let short = times.length - 1; short >= 0; short--) {
    const trial = Math.min(times[short], (cycle + 1) >>> 1);
    for (; long < times.length && times[long] > cycle - trial; long++) gain += cycle - times[long];
    if (gain > bestGain) [bestGain, threshold] = [gain, trial];
    if (trial < times[short]) break;
    gain -= times[short];
  }
  return weightingOf(
    times.map((time) => (time > cycle - threshold ? cycle : time < threshold ? 0 : time)),
    cycle
  );
}
