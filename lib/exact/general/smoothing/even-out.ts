// Threshold accepting (Dueck and Scheuer 1990, Journal of Computational Physics 90) over moves and swaps.
import {range, sum} from "../../../common/numbers.js";
import {type Random, randomInteger} from "../../../common/random.js";
import {NO_ZONE} from "../../../line/bundles.js";
import {type Arrangement, stationOfEach} from "../instance/arrange.js";
import {crewFor, crewsOf} from "../instance/capacity.js";
import {type Assignment, ticksOf} from "../instance/instance.js";
import {isSmoother, type SmoothingTask, smoothnessOf} from "./spread.js";

const TRIES_PER_PAIR = 20;
const MOST_TRIES_PER_NODE = 600;
const MOST_TRIES = 300_000;
const ROUNDS = 30;

/**
 * Evens out the loads by moving and swapping nodes between stations, which keep their order, places and operators.
 * A change may make the index slightly worse at first, less so each round, and the best round is returned.
 * It ends early once `isLate` says so.
 */
export function evenOut(
  task: SmoothingTask,
  arrangement: Arrangement,
  random: Random,
  isLate: () => boolean
): Assignment {
  const {nodes} = task.instance;
  const loads = new MovableLoads(task, arrangement);
  const triesPerNode = Math.min(nodes.length * TRIES_PER_PAIR, MOST_TRIES_PER_NODE);
  const tries = Math.min(nodes.length * triesPerNode, MOST_TRIES / Math.sqrt(nodes[0].ticks.length));
  let best = arrangement.stations;
  let bestIndex = smoothnessOf(task, best);
  for (let round = ROUNDS - 1; round >= 0 && bestIndex > 0 && best.length > 1 && !isLate(); round--) {
    const tolerance = (loads.index() / best.length) * 0.3 * (Math.max(0, round - 4) / ROUNDS) ** 2;
    for (let turn = 0; turn < tries / ROUNDS; turn++) loads.tryChange(random, tolerance);
    if (loads.index() >= bestIndex) continue;
    const stations = loads.members.map((station) => station.slice());
    const index = smoothnessOf(task, stations);
    if (isSmoother(index, bestIndex)) [best, bestIndex] = [stations, index];
  }
  return best;
}

/** The stations' loads, with running sums from which the index follows at once. */
class MovableLoads {
  readonly members: number[][];
  private readonly stationOf: Int32Array;
  private readonly crews: number[];
  private readonly operators: number;
  /** `loads[row][station]`. */
  private readonly loads: number[][];
  /** For each row that counts: its work, Σ load² ÷ crew, and the greatest load ÷ crew. */
  private readonly totals: number[];
  private readonly squares: number[];
  private readonly busiest: number[];

  constructor(
    private readonly task: SmoothingTask,
    private readonly arrangement: Arrangement
  ) {
    const {stations} = arrangement;
    const ticks = stations.map((station) => ticksOf(task.instance, station));
    this.members = stations.map((station) => station.slice());
    this.stationOf = stationOfEach(task.instance, stations);
    this.crews = crewsOf(task.instance, stations, task.capacity);
    this.operators = sum(this.crews);
    this.loads = range(ticks[0].length).map((row) => ticks.map((load) => load[row]));
    const counted = this.loads.slice(0, task.rows);
    this.totals = counted.map(sum);
    this.squares = counted.map((loads) => sum(loads.map((load, station) => load ** 2 / this.crews[station])));
    this.busiest = counted.map((loads) => this.busiestOf(loads));
  }

  index(): number {
    let total = 0;
    for (let row = 0; row < this.task.rows; row++) {
      const top = this.task.basis ?? this.busiest[row];
      total += Math.sqrt(Math.max(0, top * (this.operators * top - 2 * this.totals[row]) + this.squares[row]));
    }
    return total / this.task.rows;
  }

  tryChange(random: Random, tolerance: number): void {
    const node = randomInteger(random, 0, this.stationOf.length - 1);
    const from = this.stationOf[node];
    // Near stations are tried most, because precedence and zones seldom allow a long way.
    const distance = Math.floor(this.members.length ** (random() ** 2));
    const to = random() < 0.5 ? from - distance : from + distance;
    if (to < 0 || to >= this.members.length) return;
    const other = this.members[to][randomInteger(random, 0, this.members[to].length)] ?? -1;
    if (other < 0 && this.members[from].length === 1) return;
    if (!this.allows(node, to, other) || !this.keepsCrews(node, other, from, to)) return;
    if (other >= 0 && !this.allows(other, from, node)) return;

    const before = this.index();
    this.shiftLoad(node, other, from, to);
    if (this.index() > before + tolerance * random()) this.shiftLoad(node, other, to, from);
    else {
      this.move(node, to);
      if (other >= 0) this.move(other, from);
    }
  }

  private netTicks(node: number, other: number, row: number): number {
    const {nodes} = this.task.instance;
    return nodes[node].ticks[row] - (other < 0 ? 0 : nodes[other].ticks[row]);
  }

  /** Whether both stations would still need just the operators that they have. */
  private keepsCrews(node: number, other: number, from: number, to: number): boolean {
    const {instance, capacity} = this.task;
    if (instance.nodes[node].crew !== (other < 0 ? 1 : instance.nodes[other].crew)) return false;
    let left = 0;
    let joined = 0;
    for (let row = 0; row < this.loads.length; row++) {
      const ticks = this.netTicks(node, other, row);
      left = Math.max(left, this.loads[row][from] - ticks);
      joined = Math.max(joined, this.loads[row][to] + ticks);
    }
    const {crews} = this;
    return (
      crewFor(instance, capacity, joined, crews[to]) === crews[to] &&
      crewFor(instance, capacity, left, crews[from]) === crews[from]
    );
  }

  /** Whether the node may go to a station that `leaving` leaves for the node's own. */
  private allows(node: number, station: number, leaving: number): boolean {
    const {nodes, predecessors, followers, rules} = this.task.instance;
    const {zone, apart, earliest, latest, machines} = nodes[node];
    const place = this.arrangement.places[station];
    if (place < earliest || place > latest) return false;
    const {stationOf} = this;
    for (const other of predecessors[node]) if (stationOf[other === leaving ? node : other] > station) return false;
    for (const other of followers[node]) if (stationOf[other === leaving ? node : other] < station) return false;
    for (const other of apart) if (other !== leaving && stationOf[other] === station) return false;
    if (zone !== NO_ZONE)
      for (const other of this.members[station])
        if (other !== leaving && nodes[other].zone !== NO_ZONE && nodes[other].zone !== zone) return false;
    if (machines.length === 0) return true;
    const staying = this.members[station].flatMap((other) => (other === leaving ? [] : nodes[other].machines));
    return new Set(staying.concat(machines)).size <= rules.maxMachines;
  }

  private shiftLoad(node: number, other: number, from: number, to: number): void {
    const {crews} = this;
    for (let row = 0; row < this.loads.length; row++) {
      const loads = this.loads[row];
      const ticks = this.netTicks(node, other, row);
      const left = loads[from];
      const joined = loads[to];
      loads[from] -= ticks;
      loads[to] += ticks;
      if (row >= this.task.rows) continue;
      this.squares[row] += ticks * ((2 * joined + ticks) / crews[to] - (2 * left - ticks) / crews[from]);
      const wasBusiest = Math.max(left / crews[from], joined / crews[to]) === this.busiest[row];
      this.busiest[row] = wasBusiest
        ? this.busiestOf(loads)
        : Math.max(this.busiest[row], loads[from] / crews[from], loads[to] / crews[to]);
    }
  }

  private busiestOf(loads: readonly number[]): number {
    let most = 0;
    for (let station = 0; station < loads.length; station++)
      most = Math.max(most, loads[station] / this.crews[station]);
    return most;
  }

  private move(node: number, to: number): void {
    const station = this.members[this.stationOf[node]];
    station.splice(station.indexOf(node), 1);
    this.members[to].push(node);
    this.stationOf[node] = to;
  }
}
