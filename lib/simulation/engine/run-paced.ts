// A paced line moves every cycle, finished or not. A station with k operators keeps each unit for k cycles.
import {exceeds, sum} from "../../common/numbers.js";
import {type FlowLine, placesOf} from "../flow-line.js";
import {batchSizes, exactly, scaled, shareEstimate} from "./intervals.js";
import {type Run, type RunLength, Ticker} from "./run.js";
import {DrawnTimes} from "./unit-times.js";

export function runPaced(flow: FlowLine, length: RunLength): Run {
  const {cycleTime, isRandom} = flow;
  const source = new DrawnTimes(flow);
  const ticker = new Ticker(flow, length);
  const allowed = Float64Array.from(flow.stations, ({operators}) => operators * cycleTime);
  const [times, worked, late] = [0, 0, 0].map(() => new Float64Array(allowed.length));
  let overrun = 0;
  let stoppage = 0;

  const batches = batchSizes(length.units).map((units) => {
    let made = 0;
    for (let unit = 0; unit < units; unit++) {
      source.next(times);
      let worst = 0;
      for (let station = 0; station < allowed.length; station++) {
        worked[station] += Math.min(times[station], allowed[station]);
        if (!exceeds(times[station], allowed[station])) continue;
        late[station]++;
        overrun += times[station] - allowed[station];
        worst = Math.max(worst, times[station] - allowed[station]);
      }
      if (worst === 0) made++;
      stoppage += worst;
      ticker.tick();
    }
    return {made, time: units * cycleTime};
  });

  const {units} = length;
  const made = sum(batches.map((batch) => batch.made));
  const wip = placesOf(flow);
  // With several models or operators, the units that are at the stations together are not one unit's own times.
  const stopsAsOneUnit = wip === allowed.length && new Set(flow.arrivals).size === 1;
  return {
    batches,
    throughput: scaled(isRandom ? shareEstimate(made, units) : exactly(made / units), 1 / cycleTime),
    wip,
    leadTime: wip * cycleTime,
    completeShare: made / units,
    stations: flow.stations.map((_, station) => {
      const working = Math.min(1, worked[station] / units / allowed[station]);
      return {working, starved: 0, blocked: 1 - working, waiting: 0, late: late[station] / units};
    }),
    overrun: overrun / units,
    ...(stopsAsOneUnit && {cycleIfStopped: cycleTime + stoppage / units})
  };
}
