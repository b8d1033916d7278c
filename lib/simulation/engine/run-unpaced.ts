import {type FlowLine, placesOf} from "../flow-line.js";
import {batchSizes, hasDrift, rateEstimate} from "./intervals.js";
import {type Run, type RunLength, Ticker} from "./run.js";
import {DrawnTimes, type UnitTimes} from "./unit-times.js";
import {UnpacedLine} from "./unpaced-line.js";

export function runUnpaced(flow: FlowLine, length: RunLength, source: UnitTimes = new DrawnTimes(flow)): Run {
  const line = new UnpacedLine(flow, source);
  const ticker = new Ticker(flow, length);
  let now = 0;
  let opened = 0;
  /** The time that units spent on the line since the measurement opened. */
  let unitTime = 0;
  const meanLeadTimeOf = (units: number): number => {
    let total = 0;
    for (let done = 0; done < units; done++) {
      const {entry, leave} = line.nextExit();
      total += leave - entry;
      unitTime += leave - Math.max(entry, opened);
      now = leave;
      ticker.tick();
    }
    return total / units;
  };

  meanLeadTimeOf(length.warmUp);
  opened = now;
  unitTime = 0;
  for (const station of line.stations) station.clearTotals();
  const batches = batchSizes(length.units).map((units) => {
    const before = now;
    const leadTime = meanLeadTimeOf(units);
    return {units, made: units, time: now - before, leadTime};
  });
  const elapsed = now - opened;
  const stations = line.stations.map(({working, starved, blocked, waited}) => {
    const all = working + starved + blocked;
    return {working: working / all, starved: starved / all, blocked: blocked / all, waiting: waited / elapsed};
  });
  // The units still on the line at the close count too. Work in process then owes nothing to Little's law.
  for (let left = placesOf(flow); left > 0; left--)
    unitTime += Math.max(0, now - Math.max(line.nextExit().entry, opened));

  return {
    batches,
    throughput: rateEstimate(flow, batches),
    wip: unitTime / elapsed,
    leadTime: batches.reduce((total, {units, leadTime}) => total + units * leadTime, 0) / length.units,
    completeShare: 1,
    stations,
    isUnsettled: hasDrift(batches.map(({leadTime}) => leadTime))
  };
}
