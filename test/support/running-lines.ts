// The lines of test/fixtures/simulation, whose exact values come from Markov chains (unpaced.csv), from integrals of
// the normal (paced.csv) and from an assignment solver (level.csv). Those programs share nothing with Taktbook.
import {fixtureRows} from "./csv.js";

const numbers = (text) => text.split(" ").map(Number);

/** A line with one task at each station, and its balance. */
export function stationsLine(times, {operators = [], sds = []} = {}) {
  const tasks = times.map((time, index) => ({id: `T${index + 1}`, time, sd: sds[index], predecessors: []}));
  return {line: {tasks}, stations: tasks.map(({id}, index) => ({tasks: [id], operators: operators[index] ?? 1}))};
}

export const exactUnpaced = () =>
  fixtureRows("simulation/unpaced.csv").map((row) => ({
    name: `times ${row.mean_times}, operators ${row.servers}, buffers ${row.buffers}, Erlang ${row.erlang_k}`,
    ...stationsLine(numbers(row.mean_times), {operators: numbers(row.servers)}),
    options: {cv: 1 / Math.sqrt(row.erlang_k), buffers: numbers(row.buffers)},
    throughput: Number(row.throughput),
    wip: Number(row.mean_wip)
  }));

export const exactPaced = () =>
  fixtureRows("simulation/paced.csv").map((row) => ({
    name: `times ${row.station_means}, cycle ${row.cycle}`,
    ...stationsLine(numbers(row.station_means), {sds: numbers(row.station_sds)}),
    options: {pace: "paced", cycleTime: Number(row.cycle), distribution: "normal"},
    throughput: row.p_all_finish / row.cycle,
    completeShare: Number(row.p_all_finish),
    overrun: Number(row.mean_overrun_sum),
    cycleIfStopped: Number(row.mean_cycle_if_line_stops),
    synchronousCycle: Number(row.mean_cycle_synchronous_unpaced)
  }));

export const levelSequences = () =>
  fixtureRows("simulation/level.csv").map((row) => ({
    name: row.demand,
    mix: mixOfUnits(numbers(row.demand)),
    least: Number(row.optimal_sum_sq),
    greedy: row.greedy_sum_sq ? Number(row.greedy_sum_sq) : undefined
  }));

export function mixOfUnits(units) {
  return Object.fromEntries(units.map((own, model) => [`M${model + 1}`, own]));
}
