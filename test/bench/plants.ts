// Lines as plants have them: several models and zones, several operators a station, machines and a mix.
import {readdirSync, readFileSync} from "node:fs";
import {join} from "node:path";
import Papa from "papaparse";
import {balance} from "../../lib/balance.js";
import {attempt} from "../../lib/common/errors.js";
import {largest, range, roundTo, sum} from "../../lib/common/numbers.js";
import {bulletin, plantLine} from "../support/plant-lines.js";
import {filesUnder, readInstance} from "./instances.js";

const rowsOf = (path) =>
  Papa.parse(readFileSync(path, "utf8"), {header: true, dynamicTyping: true, skipEmptyLines: true}).data;
const lineIn = async (file) => (await readInstance({file})).line;
const share = (runs, holds) => `${runs.filter(holds).length}/${runs.length}`;
const isProven = ({status}) => status === "optimal";

function timed(line, target, options) {
  const began = performance.now();
  const {value} = attempt(() => balance(line, target, options));
  return {...value, seconds: (performance.now() - began) / 1000};
}

/** Each line is two problems: the fewest stations at a cycle of 60, then the shortest cycle with that many. */
function plantTable(set, lines, {timeLimit = 5, onRun = () => {}}) {
  const runs = lines.flatMap(([name, line]) => {
    const fewest = timed(line, {cycleTime: 60}, {timeLimit});
    const shortest = timed(line, {stations: fewest.operators}, {timeLimit});
    const both = [
      {...fewest, name, goal: "stations", value: fewest.operators, spare: fewest.operators - fewest.lowerBound},
      {...shortest, name, goal: "cycle", value: shortest.cycleTime}
    ].map((run) => ({...run, tasks: line.tasks.length, gap: run.value / run.lowerBound - 1}));
    for (const run of both) onRun(run);
    return both;
  });
  const row = (label, own) => ({
    set,
    problems: label,
    proven: share(own, isProven),
    "within 3 % or a station": share(own, ({gap, spare}) => gap <= 0.03 || spare <= 1),
    "widest gap, %": roundTo(100 * largest(own.map(({gap}) => gap)), 1),
    seconds: roundTo(sum(own.map(({seconds}) => seconds)), 1)
  });
  const labelOf = ({tasks, goal}) => `${tasks} tasks, ${goal}`;
  const groups = [...new Set(runs.map(labelOf))].map((label) =>
    row(
      label,
      runs.filter((run) => labelOf(run) === label)
    )
  );
  return [...groups, row("all", runs)];
}

export async function benchPlantLines(folder, {only = "", ...options} = {}) {
  const names = readdirSync(join(folder, "plant-lines"))
    .filter((name) => new RegExp(only, "i").test(name))
    .sort(new Intl.Collator("en", {numeric: true}).compare);
  const lines = await Promise.all(names.map(async (name) => [name, await lineIn(join(folder, "plant-lines", name))]));
  return plantTable("plant-lines", lines, options);
}

/** Lines of the same kind that the search was never tried on. In every other one, a fifth of the tasks have no zone. */
export function benchGeneratedPlants({each = 2, ...options} = {}) {
  const lines = [60, 150, 300].flatMap((size) =>
    range(each).map((index) => [
      `generated-${size}-${index + 1}`,
      plantLine(size, index % 2 ? 0.2 : 0, 7000 + size + index)
    ])
  );
  return plantTable("generated-plants", lines, options);
}

/** A blank `known` means that there is no balance, and the line must be refused. */
function knownTable(set, problems, timeLimit) {
  const runs = problems.map(({line, target, options, known}) => ({
    ...timed(line, target, {...options, timeLimit}),
    known: known ?? undefined
  }));
  const solvable = runs.filter(({known}) => known !== undefined);
  return {
    set,
    "matched and proven": share(solvable, (run) => isProven(run) && run.operators === run.known),
    "rightly refused": `${runs.filter(({known, status}) => known === undefined && !status).length}/${runs.length - solvable.length}`,
    slowest: roundTo(largest(runs.map(({seconds}) => seconds)), 3),
    wrong: runs.filter((run) => (isProven(run) || !run.status || !run.known) && run.operators !== run.known).length
  };
}

export async function benchOperators(folder, {timeLimit = 2} = {}) {
  const files = filesUnder(folder);
  const columns = {operators_max1: 1, operators_max2: 2, operators_max3: 3, operators_only_where_needed: "needed"};
  const graphs = [];
  for (const row of rowsOf(join(folder, "operators/scholl.csv"))) {
    const line = await lineIn(files.find((path) => path.endsWith(`/${row.graph}.IN2`)));
    for (const [column, maxOperators] of Object.entries(columns))
      graphs.push({line, target: {cycleTime: row.cycle_time}, options: {maxOperators}, known: row[column]});
  }
  const tasks = rowsOf(join(folder, "operators/t-shirt.csv")).map(({no, minutes, machine}) => ({
    id: String(no),
    time: minutes,
    machine,
    predecessors: []
  }));
  const shirts = rowsOf(join(folder, "operators/t-shirt-optima.csv")).map((row) => ({
    line: {tasks},
    target: {cycleTime: 60 / row.pieces_per_hour},
    options: {keepOrder: true, maxOperators: row.max_operators_a_stage, maxMachines: row.max_machine_types_a_stage},
    known: row.fewest_operators
  }));
  return [knownTable("operators/scholl", graphs, timeLimit), knownTable("operators/t-shirt", shirts, timeLimit)];
}

export async function benchMix(folder, {timeLimit = 2} = {}) {
  const line = await lineIn(join(folder, "mix/fan.csv"));
  const mix = {X: 50, Y: 20, Z: 30};
  const columns = {
    stations: {mix, maxOverload: 0.2},
    operators_max2: {mix, maxOverload: 0.2, maxOperators: 2},
    stations_no_cap: {mix},
    stations_every_model: {}
  };
  const problems = rowsOf(join(folder, "mix/fan-optima.csv")).flatMap((row) =>
    Object.entries(columns).map(([column, options]) => ({
      line,
      target: {cycleTime: 27000 / row.demand},
      options,
      known: row[column]
    }))
  );
  return [knownTable("mix/fan", problems, timeLimit)];
}

/** 80 operations in table order, as under a slider, and 60 operations with a precedence graph. */
export function benchBulletins({timeLimit = 5, seeds = [1, 2]} = {}) {
  const limits = [1, 2, undefined];
  const targets = range(8).flatMap((step) => [{cycleTime: 0.45 + 0.08 * step}, {operators: 70 + 3 * step}]);
  const inOrder = limits.flatMap((maxMachines) =>
    targets.map((target) => timed(bulletin(80, false, 1), target, {maxOperators: 3, maxMachines}))
  );
  const row = (set, runs) => ({
    set,
    proven: share(runs, isProven),
    "within 1 operator": share(runs, (run) => isProven(run) || run.operators - run.lowerBound <= 1),
    "slowest, ms": Math.round(1000 * largest(runs.map(({seconds}) => seconds)))
  });
  const withGraph = (maxOperators) =>
    seeds.flatMap((seed) =>
      limits.map((maxMachines) =>
        timed(bulletin(60, true, seed), {cycleTime: 0.45 + 0.15 * seed}, {maxOperators, maxMachines, timeLimit})
      )
    );
  return [
    row("80 in table order", inOrder),
    ...[2, 3, "needed"].map((most) => row(`60 with a graph, operators a station: ${most}`, withGraph(most)))
  ];
}
