// npm run bench -- FOLDER. docs/benchmarks.md explains the sets and the columns.
import {statSync, writeFileSync} from "node:fs";
import {cpus} from "node:os";
import {parseArgs} from "node:util";
import Papa from "papaparse";
import {runSet, summarise} from "./balancing.js";
import {findInstances} from "./instances.js";
import {highs, peer, taktbook} from "./solvers.js";
import {suitesFor} from "./suites.js";

const USAGE = `npm run bench -- [FOLDER] [options]
  --set PATTERN            only the sets whose name matches, such as "fewest|otto" or "led"
  --only PATTERN           only the instances whose name matches
  --time-limit SECONDS     for each instance; default 10, and 5 for the sets n=50 and n=100
  --cycle C, --stations M  the target for files that no list gives one
  --peer COMMAND           also run this, with {file}, {cycle} and {seconds} filled in
  --peer-stations PATTERN  finds the stations in the peer's output; the default suits BBR
  --peer-proven PATTERN    matches when the peer claims a proof; the default suits BBR
  --highs                  also run the binary model with HiGHS
  --verbose                print every run, not only the unproven and the wrong
  --out FILE.csv           write every run`;

const texts = ["set", "only", "time-limit", "cycle", "stations", "peer", "peer-stations", "peer-proven", "out"];
const OPTIONS = Object.fromEntries([
  ...texts.map((name) => [name, {type: "string"}]),
  ...["highs", "verbose", "help"].map((name) => [name, {type: "boolean"}])
]);

async function main() {
  const {values, positionals} = parseArgs({options: OPTIONS, allowPositionals: true});
  if (values.help) return console.log(USAGE);
  const [folder] = positionals;
  if (folder && !statSync(folder, {throwIfNoEntry: false})?.isDirectory())
    throw new Error(`${folder} is not a folder.`);
  const isWanted = (set) => new RegExp(values.set ?? "", "i").test(set);
  const instances = (folder ? findInstances(folder) : []).filter(
    ({set, name}) => isWanted(set) && new RegExp(values.only ?? "", "i").test(name)
  );
  const suites = suitesFor(folder, values).filter(([set]) => isWanted(set) && (values.set || !values.only));
  if (instances.length + suites.length === 0) throw new Error("No set or instance matches.");

  console.log(`${cpus()[0]?.model.trim()}, Node ${process.versions.node}. Times are in seconds unless marked.`);
  if (instances.length > 0) await benchBalancing(instances, values);
  for (const [set, run] of suites) {
    const rows = await run();
    console.log(set);
    console.table(rows);
    if (rows.some?.(({wrong}) => wrong)) process.exitCode = 1;
  }
}

async function benchBalancing(instances, values) {
  const stationsPattern = new RegExp(values["peer-stations"] ?? "UB: (\\d+)");
  const provenPattern = new RegExp(values["peer-proven"] ?? "verified_optimality 1");
  const solvers = {
    taktbook,
    ...(values.peer && {peer: peer(values.peer, stationsPattern, provenPattern)}),
    ...(values.highs && {highs})
  };
  const {cycle, stations} = values;
  const target = cycle ? {cycleTime: Number(cycle)} : stations ? {stations: Number(stations)} : undefined;
  const onRow = ({name, solver, value = "nothing", lowerBound, known, isProven, seconds, faults}) => {
    if (isProven && faults.length === 0 && !values.verbose) return;
    const standing = [
      isProven ? "proven" : "unproven",
      !isProven && lowerBound && `bound ${lowerBound}`,
      known && `known ${known}`
    ];
    const wrong = faults.length > 0 ? ` WRONG. ${faults.join(" ")}` : "";
    console.error(
      `${name}, ${solver}: ${value} (${standing.filter(Boolean).join(", ")}) in ${seconds.toFixed(3)} s.${wrong}`
    );
  };

  const [rows, table] = [[], []];
  for (const set of new Set(instances.map((instance) => instance.set))) {
    const timeLimit = Number(values["time-limit"] ?? (/n=(50|100)$/.test(set) ? 5 : 10));
    const members = instances.filter((instance) => instance.set === set);
    const runs = await runSet(members, solvers, {timeLimit, target, onRow});
    rows.push(...runs);
    table.push(...summarise(runs, timeLimit));
  }
  console.table(table);
  if (values.out) writeFileSync(values.out, Papa.unparse(rows, {columns: [...new Set(rows.flatMap(Object.keys))]}));
  if (rows.some(({faults}) => faults.length > 0)) process.exitCode = 1;
}

await main().catch((error) => {
  console.error(`${error.message}\n\n${USAGE}`);
  process.exitCode = 2;
});
