// The solver as a page feels it: the LED line under a slider, and lines at the limit of size.
import {caseStudy} from "../../lib/cases/led-downlight/index.js";
import {readCaseTables} from "../../lib/cli/case-files.js";
import {largest, range, roundTo, sum} from "../../lib/common/numbers.js";
import {solveOptimal} from "../../lib/exact/optimal.js";
import {staircase} from "../../lib/exact/staircase.js";
import {generatedLine} from "../support/generated-lines.js";

const REPEATS = 3;

function clocked(run) {
  const start = performance.now();
  return {...run(), ms: performance.now() - start};
}

/** Every cycle time from the longest task to the total work in steps of 0.05 s, each by the median of three passes. */
export function benchLed() {
  const [{line}] = caseStudy.examples(caseStudy.read(readCaseTables("led-downlight")));
  const times = line.tasks.map(({time}) => time);
  const cycles = range(Math.ceil((sum(times) - largest(times)) / 0.05) + 1).map((step) =>
    roundTo(largest(times) + 0.05 * step, 2)
  );
  const measure = (what, calls) => {
    const passes = range(1 + REPEATS)
      .map(() => calls.map(clocked))
      .slice(1);
    const ms = calls
      .map((_, call) => passes.map((pass) => pass[call].ms).sort((a, b) => a - b)[REPEATS >> 1])
      .sort((a, b) => a - b);
    const count = (holds) => `${passes[0].filter(holds).length}/${calls.length}`;
    return {
      set: "led",
      what,
      proven: count(({status}) => status === "optimal"),
      smoothest: what === "staircase" ? "" : count(({smoothness}) => smoothness.status === "optimal"),
      medianMs: roundTo(ms[ms.length >> 1], 2),
      slowestMs: roundTo(ms.at(-1), 2)
    };
  };
  const atEachCycle = (options) => cycles.map((cycleTime) => () => solveOptimal(line, {cycleTime}, options));
  return [
    measure("any cycle time", atEachCycle({})),
    measure("with smooth", atEachCycle({smooth: true})),
    measure("staircase", [() => staircase(line)])
  ];
}

/** How closely the time limit is kept on a generated line of 5,000 tasks. */
export function benchLimits() {
  const line = generatedLine(5000);
  return [0.1, 1, 5].flatMap((timeLimit) =>
    Object.entries({
      "cycle 1,000, smooth": () => solveOptimal(line, {cycleTime: 1000}, {timeLimit, smooth: true}),
      "1,000 stations, smooth": () => solveOptimal(line, {stations: 1000}, {timeLimit, smooth: true}),
      staircase: () => staircase(line, {timeLimit})
    }).map(([what, run]) => {
      const {ms, stopped} = clocked(run);
      return {set: "limits", what, timeLimit, seconds: roundTo(ms / 1000, 2), stopped};
    })
  );
}
