// Scholl's fewest-station instances as U-lines.
import {readFileSync} from "node:fs";
import {join} from "node:path";
import Papa from "papaparse";
import {largest, roundTo, sum} from "../../lib/common/numbers.js";
import {filesUnder, readInstance} from "./instances.js";
import {taktbook} from "./solvers.js";

/** `folder` holds `u-lines/` and Scholl's graphs. One row for the set; `onRun` gets each instance's outcome. */
export async function benchULines(folder, {timeLimit = 10, only = "", onRun = () => {}} = {}) {
  const {data} = Papa.parse(readFileSync(join(folder, "u-lines/scholl.csv"), "utf8"), {
    header: true,
    dynamicTyping: true,
    skipEmptyLines: true
  });
  const files = filesUnder(folder);
  const runs = [];
  for (const {graph, cycle_time, lower_bound, best, straight_optimum} of data) {
    const name = `${graph} c=${cycle_time}`;
    if (!new RegExp(only, "i").test(name)) continue;
    const {line} = await readInstance({file: files.find((path) => path.endsWith(`${graph}.IN2`))});
    const run = await taktbook({...line, shape: "u"}, {cycleTime: cycle_time}, timeLimit);
    const isWrong = run.faults.length > 0 || run.lowerBound > best || run.value < lower_bound;
    runs.push({name, ...run, best, straight: straight_optimum, isWrong});
    onRun(runs.at(-1));
  }
  const countOf = (holds) => runs.filter(holds).length;
  const seconds = runs.map((run) => run.seconds);
  return [
    {
      set: "u-lines",
      cap: timeLimit,
      proven: `${countOf(({isProven}) => isProven)}/${runs.length}`,
      cpu: roundTo(sum(seconds), 2),
      slowest: roundTo(largest(seconds), 2),
      "better than known": countOf(({value, best}) => value < best),
      "worse than known": countOf(({value, best}) => value > best),
      "saves a station": countOf(({value, straight}) => value < straight),
      wrong: countOf(({isWrong}) => isWrong)
    }
  ];
}
