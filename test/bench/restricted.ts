// Mixed and restricted lines. Run with: npx tsx test/bench/restricted.ts [beds | model | sizes] [seconds]
import {analyseBeds} from "../../lib/cases/hospital-beds/analysis.js";
import {caseStudy} from "../../lib/cases/hospital-beds/index.js";
import {readCaseTables} from "../../lib/cli/case-files.js";
import {attempt} from "../../lib/common/errors.js";
import {range} from "../../lib/common/numbers.js";
import {solveRestricted} from "../../lib/exact/general/solve.js";
import {solveModel} from "../../lib/exact/integer-model/solve.js";
import {applyRule} from "../../lib/heuristics/apply-rule.js";
import {generatedLine, pinned} from "../support/generated-lines.js";

const [only, seconds = "10"] = process.argv.slice(2);
const timeLimit = Number(seconds);
const beds = Object.entries(analyseBeds(caseStudy.read(readCaseTables("hospital-beds"))).lines);

// CPU time, which other work on the machine disturbs less than the clock.
async function timed(solve) {
  const start = process.cpuUsage();
  const result = await solve();
  const {user, system} = process.cpuUsage(start);
  return {...result, ms: Math.round((user + system) / 1000)};
}

async function summary(cases, solve) {
  const runs = [];
  for (const one of cases) runs.push(await timed(() => solve(one)));
  const times = runs.map(({ms}) => ms).sort((a, b) => a - b);
  const proven = runs.filter(({status}) => status === "optimal").length;
  return {
    proven: `${proven}/${runs.length}`,
    firstMs: runs[0].ms,
    medianMs: times[times.length >> 1],
    slowestMs: times.at(-1)
  };
}

const SUITES = {
  async *beds() {
    for (const [reading, line] of beds) {
      const cycles = range(101).map((step) => (1000 + 5 * step) / 100);
      const counts = range(21).map((step) => 20 + step);
      const solve = (target) => solveRestricted(line, target, {timeLimit});
      yield {reading, given: "cycles 10 to 15", ...(await summary(cycles, (cycleTime) => solve({cycleTime})))};
      yield {reading, given: "20 to 40 stations", ...(await summary(counts, (stations) => solve({stations})))};
    }
  },

  async *model() {
    for (const [reading, line] of beds)
      yield {reading, ...(await summary([10, 11, 12, 13, 14, 15], (cycle) => solveModel(line, cycle, {timeLimit})))};
  },

  async *sizes() {
    const target = {cycleTime: 1000};
    const withPins = (line) => pinned(line, applyRule(line, target, {method: "largest-candidate"}), 0.1);
    for (const size of [50, 300, 5000]) {
      const lines = {
        "3 models": generatedLine(size, {models: 3}),
        "4 zones": generatedLine(size, {zones: 4}),
        "a tenth pinned": withPins(generatedLine(size))
      };
      for (const [kind, line] of Object.entries(lines)) {
        const {stations, lowerBound, ms} = await timed(() => solveRestricted(line, target, {timeLimit}));
        const rule = attempt(() => applyRule(line, target, {method: "rpw"})).value?.stations.length;
        yield {size, kind, rule, stations: stations.length, lowerBound, ms};
      }
    }
  }
};

for (const [name, suite] of Object.entries(SUITES)) {
  if (only && only !== name) continue;
  const rows = [];
  for await (const row of suite()) rows.push(row);
  console.table(rows);
}
