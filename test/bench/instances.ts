// Finds the balancing instances under a folder, with what is known of their optima.
import {readdirSync, readFileSync} from "node:fs";
import {basename, dirname, extname, join, relative, resolve} from "node:path";
import Papa from "papaparse";
import {accepted} from "../../lib/io/reading.js";
import {openSource} from "../../lib/io/sheets/source.js";
import {readTasks} from "../../lib/io/tasks/read-tasks.js";

/** These folders are read by their own suites. */
const OWN_SUITES = ["mix", "operators", "plant-lines", "rebalancing", "sequencing", "simulation", "u-lines"];

const stem = (path) => basename(path, extname(path));
const numberOrNone = (cell) => (cell ? Number(cell) : undefined);

export function filesUnder(folder) {
  const natural = new Intl.Collator("en", {numeric: true}).compare;
  return readdirSync(folder, {recursive: true})
    .map((path) => resolve(folder, path))
    .sort(natural);
}

/**
 * A CSV with a `graph` or `instance` column lists instances: the files of those names beside it, or, where there are
 * none, other solvers' recorded results. A file that no list names is an instance of its own.
 */
export function findInstances(folder) {
  const paths = filesUnder(folder).filter((path) => !OWN_SUITES.includes(basename(dirname(path))));
  const lists = paths
    .filter((path) => /\.csv$/i.test(path))
    .map((path) => ({path, ...Papa.parse(readFileSync(path, "utf8"), {header: true, skipEmptyLines: true})}))
    .filter(({meta}) => meta.fields.includes("graph") || meta.fields.includes("instance"));
  const files = paths.filter((path) => /\.(alb|in2|csv)$/i.test(path) && !lists.some((list) => list.path === path));
  const fileAt = new Map(files.map((path) => [join(dirname(path), stem(path)), path]));

  const instanceOf = (file, list = "", row = {}) => {
    const [cycleTime, stations] = [numberOrNone(row.cycle_time), numberOrNone(row.stations)];
    const group = /n=\d+/.exec(stem(file))?.[0] ?? (list === "best" ? "" : list);
    return {
      set: [relative(resolve(folder), dirname(file)) || basename(resolve(folder)), group].filter(Boolean).join("/"),
      name: nameOf(stem(file), row),
      file,
      target: cycleTime ? {cycleTime} : stations ? {stations} : undefined,
      best: numberOrNone(row.optimum ?? row.best),
      lowerBound: numberOrNone(row.optimum ?? row.lower_bound)
    };
  };

  const instances = [];
  const recorded = new Map();
  for (const {path, data} of lists)
    for (const row of data) {
      const file = fileAt.get(join(dirname(path), row.graph ?? row.instance));
      const name = nameOf(row.graph ?? row.instance, row);
      if (file) instances.push(instanceOf(file, stem(path), row));
      else if (row.best) recorded.set(name, Math.min(Number(row.best), recorded.get(name) ?? Infinity));
    }
  const listed = new Set(instances.map(({file}) => file));
  return [...instances, ...files.filter((file) => !listed.has(file)).map((file) => instanceOf(file))].map(
    (instance) => ({...instance, recorded: recorded.get(instance.name)})
  );
}

function nameOf(graph, {cycle_time, stations}) {
  return `${graph}${cycle_time ? ` c=${cycle_time}` : stations ? ` m=${stations}` : ""}`;
}

/** The instance's line and target: that of its list, else the one given, else the file's own cycle time. */
export async function readInstance({file, target}, given) {
  const {line, cycleTime} = accepted(readTasks(await openSource(readFileSync(file))));
  return {line, target: target ?? given ?? (cycleTime === undefined ? undefined : {cycleTime})};
}
