// Rebalancing against known frontiers and optima, and against HiGHS on a plain assignment model.
import {readFileSync} from "node:fs";
import {join} from "node:path";
import highsLoader from "highs";
import Papa from "papaparse";
import {largest, range, roundTo, sum} from "../../lib/common/numbers.js";
import {solveOptimal} from "../../lib/exact/optimal.js";
import {rebalance} from "../../lib/rebalance/rebalance.js";
import {generatedLine} from "../support/generated-lines.js";
import {filesUnder, readInstance} from "./instances.js";
import {timed} from "./solvers.js";

const rowsOf = (path) => Papa.parse(readFileSync(path, "utf8"), {header: true, skipEmptyLines: true}).data;
const atStations = (line, stationOf) => ({
  ...line,
  tasks: line.tasks.map((task, row) => ({...task, station: String(stationOf(task, row))}))
});

/** `folder` holds `rebalancing/` and Scholl's graphs. A row for each graph. */
export async function benchFrontiers(folder) {
  const known = rowsOf(join(folder, "rebalancing/frontiers.csv"));
  const table = [];
  for (const {graph, stations, station_of_each_task} of rowsOf(join(folder, "rebalancing/today.csv"))) {
    const file = filesUnder(folder).find((path) => path.endsWith(`${graph}.IN2`));
    const line = atStations((await readInstance({file})).line, (_, row) => station_of_each_task.split(" ")[row]);
    const own = known.filter((row) => row.graph === graph);
    const scenarios = [...new Set(own.map((row) => row.open_stations))];
    const {matched, seconds} = await timed(() => ({
      matched: scenarios.filter((open) => {
        const names = open.split(" ");
        const close = range(Number(stations)).flatMap((index) =>
          names.includes(`${index + 1}`) ? [] : `${index + 1}`
        );
        const addAfter = names.flatMap((name) => (Number(name) > Number(stations) ? stations : []));
        const {frontier, status} = rebalance(line, undefined, {close, addAfter});
        const expected = own.flatMap((row) =>
          row.open_stations === open ? `${row.fewest_moves} ${row.cycle_time}` : []
        );
        const found = frontier.map(({moves, cycleTime}) => `${moves} ${cycleTime}`);
        return status === "optimal" && found.sort().join() === expected.sort().join();
      }).length
    }));
    const wrong = scenarios.length - matched;
    table.push({graph, frontiers: scenarios.length, matched, cpu: roundTo(seconds, 2), wrong});
  }
  return table;
}

/** A row for each line of `optima.csv`, and one for their total. */
export async function benchFewestMoves(folder, {timeLimit = 5} = {}) {
  const highs = await highsLoader();
  const table = [];
  for (const {file, stations, cycle_time, fewest_moves} of rowsOf(join(folder, "rebalancing/optima.csv"))) {
    const {line} = await readInstance({file: join(folder, "rebalancing", file)});
    const [cycleTime, known] = [Number(cycle_time), Number(fewest_moves)];
    const ours = await timed(() => rebalance(line, {cycleTime}, {timeLimit}));
    const model = assignmentModel(line, Number(stations), cycleTime);
    const peer = await timed(() => highs.solve(model, {time_limit: 60}));
    table.push({
      line: file,
      known,
      moves: ours.moves.length,
      proven: Number(ours.status === "optimal"),
      cpu: ours.seconds,
      "HiGHS moves": Number.isFinite(peer.ObjectiveValue)
        ? line.tasks.length - Math.round(peer.ObjectiveValue)
        : Number.NaN,
      "HiGHS proven": Number(peer.Status === "Optimal"),
      "HiGHS cpu": peer.seconds,
      wrong: Number(ours.lowerBound > known || ours.moves.length < known)
    });
  }
  const totals = Object.keys(table[0]).map((key) => [key, key === "line" ? "all" : sum(table.map((row) => row[key]))]);
  return [...table, Object.fromEntries(totals)].map((row) => ({
    ...row,
    cpu: roundTo(row.cpu, 2),
    "HiGHS cpu": roundTo(row["HiGHS cpu"], 2)
  }));
}

/** Generated lines, balanced at a cycle of 600 and asked for a shorter one. `seconds` is by the clock. */
export function benchLargeRebalancing({timeLimit = 5} = {}) {
  const runs = [
    [300, 570],
    [300, 540],
    [1000, 570],
    [5000, 570]
  ];
  return runs.map(([tasks, cycleTime]) => {
    const generated = generatedLine(tasks);
    const {stations} = solveOptimal(generated, {cycleTime: 600}, {timeLimit: 0});
    const stationOf = new Map(stations.flatMap((station, index) => station.tasks.map((id) => [id, index + 1])));
    const line = atStations(generated, ({id}) => stationOf.get(id));
    // One new station after every eighth makes room for the shorter cycle.
    const addAfter = range(Math.floor(stations.length / 8)).map((index) => String(8 * index + 4));
    const began = performance.now();
    const {moves, lowerBound, today, stopped} = rebalance(line, {cycleTime}, {addAfter, timeLimit});
    const seconds = roundTo((performance.now() - began) / 1000, 2);
    const from = largest(today.stations.map(({load}) => load));
    return {tasks, stations: stations.length, from, to: cycleTime, moves: moves.length, lowerBound, stopped, seconds};
  });
}

// One binary for each task and station. It keeps as many tasks as it can where they are.
function assignmentModel({tasks}, stations, cycleTime) {
  const rowOf = new Map(tasks.map(({id}, row) => [id, row]));
  const x = (row, station) => `x_${row}_${station + 1}`;
  const position = (row, sign) =>
    range(stations)
      .map((station) => `${sign} ${station + 1} ${x(row, station)}`)
      .join(" ");
  const constraints = [
    ...tasks.map(
      (_, row) =>
        `${range(stations)
          .map((station) => x(row, station))
          .join(" + ")} = 1`
    ),
    ...range(stations).map(
      (station) => `${tasks.map(({time}, row) => `${time} ${x(row, station)}`).join(" + ")} <= ${cycleTime}`
    ),
    ...tasks.flatMap(({predecessors}, row) =>
      predecessors.map((id) => `${position(rowOf.get(id), "+")} ${position(row, "-")} <= 0`)
    )
  ];
  const stays = tasks.map(({station}, row) => x(row, station - 1)).join(" + ");
  const binaries = tasks.flatMap((_, row) => range(stations).map((station) => x(row, station)));
  return ["Maximize", stays, "Subject To", ...constraints, "Binary", ...binaries, "End"].join("\n");
}
