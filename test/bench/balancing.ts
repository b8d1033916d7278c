// Runs solvers over one set of instances, and checks every answer against the known values and each other.
import {largest, roundTo, sum} from "../../lib/common/numbers.js";
import {readInstance} from "./instances.js";

/** One row for each instance and solver. An instance without a target is passed over, with a note. */
export async function runSet(instances, solvers, {timeLimit, target: given, onRow}) {
  const rows = [];
  for (const instance of instances) {
    const {line, target} = await readInstance(instance, given);
    if (!target) {
      console.error(`${instance.name} has no cycle time. Give --cycle or --stations.`);
      continue;
    }
    // The known values are for the instance's own target.
    const known = instance.target || !given ? instance : {};
    const runs = [];
    for (const [solver, solve] of Object.entries(solvers)) {
      const outcome = await solve(line, target, timeLimit);
      if (outcome) runs.push({set: instance.set, name: instance.name, solver, ...outcome});
    }
    const best = Math.min(known.best ?? Infinity, ...runs.map(({value}) => value ?? Infinity));
    for (const run of runs) {
      const row = {...run, known: known.best, recorded: known.recorded, faults: faultsOf(run, best, known.lowerBound)};
      rows.push(row);
      onRow(row);
    }
  }
  return rows;
}

function faultsOf({value, isProven, lowerBound = isProven ? value : 0, faults}, best, knownBound) {
  return [
    ...faults,
    ...(lowerBound > best ? [`Its bound of ${lowerBound} is above the ${best} that was reached.`] : []),
    ...(value < knownBound ? [`Its ${value} is below the known bound of ${knownBound}.`] : [])
  ];
}

/** A line of the table for each solver. `total` sums the stations or cycle times, as `known` and `recorded` do. */
export function summarise(rows, timeLimit) {
  return [...new Set(rows.map(({solver}) => solver))].map((solver) => {
    const own = rows.filter((row) => row.solver === solver);
    const total = (key) =>
      own.every((row) => row[key] !== undefined) ? roundTo(sum(own.map((row) => row[key])), 6) : "";
    return {
      set: own[0].set,
      solver,
      cap: timeLimit,
      proven: `${own.filter(({isProven}) => isProven).length}/${own.length}`,
      cpu: roundTo(total("seconds"), 2),
      slowest: roundTo(largest(own.map(({seconds}) => seconds)), 2),
      total: total("value"),
      known: total("known"),
      recorded: total("recorded"),
      wrong: own.filter(({faults}) => faults.length > 0).length
    };
  });
}
